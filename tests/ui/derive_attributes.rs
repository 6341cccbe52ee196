use automata::Tokens;

#[derive(Tokens)]
#[tokens(extra = u8)]
#[tokens(engine = "nfa")]
#[tokens(error = u8, error = u16)]
#[regex(" ")]
enum Token {
    #[token(42)]
    NotText,
    #[token("a", priorty = 3)]
    Misspelt,
    #[token("b", ignore(space))]
    Flag,
    #[token("c", mode = main, mode = main)]
    TwoModes,
    #[token("d", priority = 1, |_| ())]
    LateCallback,
    #[token("e")]
    TwoFields(u8, u8),
    #[tokens(skip " ")]
    Misplaced,
}

#[derive(Tokens)]
struct NotAnEnum;

#[derive(Tokens)]
enum Generic<T> {
    #[token("a")]
    A(T),
}

#[derive(Tokens)]
enum Lifetimes<'a, 'b> {
    #[token("a")]
    A(&'a &'b str),
}

fn main() {}
