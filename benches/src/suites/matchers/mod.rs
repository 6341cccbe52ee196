//! `dfa!` beside `regex`, and `nfa!` beside the PikeVM.

mod large;

use std::hint::black_box;

use automata::{dfa, nfa};
use regex::bytes::Regex;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input};

use crate::Result;
use crate::inputs::Inputs;
use crate::measure::{Job, Timer, heading, print_table, random_text};
use crate::scores::Scores;

const LONG: usize = 4_000_000;

/// Counts the pieces of `text` that `matches` accepts.
fn job<'a>(text: &'a [u8], piece: usize, mut matches: impl FnMut(&[u8]) -> bool + 'a) -> Job<'a> {
    Box::new(move || text.chunks(piece).filter(|piece| matches(black_box(piece))).count() as u64)
}

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    small(timer)?;
    large::run(timer, inputs, scores)
}

fn small(timer: &Timer) -> Result {
    let mut table = heading(&["Matcher", "Input", "Ours, MB/s", "Peer", "Peer, MB/s", "Ratio"]);
    let mut race =
        |name: &str, peer: &str, text: &[u8], piece: usize, jobs: Vec<Job<'_>>| -> Result {
            let times = timer.race(name, jobs)?;
            let speed = |time: f64| format!("{:.0}", text.len() as f64 / time / 1e6);
            let (name, ratio) =
                (format!("`{}`", name.replace('|', "\\|")), format!("{:.1}", times[1] / times[0]));
            table.push(vec![
                name,
                format!("{piece} bytes"),
                speed(times[0]),
                peer.into(),
                speed(times[1]),
                ratio,
            ]);
            Ok(())
        };
    macro_rules! dfa_case {
        ($pattern:literal, $ending:literal, $piece:expr) => {
            let text = [&random_text(b"ab", LONG - $ending.len())[..], $ending].concat();
            let regex = Regex::new(concat!("^(?:", $pattern, ")$"))?;
            let jobs = vec![
                job(&text, $piece, |text| dfa!($pattern).matches(text)),
                job(&text, $piece, |text| regex.is_match(text)),
            ];
            race(concat!("dfa!(\"", $pattern, "\")"), "`regex`", &text, $piece, jobs)?;
        };
    }
    macro_rules! nfa_case {
        ($pattern:literal, $alphabet:literal) => {
            let text = random_text($alphabet, LONG / 8);
            let vm = PikeVM::new(concat!("(?:", $pattern, ")$"))?;
            let mut cache = vm.create_cache();
            let peer =
                |text: &[u8]| vm.is_match(&mut cache, Input::new(text).anchored(Anchored::Yes));
            let jobs =
                vec![job(&text, 1000, |text| nfa!($pattern).matches(text)), job(&text, 1000, peer)];
            race(concat!("nfa!(\"", $pattern, "\")"), "PikeVM", &text, 1000, jobs)?;
        };
    }
    dfa_case!("(a|b)*abb", b"abb", LONG);
    dfa_case!("(a|b)*abb", b"abb", 10);
    dfa_case!("(a|b)*abbabaabbab", b"abbabaabbab", LONG);
    dfa_case!("(a|b)*a(a|b){6}", b"abbbbbb", 10);
    dfa_case!("(a|b)*a(a|b){6}", b"abbbbbb", 1000);
    nfa_case!("(a|b)*abb", b"ab");
    nfa_case!("[01]*1[01]{24}", b"01");
    nfa_case!("([ab]*a[bc]?|c+[ab]?|b(a|bc)*)*c", b"abc");
    print_table("Matchers", &table);
    Ok(())
}
