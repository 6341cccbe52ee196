//! Writes each rule set for every lexer generator, and builds the C ones.

mod derives;
mod groups;
mod peers;
mod rules;
mod secrets;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_core::internal::{Request, SourceText, name_from};
use automata_core::{Engine, Language, Optimize, Options};
use rules::RuleSet;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// The rule sets that use what the peers lack. `src/logos_languages.rs` has them for logos.
const LANGUAGES: [&str; 2] = ["python", "rust"];

fn main() -> Result {
    println!("cargo:rerun-if-changed=rules\ncargo:rerun-if-changed=build");
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    groups::write(&out)?;
    secrets::write(&out)?;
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
        let name = &name_from(&path);
        let set =
            (!LANGUAGES.contains(&name.as_str())).then(|| RuleSet::read(&path)).transpose()?;
        let (rust_lexers, from) = match &set {
            Some(set) => (derives::all(set).into(), if set.bytes { "bytes" } else { "text" }),
            None => (generated_rust(name, &path)?, "text"),
        };
        let mut entries = String::new();
        for (id, label, source) in rust_lexers {
            fs::write(out.join(format!("{name}_{id}.rs")), &source)?;
            let to_kind = u8::from(set.is_none() && id != "logos");
            modules += &format!(
                "#[allow(clippy::duplicated_attributes)]\nmod {name}_{id} {{\n{source}\nrust_driver!({from}, {to_kind});\n}}\n"
            );
            entries += &format!("Lexer::new({label:?}, {name}_{id}::sum, {name}_{id}::list),");
        }
        for (id, label, source) in c_lexers(name, set.as_ref(), &path, &out)? {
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

/// A lexer's identifier, label and source.
type Contender = (&'static str, &'static str, String);

fn generated_rust(name: &str, path: &Path) -> Result<Vec<Contender>> {
    let (source, mut lexers) = (SourceText::read(path)?, Vec::new());
    for (id, label, engine) in [
        ("rust_table", "Rust table", Engine::Table),
        ("rust_direct", "Rust direct", Engine::Direct),
    ] {
        let request = Request { language: Language::Rust, name, main: false };
        let code = request.text(&source, &source.compile(&Options::new().engine(engine))?)?;
        lexers.push((id, label, format!("use automata::Tokens;\n{code}")));
    }
    lexers.push((
        "logos",
        "logos",
        format!("use logos::Logos;\nuse crate::logos_languages::{name}::Token;"),
    ));
    Ok(lexers)
}

/// The source of each defines what `driver.c` needs. Peers get only a `set` that is in bytes mode.
fn c_lexers(name: &str, set: Option<&RuleSet>, path: &Path, out: &Path) -> Result<Vec<Contender>> {
    let (source, mut lexers) = (SourceText::read(path)?, Vec::new());
    for (id, label, options) in [
        ("c_table", "C table", Options::new()),
        ("c_direct", "C direct", Options::new().engine(Engine::Direct)),
        ("c_size", "C size", Options::new().optimize(Optimize::Size)),
    ] {
        let name = format!("{name}_{id}");
        let request = Request { language: Language::C, name: &name, main: false };
        let code = request.text(&source, &source.compile(&options)?)?;
        let glue = format!(
            "{code}#define START {name}_lexer lexer; {name}_token token; {name}_init(&lexer, input, length)\n\
             #define NEXT {name}_next(&lexer, &token)\n#define FROM token.start\n#define TO token.end\n"
        );
        lexers.push((id, label, glue));
    }
    if let Some(set) = set.filter(|set| set.bytes) {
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
