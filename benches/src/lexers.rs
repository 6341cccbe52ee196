//! Every generator's lexer for every rule set, behind one interface.

/// A token's kind, start and end. An error's kind is -1.
pub type Token = [i64; 3];

/// An input, ready for each kind of lexer, so that no timed run converts it.
pub struct Text {
    /// The input and two NULs, which flex and re2c need. flex writes to it.
    padded: std::cell::RefCell<Vec<u8>>,
    bytes: Vec<u8>,
    text: String,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        let padded = [&bytes[..], &[0, 0]].concat().into();
        Self { padded, text: String::from_utf8_lossy(&bytes).into(), bytes }
    }

    pub fn size(&self) -> usize {
        self.bytes.len()
    }
}

pub struct Lexer {
    pub label: &'static str,
    /// A digest of the tokens. This is what is timed.
    pub sum: fn(&Text) -> u64,
    pub list: fn(&Text) -> Vec<Token>,
}

impl Lexer {
    const fn new(
        label: &'static str,
        sum: fn(&Text) -> u64,
        list: fn(&Text) -> Vec<Token>,
    ) -> Self {
        Self { label, sum, list }
    }
}

/// The lexers for a rule set.
pub fn of(rules: &str) -> &'static [Lexer] {
    LEXERS.iter().find(|(name, _)| *name == rules).map_or(&[], |(_, lexers)| lexers)
}

/// `$to_kind` is what a variant's discriminant lacks of its kind.
macro_rules! rust_driver {
    ($field:ident, $to_kind:literal) => {
        pub fn sum(input: &super::Text) -> u64 {
            let (mut lexer, mut sum) = (Token::lexer(&input.$field[..]), 0u64);
            while let Some(token) = lexer.next() {
                let (kind, span) =
                    (token.map_or(-1, |token| token as i64 + $to_kind), lexer.span());
                sum = sum
                    .rotate_left(1)
                    .wrapping_add((kind as u64).wrapping_add((span.start ^ span.end) as u64));
            }
            sum
        }

        pub fn list(input: &super::Text) -> Vec<super::Token> {
            let tokens = Token::lexer(&input.$field[..]).spanned();
            tokens
                .map(|(token, span)| {
                    [
                        token.map_or(-1, |token| token as i64 + $to_kind),
                        span.start as i64,
                        span.end as i64,
                    ]
                })
                .collect()
        }
    };
}

macro_rules! c_driver {
    ($sum:ident, $list:ident) => {
        unsafe extern "C" {
            fn $sum(input: *mut u8, length: usize) -> u64;
            fn $list(input: *mut u8, length: usize, tokens: *mut super::Token) -> usize;
        }

        pub fn sum(input: &super::Text) -> u64 {
            // SAFETY: the buffer holds the input and the two NULs after it.
            unsafe { $sum(input.padded.borrow_mut().as_mut_ptr(), input.size()) }
        }

        pub fn list(input: &super::Text) -> Vec<super::Token> {
            let mut tokens = vec![[0; 3]; input.size()];
            // SAFETY: as above, and no token is empty, so there is room for all.
            let count = unsafe {
                $list(input.padded.borrow_mut().as_mut_ptr(), input.size(), tokens.as_mut_ptr())
            };
            tokens.truncate(count);
            tokens
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
