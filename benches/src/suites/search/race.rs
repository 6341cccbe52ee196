//! Times one pattern on one text.

use std::hint::black_box;

use automata_core::Searcher;
use regex::Regex;

use super::case::Pattern;
use crate::measure::{Job, Timer, digest_span};
use crate::{Result, inputs};

pub struct Outcome {
    pub matches: usize,
    /// Ours and the `regex` crate's, in MB/s.
    pub speeds: [f64; 2],
}

impl Outcome {
    pub fn ratio(&self) -> f64 {
        self.speeds[0] / self.speeds[1]
    }
}

impl Pattern {
    pub fn source(self) -> Result<String> {
        match self {
            Self::Fixed(source, _) => Ok(source.into()),
            Self::Words { count, offset, frame } => {
                let words =
                    inputs::words(count, offset).map_err(|error| format!("wamerican: {error}"))?;
                Ok(frame.replace('…', &words.join("|")))
            }
        }
    }
}

/// `search!` and `Searcher` have these methods, but no trait in common.
macro_rules! job {
    ($search:expr, $text:expr, $lines:expr) => {
        match $lines {
            Some(lines) => Box::new(move || {
                lines.iter().filter_map(|line| $search.find(black_box(line))).fold(0, digest_span)
            }),
            None => Box::new(move || $search.find_iter($text).fold(0, digest_span)),
        }
    };
}

/// Finds every match in `text` or, `by_line`, the first in each of its lines.
pub fn run(
    timer: &Timer,
    pattern: Pattern,
    source: &str,
    text: &str,
    by_line: bool,
) -> Result<Outcome> {
    let lines: Option<Vec<&str>> = by_line.then(|| text.lines().collect());
    let (lines, regex) = (lines.as_deref(), &Regex::new(source)?);
    let ours: Job<'_> = match pattern {
        Pattern::Fixed(_, search) => job!(search, text, lines),
        Pattern::Words { .. } => {
            let searcher = Searcher::new(source)?;
            job!(searcher, text, lines)
        }
    };
    // Counting also fills the cache of the `regex` crate's lazy DFA before the clock starts.
    let (matches, theirs): (usize, Job<'_>) = match lines {
        Some(lines) => {
            let spans = move || {
                lines.iter().filter_map(move |line| Some(regex.find(black_box(line))?.range()))
            };
            (spans().count(), Box::new(move || spans().fold(0, digest_span)))
        }
        None => {
            let spans = move || regex.find_iter(text).map(|found| found.range());
            (spans().count(), Box::new(move || spans().fold(0, digest_span)))
        }
    };
    let times = timer.race("this search", vec![ours, theirs])?;
    Ok(Outcome { matches, speeds: [0, 1].map(|index| text.len() as f64 / times[index] / 1e6) })
}
