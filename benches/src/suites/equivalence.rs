//! Comparing two DFAs of 10,000 states, from the text of their files to the answer.

use automata_core::{Machine, Syntax};

use crate::Result;
use crate::measure::{Job, Timer, heading, print_table, random_text};

const STATES: usize = 10_000;

/// The `.fsm` of a DFA over `a` and `b`, whose state `q` is called `name(q)`.
fn dfa(
    states: usize,
    name: impl Fn(usize) -> usize,
    next: impl Fn(usize) -> [usize; 2],
    accepts: impl Fn(usize) -> bool,
) -> String {
    let mut text = format!("start {}\n", name(0));
    for state in 0..states {
        for (symbol, target) in ["a", "b"].into_iter().zip(next(state)) {
            text += &format!("{} -> {} : {symbol}\n", name(state), name(target));
        }
        if accepts(state) {
            text += &format!("accept {}\n", name(state));
        }
    }
    text
}

pub fn run(timer: &Timer) -> Result {
    let digits = random_text(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 4 * STATES);
    let jump = |state: usize| {
        digits[4 * state..][..4].iter().fold(0, |sum, &digit| 10 * sum + usize::from(digit))
    };
    let random = |state: usize| [(state + 1) % STATES, jump(state)];
    let cycle = |length: usize| move |state: usize| [(state + 1) % length, state];
    let (same, shuffled) = (|state: usize| state, |state: usize| state * 7919 % STATES);
    let is_odd = |state: usize| jump(state) % 2 == 1;
    let pairs = [
        (
            "Random, and the same renamed",
            dfa(STATES, same, random, is_odd),
            dfa(STATES, shuffled, random, is_odd),
            None,
        ),
        (
            "Equivalent cycles, with 10⁸ pairs of states",
            dfa(STATES, same, cycle(STATES), |_| true),
            dfa(STATES + 1, same, cycle(STATES + 1), |_| true),
            None,
        ),
        (
            "Cycles that differ after 9,999 symbols",
            dfa(STATES, same, cycle(STATES), |state| state % 2 == 0),
            dfa(STATES, shuffled, cycle(STATES), |state| state % 2 == 0 || state == STATES - 1),
            Some(STATES - 1),
        ),
    ];

    let mut table = heading(&["DFAs", "Reading and comparing, ms", "Comparing, ms"]);
    for (name, a, b, expected) in &pairs {
        let read =
            || [a, b].map(|text| Machine::parse(text, Syntax::Fsm).expect("the file is sound"));
        let digest = |length: Option<usize>| length.map_or(u64::MAX, |length| length as u64);
        let compare = |[a, b]: &[Machine; 2]| {
            digest(a.distinguish(b).expect("no limit is passed").map(|input| input.len()))
        };
        let machines = read();
        let jobs: Vec<Job<'_>> = vec![
            Box::new(|| compare(&read())),
            Box::new(|| compare(&machines)),
            Box::new(|| digest(*expected)),
        ];
        let times = timer.race(name, jobs)?;
        table.push(vec![
            (*name).into(),
            format!("{:.1}", times[0] * 1e3),
            format!("{:.1}", times[1] * 1e3),
        ]);
    }
    print_table("Comparing two DFAs of 10,000 states", &table);
    Ok(())
}
