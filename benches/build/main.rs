//! Writes each rule set for every lexer generator, and builds the C ones.

mod derives;
mod peers;
mod rules;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_core::internal::{Request, SourceText};
use automata_core::{Engine, Language, Optimize, Options};
use rules::RuleSet;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result {
    println!("cargo:rerun-if-changed=rules\ncargo:rerun-if-changed=build");
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    let mut paths: Vec<PathBuf> =
        fs::read_dir("rules")?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    paths.sort();
    for name in ["json", "sql"] {
        let path = out.join(format!("unicode_{name}.rules"));
        fs::write(
            &path,
            fs::read_to_string(format!("rules/{name}.rules"))?.replace("option bytes", ""),
        )?;
        paths.push(path);
    }
    let (mut modules, mut table) = (String::new(), String::new());
    for path in paths {
        let set = RuleSet::read(&path)?;
        let name = &set.name;
        let mut entries = String::new();
        for (id, label, source) in derives::all(&set) {
            fs::write(out.join(format!("{name}_{id}.rs")), &source)?;
            let from = if set.bytes { "bytes" } else { "text" };
            modules += &format!(
                "#[allow(clippy::duplicated_attributes)]\nmod {name}_{id} {{\n{source}\nrust_driver!({from});\n}}\n"
            );
            entries += &format!("Lexer::new({label:?}, {name}_{id}::sum, {name}_{id}::list),");
        }
        for (id, label, source) in c_lexers(&set, &path, &out)? {
            let id = format!("{name}_{id}");
            compile(&out, &id, &source)?;
            modules += &format!("mod {id} {{ c_driver!({id}_sum, {id}_list); }}\n");
            entries += &format!("Lexer::new({label:?}, {id}::sum, {id}::list),");
        }
        table += &format!("({name:?}, &[{entries}]),\n");
    }
    Ok(fs::write(
        out.join("lexers.rs"),
        format!("{modules}\nconst LEXERS: &[(&str, &[Lexer])] = &[\n{table}];\n"),
    )?)
}

/// Each C lexer's identifier, label and source, which defines what `driver.c` needs.
fn c_lexers(
    set: &RuleSet,
    path: &Path,
    out: &Path,
) -> Result<Vec<(&'static str, &'static str, String)>> {
    let (source, mut lexers) = (SourceText::read(path)?, Vec::new());
    for (id, label, options) in [
        ("c_table", "C table", Options::new()),
        ("c_direct", "C direct", Options::new().engine(Engine::Direct)),
        ("c_size", "C size", Options::new().optimize(Optimize::Size)),
    ] {
        let name = format!("{}_{id}", set.name);
        let request = Request { language: Language::C, name: &name, main: false };
        let code = request.text(&source, &source.compile(&options)?)?;
        let glue = format!(
            "{code}#define START {name}_lexer lexer; {name}_token token; {name}_init(&lexer, input, length)\n\
             #define NEXT {name}_next(&lexer, &token)\n#define FROM token.start\n#define TO token.end\n"
        );
        lexers.push((id, label, glue));
    }
    if set.bytes {
        for (peer, source) in [
            ("flex", peers::flex(set, "yy")),
            ("re2c", peers::re2c(set)),
            ("ragel", peers::ragel(set)),
        ] {
            fs::write(out.join(format!("{}.{peer}", set.name)), source)?;
        }
        for (id, label, flags) in
            [("flex", "flex", &["-8"][..]), ("flex_full", "flex -Cf", &["-8", "-Cf"])]
        {
            let source = peers::flex(set, &format!("{}_{id}", set.name));
            lexers.push((
                id,
                label,
                generate(out, Command::new("flex").args(flags).arg("-t"), &source)?,
            ));
        }
        lexers.push((
            "re2c",
            "re2c -b",
            generate(out, Command::new("re2c").arg("-b"), &peers::re2c(set))?,
        ));
    }
    Ok(lexers)
}

fn generate(out: &Path, command: &mut Command, source: &str) -> Result<String> {
    let path = out.join("peer.in");
    fs::write(&path, source)?;
    let output =
        command.arg(path).output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn compile(out: &Path, id: &str, lexer: &str) -> Result {
    let path = out.join(format!("{id}_driver.c"));
    fs::write(
        &path,
        format!(
            "{lexer}\n#define SUM {id}_sum\n#define LIST {id}_list\n{}",
            include_str!("driver.c")
        ),
    )?;
    Ok(cc::Build::new().file(path).opt_level(2).warnings(false).try_compile(id)?)
}
