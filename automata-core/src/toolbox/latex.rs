//! An explanation as a LaTeX document.

use super::report::{Cell, Explanation, Section};
use super::tex;

/// About how many letters fit a line, and how many the space between two columns takes.
const LINE: usize = 88;
const GAP: usize = 3;
/// A column with longer cells wraps them.
const WIDEST: usize = 28;
/// The most lines in one `tabular`, which cannot break across pages.
const TALLEST: usize = 45;

const BEFORE: &str = r"\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array}
\setlength{\parskip}{\medskipamount}
\setlength{\extrarowheight}{2pt}
";

impl Explanation {
    /// A LaTeX document with a heading and a table for each step.
    pub fn to_latex(&self) -> String {
        let body: String = self.sections.iter().map(section).collect();
        format!(
            "{BEFORE}{}\\begin{{document}}\n\\raggedright\n{body}\n\\end{{document}}\n",
            tex::definitions(&body)
        )
    }
}

fn section(section: &Section) -> String {
    let rows = section.rows.iter().map(|row| row.iter().map(Cell::text).collect());
    let rows: Vec<Vec<String>> = [section.columns.clone()].into_iter().chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| tex::width(&row[column])).max().unwrap_or(0);
    let widths: Vec<usize> = (0..section.columns.len()).map(width).collect();
    // A table that is too wide is printed in parts, each with the first column.
    let room = |column: &usize| widths[*column].min(WIDEST) + GAP;
    let mut parts = vec![vec![0]];
    for column in 1..widths.len() {
        match parts
            .last_mut()
            .filter(|part| part.iter().chain([&column]).map(room).sum::<usize>() <= LINE)
        {
            Some(part) => part.push(column),
            None => parts.push(vec![0, column]),
        }
    }
    let tables: String = parts.iter().map(|part| table(&rows, part, &widths)).collect();
    format!(
        "\n\\section*{{{}}}\n{tables}{}\n",
        tex::escape(section.title),
        breakable(&section.result)
    )
}

fn table(rows: &[Vec<String>], columns: &[usize], widths: &[usize]) -> String {
    let narrow = || columns.iter().map(|&column| widths[column]).filter(|&width| width <= WIDEST);
    let share = LINE.saturating_sub(narrow().sum::<usize>() + GAP * columns.len())
        / (columns.len() - narrow().count()).max(1);
    let format = |&column: &usize| match widths[column] <= share.max(WIDEST) {
        true => "l".into(),
        false => format!(
            r">{{\raggedright\arraybackslash}}p{{{:.2}\linewidth}}",
            share as f64 / LINE as f64
        ),
    };
    let line = |row: &Vec<String>| {
        columns.iter().map(|&column| breakable(&row[column])).collect::<Vec<String>>().join(" & ")
            + " \\\\\n"
    };
    let height = |row: &Vec<String>| {
        columns
            .iter()
            .map(|&column| tex::width(&row[column]).div_ceil(share.max(WIDEST)))
            .fold(1, usize::max)
    };
    let (mut bodies, mut lines) = (vec![String::new()], 0);
    for row in &rows[1..] {
        if lines > 0 && lines + height(row) > TALLEST {
            bodies.push(String::new());
            lines = 0;
        }
        lines += height(row);
        bodies.last_mut().into_iter().for_each(|body| *body += &line(row));
    }
    let (formats, heading) = (columns.iter().map(format).collect::<String>(), line(&rows[0]));
    let tabular = |body: &String| {
        format!("\\begin{{tabular}}{{{formats}}}\n{heading}\\hline\n{body}\\end{{tabular}}\n\n")
    };
    bodies.iter().map(tabular).collect()
}

/// Escaped text in which a long word, such as a set or a pattern, can break across lines.
fn breakable(text: &str) -> String {
    let word = |word: &str| {
        let mut since = 0;
        let is_end = |c: char| {
            since += tex::width(c.encode_utf8(&mut [0; 4]));
            let is_end = since >= WIDEST / 2 || since > 5 && ",|+".contains(c);
            since *= usize::from(!is_end);
            is_end
        };
        match tex::width(word) > WIDEST {
            // The source has a line for each piece, since TeX reads no more than 200,000 bytes of one.
            true => word
                .split_inclusive(is_end)
                .map(tex::escape)
                .collect::<Vec<String>>()
                .join("\\allowbreak\n"),
            false => tex::escape(word),
        }
    };
    let words: Vec<String> = text.split(' ').map(word).collect();
    words.chunks(200).map(|words| words.join(" ")).collect::<Vec<String>>().join("\n")
}
