"""Prints a line for each file: the tokens that `tokenize` finds, or why it refuses the file."""

import codecs
import io
import itertools
import sys
import tokenize

if sys.version_info >= (3, 12):
    sys.exit("this needs Python 3.11 or older, in which an f-string is one token")


def tokens(data):
    bom = len(codecs.BOM_UTF8) if data.startswith(codecs.BOM_UTF8) else 0
    lines = [line.decode() for line in io.BytesIO(data[bom:])]
    starts = list(itertools.accumulate([bom] + [len(line.encode()) for line in lines]))

    def offset(row, column):
        if row > len(lines):
            return len(data)
        return starts[row - 1] + len(lines[row - 1][:column].encode())

    for token in tokenize.generate_tokens(iter(lines).__next__):
        if token.type == tokenize.ERRORTOKEN:
            raise SyntaxError(f"an error token on line {token.start[0]}")
        if token.type == tokenize.ENDMARKER:
            yield f"EndMarker {len(data)} {len(data)}"
            continue
        kind = tokenize.tok_name[token.type].capitalize()
        if token.line:
            yield f"{kind} {offset(*token.start)} {offset(*token.end)}"
        else:
            # It is on no line, but was made at the end of the file.
            yield f"{kind} {len(data)} {len(data)}"


for path in sys.argv[1:]:
    with open(path, "rb") as file:
        try:
            print(" ".join(tokens(file.read())))
        except (SyntaxError, UnicodeDecodeError, tokenize.TokenError) as error:
            print(f"!{error}")
