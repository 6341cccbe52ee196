//! How cost grows with the number of keywords, and with the length of the input to `automata lex`.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use automata_core::internal::{Request, SourceText};
use automata_core::{Language, Options, RuleSet};

use crate::Result;
use crate::inputs::{Inputs, output_of};
use crate::measure::{Job, Timer, heading, print_table, random_text};

pub fn run(timer: &Timer, inputs: &Inputs) -> Result {
    keywords(timer)?;
    match inputs.sqlite() {
        Ok(text) => long_inputs(&text),
        Err(error) => {
            println!("\nNOT MEASURED: `lex` on long inputs: {error}");
            Ok(())
        }
    }
}

fn keywords(timer: &Timer) -> Result {
    const LENGTH: usize = 8;
    let mut table = heading(&["Keywords", "Generating C, ms", "Lexing, MB/s"]);
    for count in [1_000, 10_000] {
        // Every other word of the input is a keyword.
        let letters =
            String::from_utf8(random_text(b"abcdefghijklmnopqrstuvwxyz", 2 * count * LENGTH))?;
        let words: Vec<&str> =
            (0..2 * count).map(|index| &letters[index * LENGTH..][..LENGTH]).collect();
        let rules: String =
            (0..count).map(|index| format!("K{index} = \"{}\"\n", words[2 * index])).collect();
        let rules = rules + "Name = /[a-z]+/\nskip / +/\n";
        let (lexer, input) =
            (RuleSet::new(&rules)?, (words.join(" ") + " ").repeat(200_000 / count));

        let source = SourceText::rules("keywords.rules", &rules);
        let request = Request { language: Language::C, name: "k", main: false };
        let generate = || {
            source
                .compile(&Options::new())
                .and_then(|compiled| request.text(&source, &compiled))
                .expect("the rules are sound")
                .len() as u64
        };
        let lex = || {
            lexer
                .lex(&input)
                .filter(|token| token.name.is_some_and(|name| name.starts_with('K')))
                .count() as u64
        };
        let times = timer.at_most(5).time(vec![Box::new(generate) as Job<'_>, Box::new(lex)]);
        if times[1].1 != 200_000 {
            return Err(format!("found {} keywords", times[1].1).into());
        }
        table.push(vec![
            count.to_string(),
            format!("{:.0}", times[0].0 * 1e3),
            format!("{:.0}", input.len() as f64 / times[1].0 / 1e6),
        ]);
    }
    print_table("Many keywords", &table);
    Ok(())
}

fn long_inputs(text: &[u8]) -> Result {
    let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
    let build = ["build", "--release", "-p", "automata-cli", "--target-dir", "benches/target/cli"];
    output_of(Command::new(env!("CARGO")).args(build).current_dir(benches.join("..")))?;
    let mut table = heading(&["Input to `lex`, MB", "Seconds", "Peak memory, MB"]);
    for size in [100_000_000usize, 1_000_000_000] {
        let start = std::time::Instant::now();
        let mut lex = Command::new(benches.join("target/cli/release/automata"));
        let mut child = lex
            .arg("lex")
            .arg(benches.join("rules/c.rules"))
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn()?;
        let (mut pipe, copies) = (child.stdin.take().ok_or("no pipe")?, size.div_ceil(text.len()));
        (0..copies).try_for_each(|_| pipe.write_all(text))?;
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id()))?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).ok_or("no peak")?;
        let kilobytes: f64 = peak.trim_end_matches("kB").trim().parse()?;
        drop(pipe);
        if child.wait()?.code().is_none_or(|code| code > 1) {
            return Err("`lex` failed".into());
        }
        let megabytes = (copies * text.len() / 1_000_000).to_string();
        table.push(vec![
            megabytes,
            format!("{:.1}", start.elapsed().as_secs_f64()),
            format!("{:.1}", kilobytes / 1e3),
        ]);
    }
    print_table("Long inputs", &table);
    Ok(())
}
