//! `automata check` and `automata stats`.

use crate::arguments::Inspect;
use crate::failure::Outcome;
use crate::streams::Output;

pub fn check(arguments: &Inspect) -> Outcome {
    arguments.source.read()?.compile(&arguments.machine.options()?)?;
    Ok(true)
}

pub fn stats(arguments: &Inspect) -> Outcome {
    let stats = arguments.source.read()?.compile(&arguments.machine.options()?)?.stats();
    let width = stats.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let out = Output::new();
    for (name, value) in stats {
        out.write(format!("{name:width$}  {value:>8}\n"))?;
    }
    out.flush()?;
    Ok(true)
}
