//! From symbols back to text, for messages and pictures.

use super::{Alphabet, HIGH};
use crate::runtime::decoder::{FIRST_CLASS, INVALID, PAIR_WIDTH};
use crate::spec::byte_set::ByteSet;
use crate::spec::symbols::Symbols;

impl Alphabet {
    /// The characters or the bytes that a symbol from `first` stands for, with one from `second` after
    /// it if it starts a pair. Invalid UTF-8 is left out.
    pub(crate) fn meaning(&self, first: ByteSet, second: ByteSet) -> Symbols {
        let codes = |bytes: ByteSet| {
            Symbols::new(
                bytes.ranges().into_iter().map(|(first, last)| (first.into(), last.into())),
            )
        };
        let Some((_, classes)) = self.characters() else {
            let is_pair = self.has_marks() && !(first & HIGH).is_empty();
            return codes(first & self.undecoded() | if is_pair { second } else { ByteSet::EMPTY });
        };
        let numbers = (first & ByteSet::range(FIRST_CLASS, 255))
            .bytes()
            .map(|symbol| usize::from(symbol - FIRST_CLASS));
        let numbers = numbers.flat_map(|number| match self.has_pairs() {
            true => {
                second.bytes().map(|low| number * PAIR_WIDTH + usize::from(low - 128)).collect()
            }
            false => vec![number],
        });
        let ascii = codes(first & ByteSet::ASCII);
        Symbols::union_of(numbers.filter_map(|class| classes.members.get(class)).chain([&ascii]))
    }

    /// Text that takes a path whose edges have these symbols.
    pub(crate) fn example(&self, path: &[ByteSet]) -> Vec<u8> {
        let (mut text, mut path) = (Vec::new(), path.iter().copied());
        while let Some(first) = path.next() {
            if !(first & self.undecoded()).is_empty() {
                text.push(readable(first & self.undecoded()));
                continue;
            }
            let second = if self.has_pairs() { path.next() } else { None };
            let codes = self.meaning(first, second.unwrap_or(HIGH));
            let mut characters = codes.iter().filter_map(char::from_u32).take(1000);
            match characters
                .find(|c| c.is_alphanumeric())
                .or_else(|| char::from_u32(codes.first()?))
            {
                Some(c) if self.has_marks() => text.push(c as u8),
                Some(c) => text.extend(c.encode_utf8(&mut [0; 4]).bytes()),
                None => text.push(INVALID),
            }
        }
        text
    }
}

/// The byte of a set that reads best in an example.
fn readable(bytes: ByteSet) -> u8 {
    let choices = [(b'a', b'z'), (b'0', b'9'), (b'!', b'~'), (b' ', b' '), (0, 255)];
    choices
        .iter()
        .find_map(|&(first, last)| (bytes & ByteSet::range(first, last)).first())
        .unwrap_or(0)
}
