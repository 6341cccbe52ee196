use automata::Tokens;

#[derive(Tokens)]
#[tokens(skip(" ", |_| 1u8))]
enum Token {
    #[regex("[0-9]+")]
    Missing(u32),
    #[regex("[a-z]+", |lex| lex.slice().len())]
    Wrong(String),
    #[token("!", no_such_function)]
    Unknown,
}

fn main() {}
