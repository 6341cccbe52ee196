//! Rust's string escapes. `\x80` to `\xFF` are single bytes, as in a byte string.

use crate::report::diagnostic::Diagnostic;

/// The bytes that `text`, which starts at `offset` in its file, stands for.
pub(crate) fn unescape(text: &str, offset: usize) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    let mut rest = text;
    while let Some((plain, escape)) = rest.split_once('\\') {
        bytes.extend_from_slice(plain.as_bytes());
        rest = push_escape(escape, &mut bytes).map_err(|(message, help)| {
            let start = offset + text.len() - escape.len();
            let end = start + escape.chars().next().map_or(0, char::len_utf8);
            Diagnostic::new(start - 1..end, message).help(help)
        })?;
    }
    bytes.extend_from_slice(rest.as_bytes());
    Ok(bytes)
}

/// Decodes the escape whose backslash came just before `text`, and returns what follows it.
fn push_escape<'a>(
    text: &'a str,
    bytes: &mut Vec<u8>,
) -> Result<&'a str, (&'static str, &'static str)> {
    let mut chars = text.chars();
    let byte = match chars.next() {
        Some('n') => b'\n',
        Some('r') => b'\r',
        Some('t') => b'\t',
        Some('0') => 0,
        Some('e') => return Err(("unknown escape", "the escape character is `\\x1B`")),
        Some(c @ ('\\' | '"' | '\'')) => c as u8,
        Some('x') => {
            let value = text.get(1..3).and_then(hex);
            bytes
                .push(value.ok_or(("invalid byte escape", "write two hex digits, as in `\\x7F`"))?
                    as u8);
            return Ok(&text[3..]);
        }
        Some('u') => {
            let braced = chars.as_str().strip_prefix('{').and_then(|rest| rest.split_once('}'));
            let decode = |digits: &str| char::from_u32(hex(&digits.replace('_', ""))?);
            let (c, rest) = braced.and_then(|(digits, rest)| Some((decode(digits)?, rest))).ok_or(
                ("invalid Unicode escape", "write a character's number, as in `\\u{20AC}`"),
            )?;
            bytes.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
            return Ok(rest);
        }
        _ => {
            return Err((
                "unknown escape",
                "a backslash is `\\\\`; classes such as `\\d` need a /pattern/",
            ));
        }
    };
    bytes.push(byte);
    Ok(chars.as_str())
}

fn hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}
