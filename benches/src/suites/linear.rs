//! Inputs on which plain longest match takes quadratic time.

use crate::Result;
use crate::lexers::{self, Text};
use crate::measure::{Job, Timer, heading, print_table};

pub fn run(timer: &Timer) -> Result {
    let mut table = heading(&["Input", "Lexer", "Bytes", "ms", "Ten times as many, ms", "Growth"]);
    for (rules, name, unit) in [("backup", "a run of `a`", "a"), ("c", "unclosed `/*`", "/* ")] {
        for lexer in lexers::of(rules) {
            let is_ours = lexer.label.ends_with(" table") || lexer.label.ends_with(" direct");
            let size = if is_ours { 300_000 } else { 3_000 };
            let texts =
                [size, 10 * size].map(|size| Text::new(unit.repeat(size / unit.len()).into()));
            // logos reports an unclosed comment as one error token, which is another job.
            if lexer.list(&texts[0]) != lexers::of(rules)[0].list(&texts[0]) {
                if is_ours {
                    return Err(format!("on {name}, {} gives other tokens", lexer.label).into());
                }
                println!("\nNOT MEASURED: on {name}, {} gives other tokens", lexer.label);
                continue;
            }
            let jobs = texts.iter().map(|text| Box::new(|| (lexer.sum)(text)) as Job<'_>).collect();
            let times = timer.at_most(if is_ours { 15 } else { 3 }).time(jobs);
            let (small, large) = (times[0].0 * 1e3, times[1].0 * 1e3);
            let figures =
                [format!("{small:.2}"), format!("{large:.1}"), format!("{:.1}", large / small)];
            table.push(
                [name.into(), lexer.label.into(), size.to_string()]
                    .into_iter()
                    .chain(figures)
                    .collect(),
            );
        }
    }
    print_table("Worst cases", &table);
    Ok(())
}
