//! What a caller or a callback can do to a lexer.

use super::*;

#[test]
fn a_caller_changes_the_mode() {
    let mut lexer = Steered::lexer(" 12 34 56");
    assert_eq!((lexer.mode(), lexer.depth(), lexer.pop()), (Steered::MODE_MAIN, 0, false));
    assert!(lexer.push(Steered::MODE_DIGITS));
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Steered::Digit)), "1"));
    assert!(lexer.push(Steered::MODE_MAIN) && !lexer.push(Steered::MODE_QUOTED));
    assert_eq!((lexer.mode(), lexer.depth()), (Steered::MODE_MAIN, 2));
    assert_eq!((lexer.nth(1), lexer.slice()), (Some(Ok(Steered::Word)), "34"));
    lexer.goto(Steered::MODE_QUOTED);
    assert_eq!((lexer.mode(), lexer.depth()), (Steered::MODE_QUOTED, 2));
    assert!(lexer.pop());
    assert_eq!(rest(&mut lexer), ["Digit 5", "Digit 6", "End"]);
}

#[test]
fn a_callback_changes_the_mode_and_sees_its_own_rules_changes() {
    check::<Steered>("(12)34", &["Open (", "Digit 1", "Digit 2", "Close )", "Word 34"]);
    check::<Steered>("!12", &["Bang !", "Digit 1", "Digit 2", "End"]);
    check::<Steered>(")((())", &["error )", "Open (", "Open (", "error (", "Close )", "Close )"]);
    check::<Steered>("[[", &["State((true, 1)) [", "State((true, 2)) [", "End"]);
}

#[test]
fn peeking_leaves_the_mode_and_the_end_to_come() {
    let mut lexer = Steered::lexer("(");
    assert_eq!((lexer.peek(), lexer.depth()), (Some(Ok(Steered::Open)), 0));
    lexer.next();
    assert_eq!(lexer.peek(), Some(Ok(Steered::End)));
    assert_eq!(rest(&mut lexer), ["End"]);
    assert_eq!(lexer.next(), None);
}

#[test]
fn seeking_goes_either_way_and_sees_the_text_behind() {
    let mut lexer = Steered::lexer("ab #\ncd");
    lexer.seek(5);
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (5..5, "", "cd"));
    assert_eq!(rest(&mut lexer), ["First cd"]);
    assert_eq!(lexer.location().to_string(), "2:3");
    lexer.seek(1);
    assert_eq!(lexer.location().to_string(), "1:2");
    assert_eq!(rest(&mut lexer), ["Word b", "First cd"]);
}

#[test]
fn seeking_keeps_the_mode_and_brings_the_end_back() {
    let mut lexer = Steered::lexer("(1");
    assert_eq!(rest(&mut lexer), ["Open (", "Digit 1", "End"]);
    lexer.seek(1);
    assert_eq!(rest(&mut lexer), ["Digit 1", "End"]);
}

/// Its callbacks need the whole input.
#[derive(Tokens, Debug)]
enum Jumps {
    #[regex("[0-9]:", |lex| lex.seek(lex.span().end + usize::from(lex.slice().as_bytes()[0] - b'0')))]
    Payload,
    #[token("?", |lex| lex.checkpoint() == Jumps::lexer("").checkpoint())]
    Save,
    #[token("!", |lex| lex.resume(&Jumps::lexer("").checkpoint(), lex.span().end + 1))]
    Resume,
}

#[test]
fn a_callback_seeks_saves_and_resumes_but_not_in_a_stream() {
    assert_eq!(rest(&mut Jumps::lexer("3:1:??!x?")), ["Payload", "Save ?", "Resume", "Save ?"]);
    for input in ["0:", "?", "!x"] {
        let mut stream = Stream::<Jumps, _>::new([0; 8]);
        assert_panics("sees only its own token", || drain(&mut stream, input.as_bytes(), 8));
    }
}

#[test]
fn a_bad_offset_or_mode_panics() {
    let start = Steered::lexer("").checkpoint();
    for offset in [1, 3] {
        let words = format!("cannot start a token at offset {offset}");
        assert_panics(&words, || Steered::lexer("é").seek(offset));
        assert_panics(&words, || Steered::lexer("é").resume(&start, offset));
    }
    assert_panics("another lexer's", || Steered::lexer("").goto(foreign_mode()));
    assert_panics("another lexer's", || Steered::lexer("").push(foreign_mode()));
}

fn after(input: &str, tokens: usize) -> Checkpoint<Steered> {
    let mut lexer = Steered::lexer(input);
    assert_eq!(lexer.by_ref().take(tokens).count(), tokens);
    lexer.checkpoint()
}

#[test]
fn checkpoints_are_equal_when_the_same_tokens_would_follow() {
    assert_eq!(after("a", 1), after("bc (()) d", 6));
    let (line_start, plain, ended) = (after("", 0), after("a", 1), after("!", 2));
    let others = [after("!", 1), after("(", 1), after("!(", 2), after("((", 2)];
    assert_eq!(HashSet::<_>::from_iter([line_start, plain, ended].iter().chain(&others)).len(), 7);
    assert_eq!(size_of::<Checkpoint<Steered>>(), 6 + 2 * 2);
}

#[test]
fn a_checkpoint_resumes_on_another_text() {
    let mut lexer = Steered::lexer("???12)3)45");
    lexer.resume(&after("((", 2), 3);
    let expected = ["Digit 1", "Digit 2", "Close )", "Digit 3", "Close )", "Word 45"];
    assert_eq!(rest(&mut lexer), expected);
    lexer.resume(&after("!", 2), 10);
    assert_eq!(lexer.next(), None);
}

#[derive(Tokens, Debug, PartialEq)]
#[tokens(skip " +")]
enum Ahead {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[token(".")]
    Dot,
    #[regex("[a-z]", followed_by = r" *\(")]
    Call,
    #[regex("[a-z]")]
    Name,
    #[token("(")]
    Open,
}

#[test]
fn tracking_says_how_far_each_scan_looked() {
    use Ahead::*;
    let input = "1.a  f (2";
    let expected = [
        (Ok(Number), 0..1, 3),
        (Ok(Dot), 1..2, 2),
        (Ok(Name), 2..3, 6),
        (Ok(Call), 5..6, 8),
        (Ok(Open), 7..8, 8),
        (Ok(Number), 8..9, 10),
    ];
    assert_eq!(Vec::from_iter(Ahead::lexer(input).tracked()), expected);

    let mut stream = Stream::<Ahead, _>::new([0; 6]).tracked();
    let (mut bytes, mut found) = (input.bytes(), Vec::new());
    loop {
        match stream.next_token() {
            Next::Token(token) => found.push((token, stream.span(), stream.looked_to().unwrap())),
            Next::NeedMore => match bytes.next() {
                Some(byte) => assert_eq!(stream.feed([byte]), 1),
                None => stream.finish(),
            },
            Next::TooLong | Next::End => break,
        }
    }
    assert_eq!(found, expected);
    assert_eq!(Stream::<Ahead, _>::new([0; 6]).looked_to(), None);
}
