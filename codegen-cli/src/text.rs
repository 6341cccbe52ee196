//! An input of a command, which says when its encoding or its line ends may explain a result.

use std::io::{self, Read};

use automata_core::{Error, Warning};

use crate::arguments::ReadingArgs;
use crate::decoder::{Decoder, Encoding};
use crate::failure;
use crate::streams::Input;

pub struct Text<'a> {
    decoder: Decoder<Input<'a>>,
    arguments: &'a ReadingArgs,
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
    pub fn new(input: Input<'a>, is_bytes: bool, arguments: &'a ReadingArgs) -> Self {
        Self { decoder: Decoder::new(input, is_bytes), arguments }
    }

    pub fn without_mark(self) -> io::Result<Self> {
        Ok(Self { decoder: self.decoder.without_mark()?, ..self })
    }

    /// Prints what there is to say of the input.
    pub fn explain(&self, verdict: Verdict) {
        let decoder = &self.decoder;
        let (name, convert) =
            (decoder.input.name(), "save it as UTF-8, or convert it with `iconv`");
        let encoding = match decoder.encoding {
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
        let line_ends = match decoder.line_end {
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
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(buffer)
    }
}
