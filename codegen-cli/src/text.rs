//! Reads input as people save it, and says when its encoding or its line ends may explain a result.

use std::io::{self, Read};

use automata_core::{Error, Warning};

use crate::arguments::ReadingArgs;
use crate::failure;
use crate::streams::Input;

const MARK: &[u8] = b"\xEF\xBB\xBF";

/// What the first bytes show.
#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Unknown,
    /// Or not text at all, in bytes mode.
    Utf8,
    Utf8WithMark,
    /// It is read as UTF-8 would be.
    Utf16 {
        is_big_endian: bool,
    },
    /// It is left as it is.
    Other(&'static str),
}

/// An input, in UTF-8 if it starts with the byte-order mark of UTF-16.
pub struct Text<'a> {
    input: Input<'a>,
    arguments: &'a ReadingArgs,
    encoding: Encoding,
    /// What is ready to be read, and what has yet to be decoded.
    ready: io::Cursor<Vec<u8>>,
    raw: Vec<u8>,
    /// The line end of its first line, unless that is a line feed alone.
    line_end: Option<&'static str>,
}

/// What a command has made of its input.
#[derive(Clone, Copy, Default)]
pub struct Verdict {
    /// Whether something was rejected, or nothing found.
    pub is_negative: bool,
    /// Whether a byte-order mark, or a return before a line feed, may have changed the result.
    pub minds_mark: bool,
    pub minds_returns: bool,
    /// Whether it has printed offsets or a copy of the input.
    pub shows_input: bool,
}

impl<'a> Text<'a> {
    /// In bytes mode, it leaves the input untouched.
    pub fn new(input: Input<'a>, is_bytes: bool, arguments: &'a ReadingArgs) -> Self {
        let encoding = if is_bytes { Encoding::Utf8 } else { Encoding::Unknown };
        Self {
            input,
            arguments,
            encoding,
            ready: io::Cursor::default(),
            raw: Vec::new(),
            line_end: None,
        }
    }

    /// Moves past a byte-order mark.
    pub fn without_mark(mut self) -> io::Result<Self> {
        if self.encoding == Encoding::Unknown {
            self.look()?;
        }
        if self.encoding == Encoding::Utf8WithMark {
            self.ready.set_position(MARK.len() as u64);
        }
        Ok(self)
    }

    /// Prints what there is to say of the input.
    pub fn explain(&self, verdict: Verdict) {
        let (name, convert) = (self.input.name(), "save it as UTF-8, or convert it with `iconv`");
        let encoding = match self.encoding {
            Encoding::Utf16 { .. } if verdict.shows_input => Some((
                format!("{name} is in UTF-16, and was read as UTF-8 would be"),
                "offsets and text are those of the UTF-8; `--bytes` reads it as it is",
            )),
            Encoding::Utf8WithMark if verdict.minds_mark => Some((
                format!("{name} starts with a UTF-8 byte-order mark, which is its first character"),
                "save it without one, or match it as `\\u{FEFF}`",
            )),
            Encoding::Other(other) if verdict.is_negative => {
                Some((format!("{name} seems to be in {other}, and not in UTF-8"), convert))
            }
            _ => None,
        };
        let line_ends = match self.line_end {
            Some("CRLF") if !verdict.minds_returns => None,
            Some(end) if verdict.minds_returns || verdict.is_negative => Some((
                format!("the lines of {name} end in {end}"),
                "with `(?R)` in a pattern, `^`, `$` and `.` take a return for a line end; a lexer needs a rule for `\\r`",
            )),
            _ => None,
        };
        for (warning, note) in [(Warning::InputEncoding, encoding), (Warning::LineEnds, line_ends)]
        {
            if let Some((message, help)) = note.filter(|_| !self.arguments.allow.contains(&warning))
            {
                failure::print(&Error::plain_warning(warning, message, help));
            }
        }
    }

    /// Adds one read to the raw bytes. Returns whether there was anything.
    fn read_raw(&mut self) -> io::Result<bool> {
        let mut chunk = [0; 1 << 14];
        let count = self.input.read(&mut chunk)?;
        self.raw.extend(&chunk[..count]);
        Ok(count > 0)
    }

    /// Reads the first bytes. It waits for more only while they may be the start of a mark.
    fn look(&mut self) -> io::Result<()> {
        let is_cut = |raw: &[u8]| {
            [MARK, b"\xFF\xFE\0\0", b"\xFE\xFF"]
                .iter()
                .any(|mark| mark.len() > raw.len() && mark.starts_with(raw))
        };
        while is_cut(&self.raw) && self.read_raw()? {}
        self.encoding = match self.raw[..] {
            [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => Encoding::Other("UTF-32"),
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => {
                Encoding::Utf16 { is_big_endian: self.raw[0] == 0xFE }
            }
            [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..] => {
                Encoding::Other("UTF-16 with no byte-order mark")
            }
            _ if str::from_utf8(&self.raw).is_err_and(|error| error.error_len().is_some()) => {
                Encoding::Other("a legacy code page such as Windows-1252")
            }
            _ if self.raw.starts_with(MARK) => Encoding::Utf8WithMark,
            _ => Encoding::Utf8,
        };
        match self.encoding {
            Encoding::Utf16 { is_big_endian } => {
                self.raw.drain(..2);
                self.decode(is_big_endian, false);
            }
            _ => self.ready = io::Cursor::new(std::mem::take(&mut self.raw)),
        }
        let text = self.ready.get_ref();
        self.line_end = match text
            [text.iter().position(|byte| b"\r\n".contains(byte)).unwrap_or(text.len())..]
        {
            [b'\r', b'\n', ..] => Some("CRLF"),
            [b'\r', ..] => Some("a return alone"),
            _ => None,
        };
        Ok(())
    }

    /// Makes the whole characters among the raw bytes ready. What is invalid becomes U+FFFD.
    fn decode(&mut self, is_big_endian: bool, is_last: bool) {
        let unit = |&pair: &[u8; 2]| {
            if is_big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) }
        };
        let mut units: Vec<u16> = self.raw.as_chunks().0.iter().map(unit).collect();
        units.pop_if(|last| !is_last && (0xD800..0xDC00).contains(last));
        self.raw.drain(..2 * units.len());
        let odd =
            if is_last && !std::mem::take(&mut self.raw).is_empty() { "\u{FFFD}" } else { "" };
        self.ready = io::Cursor::new((String::from_utf16_lossy(&units) + odd).into_bytes());
    }
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.encoding == Encoding::Unknown {
            self.look()?;
            // A terminal has more after the end of its input.
            if self.ready.get_ref().is_empty() && self.encoding == Encoding::Utf8 {
                return Ok(0);
            }
        }
        loop {
            match (self.ready.read(buffer)?, self.encoding) {
                (0, Encoding::Utf16 { is_big_endian }) if !buffer.is_empty() => {
                    let is_last = !self.read_raw()?;
                    self.decode(is_big_endian, is_last);
                    if is_last {
                        return self.ready.read(buffer);
                    }
                }
                (0, _) => return self.input.read(buffer),
                (count, _) => return Ok(count),
            }
        }
    }
}
