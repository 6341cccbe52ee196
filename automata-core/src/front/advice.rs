//! Says what to write for the notation of other tools.

use regex_syntax::ast;

use crate::report::diagnostic::Span;

/// The length and the value of the digits of an octal escape. One digit but 0 is a back-reference.
pub(super) fn octal(text: &str) -> Option<(usize, u8)> {
    let length = text.bytes().take(3).take_while(|byte| (b'0'..b'8').contains(byte)).count();
    (text.starts_with('0') || length == 3)
        .then_some((length, u8::from_str_radix(&text[..length], 8).ok()?))
}

/// Help for an error of this kind at `span`.
pub(super) fn for_error(kind: &ast::ErrorKind, pattern: &str, span: &Span) -> Option<String> {
    use ast::ErrorKind::*;
    let written = pattern.get(span.start..)?;
    let braced = || {
        Some(
            pattern[pattern[..pattern.len().min(span.start + 1)].rfind('{')? + 1..]
                .split_once('}')?
                .0,
        )
    };
    Some(match kind {
        EscapeUnrecognized | ClassEscapeInvalid => match written.as_bytes() {
            [_, b'e' | b'E', ..] if !pattern.contains(r"\Q") => {
                r"the escape character is `\x1B`".into()
            }
            [_, b'b', ..] => r"a backspace is `\x08`".into(),
            [_, b'c', letter @ (b'@'..=b'_' | b'a'..=b'z'), ..] => {
                format!(r"that control character is `\x{:02X}`", letter & 31)
            }
            [_, b'h', ..] => {
                r"a space or a tab is `[ \t]`, and a hexadecimal digit `[0-9A-Fa-f]`".into()
            }
            [_, b'R', ..] => r"a line end is `(\r\n|\n|\r)`".into(),
            [_, b'N', ..] => r"any character but a line feed is `.`".into(),
            [_, b'Z', ..] => r"the end of the input is `\z`".into(),
            [_, b'Q' | b'E', ..] => r"put a `\` before each special character".into(),
            _ => return None,
        },
        RepetitionCountDecimalEmpty | RepetitionMissing | RepetitionCountUnclosed
            if pattern.is_char_boundary(pattern.len().min(span.start + 1))
                && (*kind != RepetitionMissing || written.starts_with('{')) =>
        {
            match braced() {
                Some(counts) if counts.starts_with(',') => {
                    format!("give the least count too: `{{0{counts}}}`")
                }
                Some(name)
                    if name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
                        && name
                            .bytes()
                            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') =>
                {
                    format!(r"a definition is used as `(?&{name})`, and a brace is `\{{`")
                }
                _ => r"a brace is `\{`".into(),
            }
        }
        _ => return None,
    })
}
