//! `.l` files.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match automata_core::internal::compile_flex(bytes, &automata_fuzz::small()) {
        Ok(scanner) => assert!(!scanner.is_empty()),
        Err(errors) => assert!(errors.iter().any(|error| error.to_string().contains("error"))),
    }
});
