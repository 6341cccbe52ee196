//! What logos 0.16 refuses and this package takes, such as older spellings.

use std::fmt::Debug;
use std::ops::Deref;

use logos::Logos;

fn items<'s, T: Logos<'s, Extras = ()> + Debug>(source: &'s T::Source) -> String {
    let items = T::lexer(source).spanned().map(|(item, span)| match item {
        Ok(token) => format!("{token:?}@{span:?}"),
        Err(_) => format!("!@{span:?}"),
    });
    items.collect::<Vec<_>>().join(" ")
}

#[test]
fn ascii_case_leaves_other_letters_alone() {
    #[derive(Logos, Debug)]
    enum T {
        #[token("ké", ignore(ascii_case))]
        Literal,
        #[regex("(é|x)[j-kà]+s", ignore(ascii_case))]
        Pattern,
    }
    assert_eq!(items::<T>("KééKàSXjs"), "Literal@0..3 Pattern@3..9 Pattern@9..12");
    assert_eq!(items::<T>("Éx\u{212A}s"), "!@0..2 !@2..3 !@3..6 !@6..7");
    assert_eq!(items::<T>("kÉ"), "!@0..3");
}

#[test]
fn a_source_is_named_or_follows_from_byte_strings() {
    struct File(String);
    impl Deref for File {
        type Target = str;
        fn deref(&self) -> &str {
            &self.0
        }
    }
    macro_rules! tokens {
        ($name:ident, $text:literal $(, $source:ty)?) => {
            #[derive(Logos, Debug)]
            $(#[logos(source = $source)])?
            enum $name {
                #[token($text)]
                A,
            }
        };
    }
    tokens!(Text, "a", str);
    tokens!(Bytes, "a", [u8]);
    tokens!(Custom, "a", File);
    tokens!(Binary, b"\xFF");
    tokens!(Ascii, b"a");
    assert_eq!(items::<Text>("aé"), "A@0..1 !@1..3");
    assert_eq!(items::<Bytes>("aé".as_bytes()), "A@0..1 !@1..2 !@2..3");
    assert_eq!(items::<Custom>(&File("aé".into())), "A@0..1 !@1..3");
    assert_eq!(items::<Binary>(b"\xFFa"), "A@0..1 !@1..2");
    assert_eq!(items::<Ascii>("a"), "A@0..1");
}

#[test]
fn empty_matches_ties_and_greedy_dots_compile() {
    #[derive(Logos, Debug)]
    #[logos(skip " *", skip "#.*")]
    enum T {
        #[regex("[a-c]*")]
        First,
        #[regex("[b-d]*")]
        Second,
        #[token("")]
        #[regex(r"[^\s\S]")]
        Never,
    }
    assert_eq!(items::<T>("b d ?# a"), "First@0..1 Second@2..3 !@4..5");
}

#[test]
fn a_callback_may_be_any_closure() {
    macro_rules! tokens {
        ($callback:expr) => {
            #[derive(Logos, Debug, PartialEq)]
            enum T {
                #[token("a", $callback)]
                #[regex("[0-9]+", |lex| Some(lex.slice().parse::<u8>().ok()? / 2))]
                #[token("b", |_| -> u8 { 3 })]
                #[token("c", move |lex: &mut logos::Lexer<T>| lex.span().end as u8)]
                N(u8),
            }
        };
    }
    tokens!(|_| 1);
    assert_eq!(items::<T>("a4bc999"), "N(1)@0..1 N(2)@1..2 N(3)@2..3 N(4)@3..4 !@4..7");
}

/// Without the guard, this would take 10^10 steps.
#[test]
fn time_is_linear() {
    #[derive(Logos, Debug, PartialEq)]
    enum T {
        #[token("a")]
        #[regex("a+b")]
        A,
    }
    let (text, start) = ("a".repeat(150_000), std::time::Instant::now());
    let in_time = T::lexer(&text).take_while(|_| start.elapsed().as_secs() < 30);
    assert_eq!(in_time.count(), text.len());
}

#[test]
#[should_panic = "no token can end at offset 1"]
fn a_bump_into_a_character_panics() {
    #[derive(Logos)]
    enum T {}
    T::lexer("é").bump(1);
}

#[test]
fn for_each_follows_callbacks_that_move_the_lexer() {
    #[derive(Logos, Clone, Copy, Debug, PartialEq)]
    #[logos(skip " +")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[token("+", |lexer| lexer.bump(3))]
        Longer,
        #[token("<<", |lexer| lexer.bump(usize::MAX))]
        Shorter,
        #[token("<")]
        Less,
        #[token("@", |lexer| *lexer = Token::lexer(lexer.remainder()))]
        Replaced,
    }
    use Token::*;
    let (words, others) = (
        "a bc d e f g h i j k l m n o p q r s t ",
        [("+a b ", Longer), ("<< ", Shorter), ("@", Replaced)],
    );
    let (mut text, mut expected) = (String::new(), Vec::new());
    for (phrase, token) in others.repeat(20) {
        text += &(words.repeat(3) + phrase);
        expected.extend(
            [Word; 57].into_iter().chain([token]).chain((token == Shorter).then_some(Less)).map(Ok),
        );
    }
    let mut swept = Vec::new();
    Token::lexer(&text).for_each(|token| swept.push(token));
    assert_eq!((&swept, &Token::lexer(&text).collect()), (&expected, &expected));
}
