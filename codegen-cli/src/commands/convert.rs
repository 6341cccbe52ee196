//! `automata convert`.

use automata_core::{Machine, Syntax};

use super::alphabet;
use crate::arguments::forms::{Form, MachineFormat, Target};
use crate::arguments::toolbox::{Convert, Making, Shape};
use crate::failure::{Failure, Outcome};

pub fn run(Convert { to, format, order, output, shape, one }: &Convert) -> Outcome {
    let is_grammar =
        output.path().is_some_and(|path| path.extension().is_some_and(|it| it == "grammar"));
    let (form, format) = match (*to, *format) {
        (Some(Target::Format(named)), Some(other)) if named != other => {
            return Err(Failure::usage("`--to` and `--format` name two formats", "drop one"));
        }
        (Some(Target::Form(Form::Regex | Form::Grammar)), Some(_)) => {
            return Err(Failure::usage(
                "a pattern or a grammar has only one format",
                "drop `--format`",
            ));
        }
        (Some(Target::Format(format)), _) => (Form::Nfa, Some(format)),
        (Some(Target::Form(form)), format) => (form, format),
        (None, None) if is_grammar => (Form::Grammar, None),
        (None, format) => (Form::Nfa, format),
    };
    if form != Form::Regex && !order.states.is_empty() {
        return Err(Failure::usage("`--order` is for state elimination", "ask for `regex`"));
    }
    let syntax = match form {
        Form::Regex => one.making.reading.syntax(),
        Form::Grammar => Syntax::Grammar,
        _ => match output.format(
            format,
            MachineFormat::Fsm,
            "`.fsm`, `.jff`, `.dot`, `.csv` or `.tsv`",
        )? {
            MachineFormat::Fsm => Syntax::Fsm,
            MachineFormat::Jff => Syntax::Jflap,
            MachineFormat::Dot => Syntax::Dot,
            MachineFormat::Csv => Syntax::Csv,
            MachineFormat::Tsv => Syntax::Tsv,
        },
    };
    let mut text = order.apply(apply(one.read()?, form, shape, &one.making)?)?.to_text(syntax)?;
    text.extend((form == Form::Regex).then_some('\n'));
    // Without a byte-order mark, Excel opens a file in a legacy code page.
    if matches!(syntax, Syntax::Csv | Syntax::Tsv) && output.path().is_some() {
        text.insert(0, '\u{FEFF}');
    }
    output.write(text, one)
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
