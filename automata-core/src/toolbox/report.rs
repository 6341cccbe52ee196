//! Tables of results, and their forms as text, Markdown and JSON.

use std::fmt;

use super::json::{array, string, strings};
use super::notation;
use crate::report::diagnostic::is_mark;

/// The steps of the constructions on one machine, as tables. `Display` gives aligned text.
///
/// ```
/// let explanation = automata_core::Machine::new("(a|b)*abb")?.explain(Some("ab"))?;
/// assert!(explanation.to_string().contains("{0,1,2,4,7}"));
/// assert!(explanation.to_markdown().starts_with("## "));
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(super) sections: Vec<Section>,
}

#[derive(Clone, Debug)]
pub(super) struct Section {
    /// What programs know it by.
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) columns: Vec<String>,
    pub(super) rows: Vec<Vec<Cell>>,
    /// What the table comes to.
    pub(super) result: String,
}

#[derive(Clone, Debug)]
pub(super) enum Cell {
    Text(String),
    Number(usize),
    Flag(bool),
    Set(Vec<String>),
    Sets(Vec<Vec<String>>),
}

impl Cell {
    pub(super) fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
            Self::Flag(flag) => if *flag { "yes" } else { "" }.into(),
            Self::Set(members) => notation::set(members),
            Self::Sets(sets) => {
                sets.iter().map(|set| notation::set(set)).collect::<Vec<String>>().join(" ")
            }
        }
    }

    fn json(&self) -> String {
        match self {
            Self::Text(text) => string(text),
            Self::Number(number) => number.to_string(),
            Self::Flag(flag) => flag.to_string(),
            Self::Set(members) => strings(members),
            Self::Sets(sets) => array(sets.iter().map(|set| strings(set))),
        }
    }

    /// About how much memory it takes.
    pub(super) fn size(&self) -> usize {
        let set = |set: &Vec<String>| {
            set.iter().map(|member| size_of::<String>() + member.len()).sum::<usize>()
        };
        size_of::<Self>()
            + match self {
                Self::Text(text) => text.len(),
                Self::Number(_) | Self::Flag(_) => 0,
                Self::Set(members) => set(members),
                Self::Sets(sets) => {
                    sets.iter().map(|members| size_of::<String>() + set(members)).sum()
                }
            }
    }
}

impl Section {
    /// The heading and the rows, with each cell padded to the width of its column.
    fn padded(&self, escape: fn(&str) -> String) -> Vec<Vec<String>> {
        /// A longer cell juts out, so that it does not widen every row.
        const WIDEST: usize = 60;
        let cells =
            self.rows.iter().map(|row| row.iter().map(|cell| escape(&cell.text())).collect());
        let heading = self.columns.iter().map(|column| escape(column)).collect();
        let rows: Vec<Vec<String>> = [heading].into_iter().chain(cells).collect();
        let width = |column: usize| {
            rows.iter().map(|row| columns(&row[column])).max().unwrap_or(0).min(WIDEST)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(width).collect();
        let pad = |row: Vec<String>| {
            let gap = |cell: &str, width: usize| " ".repeat(width.saturating_sub(columns(cell)));
            row.iter()
                .zip(&widths)
                .map(|(cell, &width)| format!("{cell}{}", gap(cell, width)))
                .collect()
        };
        rows.into_iter().map(pad).collect()
    }
}

impl Explanation {
    /// A heading and a table for each step, in GitHub's Markdown.
    pub fn to_markdown(&self) -> String {
        let section = |section: &Section| {
            let mut rows = section.padded(markdown);
            rows.insert(
                1,
                rows[0].iter().map(|heading| "-".repeat(heading.chars().count())).collect(),
            );
            let table: String =
                rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect();
            format!("## {}\n\n{table}\n{}\n", section.title, markdown(&section.result))
        };
        self.sections.iter().map(section).collect::<Vec<String>>().join("\n")
    }

    /// An object with a member for each step, which has a `title`, `columns`, `rows` and a `result`.
    /// A set is an array of names.
    pub fn to_json(&self) -> String {
        let section = |section: &Section| {
            let rows = section
                .rows
                .iter()
                .map(|row| format!("\n      {}", array(row.iter().map(Cell::json))));
            format!(
                "  {}: {{\n    \"title\": {},\n    \"columns\": {},\n    \"rows\": [{}\n    ],\n    \"result\": {}\n  }}",
                string(section.name),
                string(section.title),
                strings(&section.columns),
                rows.collect::<Vec<String>>().join(","),
                string(&section.result),
            )
        };
        format!(
            "{{\n{}\n}}\n",
            self.sections.iter().map(section).collect::<Vec<String>>().join(",\n")
        )
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, section) in self.sections.iter().enumerate() {
            writeln!(f, "{}{}\n", if index == 0 { "" } else { "\n" }, section.title)?;
            for row in section.padded(str::to_string) {
                writeln!(f, "  {}", row.join("  ").trim_end())?;
            }
            writeln!(f, "\n  {}", section.result)?;
        }
        Ok(())
    }
}

/// How wide a text is. A combining mark takes no room.
fn columns(text: &str) -> usize {
    text.chars().filter(|&c| !is_mark(c)).count()
}

fn markdown(text: &str) -> String {
    let escape = |c: char| if r"\`*_[]<>|&~$".contains(c) { format!("\\{c}") } else { c.into() };
    text.chars().map(escape).collect()
}
