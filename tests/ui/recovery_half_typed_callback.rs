use automata::Tokens;

#[derive(Tokens)]
enum T {
    #[token("a", |lex| lex.)]
    A,
}

fn main() {
    T::lexer("a").next();
}
