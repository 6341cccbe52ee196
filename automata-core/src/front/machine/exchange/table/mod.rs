//! Reads a transition table: a row for each state, and a column for each symbol.

mod cells;
pub(crate) mod layout;

use std::collections::HashMap;

use super::{label, words};
use crate::front::machine::draft::{Draft, EdgeText, Parsed};
use crate::front::machine::line::Word;
use crate::front::machine::spelling;
use crate::report::diagnostic::{Diagnostic, MAX_SHOWN};
use crate::spec::options::Options;
use cells::Cell;
use layout::{Column, Layout, Marked, flag};

/// What the corner cell ends in if the symbols are bytes.
pub(crate) const BYTES: &str = "(bytes)";

pub(super) fn parse(text: &str, options: &Options) -> Result<Parsed, Diagnostic> {
    let Layout { columns, rows } = Layout::new(cells::rows(text))?;
    let mut reader = Reader { draft: Draft::new(options), states: HashMap::new() };
    reader.draft.bytes |=
        columns.iter().any(|(column, top)| *column == Column::State && top.text.ends_with(BYTES));
    let symbols = headings(&columns)?;
    reader.draft.alphabet = Some(symbols.concat());
    let states =
        rows.iter().map(|row| reader.state(&columns, row)).collect::<Result<Vec<Word>, _>>()?;
    for (row, from) in rows.iter().zip(states) {
        for (cell, on) in row.iter().zip(&symbols).filter(|(_, on)| !on.is_empty()) {
            let result = reader.moves(&from, on, cell);
            reader.draft.errors.extend(result.err());
        }
    }
    let mut draft = reader.draft;
    if draft.starts.is_empty() {
        return Err(Diagnostic::whole("this table has no start state")
            .help("put `->` or `→` before its name, and save the file as UTF-8"));
    }
    label::settle(&mut draft);
    Ok(draft.finish().map(|(graph, _)| (graph, Vec::new())))
}

/// Per column, its symbols.
fn headings(columns: &[(Column, Cell)]) -> Result<Vec<Vec<Word>>, Diagnostic> {
    let mut seen: HashMap<&str, &Cell> = HashMap::new();
    let mut symbols = vec![Vec::new(); columns.len()];
    for ((_, top), on) in
        columns.iter().zip(&mut symbols).filter(|((column, _), _)| *column == Column::Symbols)
    {
        if let Some(other) = seen.insert(&top.text, top) {
            let error = Diagnostic::new(
                top.span.clone(),
                format!("two columns are for `{}`", top.text.escape_debug()),
            );
            return Err(error.related(other.span.clone(), "this is the other"));
        }
        let prefixes = ["input = ", "input=", "input ", "x = ", "x="];
        let symbol = prefixes.iter().find_map(|prefix| {
            top.text
                .split_at_checked(prefix.len())
                .filter(|(head, rest)| head.eq_ignore_ascii_case(prefix) && !rest.is_empty())
        });
        for choice in label::read(symbol.map_or(&top.text, |(_, rest)| rest), &top.span)? {
            if choice.output.is_some() {
                return Err(Diagnostic::new(top.span.clone(), "a heading has no output")
                    .help("a Mealy machine has them in its cells, as in `q / x`"));
            }
            on.extend(choice.on);
        }
    }
    Ok(symbols)
}

/// What tells a row from the others. The rows of a subset construction are called `{p,q}` and `∅`.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Name(Vec<u8>),
    Set(Vec<String>),
}

impl Key {
    fn new(text: &str) -> Self {
        let mut sorted: Vec<String> = match (words::unquoted(text), inside(text, '{', '}')) {
            (Some(name), _) => return Self::Name(name),
            _ if spelling::is_empty_set(text) => Vec::new(),
            (_, Some(inside)) => members(inside).map(String::from).collect(),
            _ => return Self::Name(text.into()),
        };
        sorted.sort_unstable();
        Self::Set(sorted)
    }
}

