//! Makes up matches of a pattern, so that no file has to hold what looks like a secret.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::Result;
use crate::dice::Dice;

/// On average, a match follows one line in this many.
const RARITY: usize = 1000;

/// `text`, with matches of `pattern` on lines of their own.
pub fn sprinkled(text: &str, pattern: &str) -> Result<String> {
    let (hir, mut dice, mut salted) = (regex_syntax::parse(pattern)?, Dice(1), Vec::new());
    for line in text.split_inclusive('\n') {
        salted.extend(line.as_bytes());
        if dice.below(RARITY) == 0 {
            push_match(&hir, &mut dice, &mut salted)?;
            salted.push(b'\n');
        }
    }
    Ok(String::from_utf8(salted)?)
}

/// Assertions are taken to hold, and classes give printable ASCII.
fn push_match(hir: &Hir, dice: &mut Dice, out: &mut Vec<u8>) -> Result {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => out.extend(&literal.0),
        HirKind::Class(class) => {
            let members: Vec<u8> = (b' '..=b'~').filter(|&byte| contains(class, byte)).collect();
            if members.is_empty() {
                return Err(format!("{hir} has no printable ASCII").into());
            }
            out.push(members[dice.below(members.len())]);
        }
        HirKind::Repetition(repeat) => {
            let optional = repeat.max.map_or(2, |max| max - repeat.min);
            for _ in 0..repeat.min as usize + dice.below(optional as usize + 1) {
                push_match(&repeat.sub, dice, out)?;
            }
        }
        HirKind::Capture(group) => push_match(&group.sub, dice, out)?,
        HirKind::Concat(parts) => parts.iter().try_for_each(|part| push_match(part, dice, out))?,
        HirKind::Alternation(choices) => {
            push_match(&choices[dice.below(choices.len())], dice, out)?
        }
    }
    Ok(())
}

fn contains(class: &Class, byte: u8) -> bool {
    match class {
        Class::Bytes(class) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&byte))
        }
        Class::Unicode(class) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&char::from(byte)))
        }
    }
}
