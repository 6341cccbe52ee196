//! Timing, and tables of results.

use std::hint::black_box;
use std::ops::Range;
use std::time::Instant;

use crate::Result;

/// Something to time. It returns a digest of its result.
pub type Job<'a> = Box<dyn FnMut() -> u64 + 'a>;

pub struct Timer {
    runs: u32,
}

impl Timer {
    pub fn new(runs: u32) -> Self {
        Self { runs }
    }

    pub fn runs(&self) -> u32 {
        self.runs
    }

    /// A timer with no more than this many runs, for slow jobs.
    pub fn at_most(&self, runs: u32) -> Self {
        Self { runs: self.runs.min(runs) }
    }

    /// Each job's median time in seconds, and its digest. Jobs take turns, so that a change in the
    /// machine's speed falls on all alike.
    pub fn time(&self, mut jobs: Vec<Job<'_>>) -> Vec<(f64, u64)> {
        let mut runs: Vec<Vec<(f64, u64)>> = vec![Vec::new(); jobs.len()];
        for _ in 0..self.runs {
            for (job, runs) in jobs.iter_mut().zip(&mut runs) {
                let start = Instant::now();
                let digest = black_box(job());
                runs.push((start.elapsed().as_secs_f64(), digest));
            }
        }
        let median = |mut runs: Vec<(f64, u64)>| {
            runs.sort_by(|a, b| a.0.total_cmp(&b.0));
            runs[runs.len() / 2]
        };
        runs.into_iter().map(median).collect()
    }

    /// Each job's median time in seconds. All must give the same digest.
    pub fn race(&self, what: &str, jobs: Vec<Job<'_>>) -> Result<Vec<f64>> {
        let (times, digests): (Vec<f64>, Vec<u64>) = self.time(jobs).into_iter().unzip();
        if digests.iter().any(|&digest| digest != digests[0]) {
            return Err(format!("the results for {what} differ: {digests:?}").into());
        }
        Ok(times)
    }
}

/// Which rows to measure.
pub struct Only(Option<String>);

impl Only {
    pub fn new(text: Option<String>) -> Self {
        Self(text.map(|text| text.to_lowercase()))
    }

    pub fn is_everything(&self) -> bool {
        self.0.is_none()
    }

    pub fn includes(&self, name: &str) -> bool {
        self.0.as_ref().is_none_or(|text| name.to_lowercase().contains(text))
    }
}

/// Folds a match into a digest.
pub fn digest_span(sum: u64, span: Range<usize>) -> u64 {
    sum.rotate_left(1).wrapping_add(span.start as u64 ^ (span.end as u64) << 32)
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// Prints a Markdown table whose first row is its heading.
pub fn print_table(title: &str, rows: &[Vec<String>]) {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    println!("\n{title}\n");
    for (index, row) in rows.iter().enumerate() {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!(" {cell:width$} |"));
        println!("|{}", cells.collect::<String>());
        if index == 0 {
            println!(
                "|{}",
                widths.iter().map(|width| "-".repeat(width + 2) + "|").collect::<String>()
            );
        }
    }
}

pub fn heading(names: &[&str]) -> Vec<Vec<String>> {
    vec![names.iter().map(|&name| name.into()).collect()]
}

/// `length` bytes drawn from `alphabet`, the same on every run.
pub fn random_text(alphabet: &[u8], length: usize) -> Vec<u8> {
    let mut state = 1u64;
    let mut next = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        alphabet[(state >> 33) as usize % alphabet.len()]
    };
    (0..length).map(|_| next()).collect()
}

/// An error without the source that it quotes, which may be thousands of words.
pub fn first_line(error: &dyn std::error::Error) -> String {
    error.to_string().lines().next().unwrap_or_default().into()
}
