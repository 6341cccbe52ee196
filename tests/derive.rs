//! `#[derive(Tokens)]`: its attributes, its callbacks, and the lexer's methods.
#![forbid(unsafe_code)]

use std::collections::HashMap;
use std::num::ParseIntError;

use automata::{Filter, FilterResult, Lexer, Location, Skip, Tokens};

fn all<'s, T: Tokens<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    Lexer::<T>::new(source).collect()
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Problem {
    #[default]
    Other,
    Number,
    Unexpected(String),
}

impl From<ParseIntError> for Problem {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

#[test]
fn callbacks_return_every_kind_of_result() {
    fn kind(lexer: &mut Lexer<'_, Token>) -> Filter<u8> {
        if lexer.slice().len() > 1 { Filter::Emit(lexer.slice().len() as u8) } else { Filter::Skip }
    }

    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(error = Problem, skip " ")]
    enum Token {
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        #[regex("#[0-9]+", |lex| lex.slice()[1..].parse().ok())]
        #[token("one", callback = |_| 1)]
        #[regex("-+", kind)]
        #[regex("f[0-9]", |lex| match lex.slice() {
            "f0" => FilterResult::Skip,
            "f1" => FilterResult::Error(Problem::Number),
            _ => FilterResult::Emit(7),
        })]
        #[token("map", |_| HashMap::<u8, Vec<u8>>::new().len() as u8, priority = 9)]
        #[token("typed", |_: &mut Lexer<'_, Token>| -> Result<u8, Problem> { Ok(3) })]
        Number(u8),
        #[regex("b+", |lex| lex.slice().len() == 2)]
        #[token("unit", |_| ())]
        #[token("skip", automata::skip)]
        #[token("oops", |_| Err::<Skip, _>(Problem::Number))]
        #[token("other", |_| Token::Number(9))]
        #[token("maybe", |_| Filter::Emit(Token::Number(8)))]
        Unit,
    }
    use Token::*;
    assert_eq!(
        all::<Token>("12 300 #4 #300 one"),
        [Ok(Number(12)), Err(Problem::Number), Ok(Number(4)), Err(Problem::Other), Ok(Number(1))]
    );
    assert_eq!(
        all::<Token>("- --- f0 f1 f2 map typed"),
        [Ok(Number(3)), Err(Problem::Number), Ok(Number(7)), Ok(Number(0)), Ok(Number(3))]
    );
    assert_eq!(
        all::<Token>("bb b unit skip oops other maybe"),
        [
            Ok(Unit),
            Err(Problem::Other),
            Ok(Unit),
            Err(Problem::Number),
            Ok(Number(9)),
            Ok(Number(8))
        ]
    );
}

#[test]
fn extras_skips_and_the_error_callback() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(extras = (usize, Vec<&'s str>), error(Problem, |lex| Problem::Unexpected(lex.slice().into())))]
    #[tokens(skip(r"\n", |lex| lex.extras.0 += 1), skip("!", callback = |_| Err::<(), _>(Problem::Number)))]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras.1.push(lex.slice()))]
        Word,
        #[token("?", |_| false)]
        Never,
    }
    let mut lexer = Token::lexer_with_extras("a\n\nbc€!?", (1, Vec::new()));
    let unexpected = |text: &str| Err(Problem::Unexpected(text.into()));
    assert_eq!(
        lexer.by_ref().collect::<Vec<_>>(),
        [Ok(Token::Word), Ok(Token::Word), unexpected("€"), Err(Problem::Number), unexpected("?")]
    );
    assert_eq!(lexer.extras, (3, vec!["a", "bc"]));
}

#[test]
fn subpatterns_case_and_priority() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(subpattern hex = "[0-9a-f]", subpattern pair = "(?&hex){2}", skip " +")]
    enum Token {
        #[regex("[a-z]+", allow_greedy = true)]
        Word,
        #[regex("(?&pair)", priority = 5, ignore(case))]
        Pair,
        #[token("élan", ignore(case), priority = 20)]
        Elan,
        #[token("abc")]
        Abc,
        #[regex("(?s).", priority = 0)]
        Other,
    }
    use Token::*;
    assert_eq!(all::<Token>("ab AB ÉLAN abc x ?"), [Pair, Pair, Elan, Abc, Word, Other].map(Ok));
}

#[test]
fn bytes_and_mixed_encodings() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(bytes)]
    enum Bytes<'s> {
        #[token(b"\xFF\x00")]
        Marker,
        #[regex(r"\w+|!.")]
        Text(&'s [u8]),
    }
    assert_eq!(
        all::<Bytes>(b"\xFF\0a!\xC3\xA9"),
        [Ok(Bytes::Marker), Ok(Bytes::Text(b"a")), Ok(Bytes::Text(b"!\xC3")), Err(())]
    );
    assert_eq!(Bytes::lexer("text too").count(), 3);

    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(utf8 = false)]
    enum Mixed {
        #[regex(b"[\xF0-\xFF]+")]
        High,
        #[regex("[à-ü]+")]
        Accented,
    }
    assert_eq!(
        all::<Mixed>(b"\xFF\xF0\xC3\xA9\xE2\x82\xAC\x80"),
        [Ok(Mixed::High), Ok(Mixed::Accented), Err(()), Err(())]
    );
}

