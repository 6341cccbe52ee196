//! Turns text into the symbols that an automaton over classes of characters reads.
//!
//! Compiled into a DFA, UTF-8 costs hundreds of states for each use of a class such as `\w`. So it is
//! decoded ahead of the automaton instead, by one table that all states share.
//!
//! One step reads a **letter**, which is spelled as one or two **symbols**. A symbol is a byte, so
//! every layout of transitions serves with a decoder as it does without. An ASCII byte is its own
//! letter and its own symbol. The other symbols, from 128 up, mean what [`Spelling`] says.

pub(crate) mod class_map;
pub(crate) mod pending;
pub(crate) mod utf8;

use super::context::Context;
use class_map::ClassMap;
use utf8::Character;

/// The first symbol of a byte that is no part of a character.
pub(crate) const INVALID: u8 = 128;

/// The first symbol of class 0.
pub(crate) const FIRST_CLASS: u8 = 129;

/// How many classes share the first symbol of a pair.
pub(crate) const PAIR_WIDTH: usize = 128;

/// How the letters beyond ASCII are spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// A character is one symbol, which names its class.
    Single,
    /// There are too many classes for that, so a character is two symbols.
    Paired,
    /// For patterns that name single bytes and yet ask about words. A byte is a mark, and then
    /// itself. The mark says whether the byte starts or ends a character, and of which of two classes.
    Marked,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Letter {
    pub(crate) first: u8,
    pub(crate) second: Option<u8>,
    /// Its bytes in the input.
    pub(crate) width: usize,
}

impl Letter {
    #[inline(always)]
    pub(crate) const fn byte(byte: u8) -> Self {
        Self { first: byte, second: None, width: 1 }
    }
}

impl Spelling {
    /// The letter of a character of some class. With marks, this is not enough to tell.
    #[inline(always)]
    pub(crate) const fn letter(self, class: usize, width: usize) -> Letter {
        let (first, second) = match self {
            Self::Single => (class, None),
            _ => (class / PAIR_WIDTH, Some(128 + (class % PAIR_WIDTH) as u8)),
        };
        Letter { first: FIRST_CLASS + first as u8, second, width }
    }

    #[inline(always)]
    pub(crate) const fn invalid(self) -> Letter {
        Letter { second: self.letter(0, 1).second, ..Letter::byte(INVALID) }
    }
}

/// Gives each character beyond ASCII its letter.
#[derive(Clone, Copy, Debug)]
pub struct Decoder<'a> {
    pub(crate) classes: ClassMap<'a>,
    pub(crate) spelling: Spelling,
    /// If an assertion asks about Unicode words, the classes from this one up are word characters.
    pub(crate) first_word: Option<usize>,
}

impl Decoder<'_> {
    #[inline(always)]
    pub(crate) const fn has_marks(&self) -> bool {
        matches!(self.spelling, Spelling::Marked)
    }

    #[inline(always)]
    pub(crate) const fn class_of(&self, character: Character) -> usize {
        self.classes.look_up(character.block, character.low).0
    }

    #[inline(always)]
    const fn letter_of(&self, character: Option<Character>) -> Letter {
        match character {
            Some(found) => self.spelling.letter(self.class_of(found), found.width),
            None => self.spelling.invalid(),
        }
    }

    /// The letter that four bytes start with, of which the first is beyond ASCII. There must be no marks.
    #[inline(always)]
    pub(crate) const fn letter_starting(&self, bytes: [u8; 4]) -> Letter {
        self.letter_of(utf8::first(bytes))
    }

    const fn marked_byte(&self, earlier: u32, input: &[u8], at: usize) -> Letter {
        let (character, first_mark) = match utf8::is_continuation(input[at]) {
            false => (utf8::first(utf8::ahead(input, at)), FIRST_CLASS),
            true => (utf8::last(utf8::behind(earlier, input, at + 1)), FIRST_CLASS + 2),
        };
        let first = match character {
            Some(found) => first_mark + self.class_of(found) as u8,
            None => INVALID,
        };
        Letter { first, second: Some(input[at]), width: 1 }
    }

    #[inline]
    fn context_of(&self, character: Option<Character>, first_word: usize) -> Context {
        match character {
            Some(found) if self.class_of(found) >= first_word => Context::UnicodeWord,
            Some(_) => Context::Other,
            None => Context::Invalid,
        }
    }

    /// The letters that `bytes`, which are the start of a character, can become. There must be no marks.
    pub(crate) const fn completions(&self, bytes: &[u8]) -> Completions<'_> {
        let (code, last) = match utf8::unfinished(bytes) {
            Some(codes) => codes,
            None => (1, 0),
        };
        Completions { decoder: self, code, last, class: usize::MAX }
    }
}

/// Some letters, of which a few may come again. It is no `Iterator`, so that constants can use it.
pub(crate) struct Completions<'a> {
    decoder: &'a Decoder<'a>,
    code: u32,
    last: u32,
    /// That of the letter before.
    class: usize,
}

impl Completions<'_> {
    pub(crate) const fn next(&mut self) -> Option<Letter> {
        while self.code <= self.last {
            let (class, next) =
                self.decoder.classes.look_up((self.code / 64) as usize, (self.code % 64) as usize);
            self.code = next;
            if core::mem::replace(&mut self.class, class) != class {
                return Some(self.decoder.spelling.letter(class, 1));
            }
        }
        None
    }
}

