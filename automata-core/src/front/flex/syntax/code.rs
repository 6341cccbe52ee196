//! Finds where pieces of C end. Comments, strings and characters hide what they hold.

use super::cursor::{Cursor, is_space};
use crate::report::diagnostic::{Diagnostic, Span};

/// Passes a comment, a string, a character, a word or one other character, and returns it.
fn token<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let start = cursor.at;
    match cursor.take()? {
        '/' if cursor.eat("*") => _ = cursor.pass("*/"),
        '/' if cursor.eat("/") => _ = cursor.take_while(|c| c != '\n'),
        '\\' => _ = cursor.eat("\n"),
        quote @ ('"' | '\'') => {
            while !cursor.at_line_end() {
                match cursor.take() {
                    Some('\\') => _ = cursor.take(),
                    c if c == Some(quote) => break,
                    _ => {}
                }
            }
        }
        // A number may have `'` between its digits.
        '0'..='9' => _ = cursor.take_while(|c| is_word(c) || c == '\''),
        c if is_word(c) => _ = cursor.take_while(is_word),
        _ => {}
    }
    Some(&cursor.text[start..cursor.at])
}

/// The tokens of `code`, without comments and white space.
pub(crate) fn tokens(code: &str) -> impl Iterator<Item = &str> {
    let mut cursor = Cursor { text: code, at: 0 };
    std::iter::from_fn(move || token(&mut cursor)).filter(|token| {
        !token.starts_with(is_space) && !token.starts_with("/*") && !token.starts_with("//")
    })
}

fn unclosed(opener: Span, what: &str, closer: &str) -> Diagnostic {
    Diagnostic::new(opener, format!("this {what} has no closing `{closer}`"))
}

/// Passes the comment that is next.
pub(super) fn comment(cursor: &mut Cursor<'_>) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    cursor.eat("/*");
    match cursor.pass("*/") {
        true => Ok(start..cursor.at),
        false => Err(unclosed(start..start + 2, "comment", "*/")),
    }
}

/// Passes the rest of the block that `opener` starts, and returns what is before its `%}`.
pub(super) fn block(cursor: &mut Cursor<'_>, opener: Span) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    while !cursor.eat("%}") {
        token(cursor).ok_or_else(|| unclosed(opener.clone(), "block", "%}"))?;
    }
    Ok(start..cursor.at - 2)
}

/// Passes the rest of the braces that `opener` starts, and returns what is inside them.
pub(super) fn braces(cursor: &mut Cursor<'_>, opener: Span) -> Result<Span, Diagnostic> {
    let (start, mut depth) = (cursor.at, 1usize);
    while depth > 0 {
        match token(cursor).ok_or_else(|| unclosed(opener.clone(), "block", "}"))? {
            "{" => depth += 1,
            "}" => depth -= 1,
            _ => {}
        }
    }
    Ok(start..cursor.at - 1)
}

/// Passes an action, which ends with the first line at whose end no brace is open.
pub(super) fn action(cursor: &mut Cursor<'_>) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    // Braces need not pair up where the preprocessor chooses between them.
    let (mut depth, opener) = (0isize, cursor.since(start));
    while depth > 0 || !cursor.at_line_end() {
        if cursor.sees("/*") {
            comment(cursor)?;
            continue;
        }
        match token(cursor).ok_or_else(|| unclosed(opener.clone(), "action", "}"))? {
            "{" => depth += 1,
            "}" => depth -= 1,
            _ => {}
        }
    }
    Ok(start..cursor.at)
}

/// Whether `word` is one of the tokens of `code`.
pub(crate) fn has(code: &str, word: &str) -> bool {
    code.contains(word) && tokens(code).any(|token| token == word)
}