#[test]
fn generic_enums() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(type S = &str, type N = u8)]
    enum Typed<S, N> {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[0-9]", |lex| lex.slice().parse().ok())]
        Digit(N),
    }
    assert_eq!(Typed::lexer("a1").collect::<Vec<_>>(), [Ok(Typed::Word("a")), Ok(Typed::Digit(1))]);

    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(lifetime = 'i, extras = &'n str)]
    enum Two<'n, 'i> {
        #[token("n", |lex| lex.extras)]
        Name(&'n str),
        #[token("i")]
        Input(&'i str),
        Unused {
            field: u8,
        },
    }
    assert_eq!(
        Two::lexer_with_extras("ni", "x").collect::<Vec<_>>(),
        [Ok(Two::Name("x")), Ok(Two::Input("i"))]
    );
    assert_ne!(Two::Unused { field: 0 }, Two::Name(""));
}

#[test]
fn pop_is_a_callback_where_there_are_no_modes() {
    fn pop(lexer: &mut Lexer<'_, Token>) -> bool {
        lexer.extras.pop().is_some()
    }

    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(extras = Vec<u8>)]
    enum Token {
        #[token(")", pop)]
        Close,
    }
    assert_eq!(
        Token::lexer_with_extras("))", vec![1]).collect::<Vec<_>>(),
        [Ok(Token::Close), Err(())]
    );
}

macro_rules! on_each_engine {
    ($($name:ident: $key:ident = $value:literal),*) => {$(
        #[test]
        fn $name() {
            #[derive(Tokens, Debug, PartialEq)]
            #[tokens($key = $value, depth = 1, skip " ", skip("-", mode = "inner"))]
            enum Token {
                #[regex("[a-z]+", followed_by = r" *\(")]
                Call,
                #[regex("(?m)^[a-z]+:$")]
                Label,
                #[regex("[a-z]+")]
                #[regex("[a-z]", mode = inner)]
                Name,
                #[regex(r"[0-9]+\.", not_followed_by = "[.]")]
                Float,
                #[regex("[0-9]+")]
                Int,
                #[regex("<.*?>")]
                Tag,
                #[token("(", push = inner)]
                #[token("(", mode = inner, push = inner)]
                Open,
                #[token(")", pop)]
                #[token(")", mode = inner, pop)]
                Close,
                #[token("\n", mode = inner, goto = main)]
                #[token("\n")]
                Newline,
            }
            use Token::*;
            let expected = [Ok(Call), Ok(Open), Ok(Name), Ok(Name), Err(()), Ok(Close), Err(())];
            assert_eq!(all::<Token>("f (a-b())"), expected);
            assert_eq!(all::<Token>("a:\n1. 2..<a><b>"), [Ok(Label), Ok(Newline), Ok(Float), Ok(Int), Err(()), Err(()), Ok(Tag), Ok(Tag)]);
        }
    )*};
}

on_each_engine!(
    modes_and_lookahead_direct: engine = "direct",
    modes_and_lookahead_table: engine = "table",
    modes_and_lookahead_size: optimize = "size"
);

#[derive(Tokens, Clone, Debug, PartialEq)]
#[tokens(skip r"\s+", extras = u8)]
enum Outer<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[token("<", |lex| lex.remainder().find('>').map(|at| lex.bump(at + 1)))]
    Tag,
    #[token("=")]
    Equals,
}

#[test]
fn span_slice_remainder_and_location() {
    let mut lexer = Outer::lexer("é <a\nb> ü");
    assert_eq!((lexer.span(), lexer.slice()), (0..0, ""));
    assert_eq!(lexer.next(), Some(Ok(Outer::Word("é"))));
    assert_eq!((lexer.peek(), lexer.span()), (Some(Ok(Outer::Tag)), 0..2));
    assert_eq!(
        (lexer.next(), lexer.slice(), lexer.remainder()),
        (Some(Ok(Outer::Tag)), "<a\nb>", " ü")
    );
    assert_eq!(lexer.location(), Location { line: 1, column: 3 });
    let mut spanned = lexer.clone().spanned();
    assert_eq!(
        (spanned.next(), spanned.location().to_string()),
        (Some((Ok(Outer::Word("ü")), 9..11)), "2:4".into())
    );
    assert_eq!(
        (spanned.next(), spanned.span(), lexer.span(), lexer.source().len()),
        (None, 11..11, 3..8, 11)
    );
}

#[test]
fn morph_goes_on_from_the_same_place() {
    #[derive(Tokens, Debug, PartialEq)]
    #[tokens(extras = u32)]
    enum Rest<'s> {
        #[regex(".+")]
        Line(&'s str),
    }
    let mut outer = Outer::lexer_with_extras("a=b c\nd", 7);
    assert_eq!(outer.nth(1), Some(Ok(Outer::Equals)));
    let mut rest = outer.morph::<Rest>();
    assert_eq!((rest.span(), rest.next(), rest.extras), (1..2, Some(Ok(Rest::Line("b c"))), 7));
    assert_eq!(rest.morph_default_extras::<Outer>().next(), Some(Ok(Outer::Word("d"))));
}

#[test]
#[should_panic = "cannot end a token at offset 1"]
fn bump_stays_on_characters() {
    Outer::lexer("é").bump(1);
}