fn inside(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The parts of `text` between `separators` that are in no quotes or brackets.
fn split<'a>(text: &'a str, separators: &'a str) -> impl Iterator<Item = &'a str> {
    let (mut depth, mut is_quoted, mut is_escaped) = (0, false, false);
    let is_separator = move |c: char| {
        match c {
            _ if std::mem::take(&mut is_escaped) => {}
            '\\' => is_escaped = is_quoted,
            '"' => is_quoted = !is_quoted,
            '(' | '{' | '[' if !is_quoted => depth += 1,
            ')' | '}' | ']' if !is_quoted => depth -= 1,
            _ => return depth == 0 && !is_quoted && separators.contains(c),
        }
        false
    };
    text.split(is_separator).map(str::trim)
}

fn members(text: &str) -> impl Iterator<Item = &str> {
    let separators = if split(text, ",;").nth(1).is_some() { ",;" } else { " \n" };
    split(text, separators).filter(|member| !member.is_empty())
}

/// `q / x` as its two parts.
fn with_output(text: &str) -> (&str, Option<&str>) {
    match split(text, "/").collect::<Vec<&str>>()[..] {
        [state, output] => (state, Some(output)),
        _ => (text, None),
    }
}

struct Reader {
    draft: Draft,
    states: HashMap<Key, Word>,
}

impl Reader {
    /// Lists the state of a row.
    fn state(&mut self, columns: &[(Column, Cell)], row: &[Cell]) -> Result<Word, Diagnostic> {
        let (mut starts, mut accepts, mut own, mut output) = (false, false, None, None);
        for (index, (column, _)) in columns.iter().enumerate() {
            let (text, span) =
                row.get(index).map_or(("", &row[0].span), |cell| (&cell.text, &cell.span));
            let marked = Marked::new(text);
            match column {
                Column::Marks | Column::State => {
                    (starts, accepts) = (starts || marked.starts, accepts || marked.accepts)
                }
                Column::Starts => starts |= flag(text) == Some(true),
                Column::Accepts => accepts |= flag(text) == Some(true),
                Column::Output => output = Some(words::output(text, span)?),
                Column::Symbols => {}
            }
            own = own.or((*column == Column::State && !marked.name.is_empty())
                .then_some((marked.name, span)));
        }
        let (text, span) = own.ok_or_else(|| {
            Diagnostic::new(
                row[0].span.start..row[row.len() - 1].span.end,
                "this row names no state",
            )
        })?;
        if text == "#NAME?" {
            return Err(Diagnostic::new(
                span.clone(),
                "the spreadsheet took this name for a formula",
            )
            .help("write `→` for `->`, or put `'` before it"));
        }
        let (text, beside) = with_output(text);
        let name = words::name(words::unquoted(text).unwrap_or(text.into()), span)?;
        let output = beside.map(|output| words::output(output, span)).transpose()?.or(output);
        if let Some(other) = self.states.insert(Key::new(text), name.clone()) {
            return Err(name
                .error(format!("state `{}` has two rows", name.text()))
                .related(other.span, "this is the other"));
        }
        self.draft.listed.push((name.clone(), None));
        self.draft.starts.extend(starts.then(|| name.clone()));
        self.draft.accepts.extend(accepts.then(|| name.clone()));
        self.draft.outputs.extend(output.map(|output| (name.clone(), output)));
        Ok(name)
    }

    /// Adds the edges of a cell.
    fn moves(&mut self, from: &Word, on: &[Word], cell: &Cell) -> Result<(), Diagnostic> {
        let (text, output) = with_output(&cell.text);
        let output = output.map(|output| words::output(output, &cell.span)).transpose()?;
        for to in self.targets(text, cell)? {
            let on =
                on.iter().map(|word| Word { span: cell.span.clone(), ..word.clone() }).collect();
            self.draft.edges.push(EdgeText { from: from.clone(), to, on, output: output.clone() });
        }
        Ok(())
    }

    fn targets(&self, text: &str, cell: &Cell) -> Result<Vec<Word>, Diagnostic> {
        let row = |text: &str| self.states.get(&Key::new(Marked::new(text).name)).cloned();
        if spelling::is_blank(text) {
            return Ok(Vec::new());
        } else if let Some(state) = row(text) {
            return Ok(vec![state]);
        } else if spelling::is_empty_set(text) {
            return Ok(Vec::new());
        }
        // After a space, a quote is no longer CSV's.
        let set = text.strip_prefix("\"{").and_then(|rest| rest.strip_suffix("}\""));
        let set = set.or(inside(text, '{', '}')).or(inside(text, '[', ']')).unwrap_or(text);
        members(set).map(|member| row(member).ok_or_else(|| self.unknown(member, cell))).collect()
    }

    fn unknown(&self, name: &str, cell: &Cell) -> Diagnostic {
        match inside(name, '(', ')')
            .map(|tuple| split(tuple, ",").collect::<Vec<&str>>())
            .as_deref()
        {
            Some([_, _, "L" | "R" | "S" | "N"]) => {
                return words::not_finite("a Turing machine's move", &cell.span);
            }
            Some([_, _]) => {
                return words::not_finite("a pushdown automaton's move", &cell.span)
                    .help("a Mealy machine's cell is written `q / x`");
            }
            _ => {}
        }
        let error = Diagnostic::new(
            cell.span.clone(),
            format!("state `{}` has no row", name.escape_debug()),
        );
        let known = self
            .draft
            .listed
            .iter()
            .filter(|_| self.draft.errors.len() < MAX_SHOWN && name.len() < 100);
        error
            .suggest(name, known.filter_map(|(word, _)| str::from_utf8(&word.bytes).ok()))
            .help("for no move, write `-` or `∅`, or leave the cell empty")
    }
}