/// Input as letters. Without a decoder, those are its bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Letters<'a> {
    pub(crate) decoder: Option<&'a Decoder<'a>>,
    pub(crate) input: &'a [u8],
    pub(crate) earlier: Earlier,
}

/// The last four bytes that came before the input, the last of them lowest, and how many there are.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Earlier {
    bytes: u32,
    count: u8,
}

const BOM: u32 = 0xEF_BBBF;

impl Earlier {
    pub(crate) const NONE: Self = Self { bytes: 0, count: 0 };

    /// Bytes that stand for a context. An edge that is not `at_start` comes after a byte-order mark.
    pub(crate) fn like(context: Context, at_start: bool) -> Self {
        let (bytes, count) = match context {
            Context::Edge if at_start => (0, 0),
            Context::Edge => (BOM, 3),
            Context::LineFeed => (b'\n'.into(), 4),
            Context::Return => (b'\r'.into(), 4),
            Context::AsciiWord => (b'a'.into(), 4),
            Context::Other => (b' '.into(), 4),
            Context::UnicodeWord => (0xC3A9, 4),
            Context::Invalid => (0xFF, 4),
        };
        Self { bytes, count }
    }
}

impl<'a> Letters<'a> {
    #[inline(always)]
    pub(crate) const fn new(decoder: Option<&'a Decoder<'a>>, input: &'a [u8]) -> Self {
        Self { decoder, input, earlier: Earlier::NONE }
    }

    /// The letter that starts at an offset in the input. An unfinished character is invalid.
    #[inline(always)]
    pub(crate) const fn at(&self, at: usize) -> Letter {
        match (self.decoder, self.input[at]) {
            (Some(decoder), 128..) if decoder.has_marks() => {
                decoder.marked_byte(self.earlier.bytes, self.input, at)
            }
            (Some(decoder), 128..) => decoder.letter_of(utf8::first(utf8::ahead(self.input, at))),
            (_, byte) => Letter::byte(byte),
        }
    }

    /// The character beyond ASCII at an offset, if there is one.
    #[inline(always)]
    pub(crate) fn character_at(&self, at: usize) -> Option<Character> {
        utf8::first(utf8::ahead(self.input, at))
    }

    /// The letter that ends at an offset after 0.
    #[inline(always)]
    pub(crate) fn before(&self, end: usize) -> Letter {
        match (self.decoder, self.input[end - 1]) {
            (Some(decoder), 128..) if decoder.has_marks() => self.at(end - 1),
            (Some(decoder), 128..) => decoder.letter_of(utf8::last(self.behind(end))),
            (_, byte) => Letter::byte(byte),
        }
    }

    /// The four bytes before an offset.
    #[inline(always)]
    fn behind(&self, end: usize) -> u32 {
        utf8::behind(self.earlier.bytes, self.input, end)
    }

    /// What is earlier than the input once it has lost all before an offset.
    pub(crate) fn earlier_than(&self, at: usize) -> Earlier {
        Earlier {
            bytes: self.behind(at),
            count: at.saturating_add(self.earlier.count.into()).min(4) as u8,
        }
    }

    /// Whether all that has come before an offset is a byte-order mark.
    #[inline(always)]
    pub(crate) fn is_after_bom(&self, at: usize) -> bool {
        at + usize::from(self.earlier.count) == 3 && self.behind(at) == BOM
    }

    /// The end of what must be read to know the letter at an offset, or the character if
    /// `as_character`. The end of the input counts as one more byte.
    pub(crate) fn reach(&self, at: usize, as_character: bool) -> usize {
        let needed = match (self.input.get(at), self.decoder) {
            (Some(128..), Some(decoder)) if decoder.has_marks() => 4,
            (Some(128..), decoder) if as_character || decoder.is_some() => {
                utf8::first(utf8::ahead(self.input, at)).map_or(4, |found| found.width)
            }
            _ => 1,
        };
        (at + needed).min(self.input.len() + 1)
    }

    /// Whether the letter at an offset depends on input to come.
    #[inline(always)]
    pub(crate) fn is_unfinished(&self, at: usize) -> bool {
        self.decoder.is_some()
            && self.input.len() - at < 4
            && utf8::unfinished(&self.input[at..]).is_some()
    }

    /// The first offset from `at` on where a letter starts.
    #[inline(always)]
    pub(crate) fn boundary(&self, at: usize) -> usize {
        match self.decoder {
            Some(decoder) if !decoder.has_marks() => utf8::boundary(self.input, at),
            _ => at,
        }
    }

    /// What assertions see before an offset.
    #[inline(always)]
    pub(crate) fn context_before(&self, at: usize) -> Context {
        let byte = match (self.input.get(at.wrapping_sub(1)), self.earlier.count) {
            (Some(&byte), _) => byte,
            (None, 1..) => self.earlier.bytes as u8,
            (None, 0) => return Context::Edge,
        };
        self.context(byte, || utf8::last(self.behind(at)))
    }

    /// What assertions see after an offset.
    #[inline(always)]
    pub(crate) fn context_after(&self, at: usize) -> Context {
        let Some(&byte) = self.input.get(at) else { return Context::Edge };
        self.context(byte, || utf8::first(utf8::ahead(self.input, at)))
    }

    #[inline(always)]
    fn context(&self, byte: u8, character: impl FnOnce() -> Option<Character>) -> Context {
        match self.decoder {
            Some(decoder @ &Decoder { first_word: Some(first), .. }) if !byte.is_ascii() => {
                decoder.context_of(character(), first)
            }
            _ => Context::of(byte),
        }
    }
}
