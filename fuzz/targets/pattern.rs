//! Patterns in both syntaxes, through the toolbox.
#![no_main]

use automata_core::internal::Source;

libfuzzer_sys::fuzz_target!(|text: &str| {
    automata_fuzz::generate(&Source::textbook(text));
    automata_fuzz::round_trip(&Source::textbook(text));
    automata_fuzz::round_trip(&Source::pattern(text));
});
