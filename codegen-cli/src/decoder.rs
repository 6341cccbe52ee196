//! Reads input as people save it: finds its encoding and its line ends, and turns UTF-16 into UTF-8.

use std::io::{self, Read};
use std::str::Utf8Error;

const MARK: &[u8] = b"\xEF\xBB\xBF";

/// What the first bytes show.
#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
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

/// Whether it is text whose first byte beyond ASCII starts no character of UTF-8.
fn is_legacy(raw: &[u8]) -> bool {
    let is_first =
        |error: Utf8Error| error.error_len().is_some() && raw[..error.valid_up_to()].is_ascii();
    !raw.contains(&0) && str::from_utf8(raw).is_err_and(is_first)
}

/// An input, in UTF-8 if it starts with the byte-order mark of UTF-16.
pub struct Decoder<R> {
    pub input: R,
    pub encoding: Encoding,
    /// The line end of its first line, unless that is a line feed alone.
    pub line_end: Option<&'static str>,
    /// What is ready to be read, and what has yet to be decoded.
    ready: io::Cursor<Vec<u8>>,
    raw: Vec<u8>,
}

impl<R: Read> Decoder<R> {
    /// In bytes mode, it leaves the input untouched.
    pub fn new(input: R, is_bytes: bool) -> Self {
        let encoding = if is_bytes { Encoding::Utf8 } else { Encoding::Unknown };
        Self { input, encoding, line_end: None, ready: io::Cursor::default(), raw: Vec::new() }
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
            _ if is_legacy(&self.raw) => Encoding::Other("a legacy code page such as Windows-1252"),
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

impl<R: Read> Read for Decoder<R> {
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
