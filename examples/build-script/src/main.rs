//! Prints the tokens of standard input.

use automata::Tokens;

include!(concat!(env!("OUT_DIR"), "/settings.rs"));

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let mut lexer = Token::lexer(&text);
    while let Some(token) = lexer.next() {
        match token {
            Ok(token) => println!("{token:8}{:?}", lexer.slice()),
            Err(()) => eprintln!("{}: unexpected {:?}", lexer.location(), lexer.slice()),
        }
    }
    Ok(())
}

#[test]
fn lexes() {
    let tokens: Vec<_> = Token::lexer("on = true # why\n!").collect();
    assert_eq!(
        tokens,
        [Ok(Token::Name), Ok(Token::Equals), Ok(Token::Bool), Ok(Token::Newline), Err(())]
    );
}
