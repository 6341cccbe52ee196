//! Building minimal DFAs, beside `regex-automata`.

use automata_core::Matcher;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::{Anchored, Input};

use crate::Result;
use crate::measure::{Job, Timer, heading, print_table, random_text};

pub fn run(timer: &Timer) -> Result {
    let mut table = heading(&["Pattern", "Ours, ms", "`regex-automata`, ms", "Ratio"]);
    for (pattern, alphabet, length) in
        [(r"\w{10}", &b"abcdefghijklmnop_-"[..], 10), ("(a|b)*a(a|b){14}", b"ab", 20)]
    {
        let samples = random_text(alphabet, 64 * length);
        let digest = |matches: &dyn Fn(&[u8]) -> bool| {
            samples
                .chunks(length)
                .fold(0, |bits: u64, sample| bits << 1 | u64::from(matches(sample)))
        };
        let ours = || {
            let matcher = Matcher::new(pattern).expect("the pattern is sound");
            digest(&|sample| matcher.matches(sample))
        };
        let peer = || {
            let config = dense::Config::new().minimize(true).start_kind(StartKind::Anchored);
            let dfa = dense::Builder::new()
                .configure(config)
                .build(pattern)
                .expect("the pattern is sound");
            digest(&|sample| {
                let found = dfa.try_search_fwd(&Input::new(sample).anchored(Anchored::Yes));
                found.is_ok_and(|found| found.is_some_and(|found| found.offset() == sample.len()))
            })
        };
        let times =
            timer.at_most(3).race(pattern, vec![Box::new(ours) as Job<'_>, Box::new(peer)])?;
        let name = format!("`{}`", pattern.replace('|', "\\|"));
        table.push(vec![
            name,
            format!("{:.1}", times[0] * 1e3),
            format!("{:.0}", times[1] * 1e3),
            format!("{:.0}", times[1] / times[0]),
        ]);
    }
    print_table("Building a minimal DFA", &table);
    Ok(())
}
