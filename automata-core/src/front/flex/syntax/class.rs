//! Characters, escapes and classes in patterns. All are bytes, in the "C" locale.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir};

use super::cursor::Cursor;
use crate::front::flex::text::held;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::byte_set::ByteSet;

type Test = fn(&u8) -> bool;

const NAMED: [(&str, Test); 12] = [
    ("alnum", u8::is_ascii_alphanumeric),
    ("alpha", u8::is_ascii_alphabetic),
    ("blank", |byte| matches!(byte, b' ' | b'\t')),
    ("cntrl", u8::is_ascii_control),
    ("digit", u8::is_ascii_digit),
    ("graph", u8::is_ascii_graphic),
    ("lower", u8::is_ascii_lowercase),
    ("print", |byte| matches!(byte, b' '..=b'~')),
    ("punct", u8::is_ascii_punctuation),
    ("space", |byte| matches!(byte, b' ' | b'\t'..=b'\r')),
    ("upper", u8::is_ascii_uppercase),
    ("xdigit", u8::is_ascii_hexdigit),
];

pub(super) fn hir(bytes: ByteSet) -> Hir {
    let ranges = bytes.ranges().into_iter().map(|(first, last)| ClassBytesRange::new(first, last));
    Hir::class(Class::Bytes(ClassBytes::new(ranges)))
}

fn other_case(byte: u8) -> u8 {
    if byte.is_ascii_alphabetic() { byte ^ 0x20 } else { byte }
}

/// A byte, in both cases if `fold`.
pub(super) fn single(byte: u8, fold: bool) -> ByteSet {
    ByteSet::single(byte) | ByteSet::single(if fold { other_case(byte) } else { byte })
}

/// Passes a character or an escape, and returns its bytes.
pub(super) fn character(cursor: &mut Cursor<'_>, seven_bit: bool) -> Result<Vec<u8>, Diagnostic> {
    let start = cursor.at;
    let code = if cursor.eat("\\") { escape(cursor) } else { None };
    let bytes = match code.or_else(|| held(cursor.peek()?).inspect(|_| _ = cursor.take())) {
        Some(byte) => vec![byte],
        None if cursor.at_line_end() => return Err(cursor.expected("a character")),
        None => cursor.take().map(String::from).unwrap_or_default().into_bytes(),
    };
    if seven_bit && !bytes.is_ascii() {
        let error =
            Diagnostic::new(start..cursor.at, "a 7-bit scanner cannot match this character");
        return Err(error.help("remove `-7` or `%option 7bit`"));
    }
    Ok(bytes)
}

/// Passes what follows a backslash, unless that stands for itself.
fn escape(cursor: &mut Cursor<'_>) -> Option<u8> {
    let number = |text: &str, radix: u32, most: usize| {
        let digits = text.chars().take(most).take_while(|c| c.is_digit(radix)).count();
        u32::from_str_radix(&text[..digits], radix).ok().map(|value| (value as u8, digits))
    };
    let rest = cursor.rest();
    let (byte, length) = match cursor.peek()? {
        '0'..='7' => number(rest, 8, 3)?,
        'x' => number(&rest[1..], 16, 2).map(|(byte, digits)| (byte, digits + 1))?,
        letter => (7 + "abtnvfr".find(letter)? as u8, 1),
    };
    cursor.at += length;
    Some(byte)
}

/// How to read a class, and where its warnings go.
pub(super) struct Classes<'w> {
    pub(super) fold: bool,
    pub(super) seven_bit: bool,
    pub(super) warnings: &'w mut Vec<Diagnostic>,
}

impl Classes<'_> {
    /// Passes the class that is next.
    pub(super) fn parse(&mut self, cursor: &mut Cursor<'_>) -> Result<ByteSet, Diagnostic> {
        let opener = cursor.since(cursor.at);
        if !cursor.eat("[") {
            return Err(cursor.expected("a class in `[` and `]`"));
        }
        let is_negated = cursor.eat("^");
        let (first, mut set) = (cursor.at, ByteSet::EMPTY);
        while cursor.at == first || !cursor.eat("]") {
            if cursor.at_line_end() {
                return Err(Diagnostic::new(opener, "this class has no closing `]`"));
            }
            set |= match self.named(cursor)? {
                Some(named) => named,
                None => self.range(cursor)?,
            };
        }
        Ok(if is_negated { !set } else { set })
    }

    /// Passes `[:name:]` or `[:^name:]` if it is next.
    fn named(&mut self, cursor: &mut Cursor<'_>) -> Result<Option<ByteSet>, Diagnostic> {
        let mut ahead = *cursor;
        if !ahead.eat("[:") {
            return Ok(None);
        }
        let is_negated = ahead.eat("^");
        let name = ahead.take_while(|c| c.is_ascii_alphabetic());
        if name.is_empty() || !ahead.eat(":]") {
            return Ok(None);
        }
        let span = std::mem::replace(&mut cursor.at, ahead.at)..ahead.at;
        let Some(&(name, test)) = NAMED.iter().find(|entry| entry.0.eq_ignore_ascii_case(name))
        else {
            let error = Diagnostic::new(span, format!("there is no class `[:{name}:]`"));
            return Err(error.suggest(name, NAMED.map(|entry| entry.0)));
        };
        if is_negated && self.fold && matches!(name, "lower" | "upper") {
            self.warn(span, "where case is ignored, this is ambiguous and matches nothing");
            return Ok(Some(ByteSet::EMPTY));
        }
        let members = (0..128).filter(test).map(|byte| single(byte, self.fold));
        let set = members.fold(ByteSet::EMPTY, |all, member| all | member);
        Ok(Some(if is_negated { !set } else { set }))
    }

    /// Passes a character or a range. Of longer characters, only the nearest bytes bound a range.
    fn range(&mut self, cursor: &mut Cursor<'_>) -> Result<ByteSet, Diagnostic> {
        let start = cursor.at;
        let mut bytes = character(cursor, self.seven_bit)?;
        let mut set = ByteSet::EMPTY;
        if !cursor.sees("-]") && !cursor.sees("-\n") && cursor.eat("-") {
            let joint = bytes.len();
            bytes.extend(character(cursor, self.seven_bit)?);
            let (first, last) = (bytes[joint - 1], bytes[joint]);
            bytes.drain(joint - 1..=joint);
            if first > last {
                let error = Diagnostic::new(start..cursor.at, "this range runs backwards");
                return Err(error.help("put its lower end first, or write `\\-` for a hyphen"));
            }
            set = ByteSet::range(first, last);
            if self.fold {
                set |= self.other_cases(first, last, start..cursor.at);
            }
        }
        Ok(bytes.into_iter().fold(set, |set, byte| set | single(byte, self.fold)))
    }

    /// What a range adds where case is ignored: nothing, unless it is from letter to letter.
    fn other_cases(&mut self, first: u8, last: u8, span: Span) -> ByteSet {
        let range = ByteSet::range(first, last);
        if first.is_ascii_alphabetic() && last.is_ascii_alphabetic() && (first ^ last) & 0x20 == 0 {
            return ByteSet::range(other_case(first), other_case(last));
        }
        if !(first..=last).all(|byte| range.contains(other_case(byte))) {
            self.warn(
                span,
                "where case is ignored, this range is ambiguous and is taken literally",
            );
        }
        ByteSet::EMPTY
    }

    fn warn(&mut self, span: Span, message: &str) {
        self.warnings.push(Diagnostic::new(span, message));
    }
}
