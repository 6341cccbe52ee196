use automata::Tokens;

#[derive(Tokens)]
#[tokens(more("-", |_| ()))]
#[tokens(include(words, into = main))]
#[tokens(include words)]
enum Arguments {
    #[regex("a+", ignore(ascii_case))]
    Pattern,
    #[token(other, ignore(case))]
    NoText,
    #[token(ends)]
    Misspelt,
}

#[derive(Tokens)]
#[tokens(more end, more "-?")]
enum Ends {
    #[token(end, goto = main)]
    Moves,
    #[token(other, followed_by = "a")]
    LooksAhead,
    #[regex("$")]
    Dollar,
    #[token(end)]
    End,
    #[token(end)]
    SecondEnd,
    #[token(other)]
    Other,
    #[token(other)]
    SecondOther,
}

#[derive(Tokens)]
#[tokens(include(word), include(words), include(main, mode = words))]
enum Includes {
    #[token("a", mode = words)]
    A,
}

fn main() {
    // No error follows from those above.
    Includes::lexer("").goto(Includes::MODE_WORDS);
}
