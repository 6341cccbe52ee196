use logos::Logos;

#[derive(Logos, Debug)]
#[logos(utf8 = false, subpattern digit = "0-9", subpattern pair = "a b", subpattern any = ".")]
enum T {
    #[regex("[(?&digit)]+")]
    InClass,
    #[regex("(?x)(?&pair)")]
    Verbose,
    #[regex(b"\xFF(?&any)")]
    Character,
}

fn main() {
    println!("{:?}", T::lexer(b"1u?ab\xFF\xC3\xA9a b").spanned().collect::<Vec<_>>());
}
