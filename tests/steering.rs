//! The derive's rules for whole languages, and what a caller or a callback can do to a lexer.
#![forbid(unsafe_code)]

use std::collections::HashSet;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use automata::{Buffer, Checkpoint, Lexer, Mode, Next, Stream, Streamable, Tokens};

/// A token as the tests write it: `Name text`, or `error text`.
fn show<T: Debug, E>(token: &Result<T, E>, text: impl AsRef<[u8]>) -> String {
    let name = token.as_ref().map_or("error".into(), |token| format!("{token:?}"));
    format!("{name} {}", String::from_utf8_lossy(text.as_ref())).trim_end_matches(' ').into()
}

/// The tokens that a lexer has left.
fn rest<'s, T: Tokens<'s> + Debug>(lexer: &mut Lexer<'s, T>) -> Vec<String> {
    std::iter::from_fn(|| Some(show(&lexer.next()?, lexer.slice()))).collect()
}

/// The tokens of a stream that is given `input` in chunks of `size`, and then finished.
fn drain<T: Streamable, B: Buffer>(
    stream: &mut Stream<T, B>,
    mut input: &[u8],
    size: usize,
) -> Vec<String>
where
    for<'b> T::Token<'b>: Debug,
{
    let mut tokens = Vec::new();
    loop {
        let name = match stream.next_token() {
            Next::Token(token) => Some(show(&token, "")),
            Next::TooLong => Some("TooLong".into()),
            Next::NeedMore => None,
            Next::End => return tokens,
        };
        match name {
            Some(name) => tokens.push(show(&Ok::<_, ()>(format_args!("{name}")), stream.slice())),
            None if input.is_empty() => stream.finish(),
            None => input = &input[stream.feed(&input[..size.min(input.len())])..],
        }
    }
}

/// Checks the tokens of an input, whole and in chunks of each size.
#[track_caller]
fn check<'s, T>(input: &'s str, expected: &[&str])
where
    T: Tokens<'s, Source = str, Extras: Default> + Streamable<StreamExtras: Default> + Debug,
    for<'b> T::Token<'b>: Debug,
{
    assert_eq!(rest(&mut Lexer::<T>::new(input)), expected);
    for size in 1..=input.len().max(1) {
        let tokens = drain(&mut Stream::<T, _>::new([0; 64]), input.as_bytes(), size);
        assert_eq!(tokens, expected, "in chunks of {size}");
    }
}

#[track_caller]
fn assert_panics<R>(words: &str, action: impl FnOnce() -> R) {
    let Err(payload) = catch_unwind(AssertUnwindSafe(action)) else { panic!("it did not panic") };
    let fixed = payload.downcast_ref::<&str>().copied();
    let message = fixed.or(payload.downcast_ref::<String>().map(String::as_str)).unwrap();
    assert!(message.contains(words), "{message}");
}

mod rules {
    use super::*;

    /// Defines a lexer of templates with these settings, and its test.
    macro_rules! page {
        ($test:ident, $($settings:tt)*) => {
            #[test]
            fn $test() {
                #[derive(Tokens, Debug)]
                #[tokens($($settings)*)]
                #[tokens(skip(" ", mode = code), more(r"\(\*", mode = code, push = note))]
                #[tokens(include(noted, mode = note), include(noted, mode = inner))]
                #[tokens(more(r"\(\*", mode = noted, push = inner), more(other, mode = noted))]
                #[tokens(more(r"\*\)", mode = inner, pop))]
                enum Page {
                    #[token(other)]
                    Text,
                    #[token("{{", push = code)]
                    Open,
                    #[regex("[a-z]+", mode = code)]
                    Name,
                    #[token("}}", mode = code, pop)]
                    Close,
                    #[token("*)", mode = note, pop)]
                    Note,
                    #[token(end, mode = code)]
                    #[token(end, mode = note)]
                    Unclosed,
                }
                check::<Page>("", &[]);
                check::<Page>("é{b{{ x }}{", &["Text é{b", "Open {{", "Name x", "Close }}", "Text {"]);
                check::<Page>("{{x ", &["Open {{", "Name x", "Unclosed"]);
                check::<Page>("{{(*a(*b*)**)}}", &["Open {{", "Note (*a(*b*)**)", "Close }}"]);
                check::<Page>("{{(*a(*b*)", &["Open {{", "Unclosed (*a(*b*)"]);
                check::<Page>("{{(*a(*b", &["Open {{", "error (*a(*b"]);
            }
        };
    }
    page!(end_other_and_more_on_the_direct_engine, engine = "direct");
    page!(end_other_and_more_on_tables, engine = "table");
    page!(end_other_and_more_for_size, optimize = "size");

