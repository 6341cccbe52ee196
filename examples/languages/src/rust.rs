//! Rust 2021, with the derive: modes for nested comments, and `until` for raw strings.

use automata::{Dfa, Lexer, Tokens, dfa};

use crate::brackets::Brackets;
use crate::{Error, Problem, Spanned};

/// A token of Rust. As in a procedural macro, a keyword is an `Ident`.
#[derive(Tokens, Clone, Copy, Debug, PartialEq, Eq)]
#[tokens(error(Problem, no_match), depth = 64)]
// With `bom`, the `^` of a shebang holds after a byte-order mark too.
#[tokens(bom, skip r"^\u{FEFF}|\p{Pattern_White_Space}+")]
#[tokens(
    subpattern ident = r"[\p{XID_Start}_]\p{XID_Continue}*",
    subpattern suffix = "(?&ident)?",
    subpattern digits = "[0-9][0-9_]*",
    subpattern exponent = "[eE][+-]?_*(?&digits)",
    subpattern escape = r#"\\([nrt0\\'"]|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\})"#,
)]
// A block comment is one token: `more` gathers its text up to the `*/` that leaves `comment`.
#[tokens(
    more(r"/\*", push = comment),
    include(comment_text, mode = comment),
    include(comment_text, mode = inner_comment),
    more(r"\*/", mode = inner_comment, pop),
    more(r"/\*", mode = comment_text, push = inner_comment),
    more(other, mode = comment_text),
)]
pub enum Token {
    #[regex(r"^#![ \t]*[^\[\s].*")]
    Shebang,

    #[regex("//.*", comment)]
    #[token("*/", comment, mode = comment, pop)]
    #[token(end, unclosed_comment, mode = comment_text)]
    Comment,
    /// Made by `comment`.
    DocComment,

    #[regex("(r#)?(?&ident)")]
    Ident,
    #[regex("'(r#)?(?&ident)")]
    Lifetime,

    #[regex(r"b?'([^'\\\n\r\t]|(?&escape))'(?&suffix)")]
    Char,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&suffix)"#)]
    #[regex(r#"[bc]?r(?<hashes>#*)""#, suffix, until = "\"{hashes}")]
    #[regex(r#"[bc]?""#, unclosed_string)]
    Str,

    // This comes before `Int`, which would take the `e3` of `1e3` for a suffix.
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(?&suffix)")]
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    #[regex("((?&digits)|0b[01_]+|0o[0-7_]+|0x[0-9a-fA-F_]+)(?&suffix)")]
    Int,

    #[regex(r"([-+*/%^&|!=<>]|<<|>>)=?|&&|\|\||::|->|<-|=>|\.\.[.=]?|[@.,;:#$?~]")]
    Punct,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
}

/// The tokens of a Rust file.
pub fn tokenize(source: &str) -> Result<Spanned<Token>, Error> {
    let mut lexer = Token::lexer(source);
    let mut brackets = Brackets::default();
    let mut tokens = Vec::new();
    while let Some(token) = lexer.next() {
        let location = lexer.location();
        let token = token.map_err(|problem| problem.at(location))?;
        match token {
            Token::Open => brackets.open(lexer.slice(), location),
            Token::Close => brackets.close(lexer.slice(), location)?,
            _ => {}
        }
        tokens.push((token, lexer.span()));
    }
    brackets.finish()?;
    Ok(tokens)
}

fn comment(lexer: &mut Lexer<'_, Token>) -> Token {
    static DOC: Dfa = dfa!(r"(?s)/[/*]!.*|///([^/].*)?|/\*\*[^*/].*");
    if DOC.matches(lexer.slice()) { Token::DocComment } else { Token::Comment }
}

/// Takes any suffix after a raw string's closer.
fn suffix(lexer: &mut Lexer<'_, Token>) {
    static SUFFIX: Dfa = dfa!(r"[\p{XID_Start}_]\p{XID_Continue}*");
    lexer.bump(SUFFIX.longest_prefix(lexer.remainder()).unwrap_or(0));
}

/// A lone quote is the longest match only if the whole string does not match.
fn unclosed_string(_: &mut Lexer<'_, Token>) -> Result<(), Problem> {
    Err(Problem::Unclosed("string"))
}

fn unclosed_comment(_: &mut Lexer<'_, Token>) -> Result<(), Problem> {
    Err(Problem::Unclosed("comment"))
}

/// In a comment all text matches, so only a `push` on a full stack can fail there. Any other error is one
/// character, or a raw string without its closer.
fn no_match(lexer: &mut Lexer<'_, Token>) -> Problem {
    match lexer.mode() {
        Token::MODE_MAIN if lexer.slice().contains('"') => Problem::Unclosed("string"),
        Token::MODE_MAIN => Problem::Unexpected,
        _ => Problem::TooDeep,
    }
}
