use logos::internal::LexerInternal;
use logos::source::Source;
use logos::{Lexer, Logos};

#[derive(Clone, Debug)]
struct Pair(Option<[u8; 2]>);

impl<'s> Logos<'s> for Pair {
    type Extras = ();
    type Source = String;
    type Error = ();

    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
        lexer.read::<u8>(lexer.offset())?;
        let pair = lexer.read::<&[u8; 2]>(lexer.offset()).copied();
        lexer.end_to_boundary(lexer.offset() + 1);
        Some(Ok(Self(pair)))
    }
}

fn main() {
    let text = String::from("aéb");
    println!("{:?}", Pair::lexer(&text).spanned().collect::<Vec<_>>());
    println!("{:?} {:?}", Source::slice(&text, 1..2), b"ab"[..].read::<u8>(usize::MAX));
}
