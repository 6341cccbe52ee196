use logos::Logos;

#[derive(Logos, Debug)]
enum Text {
    #[token("aé!")]
    #[regex(r"<\w+>")]
    #[token(b"\xE2\x82\xAC")]
    A,
}

#[derive(Logos, Debug)]
#[logos(utf8 = false)]
enum Bytes {
    #[token("a€!")]
    #[regex(r"<\w+>")]
    A,
}

#[derive(Logos, Debug)]
enum Empty {}

fn main() {
    for text in ["aèa€aé?", "<é×<é☃", "a₭€"] {
        println!("{:?}", Text::lexer(text).spanned().collect::<Vec<_>>());
        println!("{:?}", Bytes::lexer(text.as_bytes()).spanned().collect::<Vec<_>>());
    }
    println!("{:?}", Empty::lexer("é!").spanned().collect::<Vec<_>>());
}
