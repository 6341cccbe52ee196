//! The callers of a lexer, which are the same code for ours and for a peer's.

/// `$source` is what the lexer reads. `$to_kind` is what a variant's discriminant lacks of its kind.
#[macro_export]
macro_rules! rust_driver {
    ($source:ty, $to_kind:literal) => {
        #[inline(always)]
        fn found(token: Result<Token, ()>, span: std::ops::Range<usize>) -> $crate::Token {
            let kind = token.map_or(-1, |token| token as i32 + $to_kind);
            $crate::Token { kind, start: span.start, end: span.end }
        }

        pub fn sum(input: &$crate::Text) -> u64 {
            let mut total = 0u64;
            for piece in input.pieces() {
                let (mut lexer, mut sum) = (Token::lexer(AsRef::<$source>::as_ref(piece)), 0u64);
                while let Some(token) = lexer.next() {
                    let $crate::Token { kind, start, end } = found(token, lexer.span());
                    sum = sum
                        .rotate_left(1)
                        .wrapping_add((kind as u64).wrapping_add((start ^ end) as u64));
                }
                total = total.wrapping_add(sum);
            }
            total
        }

        pub fn store(input: &$crate::Text, tokens: &mut Vec<$crate::Token>) {
            for piece in input.pieces() {
                let lexer = Token::lexer(AsRef::<$source>::as_ref(piece));
                lexer.spanned().for_each(|(token, span)| tokens.push(found(token, span)));
            }
        }

        #[allow(dead_code)]
        pub fn store_by_next(input: &$crate::Text, tokens: &mut Vec<$crate::Token>) {
            for piece in input.pieces() {
                let mut lexer = Token::lexer(AsRef::<$source>::as_ref(piece));
                while let Some(token) = lexer.next() {
                    tokens.push(found(token, lexer.span()));
                }
            }
        }
    };
}

/// Wraps the functions of `driver.c`.
#[macro_export]
macro_rules! c_driver {
    ($sum:ident, $store:ident, $store_by_next:ident) => {
        unsafe extern "C" {
            fn $sum(input: *mut u8, length: usize) -> u64;
        }

        pub fn sum(input: &$crate::Text) -> u64 {
            let mut total = 0u64;
            // SAFETY: the buffer holds the piece and the two NULs after it.
            input.for_c(|piece, length| total = total.wrapping_add(unsafe { $sum(piece, length) }));
            total
        }

        $crate::c_driver!(store = $store);
        $crate::c_driver!(store_by_next = $store_by_next);
    };
    ($name:ident = $store:ident) => {
        unsafe extern "C" {
            fn $store(input: *mut u8, length: usize, tokens: *mut $crate::Token) -> usize;
        }

        pub fn $name(input: &$crate::Text, tokens: &mut Vec<$crate::Token>) {
            input.for_c(|piece, length| {
                tokens.reserve(length + 1);
                // SAFETY: the buffer holds the piece and the two NULs after it. No token is empty, so
                // there is room for all, and those that are counted have been written.
                unsafe {
                    let count = $store(piece, length, tokens.as_mut_ptr().add(tokens.len()));
                    tokens.set_len(tokens.len() + count);
                }
            });
        }
    };
}
