//! Sets of searches on the DFA and on the program, whole and in a stream, against the `regex` crate.
//!
//! The data is a byte of flags, an input, and patterns that each follow a `;`.
#![no_main]

use automata_core::runtime::Match;
use automata_core::{Engine, Searcher};
use automata_fuzz::small;
use automata_test_support::{library, oracle};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&flags, rest)) = data.split_first() else { return };
    let (mut parts, bytes) = (rest.split(|&byte| byte == b';'), flags & 1 != 0);
    // Copies make it long enough for the vector prefilters.
    let input = parts.next().unwrap_or_default().repeat(1 + usize::from(flags >> 4));
    let input = oracle::without_strays(&input);
    let patterns: Vec<&str> = parts.filter_map(|part| str::from_utf8(part).ok()).collect();
    if patterns.is_empty() || !bytes && str::from_utf8(&input).is_err() {
        return;
    }
    for options in [small(), small().engine(Engine::Nfa)] {
        let Ok(searcher) = Searcher::set(&patterns, &options.bytes(bytes)) else { continue };
        let vm = oracle::searcher(&patterns, bytes);
        let expected: Vec<(usize, std::ops::Range<usize>)> = vm
            .find_iter(&mut vm.create_cache(), &input)
            .map(|found| (found.pattern().as_usize(), found.range()))
            .collect();
        let streamed = library::streamed(&searcher, &input, 1 + usize::from(flags >> 1 & 7));
        for found in [searcher.which_iter(&input).collect(), streamed] {
            let pair = |found: Match| (found.pattern, found.span);
            assert_eq!(found.into_iter().map(pair).collect::<Vec<_>>(), expected, "{patterns:?}");
        }
    }
});
