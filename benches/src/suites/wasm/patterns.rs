//! `search!` and `dfa!`, built with simd128 and without.

use super::module::{Module, race};
use super::{row, summary};
use crate::Result;
use crate::inputs::{Inputs, fortunes};
use crate::measure::{Only, Timer, heading, print_table, random_text};

/// A macro, its pattern, and how to get an input.
type Case = (&'static str, &'static str, fn(&Inputs) -> Result<Vec<u8>>);

/// Each has vector code: the searches have probes, and the matcher has from 11 to 16 states.
const CASES: &[Case] = &[
    ("search", "Oscar Wilde", |_| fortunes("fortunes")),
    ("search", "(?i)Oscar Wilde", |_| fortunes("fortunes")),
    ("search", "Oscar Wilde|Larry Wall|Woody Allen|Albert Einstein", |_| fortunes("fortunes")),
    ("search", "(?i)Марк Твен", |_| fortunes("fortunes-ru")),
    ("search", "[A-Za-z]{8,13}", |_| fortunes("fortunes")),
    ("search", "[a-z]+@[a-z]+", Inputs::sqlite),
    ("search", "[0-9]{4}-[0-9]{2}-[0-9]{2}", Inputs::sqlite),
    ("dfa", "(a|b)*abbabaabbab", |_| {
        Ok([&random_text(b"ab", 4_000_000)[..], b"abbabaabbab"].concat())
    }),
];

pub fn run(timer: &Timer, inputs: &Inputs, only: &Only) -> Result {
    let label = |(name, pattern, _): &Case| format!("`{name}!({pattern:?})`");
    let cases: Vec<&Case> = CASES.iter().filter(|case| only.includes(&label(case))).collect();
    if cases.is_empty() {
        return Ok(());
    }
    let source: String = (0..)
        .zip(&cases)
        .map(|(index, (name, pattern, _))| format!("{name}!(case{index}, {pattern:?});\n"))
        .collect();
    let (with, without) =
        (Module::build("with", &source, true)?, Module::build("without", &source, false)?);

    let mut table = heading(&["Pattern", "With simd128, MB/s", "Without, MB/s", "Ratio"]);
    let mut ratios = Vec::new();
    for (index, case) in cases.into_iter().enumerate() {
        let (input, name) = (case.2(inputs)?, format!("case{index}"));
        let times = race(timer, case.1, &input, &[(&with, &name), (&without, &name)])?;
        ratios.push(times[1] / times[0]);
        table.push(row(&label(case), input.len(), &times, &ratios[index..]));
    }
    table.extend(summary(2, &[ratios]));
    print_table("Searches and matchers under Node", &table);
    Ok(())
}
