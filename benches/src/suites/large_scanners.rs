//! Real scanners with hundreds of rules, through flex and through `automata flex`: the size of the object
//! file, the C compiler's time, and the speed.
//!
//! An action keeps only its change of start condition, and returns a number.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_core::Options;
use automata_core::internal::{compile_flex, with_other_actions};
use regex::Regex;

use super::flex::race;
use crate::Result;
use crate::inputs::{self, output_of};
use crate::measure::{Job, Timer, heading, print_table};

struct Scanner {
    name: &'static str,
    /// A source package of Debian, and a file in it.
    source: (&'static str, &'static str),
    /// The start condition for ordinary text.
    home: &'static str,
    input: fn() -> Result<Vec<u8>>,
}

const SCANNERS: [Scanner; 4] = [
    Scanner {
        name: "Verilator",
        source: ("verilator", "src/verilog.l"),
        home: "S17",
        input: inputs::verilog,
    },
    Scanner {
        name: "Verilator's preprocessor",
        source: ("verilator", "src/V3PreLex.l"),
        home: "INITIAL",
        input: inputs::verilog,
    },
    Scanner {
        name: "ModSecurity",
        source: ("modsecurity", "src/parser/seclang-scanner.ll"),
        home: "INITIAL",
        input: inputs::security_rules,
    },
    Scanner {
        name: "Yosys (held out)",
        source: ("yosys", "frontends/verilog/verilog_lexer.l"),
        home: "INITIAL",
        input: inputs::verilog,
    },
];

pub fn run(timer: &Timer) -> Result {
    let mut table =
        heading(&["Scanner", "Object, kB", "÷ flex", "`cc -O2`, s", "÷ flex", "MB/s", "÷ flex"]);
    for scanner in &SCANNERS {
        let (package, file) = scanner.source;
        match inputs::from_debian_source(package, file)
            .and_then(|text| Ok((text, (scanner.input)()?)))
        {
            Ok((text, input)) => {
                table.push(measure(timer, scanner, &String::from_utf8(text)?, &input)?)
            }
            Err(error) => println!("\nNOT MEASURED: {}: {error}", scanner.name),
        }
    }
    print_table("Large scanners", &table);
    Ok(())
}

fn measure(timer: &Timer, scanner: &Scanner, text: &str, input: &[u8]) -> Result<Vec<String>> {
    let (folder, source) = (tempfile::tempdir()?, stripped(text, scanner.home)?);
    let (path, programs) =
        (folder.path().join("scanner.l"), ["ours", "flex"].map(|name| folder.path().join(name)));
    fs::write(&path, &source)?;
    let ours =
        compile_flex(source.as_bytes(), &Options::new()).map_err(|errors| format!("{errors:?}"))?;
    let codes = [ours, output_of(Command::new("flex").arg("-8t").arg(&path))?];
    let compile = |program: &Path| {
        output_of(
            Command::new("cc")
                .args(["-O2", "-c"])
                .arg(program.with_extension("c"))
                .arg("-o")
                .arg(program.with_extension("o")),
        )
    };
    let mut sizes = Vec::new();
    for (program, code) in programs.iter().zip(codes) {
        fs::write(program.with_extension("c"), code)?;
        compile(program)?;
        output_of(Command::new("cc").arg(program.with_extension("o")).arg("-o").arg(program))?;
        sizes.push(loaded_bytes(&program.with_extension("o"))?);
    }
    let jobs =
        programs.iter().map(|program| Box::new(|| compile(program).is_ok().into()) as Job<'_>);
    let builds = timer.at_most(3).race(scanner.name, jobs.collect())?;
    let speeds = race(timer, scanner.name, &programs, input)?;
    Ok(vec![
        scanner.name.into(),
        format!("{:.0}", sizes[0] / 1e3),
        format!("{:.2}", sizes[0] / sizes[1]),
        format!("{:.2}", builds[0]),
        format!("{:.2}", builds[0] / builds[1]),
        format!("{:.0}", speeds[0]),
        format!("{:.2}", speeds[0] / speeds[1]),
    ])
}

/// The code and the data of an object file.
fn loaded_bytes(object: &Path) -> Result<f64> {
    let report = String::from_utf8(output_of(Command::new("size").arg(object))?)?;
    let fields = report.lines().nth(1).unwrap_or_default().split_whitespace().take(2);
    fields.map(|field| Ok(field.parse::<f64>()?)).sum()
}

/// The scanner with none of its own options or code, and the driver.
fn stripped(text: &str, home: &str) -> Result<String> {
    let declared = text.lines().filter(|line| line.starts_with("%s") || line.starts_with("%x"));
    let conditions: Vec<&str> = declared.flat_map(|line| line.split_whitespace().skip(1)).collect();
    let (change, mut number) =
        (Regex::new(r"(?:BEGIN\w*|yy_push_state|yy_pop_state)[ (]*(\w*)")?, 1);
    let action = |code: &str, is_end: bool| {
        let target = change.captures(code).map(|found| {
            conditions.iter().copied().find(|name| **name == found[1]).unwrap_or(home)
        });
        number += 1;
        match target {
            _ if is_end => "yyterminate();".into(),
            Some(target) => format!("{{ BEGIN({target}); return {number}; }}"),
            None if code.contains(char::is_alphabetic) => format!("return {number};"),
            None => ";".into(),
        }
    };
    let rules = Regex::new(r"(?m)^%option.*$")?.replace_all(text, "");
    let rules = with_other_actions(&rules, action);
    Ok(format!(
        "%option noyywrap nounput noinput\n%{{\n#define ECHO return 1\n#define YY_USER_INIT BEGIN({home})\n%}}\n{rules}\n{}",
        include_str!("flex_driver.c")
    ))
}
