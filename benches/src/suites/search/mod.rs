//! `search!` beside `regex`, on a set of searches for tuning and on one that is held out.

mod case;
mod growth;
mod held_out;
mod race;
mod salt;
mod texts;
mod tuning;

use case::{Case, Pattern};
use race::Outcome;
use texts::{Text, Texts};

use crate::Result;
use crate::inputs::Inputs;
use crate::measure::{Only, Timer, first_line, geometric_mean, heading, print_table};

struct Row {
    set: &'static str,
    name: String,
    by_line: bool,
    outcome: Outcome,
}

pub fn run(timer: &Timer, inputs: &Inputs, only: &Only, tuning_only: bool) -> Result {
    let sets = [("tuning", tuning::CASES), ("held out", held_out::CASES)];
    let sets = if tuning_only { &sets[..1] } else { &sets };
    let mut runner =
        Runner { timer, only, texts: Texts::new(inputs), rows: Vec::new(), failures: 0 };
    for &(set, cases) in sets {
        cases.iter().for_each(|case| runner.measure(set, case));
    }
    let Runner { rows, failures, .. } = runner;

    let mut summary = heading(&["Speed ÷ `regex`", "Searches", "Geometric mean", "Worst", "Which"]);
    for (by_line, texts) in [(false, "Whole texts"), (true, "Short lines")] {
        let all: Vec<&Row> = rows.iter().filter(|row| row.by_line == by_line).collect();
        for &(set, _) in sets {
            let rows: Vec<&Row> = all.iter().copied().filter(|row| row.set == set).collect();
            print_rows(&format!("Search: {texts}, {set}"), &rows);
            summary.extend(summarize(format!("{texts}, {set}"), &rows));
        }
        if !tuning_only {
            summary.extend(summarize(format!("{texts}, all"), &all));
        }
    }
    print_table("Search", &summary);
    if failures > 0 {
        return Err(format!("{failures} of the searches failed").into());
    }
    // This takes two builds, which is too long to wait while tuning.
    if only.is_everything() && !tuning_only {
        let bytes = growth::of(&tuning::EMAIL.source()?)?;
        println!("\nA stripped binary grows by {bytes} bytes for the e-mail pattern.");
    }
    Ok(())
}

struct Runner<'a> {
    timer: &'a Timer,
    only: &'a Only,
    texts: Texts<'a>,
    rows: Vec<Row>,
    /// How many searches were refused, or found other matches than `regex`.
    failures: usize,
}

impl Runner<'_> {
    fn measure(&mut self, set: &'static str, case: &Case) {
        let note = if matches!(case.pattern, Pattern::Words { .. }) { " (`Searcher`)" } else { "" };
        for &text in case.texts {
            let name = format!("{}{note}: {}", case.name, text.name());
            if !self.only.includes(&name) {
                continue;
            }
            let by_line = matches!(text, Text::Lines(_));
            let gathered = case
                .pattern
                .source()
                .and_then(|source| Ok((self.texts.get(text, &source)?, source)));
            match gathered
                .map(|(text, source)| race::run(self.timer, case.pattern, &source, &text, by_line))
            {
                Ok(Ok(outcome)) => self.rows.push(Row { set, name, by_line, outcome }),
                Ok(Err(error)) => {
                    println!("\nFAILED: {name} ({set}): {}", first_line(&*error));
                    self.failures += 1;
                }
                Err(error) => println!("\nNOT MEASURED: {name} ({set}): {error}"),
            }
        }
    }
}

fn print_rows(title: &str, rows: &[&Row]) {
    if rows.is_empty() {
        return;
    }
    let mut table =
        heading(&["Search", "Matches", "Ours, MB/s", "`regex`, MB/s", "Speed ÷ `regex`"]);
    table.extend(rows.iter().map(|Row { name, outcome, .. }| {
        let [ours, theirs] = outcome.speeds.map(|speed| format!("{speed:.0}"));
        vec![
            name.clone(),
            outcome.matches.to_string(),
            ours,
            theirs,
            format!("{:.2}", outcome.ratio()),
        ]
    }));
    print_table(title, &table);
}

fn summarize(label: String, rows: &[&Row]) -> Option<Vec<String>> {
    let ratios: Vec<f64> = rows.iter().map(|row| row.outcome.ratio()).collect();
    let (row, worst) = rows.iter().zip(&ratios).min_by(|a, b| a.1.total_cmp(b.1))?;
    let mean = geometric_mean(&ratios);
    Some(vec![
        label,
        rows.len().to_string(),
        format!("{mean:.2}"),
        format!("{worst:.2}"),
        row.name.clone(),
    ])
}
