//! Finds a table's heading among titles, and tells what each column holds.

use super::cells::Cell;
use crate::front::machine::line::{ARROWS, NEAR_ARROWS};
use crate::front::machine::spelling;
use crate::report::diagnostic::Diagnostic;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column {
    /// Arrows and stars in a column of their own, or nothing at all.
    Marks,
    State,
    /// Yes or no for each state.
    Starts,
    Accepts,
    Output,
    Symbols,
}

pub(super) struct Layout {
    pub(super) columns: Vec<(Column, Cell)>,
    pub(super) rows: Vec<Vec<Cell>>,
}

/// A cell without the signs around it.
#[derive(Default)]
pub(super) struct Marked<'a> {
    pub(super) name: &'a str,
    pub(super) starts: bool,
    pub(super) accepts: bool,
}

impl<'a> Marked<'a> {
    pub(super) fn new(mut text: &'a str) -> Self {
        let (mut starts, mut accepts) = (false, false);
        let strip =
            |text: &'a str, signs: &[&str]| signs.iter().find_map(|sign| text.strip_prefix(sign));
        loop {
            let starred = || strip(text, &["*", "∗", "＊", "←", "<-"]).or(text.strip_suffix('*'));
            text = if let Some(rest) = strip(text, &["↔", "<->"]) {
                (starts, accepts) = (true, true);
                rest
            } else if let Some(rest) =
                [&ARROWS[..], &NEAR_ARROWS, &[">"]].iter().find_map(|signs| strip(text, signs))
            {
                starts = true;
                rest
            } else if let Some(rest) = starred() {
                accepts = true;
                rest
            } else {
                return Self { name: text, starts, accepts };
            }
            .trim();
        }
    }
}

/// Whether a cell says yes or no, if it says either.
pub(super) fn flag(text: &str) -> Option<bool> {
    let marked = Marked::new(text);
    match &*marked.name.to_lowercase() {
        "yes" | "y" | "true" | "1" | "x" | "✓" | "✔" => Some(true),
        "no" | "n" | "false" | "0" => Some(false),
        rest => spelling::is_blank(rest).then_some(marked.starts || marked.accepts),
    }
}

fn named(heading: &str) -> Option<Column> {
    match heading.to_lowercase().trim_end_matches('?').trim_end_matches(" state") {
        "start" | "initial" => Some(Column::Starts),
        "accept" | "accepts" | "accepting" | "final" => Some(Column::Accepts),
        "output" => Some(Column::Output),
        "state" | "states" => Some(Column::State),
        _ => None,
    }
}

/// Whether a word would be taken for the name of a column, were it not in quotes.
pub(crate) fn is_reserved(heading: &str) -> bool {
    named(heading).is_some()
}

/// Drops the lines of prose below a table: single cells of several words, which no other cell names.
fn drop_legend(rows: &mut Vec<Vec<Cell>>) {
    const LONGEST: usize = 20;
    for _ in 0..LONGEST {
        let Some(([only], others)) = rows.split_last().map(|(last, others)| {
            (&last[last.iter().take_while(|cell| cell.text.is_empty()).count()..], others)
        }) else {
            return;
        };
        let name = Marked::new(&only.text).name;
        if !name.contains(' ')
            || name.starts_with('"')
            || others.iter().flatten().any(|cell| cell.text.contains(name))
        {
            return;
        }
        rows.pop();
    }
}

impl Layout {
    pub(super) fn new(mut rows: Vec<Vec<Cell>>) -> Result<Self, Diagnostic> {
        let is_marked = |row: &Vec<Cell>| {
            let first = row.iter().find(|cell| !cell.text.is_empty());
            first.is_some_and(|cell| Marked::new(&cell.text).starts)
        };
        // A title is narrower than the heading, and no row is wider.
        let above = rows.iter().position(is_marked).unwrap_or(rows.len());
        let index = (0..above).rev().max_by_key(|&index| rows[index].len()).ok_or_else(|| {
            let span = rows
                .first()
                .map_or(Diagnostic::WHOLE, |row| row[0].span.start..row[row.len() - 1].span.end);
            Diagnostic::new(span, "this table has no heading")
                .help("its first row names the symbols, as in `state,a,b`")
        })?;
        let mut heading = rows.drain(..=index).next_back().unwrap_or_default();
        drop_legend(&mut rows);
        let first_used =
            |row: &[Cell]| row.iter().position(|cell| !Marked::new(&cell.text).name.is_empty());
        // Below a cell such as "Next state" that spans several columns, a second row names them.
        if rows.len() > 1
            && !rows[0].iter().any(|cell| Marked::new(&cell.text).starts)
            && rows[1..].iter().all(|row| first_used(row) < first_used(&rows[0]))
        {
            for (upper, lower) in
                heading.iter_mut().zip(rows.remove(0)).filter(|pair| !pair.1.text.is_empty())
            {
                *upper = lower;
            }
        }
        heading.resize(rows.iter().map(Vec::len).fold(heading.len(), usize::max), Cell::default());
        // The states are in the first column that is used, unless that has a heading and a later one says `state`.
        let says_state = heading
            .iter()
            .take_while(|top| !top.text.is_empty())
            .position(|top| named(&top.text) == Some(Column::State));
        let (mut columns, mut has_states) = (Vec::new(), says_state.is_some());
        for (index, top) in heading.into_iter().enumerate() {
            let mut cells = rows.iter().filter_map(|row| row.get(index));
            let used = cells.clone().find(|cell| !Marked::new(&cell.text).name.is_empty());
            let column = match (named(&top.text), used) {
                _ if says_state == Some(index) => Column::State,
                (Some(Column::Output), _) => Column::Output,
                (Some(column @ (Column::Starts | Column::Accepts)), _)
                    if cells.all(|cell| flag(&cell.text).is_some()) =>
                {
                    column
                }
                (_, None) if top.text.is_empty() || !has_states => Column::Marks,
                _ if !std::mem::replace(&mut has_states, true) => Column::State,
                (_, Some(cell)) if top.text.is_empty() => {
                    return Err(Diagnostic::new(
                        cell.span.clone(),
                        "this cell's column has no symbol in the heading",
                    )
                    .help("several states in one cell go in braces, as in `{p,q}`"));
                }
                _ => Column::Symbols,
            };
            columns.push((column, top));
        }
        Ok(Self { columns, rows })
    }
}
