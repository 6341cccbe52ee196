use automata::Tokens;

#[derive(Tokens)]
#[tokens(skipp " ", extras = u8)]
enum T {
    #[token("a")]
    A,
}

fn main() {
    T::lexer("a").extras += 1;
}