    #[test]
    fn waiting_text_joins_a_token_or_an_error_and_goes_with_a_skip() {
        #[derive(Tokens, Debug)]
        #[tokens(more "-", skip " ")]
        enum Signed<'s> {
            #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
            Number(#[expect(dead_code)] i8),
            #[regex("[a-z]+")]
            Flag(#[expect(dead_code)] &'s str),
        }
        check::<Signed>("-128 --all", &["Number(-128) -128", "Flag(\"--all\") --all"]);
        check::<Signed>("- 1-?-", &["Number(1) 1", "error -?", "error -"]);
    }

    #[test]
    fn other_and_end_can_be_skipped() {
        #[derive(Tokens, Debug)]
        #[tokens(more "-", skip other, skip end)]
        enum Sparse {
            #[regex("[0-9]{2}")]
            Pair,
        }
        check::<Sparse>("a1é23-x-45-", &["Pair 23", "Pair -45"]);
    }

    #[test]
    fn end_and_other_take_callbacks_and_other_changes_the_mode() {
        #[derive(Tokens, Debug)]
        #[tokens(extras = usize)]
        #[tokens(skip(other, |lex| lex.extras += lex.slice().len(), goto = after))]
        enum Counted {
            #[token(";")]
            First,
            #[token(";", mode = after, goto = main)]
            After,
            #[token(end, |lex| lex.extras)]
            End(#[expect(dead_code)] usize),
        }
        check::<Counted>(";abc;;de;", &["First ;", "After ;", "First ;", "After ;", "End(5)"]);
    }

    #[test]
    fn invalid_utf8_in_a_stream_is_other_text_unless_a_str_is_needed() {
        #[derive(Tokens, Debug)]
        enum Loose<'s> {
            #[token(other)]
            Bare,
            #[token(other, mode = field)]
            Field(#[expect(dead_code)] &'s str),
            #[token(other, |_| true, mode = called)]
            Called,
            #[token(";", goto = field)]
            #[token(";", mode = field, goto = called)]
            #[token(";", mode = called, goto = main)]
            Next,
        }
        assert_eq!(
            drain(&mut Stream::<Loose, _>::new([0; 8]), b"a\xFF;b\xFF;c\xFF", 1),
            ["Bare a\u{FFFD}", "Next ;", "error b\u{FFFD}", "Next ;", "error c\u{FFFD}"]
        );
    }

    #[test]
    fn included_rules_keep_the_order_of_their_declarations() {
        #[derive(Tokens, Debug)]
        #[tokens(include(shared), include(shared, mode = list,), skip(" ", mode = shared))]
        enum Ordered {
            #[regex("[a-b]+")]
            Early,
            #[regex("[a-d]+", mode = shared)]
            Shared,
            #[regex("[a-f]+")]
            Late,
            #[token("[", mode = shared, push = list)]
            Open,
            #[token("]", mode = list, pop)]
            Close,
        }
        check::<Ordered>("a c e", &["Early a", "Shared c", "Late e"]);
        check::<Ordered>("[a e]]", &["Open [", "Shared a", "error e", "Close ]", "error ]"]);
    }

    #[test]
    fn several_changes_are_made_in_order_or_not_at_all() {
        #[derive(Tokens, Debug)]
        #[tokens(depth = 3, include(all), include(all, mode = a), include(all, mode = b))]
        enum Moves {
            #[token("<", mode = all, push = a, push = b)]
            Two,
            #[token(">", mode = all, pop, pop)]
            Back,
            #[token("^", mode = all, pop, goto = b)]
            Swap,
        }
        let (main, a, b) = (Moves::MODE_MAIN, Moves::MODE_A, Moves::MODE_B);
        let mut lexer = Moves::lexer("<<><^>");
        let steps =
            std::iter::from_fn(|| Some((lexer.next()?.is_ok(), lexer.mode(), lexer.depth())));
        assert_eq!(
            Vec::from_iter(steps),
            [
                (true, b, 2),
                (false, b, 2),
                (true, main, 0),
                (true, b, 2),
                (true, b, 1),
                (false, b, 1)
            ]
        );
        let mut lexer = Moves::lexer("<");
        lexer.next();
        assert_eq!((lexer.pop(), lexer.mode()), (true, a));
    }

    #[test]
    fn ascii_case_leaves_other_letters_alone_and_is_still_a_literal() {
        #[derive(Tokens, Debug)]
        #[tokens(skip " ")]
        enum Cased {
            #[regex(r"\w+")]
            Word,
            #[token("ské", ignore(ascii_case))]
            Ascii,
            #[token("as", ignore(case))]
            Any,
        }
        check::<Cased>("SKé skÉ ſké Aſ", &["Ascii SKé", "Word skÉ", "Word ſké", "Any Aſ"]);
    }

    #[test]
    fn only_with_bom_does_a_line_start_after_a_leading_mark() {
        macro_rules! lines {
            ($name:ident, $($settings:tt)*) => {
                #[derive(Tokens, Debug)]
                #[tokens(skip "\u{FEFF}", $($settings)*)]
                enum $name {
                    #[regex("(?m)^#")]
                    First,
                    #[regex("#")]
                    Later,
                }
            };
        }
        lines!(Marked, bom);
        lines!(Plain,);
        check::<Marked>("\u{FEFF}#\u{FEFF}#", &["First #", "Later #"]);
        check::<Marked>("\u{FEFF}\u{FEFF}#", &["Later #"]);
        check::<Plain>("\u{FEFF}#", &["Later #"]);
    }

    #[test]
    fn the_new_words_can_name_modes_and_subpatterns() {
        #[derive(Tokens, Debug)]
        #[tokens(subpattern end = "e", subpattern more = "m", include(include, mode = other))]
        enum Words {
            #[regex("(?&end)", push = other)]
            #[regex("(?&more)", mode = include, goto = end)]
            #[token("end", mode = end, goto = more)]
            Word,
            #[token(end, mode = more)]
            End,
        }
        check::<Words>("emend", &["Word e", "Word m", "Word end", "End"]);
        assert_ne!(Words::MODE_END, Words::MODE_OTHER);
    }
}

/// No rule enters `digits`. Its own callbacks steer it, and so can a caller.
#[derive(Tokens, Debug, PartialEq)]
#[tokens(steered, depth = 2, skip(" ", mode = shared), skip("#.*\n", mode = shared))]
#[tokens(include(shared), include(shared, mode = digits), include(shared, mode = quoted))]
enum Steered {
    #[regex("(?m)^[a-z0-9]+")]
    First,
    #[regex("[a-z0-9]+")]
    Word,
    #[regex("[0-9]", mode = digits)]
    Digit,
    #[regex("'[^']*'", mode = shared, goto = quoted)]
    Quoted,
    #[regex("[a-z]+", mode = quoted, goto = main)]
    Suffix,
    #[token("(", |lex| lex.push(Steered::MODE_DIGITS), mode = shared)]
    Open,
    #[token(")", |lex| lex.pop(), mode = shared)]
    Close,
    #[token("!", |lex| lex.goto(Steered::MODE_DIGITS), mode = shared)]
    Bang,
    #[token("[", state, mode = shared, push = digits)]
    State((bool, usize)),
    #[token(end, mode = digits)]
    End,
}

fn state(lexer: &mut Lexer<Steered>) -> (bool, usize) {
    (lexer.mode() == Steered::MODE_DIGITS, lexer.depth())
}

/// A mode that `Steered` has no number for.
fn foreign_mode() -> Mode {
    #[derive(Tokens)]
    #[tokens(steered)]
    enum Many {
        #[token("a")]
        #[token("a", mode = b)]
        #[token("a", mode = c)]
        #[token("a", mode = d)]
        #[token("a", mode = e)]
        A,
    }
    Many::MODE_E
}

mod lexers {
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
        check::<Steered>(
            ")((())",
            &["error )", "Open (", "Open (", "error (", "Close )", "Close )"],
        );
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
        assert_eq!(
            HashSet::<_>::from_iter([line_start, plain, ended].iter().chain(&others)).len(),
            7
        );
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
                Next::Token(token) => {
                    found.push((token, stream.span(), stream.looked_to().unwrap()))
                }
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
}

mod streams {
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
            assert_eq!(
                drain(&mut stream, b"\xFF\n)))))))))12", size),
                ["Digit 1", "Digit 2", "End"]
            );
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
}
