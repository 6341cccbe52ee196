//! Reads the sources of the commands that work on machines, and runs the simplest of them.

use automata_core::internal::{SourceText, quoted};
use automata_core::{Construction, Error, Machine};

use super::{alphabet, compare, convert, draw, explain, matching};
use crate::arguments::forms::ConstructionArg;
use crate::arguments::toolbox::{Command, Examples, Making, One, Order, Two};
use crate::failure::{self, Failure, Outcome};
use crate::streams::{is_stdin, print};

pub fn run(command: Command) -> Outcome {
    let unary = |one: One,
                 make: fn(&Machine) -> Result<Machine, Error>|
     -> Result<String, Failure> { Ok(make(&one.read()?)?.to_string()) };
    let binary = |two: Two,
                  make: fn(&Machine, &Machine) -> Result<Machine, Error>|
     -> Result<String, Failure> {
        let [a, b] = two.read()?;
        Ok(make(&a, &b)?.to_string())
    };
    let text = match command {
        Command::Draw(arguments) => return draw::run(&arguments),
        Command::Run(arguments) => return matching::outputs(&arguments),
        Command::Equiv(two) => return compare::equiv(&two.read()?),
        Command::Subset(two) => return compare::subset(&two.read()?),
        Command::Explain(arguments) => return explain::run(&arguments),
        Command::Examples(arguments) => examples(&arguments),
        Command::Convert(arguments) => return convert::run(&arguments),
        Command::Union(two) => binary(two, Machine::union),
        Command::Intersect(two) => binary(two, Machine::intersection),
        Command::Difference(two) => binary(two, Machine::difference),
        Command::Concat(two) => binary(two, Machine::concat),
        Command::Star(one) => unary(one, Machine::star),
        Command::Complement(one) => complement(&one),
        Command::Reverse(one) => unary(one, Machine::reverse),
    };
    print(text?)?;
    Ok(true)
}

fn complement(one: &One) -> Result<String, Failure> {
    let machine = one.read()?;
    alphabet::complement(&one.making, &machine);
    Ok(machine.complement()?.to_string())
}

fn examples(Examples { count, one }: &Examples) -> Result<String, Failure> {
    let machine = one.read()?;
    let kinds = [("accept", machine.accepted(*count)?), ("reject", machine.rejected(*count)?)];
    alphabet::examples(&one.making, &machine, &kinds[1].1);
    let lines = kinds.iter().flat_map(|(kind, inputs)| {
        inputs.iter().map(move |input| format!("{kind}\t{}\n", quoted(input)))
    });
    Ok(lines.collect())
}

impl Making {
    pub fn machine(&self, source: &SourceText) -> Result<Machine, Error> {
        let construction = match self.construction {
            ConstructionArg::Thompson => Construction::Thompson,
            ConstructionArg::Edges => Construction::Edges,
        };
        let (machine, warnings) =
            Machine::from_source(source, &self.reading.options().construction(construction))?;
        warnings.inspect(failure::print);
        match &self.alphabet {
            Some(symbols) => machine.with_alphabet(symbols),
            None => Ok(machine),
        }
    }
}

impl Order {
    pub fn apply(&self, machine: Machine) -> Result<Machine, Error> {
        if self.states.is_empty() { Ok(machine) } else { machine.eliminating(&self.states) }
    }
}

impl One {
    pub fn read(&self) -> Result<Machine, Error> {
        alphabet::declared(&self.making);
        self.making.machine(&self.source.read(&self.making.reading)?)
    }
}

impl Two {
    fn read(&self) -> Result<[Machine; 2], Failure> {
        alphabet::declared(&self.making);
        let sources = &self.sources.0;
        if sources.iter().all(|source| source.file.as_deref().is_some_and(is_stdin)) {
            return Err(Failure::usage(
                "the two machines cannot both be standard input",
                "name a file for one of them",
            ));
        }
        match sources
            .each_ref()
            .map(|source| self.making.machine(&source.read(&self.making.reading)?))
        {
            [Ok(a), Ok(b)] => Ok([a, b]),
            [Err(first), Err(second)] => {
                failure::print(&first);
                Err(second.into())
            }
            [Err(error), _] | [_, Err(error)] => Err(error.into()),
        }
    }
}
