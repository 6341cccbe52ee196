//! JFLAP, DOT and CSV files, each told by its first byte.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = match bytes.first() {
        Some(b'<') => "fuzz.jff",
        Some(b'd') => "fuzz.dot",
        _ => "fuzz.csv",
    };
    automata_fuzz::file(name, bytes);
});
