# What real files rarely have. These are tokens, not a program.
Rb'\'' fR"{a}" u'' ur'' '''a''b\'''' """"a""" '' '''''' 'a\
b'
0_0 00 1_0.0_1e-1_0j 1. .5 1.e3 09.5 09j 0XfF 0o7 0b1 1if 1..real ... .. é
a := b ** c //= d -> e @= f <<= g != h
if a:
	if b:
         c = (
  # comment

 1)
    # comment
        d = \
2
	e
        \
  f
g

if h:
    i # no line break