# make && ./calculator '2 * (3 + 4.5)'
AUTOMATA ?= automata
CFLAGS ?= -std=c99 -O2 -Wall -Wextra

calculator: parser.c calc.c
	$(CC) $(CFLAGS) -o $@ parser.c calc.c -lm

parser.c: parser.y
	bison -o $@ parser.y

calc.c: calc.rules
	$(AUTOMATA) gen calc.rules --groups -o $@

clean:
	rm -f calculator parser.c calc.c calc.h

.PHONY: clean
