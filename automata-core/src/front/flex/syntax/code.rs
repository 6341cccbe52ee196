//! Finds where pieces of C end. Comments, strings and characters hide what they hold.

use super::cursor::{Cursor, is_blank, is_space};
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
        c if is_word(c) => {
            cursor.take_while(is_word);
            if ["R", "LR", "uR", "UR", "u8R"].contains(&&cursor.text[start..cursor.at]) {
                cursor.at += raw_string_length(cursor.rest()).unwrap_or(0);
            }
        }
        _ => {}
    }
    Some(&cursor.text[start..cursor.at])
}

/// The length of the C++ raw string whose quote starts `text`, if one does.
fn raw_string_length(text: &str) -> Option<usize> {
    const LONGEST_DELIMITER: usize = 16;
    let inside = text.strip_prefix('"')?;
    let length =
        inside.bytes().take(LONGEST_DELIMITER + 1).position(|byte| b"()\\\" \n".contains(&byte))?;
    let closer = format!("){}\"", &inside[..length]);
    inside[length..].starts_with('(').then(|| Some(text.find(&closer)? + closer.len()))?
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

/// Passes the rest of the block that `opener` starts among the rules, and returns what is before its
/// `%}`. As in flex, a `//` does not hide that.
pub(super) fn block(cursor: &mut Cursor<'_>, opener: Span) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    while !cursor.eat("%}") {
        let token = token(cursor).ok_or_else(|| unclosed(opener.clone(), "block", "%}"))?;
        if let Some(offset) = token.find("%}").filter(|_| token.starts_with("//")) {
            cursor.at -= token.len() - offset;
        }
    }
    Ok(start..cursor.at - 2)
}

/// Passes the rest of a block before the rules. flex ends that at the first `%}` that starts a line,
/// whatever the code is. If that would take in the next block or section, an earlier one may end it.
pub(super) fn lines(cursor: &mut Cursor<'_>, opener: Span) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    let from = start - usize::from(cursor.text[..start].ends_with('\n'));
    let Some(end) = cursor.text[from..].find("\n%}").map(|offset| from + offset + 1) else {
        return block(cursor, opener);
    };
    let mut within = Cursor { text: &cursor.text[..end], at: start };
    let overruns = ["\n%{", "\n%%"].iter().any(|marker| within.rest().contains(marker));
    let earlier = overruns.then(|| block(&mut within, opener).ok()).flatten();
    let code = earlier.unwrap_or(start..end);
    cursor.at = code.end + 2;
    Ok(code)
}

/// Passes the rest of the `%top` that `opener` starts, and returns what is inside its braces. flex
/// counts those in comments and strings too. They are left out only where that makes no sense.
pub(super) fn braces(cursor: &mut Cursor<'_>, opener: Span) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    let after_closer = |next: fn(&mut Cursor<'_>) -> Option<char>| {
        let (mut ahead, mut depth) = (*cursor, 1usize);
        while depth > 0 {
            match next(&mut ahead)? {
                '{' => depth += 1,
                '}' => depth -= 1,
                _ => {}
            }
        }
        Some(ahead)
    };
    let as_flex = after_closer(|ahead| ahead.take()).filter(|after| {
        let line = after.rest().lines().next().unwrap_or_default();
        line.trim().is_empty() && !after.text[start..after.at].contains("\n%%")
    });
    let after = as_flex.or_else(|| after_closer(|ahead| token(ahead)?.chars().next()));
    cursor.at = after.map_or(cursor.text.len(), |after| after.at);
    after.map(|after| start..after.at - 1).ok_or_else(|| unclosed(opener, "block", "}"))
}

/// Passes the rest of a block in which lines open and close others, as they may before the first rule,
/// and returns the code between the markers. Any other block is left.
pub(super) fn nested(cursor: &mut Cursor<'_>) -> Option<Vec<Span>> {
    let (mut ahead, mut depth) = (*cursor, 1usize);
    let (mut pieces, mut start) = (Vec::new(), cursor.at);
    while depth > 0 {
        ahead.pass("\n%").then_some(())?;
        match ahead.take()? {
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => continue,
        }
        pieces.push(start..ahead.at - 2);
        start = ahead.at;
    }
    let is_nested = pieces.len() > 1
        && block(&mut cursor.clone(), 0..0).is_ok_and(|first| first.end > pieces[0].end);
    is_nested.then(|| {
        *cursor = ahead;
        pieces
    })
}

/// Passes an action, which ends with the first line at whose end no brace is open.
///
/// flex also counts the braces after `//`, and C joins a line that ends in `\` to the next. Either
/// carries the action on only to a line that is indented further than its rule, and so is hardly a rule.
pub(super) fn action(cursor: &mut Cursor<'_>) -> Result<Span, Diagnostic> {
    let start = cursor.at;
    let indent = |line: &str| line.len() - line.trim_start_matches(is_blank).len();
    let own_indent =
        indent(&cursor.text[cursor.text[..start].rfind('\n').map_or(0, |at| at + 1)..]);
    // Braces need not pair up where the preprocessor chooses between them.
    let (mut depth, mut commented, opener) = (0isize, 0isize, cursor.since(start));
    loop {
        let is_joined = cursor.sees("\\\n");
        if depth <= 0 && (is_joined || cursor.at_line_end()) {
            let next = cursor.rest().split_once('\n').map_or("", |lines| lines.1);
            if !(is_joined || depth + commented > 0) || indent(next) <= own_indent {
                let end = cursor.at;
                cursor.eat("\\");
                return Ok(start..end);
            }
        }
        if cursor.sees("/*") {
            comment(cursor)?;
            continue;
        }
        match token(cursor).ok_or_else(|| unclosed(opener.clone(), "action", "}"))? {
            "{" => depth += 1,
            "}" => depth -= 1,
            text if text.starts_with("//") => {
                commented +=
                    text.matches('{').count() as isize - text.matches('}').count() as isize;
            }
            _ => {}
        }
    }
}

/// Whether more text on the last line of `code` would be in a `//` comment.
pub(super) fn ends_in_line_comment(code: &str) -> bool {
    let mut cursor = Cursor { text: code, at: 0 };
    std::iter::from_fn(|| token(&mut cursor)).last().is_some_and(|last| last.starts_with("//"))
}

/// Whether `word` is one of the tokens of `code`.
pub(crate) fn has(code: &str, word: &str) -> bool {
    code.contains(word) && tokens(code).any(|token| token == word)
}

/// Whether `code` has the token `word` just after the token `before`.
pub(crate) fn follows(code: &str, before: &str, word: &str) -> bool {
    code.contains(word) && tokens(code).zip(tokens(code).skip(1)).any(|pair| pair == (before, word))
}
