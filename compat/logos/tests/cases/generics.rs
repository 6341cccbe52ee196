use std::borrow::Cow;

use logos::Logos;

type Text<'a> = Cow<'a, str>;

#[derive(Logos, Debug)]
#[logos(extras = Vec<&'s str>, error = &'s str, type S = Text<'_>, type R = &str)]
enum Implicit<'a, S, R> {
    #[regex("[a-z]+", |lex| lex.extras.push(lex.slice()))]
    Word,
    #[regex("[0-9]+")]
    Number(&'a str),
    #[token("+", |lex| Cow::from(lex.slice()))]
    Plus(S),
    #[token("-")]
    Minus(R),
}

#[derive(Logos, Debug)]
#[logos(lifetime = 'text, extras = &'other str)]
enum Named<'other, 'text> {
    #[token("a")]
    Own(&'text str),
    #[token("b", |lex| lex.extras)]
    Lent(&'other str),
}

mod renamed {
    pub use logos as lexing;
}

fn fixed<'s, T: Logos<'s>>(_: &mut logos::Lexer<'s, T>) -> &'static str {
    "fixed"
}

macro_rules! tokens {
    ($name:ident, $text:literal, $callback:expr) => {
        #[derive(Logos, Debug)]
        #[logos(crate = renamed::lexing, lifetime = none, export_dir = "graphs")]
        enum $name<'a> {
            #[token($text, $callback)]
            A(&'a str),
        }
    };
}

tokens!(Made, "a", fixed);

fn main() {
    let mut lexer = Implicit::lexer("ab1+-?");
    println!("{:?}", lexer.by_ref().collect::<Vec<_>>());
    println!("{lexer:?}");
    println!("{:?}", Named::lexer_with_extras("ab", "x").collect::<Vec<_>>());
    println!("{:?}", Made::lexer("a").next());
}
