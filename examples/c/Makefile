# make && echo 'It was 2 or 3.5 times faster.' | ./count
AUTOMATA ?= automata
CFLAGS ?= -std=c99 -O2 -Wall -Wextra

count: count.c words.c
	$(CC) $(CFLAGS) -o $@ count.c words.c

# This also writes words.h.
words.c: words.rules
	$(AUTOMATA) gen words.rules -o $@

clean:
	rm -f count words.c words.h

.PHONY: clean
