//! Divides CSV or TSV into rows of cells, whichever delimiter the spreadsheet chose.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::report::diagnostic::Span;

/// In order of preference. A comma may be inside a cell of a file that has one of the first two.
const DELIMITERS: [u8; 4] = *b"\t;,|";

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub(super) text: String,
    pub(super) span: Span,
}

/// The rows that are not empty, without their empty last cells.
pub(super) fn rows(text: &str) -> Vec<Vec<Cell>> {
    let mut rows = match text.as_bytes() {
        // Excel's way to name the delimiter.
        [b's', b'e', b'p', b'=', named @ ..128, b'\n', ..] => split(text, 6, *named),
        _ => split(text, 0, delimiter(text)),
    };
    for row in &mut rows {
        *row = rejoined(std::mem::take(row), text).into_iter().map(plain).collect();
        while row.pop_if(|cell| cell.text.is_empty()).is_some() {}
    }
    rows.retain(|row| !row.is_empty());
    rows
}

/// The one that the most lines have outside quotes.
fn delimiter(text: &str) -> u8 {
    let has = |line: &str, delimiter: u8| {
        line.split('"').step_by(2).any(|bare| bare.as_bytes().contains(&delimiter))
    };
    let lines = |&delimiter: &u8| text.lines().filter(|line| has(line, delimiter)).count();
    DELIMITERS.into_iter().rev().max_by_key(lines).unwrap_or(b',')
}

fn split(text: &str, mut start: usize, delimiter: u8) -> Vec<Vec<Cell>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut rows, mut row, mut buffer) = (Vec::new(), Vec::new(), vec![0; text.len() + 1]);
    let (mut at, mut length) = (start, 0);
    loop {
        let (result, read, written) =
            reader.read_field(&text.as_bytes()[at..], &mut buffer[length..]);
        (at, length) = (at + read, length + written);
        let record_end = match result {
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::OutputFull | ReadFieldResult::End => return rows,
        };
        let field = text[start..at - usize::from(read > 0)].trim_start_matches('\n');
        let end = at - usize::from(read > 0);
        row.push(Cell {
            text: String::from_utf8_lossy(&buffer[..length]).into(),
            span: end - field.len()..end,
        });
        rows.extend(record_end.then(|| std::mem::take(&mut row)));
        (start, length) = (at, 0);
    }
}

/// Joins the parts of a set that was typed without quotes, as in `p,{p,q},r`.
fn rejoined(row: Vec<Cell>, text: &str) -> Vec<Cell> {
    let (mut cells, mut is_open) = (Vec::<Cell>::new(), false);
    let last_closer = row.iter().rposition(|cell| cell.text.contains('}'));
    for (index, cell) in row.into_iter().enumerate() {
        let is_bare = !text[cell.span.clone()].starts_with('"');
        let opens = is_bare
            && cell.text.trim().len() > 1
            && cell.text.rfind('{') > cell.text.rfind('}')
            && Some(index) < last_closer;
        let stays_open = is_open && !cell.text.contains('}');
        match cells.last_mut().filter(|_| is_open) {
            Some(last) => {
                last.text.extend([",", &cell.text]);
                last.span.end = cell.span.end;
            }
            None => cells.push(cell),
        }
        is_open = opens || stays_open;
    }
    cells
}

/// Without spaces around it, or what keeps a spreadsheet from taking it for a formula or a number.
fn plain(cell: Cell) -> Cell {
    let text =
        cell.text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'));
    let guarded = text
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(['=', '+', '-', '@']) && !rest.ends_with('\''));
    let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    Cell { text: guarded.or(formula).unwrap_or(text).into(), span: cell.span }
}
