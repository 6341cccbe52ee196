//! Patterns in both syntaxes, through the toolbox.
#![no_main]

use automata_core::internal::SourceText;

libfuzzer_sys::fuzz_target!(|text: &str| {
    automata_fuzz::generate(&SourceText::textbook(text));
    automata_fuzz::round_trip(&SourceText::textbook(text));
    automata_fuzz::round_trip(&SourceText::pattern(text));
});
