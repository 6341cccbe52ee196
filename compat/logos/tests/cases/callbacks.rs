use logos::{Filter, FilterResult, Lexer, Logos, Skip};

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unset,
    At(usize),
    Said(String),
}

impl From<&str> for Fault {
    fn from(text: &str) -> Self {
        Self::Said(text.into())
    }
}

fn shared(lex: &Lexer<T>) -> usize {
    lex.span().start
}

fn pop(lex: &mut Lexer<T>) -> bool {
    lex.extras.pop().is_some()
}

fn constant<const N: usize>(_: &mut Lexer<T>) -> usize {
    N
}

#[derive(Logos, Debug)]
#[logos(extras = String)]
#[logos(error(Fault, callback = |lex| Fault::At(lex.span().end)))]
#[logos(skip(" ", |lex| lex.extras.push('_')))]
#[logos(skip("~", callback = |_lex| { Err::<Skip, _>("tilde") }, priority = 9))]
#[logos(skip("z", ignore(case)))]
enum T {
    #[token("a", shared)]
    #[token("b", callback = constant::<7>)]
    #[token("c", |lex| (lex.extras.len()))]
    #[token("d", |_lex| None)]
    #[token("e", |lex| { Err::<usize, _>(lex.extras.as_str()) })]
    #[token("f", |_lex| Filter::<usize>::Skip)]
    #[token("g", |_lex| { FilterResult::<usize, &str>::Error("g") })]
    Number(usize),
    #[token("h", pop)]
    #[token("i", logos::skip)]
    #[token("j", |_lex| T::Number(1))]
    #[token("k", |_lex| { Ok::<_, Fault>(T::Number(2)) })]
    #[token("l", |_lex| Filter::Emit(T::Number(3)))]
    #[token("m", |_lex| { FilterResult::<_, Fault>::Emit(T::Number(4)) })]
    #[token("n", |_lex| { Ok::<_, Fault>(Skip) })]
    #[token("o", |lex| lex.bump(2))]
    #[token("p", ignore(case) priority = 5)]
    Unit,
}

fn main() {
    for (token, span) in T::lexer("ha bcdefghijklmnoéP~zZ").spanned() {
        println!("{token:?} {span:?}");
    }
}
