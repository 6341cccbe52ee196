use automata::Tokens;

#[derive(Tokens)]
#[tokens(skip r"\s*", subpattern digit = "[0-9]", subpattern again = "a(?&again)")]
enum Token {
    #[regex("[a-z]+")]
    Word,
    #[regex("let")]
    Let,
    #[regex("(?&digits)+")]
    Number,
    #[regex("[z-a]")]
    Backwards,
    #[token("!", not_followed_by = "==")]
    Bang,
    #[token("\"", push = strng)]
    Open,
    #[token("\"", mode = string, pop)]
    Close,
}

#[derive(Tokens)]
enum Unreachable {
    #[token("a")]
    A,
    #[token("b", mode = other)]
    B,
}

#[derive(Tokens)]
enum Empty {}

fn main() {
    // No error follows from those above.
    Token::lexer("").next();
}
