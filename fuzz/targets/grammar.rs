//! `.grammar` files.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| automata_fuzz::file("fuzz.grammar", bytes));
