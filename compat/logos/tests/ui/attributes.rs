use logos::Logos;

#[derive(Logos)]
struct NoEnum;

#[derive(Logos)]
#[logos(extra = u8)]
#[logos(utf8 = true)]
enum Mistakes<T> {
    #[error]
    Error(T),
    #[token("a", push = other)]
    Mode,
    #[token(end)]
    End,
    #[token("b")]
    Named { text: u8 },
    #[regex(b"\xFF")]
    Byte,
    #[regex("(?&missing)")]
    Undefined,
    #[regex("a*$")]
    Empty,
}

fn main() {}
