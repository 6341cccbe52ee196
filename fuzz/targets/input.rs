//! The encodings of input text, read in pieces of any size.
#![no_main]

use std::io::Read;

use automata_test_support::library::Trickle;

#[allow(dead_code, reason = "the program uses the rest")]
#[path = "../../codegen-cli/src/decoder.rs"]
mod decoder;

/// The text of the bytes, if they are in UTF-16 with a byte-order mark.
fn utf16(bytes: &[u8]) -> Option<String> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => return None,
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let (pairs, odd) = bytes[2..].as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    Some(String::from_utf16_lossy(&units) + &"\u{FFFD}".repeat(odd.len()))
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&flags, bytes)) = data.split_first() else { return };
    let (is_bytes, mut read) = (flags & 1 != 0, Vec::new());
    decoder::Decoder::new(Trickle(bytes, 1 + usize::from(flags >> 4)), is_bytes)
        .read_to_end(&mut read)
        .expect("a slice can be read");
    assert_eq!(read, utf16(bytes).filter(|_| !is_bytes).map_or(bytes.to_vec(), String::into_bytes));
});
