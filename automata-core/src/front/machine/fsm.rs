//! Parses `.fsm` files. Each line stands alone, so an error costs only its own line.

use super::draft::{Draft, EdgeText, Parsed};
use super::line::{Line, Word, lines, printable};
use super::lints::{self, Place, Survey};
use crate::report::diagnostic::Diagnostic;
use crate::spec::options::Options;

const STATEMENTS: [&str; 5] = ["alphabet", "start", "accept", "output", "option"];

pub(crate) fn parse(text: &str, options: &Options) -> Parsed {
    let mut draft = Draft::new(options);
    for mut line in lines(text) {
        let result = statement(&mut draft, &mut line);
        draft.errors.extend(result.err());
    }
    finish(draft)
}

/// The machine, with warnings about names and symbols that may not be meant as they are read.
pub(super) fn finish(draft: Draft) -> Parsed {
    let notation = misread_symbols(&draft);
    draft.finish().map(|(graph, strays)| (graph, lints::distinct([strays, notation].concat())))
}

fn misread_symbols(draft: &Draft) -> Vec<Diagnostic> {
    let outputs = draft.edges.iter().flat_map(|edge| &edge.output);
    let outputs: Vec<&Word> = outputs.chain(draft.outputs.iter().map(|pair| &pair.1)).collect();
    // A machine with output has no ε-edges for a symbol to stand in for.
    let symbols = draft.edges.iter().flat_map(|edge| {
        edge.on.iter().map(|word| (word, edge.on.len() == 1 && outputs.is_empty()))
    });
    let survey = Survey::new(Place::Edge, draft.alphabet.as_deref(), symbols.clone());
    (symbols.filter_map(|(word, _)| survey.symbol(word)))
        .chain(draft.edges.iter().filter_map(|edge| survey.separator(&edge.on)))
        .chain(draft.alphabet.iter().filter_map(|words| survey.alphabet(words)))
        .chain(outputs.iter().copied().filter_map(lints::output))
        .collect()
}

/// Whether a file with no telling name is an `.fsm`.
pub(crate) fn recognizes(text: &str) -> bool {
    lines(text).any(|mut line| match line.name("") {
        Ok(_) if line.eat_arrow() => line.name("").is_ok() && line.eat(":") && !line.at_end(),
        Ok(first) => first.is("start") && line.name("").is_ok(),
        Err(_) => false,
    })
}

fn statement(draft: &mut Draft, line: &mut Line<'_>) -> Result<(), Diagnostic> {
    let first = line.name("an edge such as `p -> q : a`")?;
    if line.eat_arrow() {
        return edge(draft, first, line);
    }
    if first.is("start") {
        draft.starts.push(line.name("a state")?);
        draft.starts.extend(states(line)?);
    } else if first.is("accept") {
        draft.accepts.extend(states(line)?);
    } else if first.is("output") {
        let state = line.name("a state")?;
        if !line.eat("=") {
            return Err(line.expected("`=` and the state's output"));
        }
        draft.outputs.push((state, output(line)?));
    } else if !setting(draft, &first, line)? {
        let word = first.text();
        let error = line.expected(&format!("`->` after `{word}`")).suggest(&word, STATEMENTS);
        return Err(match &*word {
            "initial" => error.help("did you mean `start`?"),
            "final" | "accepting" => error.help("did you mean `accept`?"),
            _ => error,
        });
    }
    Ok(())
}

/// Reads the rest of an `alphabet` or an `option` line, and returns whether it is one.
pub(crate) fn setting(
    draft: &mut Draft,
    first: &Word,
    line: &mut Line<'_>,
) -> Result<bool, Diagnostic> {
    if first.is("alphabet") {
        let symbols = symbols(line)?;
        draft.alphabet.get_or_insert_default().extend(symbols);
    } else if first.is("option") {
        let name = line.name("an option: `bytes`")?;
        if !name.is("bytes") {
            let error = name.error(format!("there is no option `{}`", name.text()));
            return Err(error.suggest(&name.text(), ["bytes"]).help("the only option is `bytes`"));
        }
        draft.bytes = true;
    } else {
        return Ok(false);
    }
    line.end().map_err(|error| quote_slash(error, line)).map(|()| true)
}

fn edge(draft: &mut Draft, from: Word, line: &mut Line<'_>) -> Result<(), Diagnostic> {
    let to = line.name("the state that the edge leads to")?;
    if !line.eat(":") {
        return Err(line
            .expected("`:` and the edge's symbols")
            .help("an edge that reads nothing has `: eps`"));
    }
    let on = symbols(line)?;
    if on.is_empty() {
        return Err(line
            .expected("a symbol")
            .help("`#` and `/` are symbols only in quotes, as in `\"#\"`"));
    }
    let output = if line.eat("/") { Some(output(line)?) } else { None };
    draft.edges.push(EdgeText { from, to, on, output });
    Ok(())
}

fn quote_slash(error: Diagnostic, line: &mut Line<'_>) -> Diagnostic {
    if line.sees("/") { error.help("`/` is a symbol only in quotes: `\"/\"`") } else { error }
}

fn states(line: &mut Line<'_>) -> Result<Vec<Word>, Diagnostic> {
    std::iter::from_fn(|| (!line.at_end()).then(|| line.name("a state"))).collect()
}

fn symbols(line: &mut Line<'_>) -> Result<Vec<Word>, Diagnostic> {
    std::iter::from_fn(|| (!line.at_end() && !line.sees("/")).then(|| line.symbol('/'))).collect()
}

/// The output that ends a line.
fn output(line: &mut Line<'_>) -> Result<Word, Diagnostic> {
    if line.at_end() {
        return Err(line
            .expected("an output")
            .help("`#` and `/` are symbols only in quotes, as in `\"/\"`"));
    }
    let word = printable(line.symbol('/')?, "an output")?;
    line.end()
        .map_err(|error| error.help("there is one output at a time; quote one that has a space"))?;
    Ok(word)
}
