use logos::Logos;

#[derive(Logos)]
#[logos(skip(" ", |_| 1u8))]
enum Mistakes {
    #[token("a", |_| "text")]
    Number(u8),
    #[token("b")]
    Bare(u8),
}

fn main() {}
