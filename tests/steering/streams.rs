//! What a caller or a callback can do to a stream.

use super::*;

/// A stream of 8 bytes that has been fed `input`.
fn fed(input: &str) -> Stream<Steered, [u8; 8]> {
    let mut stream = Stream::new([0; 8]);
    assert_eq!(stream.feed(input), input.len());
    stream
}

#[test]
fn a_caller_changes_the_mode_even_of_a_scan_under_way() {
    let mut stream = fed(" 12");
    assert_eq!((stream.next_token(), stream.pop()), (Next::NeedMore, false));
    assert!(stream.push(Steered::MODE_QUOTED) && stream.push(Steered::MODE_MAIN));
    assert!(!stream.push(Steered::MODE_MAIN) && stream.pop());
    assert_eq!((stream.mode(), stream.depth()), (Steered::MODE_QUOTED, 1));
    stream.goto(Steered::MODE_DIGITS);
    assert_eq!(drain(&mut stream, b")34", 1), ["Digit 1", "Digit 2", "Close )", "Word 34"]);
    assert_panics("another lexer's", || fed("").goto(foreign_mode()));
    assert_panics("another lexer's", || fed("").push(foreign_mode()));
}

#[test]
fn a_skip_may_be_longer_than_the_buffer() {
    for size in 1..=8 {
        let tokens = drain(&mut fed(""), b"a # stop the motor, then go\nb", size);
        assert_eq!(tokens, ["First a", "First b"]);
    }
}

#[test]
fn the_tail_of_a_long_token_is_lexed_unless_it_is_dropped() {
    let input = b"'a long  tail'x y";
    for size in 1..=8 {
        assert_eq!(
            drain(&mut fed(""), input, size),
            ["TooLong 'a long", "Word tail", "error '", "Word x", "Word y"]
        );
        assert_eq!(
            drain(&mut fed("").drop_long_tokens(), input, size),
            ["TooLong 'a long", "Suffix x", "Word y"]
        );
    }
}

#[test]
fn a_long_token_that_starts_like_a_skip_is_reported_at_its_end() {
    #[derive(Tokens, Debug)]
    #[tokens(skip "#[a-z]*;")]
    enum Either {
        #[regex("#[a-z]*!")]
        Urgent,
        #[regex("[a-z]")]
        Letter,
    }
    let tokens = drain(&mut Stream::<Either, _>::new([0; 4]), b"#abcde;#abcde!f", 1);
    assert_eq!(tokens, ["TooLong de!", "Letter f"]);
}

#[test]
fn a_skip_with_a_callback_must_fit() {
    #[derive(Tokens, Debug)]
    #[tokens(skip("#.*\n", |_| ()))]
    enum Called {
        #[regex("[a-z]")]
        Letter,
    }
    let mut stream = Stream::<Called, _>::new([0; 4]).drop_long_tokens();
    assert_eq!(drain(&mut stream, b"#a\n#bcdef\ng", 1), ["TooLong #bcd", "Letter g"]);
}

#[test]
fn bytes_are_stepped_over_as_they_arrive() {
    for size in 1..=8 {
        let mut stream = fed("(''").count_lines();
        assert_eq!(stream.next_token(), Next::Token(Ok(Steered::Open)));
        stream.skip_bytes(10);
        stream.skip_bytes(3);
        assert_eq!(stream.checkpoint(), None);
        assert_eq!(drain(&mut stream, b"\xFF\n)))))))))12", size), ["Digit 1", "Digit 2", "End"]);
        assert_eq!(stream.span(), 16..16);
        assert_eq!(stream.location().unwrap().to_string(), "2:12");
    }
}

#[test]
fn an_input_that_ends_among_bytes_to_step_over_is_an_error() {
    for (input, expected) in [("abc", &[][..]), ("ab", &["error"])] {
        let mut stream = fed("");
        stream.skip_bytes(3);
        assert_eq!(drain(&mut stream, input.as_bytes(), 1), expected);
    }
}

#[test]
fn bytes_are_taken_as_they_are() {
    let mut stream = fed("(a #");
    assert_eq!(stream.next_token(), Next::Token(Ok(Steered::Open)));
    assert_eq!(stream.take_bytes(2), b"a ");
    assert_eq!(stream.span(), 1..3);
    assert_eq!(stream.take_bytes(5), b"#");
    assert_eq!(stream.take_bytes(4), b"");
    assert_eq!(stream.feed(b"xy\xFF7"), 4);
    stream.skip_bytes(2);
    assert_eq!(stream.take_bytes(1), b"\xFF");
    assert_eq!(drain(&mut stream, b"", 1), ["Digit 7", "End"]);
}

#[test]
fn a_stream_and_a_lexer_share_checkpoints() {
    let (mut stream, mut lexer) = (fed("((1"), Steered::lexer("((1"));
    assert_eq!(stream.checkpoint(), Some(lexer.checkpoint()));
    for _ in 0..2 {
        assert_eq!(stream.next_token(), Next::Token(lexer.next().unwrap()));
        assert_eq!(stream.checkpoint(), Some(lexer.checkpoint()));
    }
    let mut other = fed("'old").count_lines();
    other.finish();
    other.resume(&lexer.checkpoint(), 100);
    assert_eq!(drain(&mut other, b"1))ab", 2), ["Digit 1", "Close )", "Close )", "Word ab"]);
    assert_eq!(other.span(), 105..105);
    assert_eq!(other.location().unwrap().to_string(), "1:6");
}

#[test]
fn a_resumed_stream_knows_whether_a_line_starts() {
    for (offset, expected) in [(1, "Word a"), (2, "First a")] {
        let (mut lexer, mut stream) = (Steered::lexer("#\n"), fed(""));
        lexer.seek(offset);
        stream.resume(&lexer.checkpoint(), offset);
        assert_eq!(drain(&mut stream, b"a", 1), [expected]);
    }
}

#[test]
fn there_is_no_checkpoint_inside_a_token() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(more "-")]
    enum Joined {
        #[token("a")]
        A,
    }
    let mut stream = Stream::<Joined, _>::new([0; 8]);
    assert_eq!((stream.feed("--"), stream.next_token()), (2, Next::NeedMore));
    assert_eq!(stream.checkpoint(), None);
    assert_eq!((stream.feed("a"), stream.next_token()), (1, Next::Token(Ok(Joined::A))));
    assert!(stream.checkpoint().is_some());
}
