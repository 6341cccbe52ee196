//! Groups of whole lines, beside the `regex` crate and re2c's tags.

use std::hint::black_box;

use regex::Regex;

use crate::Result;
use crate::inputs::Inputs;
use crate::lines;
use crate::measure::{Job, Timer, geometric_mean, heading, print_table};

/// Each function gives a digest of the groups of some lines.
struct Workload {
    name: &'static str,
    pattern: &'static str,
    rust: fn(&[&str]) -> u64,
    c: [fn(&[&str]) -> u64; 2],
}

/// Folds in the slots of one line. Those of an absent group are `usize::MAX`.
#[inline(always)]
fn digest(sum: u64, slots: impl Iterator<Item = usize>) -> u64 {
    slots.fold(sum, |sum, slot| sum.rotate_left(5) ^ slot as u64)
}

type CFunction = unsafe extern "C" fn(*const u8, usize, *mut usize) -> bool;

fn in_c<const N: usize>(function: CFunction, lines: &[&str]) -> u64 {
    let mut groups = [[0; 2]; N];
    lines.iter().fold(0, |sum, line| {
        // SAFETY: a line feed follows each line, and the function fills `N` pairs.
        assert!(
            unsafe { function(line.as_ptr(), line.len(), groups.as_mut_ptr().cast()) },
            "{line}"
        );
        digest(sum, groups.as_flattened().iter().copied())
    })
}

macro_rules! workload {
    ($name:literal, $pattern:literal, $count:literal, $ours:ident, $re2c:ident) => {{
        unsafe extern "C" {
            fn $ours(input: *const u8, length: usize, slots: *mut usize) -> bool;
            fn $re2c(input: *const u8, length: usize, slots: *mut usize) -> bool;
        }
        static GROUPS: automata::Groups<$count> = automata::groups!($pattern);
        let rust = |lines: &[&str]| {
            lines.iter().fold(0, |sum, line| {
                let found = GROUPS.parse(*line).expect(line);
                let pair = |group: usize| {
                    found.span(group).map_or([usize::MAX; 2], |span| [span.start, span.end])
                };
                (0..$count).fold(sum, |sum, group| digest(sum, pair(group).into_iter()))
            })
        };
        Workload {
            name: $name,
            pattern: $pattern,
            rust,
            c: [|lines| in_c::<$count>($ours, lines), |lines| in_c::<$count>($re2c, lines)],
        }
    }};
}

pub fn run(timer: &Timer, inputs: &Inputs) -> Result {
    let mut table = heading(&["Lines", "Rust, MB/s", "C, MB/s", "Rust ÷ `regex`", "C ÷ re2c"]);
    let mut columns = [Vec::new(), Vec::new()];
    for Workload { name, pattern, rust, c } in include!(concat!(env!("OUT_DIR"), "/groups.rs")) {
        let Ok(text) =
            lines::of(name, inputs).inspect_err(|error| println!("Left out: {name}: {error}"))
        else {
            continue;
        };
        let regex = Regex::new(&format!("^(?:{pattern})$"))?;
        let (lines, mut found): (Vec<&str>, _) =
            (text.lines().collect(), regex.capture_locations());
        let peer = || {
            lines.iter().fold(0, |sum, line| {
                regex.captures_read(&mut found, line).expect(line);
                let pair =
                    |group: usize| found.get(group).map_or([usize::MAX; 2], <[usize; 2]>::from);
                (0..found.len()).fold(sum, |sum, group| digest(sum, pair(group).into_iter()))
            })
        };
        let lines = &lines;
        let ours = [rust, c[0], c[1]]
            .map(|function| Box::new(move || function(black_box(lines))) as Job<'_>);
        let times =
            timer.race(name, ours.into_iter().chain([Box::new(peer) as Job<'_>]).collect())?;
        let ratios = [times[3] / times[0], times[2] / times[1]];
        columns.iter_mut().zip(ratios).for_each(|(column, ratio)| column.push(ratio));
        let speeds =
            [times[0], times[1]].map(|time| format!("{:.0}", text.len() as f64 / time / 1e6));
        table.push(
            [format!("`{name}`")]
                .into_iter()
                .chain(speeds)
                .chain(ratios.map(|ratio| format!("{ratio:.2}")))
                .collect(),
        );
    }
    let means = columns.map(|column| format!("{:.2}", geometric_mean(&column)));
    table.push(["Geometric mean", "", ""].map(String::from).into_iter().chain(means).collect());
    print_table("Groups", &table);
    Ok(())
}
