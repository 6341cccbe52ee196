//! The same `.l` files through flex and through `automata flex`, reading real files from `yyin`.
//!
//! Each scanner is a program. It goes over its file several times, so that starting it is a small
//! part of what is timed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_core::Options;
use automata_core::internal::compile_flex;

use crate::Result;
use crate::inputs::{Inputs, STANDARD, output_of};
use crate::measure::{Job, Timer, geometric_mean, heading, print_table};

/// How much each run scans, at least.
const BYTES: usize = 32 << 20;

pub fn run(timer: &Timer, inputs: &Inputs) -> Result {
    let folder = tempfile::tempdir()?;
    let mut table =
        heading(&["Input", "automata, MB/s", "flex", "flex `-Cf`", "÷ flex", "÷ flex `-Cf`"]);
    let mut ratios = [Vec::new(), Vec::new()];
    for &(rules, name, get) in STANDARD {
        let text = match get(inputs) {
            Ok(text) => text,
            Err(error) => {
                println!("\nNOT MEASURED: {name}: {error}");
                continue;
            }
        };
        let speeds = race(timer, name, &programs(folder.path(), rules)?, &text)?;
        let mut row = vec![name.into()];
        row.extend(speeds.iter().map(|speed| format!("{speed:.0}")));
        for (all, peer) in ratios.iter_mut().zip(&speeds[1..]) {
            all.push(speeds[0] / peer);
            row.push(format!("{:.2}", speeds[0] / peer));
        }
        table.push(row);
    }
    if table.len() > 1 {
        let mut row = vec![String::new(); 4];
        row[0] = format!("Geometric mean of {}", table.len() - 1);
        row.extend(ratios.iter().map(|all| format!("{:.2}", geometric_mean(all))));
        table.push(row);
        print_table("Standing in for flex", &table);
    }
    Ok(())
}

/// The speed of each scanner on `text`, in MB/s.
pub(super) fn race(
    timer: &Timer,
    name: &str,
    programs: &[PathBuf],
    text: &[u8],
) -> Result<Vec<f64>> {
    let (input, passes) = (programs[0].with_file_name("input"), BYTES.div_ceil(text.len().max(1)));
    fs::write(&input, text)?;
    let scan = |program: &Path| -> Result<u64> {
        let digest = output_of(Command::new(program).arg(&input).arg(passes.to_string()))?;
        Ok(String::from_utf8(digest)?.parse()?)
    };
    // A failure shows here, since a timed job cannot report one.
    programs.iter().try_for_each(|program| scan(program).map(drop))?;
    let jobs = programs.iter().map(|program| Box::new(|| scan(program).unwrap_or(0)) as Job<'_>);
    let times = timer.race(name, jobs.collect())?;
    Ok(times.iter().map(|time| (passes * text.len()) as f64 / time / 1e6).collect())
}

/// A rule set's scanners: ours, flex's, and flex's with full tables. Each is built once.
fn programs(folder: &Path, rules: &str) -> Result<[PathBuf; 3]> {
    let programs = ["ours", "flex", "full"].map(|name| folder.join(format!("{rules}_{name}")));
    if programs[0].exists() {
        return Ok(programs);
    }
    let scanner = fs::read_to_string(Path::new(env!("OUT_DIR")).join(format!("{rules}.flex")))?;
    let (source, path) = (scanner + include_str!("flex_driver.c"), folder.join("scanner.l"));
    fs::write(&path, &source)?;
    let flex = |flags: &[&str]| output_of(Command::new("flex").args(flags).arg(&path));
    let ours = compile_flex(source.as_bytes(), &Options::new());
    let ours = ours.map_err(|errors| format!("{errors:?}"))?;
    for (program, code) in programs.iter().zip([ours, flex(&["-8t"])?, flex(&["-8t", "-Cf"])?]) {
        let file = program.with_extension("c");
        fs::write(&file, code)?;
        output_of(Command::new("cc").arg("-O2").arg(file).arg("-o").arg(program))?;
    }
    Ok(programs)
}
