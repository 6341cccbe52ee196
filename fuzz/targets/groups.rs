//! Groups on every engine that runs in the library, against the `regex` crate.
//!
//! The data is a byte of flags, an input, a `;` and a pattern.
#![no_main]

use automata_core::Searcher;
use automata_fuzz::small;
use automata_test_support::groups::Sample;
use automata_test_support::oracle;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&flags, rest)) = data.split_first() else { return };
    let mut parts = rest.splitn(2, |&byte| byte == b';');
    let (input, bytes) = (oracle::without_strays(parts.next().unwrap_or_default()), flags & 1 != 0);
    let Some(Ok(pattern)) = parts.next().map(str::from_utf8) else { return };
    if (bytes || str::from_utf8(&input).is_ok())
        && Searcher::with_options(pattern, &small().bytes(bytes)).is_ok()
    {
        Sample::pattern(pattern, bytes, &[input]).check_library();
    }
});
