//! `automata check` and `automata stats`.

use automata_core::internal::Purpose;
use automata_core::{Limit, Optimize};

use crate::arguments::Inspect;
use crate::failure::{self, Outcome};
use crate::streams::Output;

pub fn check(arguments: &Inspect) -> Outcome {
    let source = arguments.source.read(&arguments.machine.reading)?;
    let options = arguments.machine.options()?.search(arguments.search).groups(arguments.groups);
    let compiled = source.compile(&options)?;
    source.warnings(&compiled, Purpose::Check, &options).inspect(failure::print);
    Ok(true)
}

pub fn stats(Inspect { source, search, groups, machine }: &Inspect) -> Outcome {
    let (source, options, limits) = (
        source.read(&machine.reading)?,
        machine.options()?.search(*search).groups(*groups),
        machine.reading.limits(),
    );
    let compiled = source.compile(&options)?;
    let other = if machine.optimize() == Optimize::Size { Optimize::Speed } else { Optimize::Size };
    let other =
        source.compile(&options.optimize(other).limits(limits.with(Limit::TableBytes, usize::MAX)));
    let stats = compiled.stats(other.ok().as_ref());

    let width = stats.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let out = Output::new();
    for (name, value) in stats {
        out.write(format!("{name:width$}  {value:>8}\n"))?;
    }
    let costs = compiled.costs(&limits);
    if !costs.is_empty() {
        out.write(format!("\n{}\n", costs.join("\n")))?;
    }
    out.flush()?;
    Ok(true)
}
