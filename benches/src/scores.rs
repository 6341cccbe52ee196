//! Ratios of speed, gathered across suites into one table for each question.

use crate::Result;
use crate::measure::{Only, geometric_mean, print_table};

#[derive(Clone, PartialEq)]
pub struct Row {
    pub name: String,
    pub is_held_out: bool,
    pub is_source_code: bool,
}

impl Row {
    pub fn new(name: impl Into<String>, is_held_out: bool) -> Self {
        Self { name: name.into(), is_held_out, is_source_code: false }
    }

    fn label(&self) -> String {
        format!("{}{}", self.name, if self.is_held_out { " (held out)" } else { "" })
    }
}

/// The title of a table, and for each column the labels of ours and of what it is divided by.
pub struct Question {
    pub title: &'static str,
    pub columns: &'static [(&'static str, &'static str)],
}

struct Table {
    question: &'static Question,
    /// A ratio for each column whose contenders ran.
    rows: Vec<(Row, Vec<Option<f64>>)>,
}

pub struct Scores<'a> {
    only: &'a Only,
    is_tuning: bool,
    shows_speeds: bool,
    tables: Vec<Table>,
}

impl<'a> Scores<'a> {
    pub fn new(only: &'a Only, is_tuning: bool, shows_speeds: bool) -> Self {
        Self { only, is_tuning, shows_speeds, tables: Vec::new() }
    }

    pub fn wants(&self, row: &Row) -> bool {
        self.only.includes(&row.label()) && !(self.is_tuning && row.is_held_out)
    }

    /// The input of a row that is wanted. If it cannot be had, this says so.
    pub fn input(&self, row: &Row, get: impl FnOnce() -> Result<Vec<u8>>) -> Option<Vec<u8>> {
        let input = self.wants(row).then(get)?;
        input.inspect_err(|error| println!("\nNOT MEASURED: {}: {error}", row.name)).ok()
    }

    /// Records the time that each labelled contender took over `size` bytes.
    pub fn add(
        &mut self,
        question: &'static Question,
        row: &Row,
        size: usize,
        times: &[(impl AsRef<str>, f64)],
    ) {
        let time =
            |label: &str| times.iter().find(|time| time.0.as_ref() == label).map(|time| time.1);
        if self.shows_speeds {
            let mut labels =
                distinct(question.columns.iter().flat_map(|&(ours, peer)| [ours, peer]));
            labels.sort();
            let speed = |label| Some(format!("{label} {:.0}", size as f64 / time(label)? / 1e6));
            let speeds: Vec<String> = labels.into_iter().filter_map(speed).collect();
            println!(
                "{}: {} ({size} bytes), MB/s: {}",
                question.title,
                row.name,
                speeds.join(", ")
            );
        }
        let ratios = question.columns.iter().map(|(ours, peer)| Some(time(peer)? / time(ours)?));
        let row = (row.clone(), ratios.collect());
        match self.tables.iter_mut().find(|table| table.question.title == question.title) {
            Some(table) => table.rows.push(row),
            None => self.tables.push(Table { question, rows: vec![row] }),
        }
    }

    pub fn print(&self) {
        self.tables.iter().for_each(Table::print);
    }
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.fold(Vec::new(), |mut seen, item| {
        if !seen.contains(&item) {
            seen.push(item);
        }
        seen
    })
}

impl Table {
    fn print(&self) {
        let line = |name: String, cell: &dyn Fn(usize) -> Option<String>| -> Vec<String> {
            let is_used = |&column: &usize| self.rows.iter().any(|row| row.1[column].is_some());
            let columns = (0..self.question.columns.len()).filter(is_used);
            [name]
                .into_iter()
                .chain(columns.map(|column| cell(column).unwrap_or_default()))
                .collect()
        };
        let mut lines = vec![line("Input".into(), &|column| {
            let (ours, peer) = self.question.columns[column];
            Some(format!("{ours} ÷ {}", peer.strip_prefix(ours).unwrap_or(peer).trim()))
        })];
        for (row, ratios) in &self.rows {
            lines.push(line(row.label(), &|column| Some(format!("{:.2}", ratios[column]?))));
        }
        let groups = [
            ("Geometric mean (worst)", (|_| true) as fn(&Row) -> bool),
            ("The same, of source code", |row| row.is_source_code),
            ("The same, of those held out", |row| row.is_held_out),
        ];
        for (index, (name, includes)) in groups.into_iter().enumerate() {
            let rows: Vec<_> = self.rows.iter().filter(|row| includes(&row.0)).collect();
            if index == 0 || (1..self.rows.len()).contains(&rows.len()) {
                lines.push(line(name.into(), &|column| {
                    summary(&rows.iter().filter_map(|row| row.1[column]).collect::<Vec<f64>>())
                }));
            }
        }
        print_table(self.question.title, &lines);
    }
}

fn summary(ratios: &[f64]) -> Option<String> {
    let worst = ratios.iter().copied().reduce(f64::min)?;
    Some(format!("{:.2} ({worst:.2})", geometric_mean(ratios)))
}
