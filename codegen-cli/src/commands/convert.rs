//! `automata convert`.

use automata_core::{Machine, Syntax};

use super::alphabet;
use crate::arguments::toolbox::{Convert, Form, Making, Shape};
use crate::failure::Failure;

pub fn text(Convert { to, shape, one }: &Convert) -> Result<String, Failure> {
    let machine = apply(one.read()?, *to, shape, &one.making)?;
    Ok(match to {
        Form::Regex => machine.to_text(one.making.reading.syntax())? + "\n",
        Form::Grammar => machine.to_text(Syntax::Grammar)?,
        _ => machine.to_string(),
    })
}

/// The machine in another form. A pattern and a grammar are ways to print the same machine.
pub fn apply(
    machine: Machine,
    form: Form,
    shape: &Shape,
    making: &Making,
) -> Result<Machine, Failure> {
    if shape.all_subsets && form != Form::Dfa {
        return Err(Failure::usage(
            "`--all-subsets` is for the subset construction",
            "ask for `dfa`",
        ));
    }
    if shape.complete {
        alphabet::complete(making, &machine);
    }
    let machine = if shape.merge_starts { machine.merge_starts() } else { machine };
    let machine = match form {
        Form::Nfa | Form::Regex | Form::Grammar => machine,
        Form::EpsFree => machine.remove_epsilon()?,
        Form::Dfa if shape.all_subsets => machine.all_subsets()?,
        Form::Dfa => machine.determinize()?,
        Form::Min => machine.minimize()?,
        Form::Moore => machine.to_moore()?,
        Form::Mealy => machine.to_mealy()?,
    };
    Ok(match (shape.complete, shape.trim) {
        (true, _) => machine.complete()?,
        (_, true) => machine.trim()?,
        _ => machine,
    })
}
