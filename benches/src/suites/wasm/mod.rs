//! WebAssembly under Node: lexers beside logos, and what simd128 does for searches and matchers.

mod lexers;
mod module;
mod patterns;

use crate::Result;
use crate::inputs::Inputs;
use crate::measure::{Only, Timer, geometric_mean};

pub fn run(timer: &Timer, inputs: &Inputs, only: &Only) -> Result {
    lexers::run(timer, inputs, only)?;
    patterns::run(timer, inputs, only)
}

/// A row of a table, from the size of its input, each contender's time, and some ratios.
fn row(name: &str, size: usize, times: &[f64], ratios: &[f64]) -> Vec<String> {
    let speeds = times.iter().map(|time| format!("{:.0}", size as f64 / time / 1e6));
    let ratios = ratios.iter().map(|ratio| format!("{ratio:.2}"));
    [name.replace('|', "\\|")].into_iter().chain(speeds).chain(ratios).collect()
}

/// The last rows of a table, for the columns of ratios that come after some of speeds.
fn summary(speeds: usize, columns: &[Vec<f64>]) -> [Vec<String>; 2] {
    let row = |name: String, of: fn(&[f64]) -> f64| {
        let figures = columns.iter().map(|column| format!("{:.2}", of(column)));
        [name].into_iter().chain(vec![String::new(); speeds]).chain(figures).collect()
    };
    [
        row(format!("Geometric mean of {}", columns[0].len()), geometric_mean),
        row("Worst".into(), |ratios| ratios.iter().copied().fold(f64::INFINITY, f64::min)),
    ]
}
