//! Streams with callbacks, borrowed fields and readers. The corpus covers the tokens themselves.

use std::io::{self, ErrorKind, Read};

use automata::{Next, Stream, Tokens};

#[derive(Tokens, Debug, PartialEq)]
#[tokens(extras = usize, skip " ", skip(r"\n", |lex| lex.extras += 1), error(String, |lex| format!("{:?}", lex.slice())))]
enum Token<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[token("@", |lex| (lex.span().start, lex.location().column))]
    Place((usize, usize)),
    #[token(";")]
    Semicolon,
    #[token("<", |lex| lex.remainder().len())]
    Nosy(usize),
}

#[test]
fn a_token_comes_as_soon_as_it_is_certain() {
    let mut stream = Stream::<Token, _>::new([0; 8]).count_lines();
    assert_eq!(stream.feed(b"a\xC3"), 2);
    assert_eq!(stream.next_token(), Next::NeedMore);
    assert_eq!(stream.feed(b"\xA9;\n\n @ and more"), 6);
    assert_eq!(stream.next_token(), Next::Token(Ok(Token::Word("aé"))));
    assert_eq!(stream.next_token(), Next::Token(Ok(Token::Semicolon)));
    assert_eq!(stream.next_token(), Next::Token(Ok(Token::Place((7, 2)))));
    assert_eq!((stream.next_token() == Next::NeedMore, *stream.extras()), (true, 2));
    assert_eq!(stream.feed(b"\xFFb"), 2);
    assert_eq!(stream.next_token(), Next::Token(Err("\"\\u{1a}\"".into())));
    assert_eq!((stream.slice(), stream.span()), (&b"\xFF"[..], 8..9));
    stream.finish();
    assert_eq!(stream.feed("ignored"), 0);
    assert_eq!(stream.next_token(), Next::Token(Ok(Token::Word("b"))));
    assert_eq!(stream.next_token(), Next::End);
}

#[test]
fn lexing_goes_on_after_a_token_that_is_too_long() {
    let mut stream = Stream::<Token, _>::new([0; 4]);
    assert_eq!(stream.feed("abcdef;"), 4);
    assert_eq!(stream.next_token(), Next::TooLong);
    assert_eq!((stream.slice(), stream.span()), (&b"abcd"[..], 0..4));
    assert_eq!(stream.next_token(), Next::NeedMore);
    assert_eq!(stream.feed("ef;"), 3);
    assert_eq!(stream.next_token(), Next::Token(Ok(Token::Word("ef"))));
}

#[test]
#[should_panic = "a callback in a stream sees only its own token"]
fn a_callback_cannot_depend_on_the_chunks() {
    let mut stream = Stream::<Token, _>::new([0; 8]);
    assert_eq!(stream.feed("<a"), 2);
    stream.next_token();
}

#[test]
#[should_panic = "a callback in a stream sees only its own token"]
fn nor_can_it_lex_on() {
    #[derive(Tokens)]
    enum Call {
        #[regex("[a-z]+", |lex| lex.clone().next().is_some())]
        Name,
        #[token("(")]
        Open,
    }
    let mut stream = Stream::<Call, _>::new([0; 8]);
    assert_eq!(stream.feed("f("), 2);
    stream.next_token();
}

/// Gives a byte at a time, with an interruption and a failure between each two.
struct Flaky<'a>(&'a [u8], usize);

impl Read for Flaky<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 += 1;
        match self.1 % 3 {
            0 => self.0.read(&mut buffer[..1]),
            1 => Err(ErrorKind::Interrupted.into()),
            _ => Err(ErrorKind::WouldBlock.into()),
        }
    }
}

/// Scanning the token again for each byte would take 10¹¹ steps.
#[test]
fn a_reader_gives_a_long_token_byte_by_byte() {
    let text = "x".repeat(500_000) + " y";
    let (mut stream, mut reader, mut lengths) =
        (Stream::<Token, _>::new(Vec::new()), Flaky(text.as_bytes(), 0), Vec::new());
    loop {
        match stream.next_token() {
            Next::Token(Ok(Token::Word(word))) => lengths.push(word.len()),
            Next::NeedMore => assert!(
                stream
                    .read_from(&mut reader)
                    .err()
                    .is_none_or(|error| error.kind() == ErrorKind::WouldBlock)
            ),
            other => break assert_eq!(other, Next::End),
        }
    }
    assert_eq!(lengths, [500_000, 1]);
}
