//! Gathers the inputs. They are other people's data, so none is in the repository.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::Result;

pub struct Inputs {
    folder: Option<PathBuf>,
}

/// A rule set, the name of an input for it, and how to get that input.
pub type Recipe = (&'static str, &'static str, fn(&Inputs) -> Result<Vec<u8>>);

pub const STANDARD: &[Recipe] = &[
    ("c", "sqlite3.c", Inputs::sqlite),
    ("c", "Linux headers", |_| joined(Path::new("/usr/include/linux"), "h", false)),
    ("json", "twitter.json", Inputs::twitter),
    ("json", "twitter.json, minified", |inputs| Ok(minified(&inputs.twitter()?))),
    ("json", "citm_catalog.json", |inputs| inputs.given("citm_catalog.json")),
    ("json", "canada.json", |inputs| inputs.given("canada.json")),
    ("sql", "PostgreSQL scripts", |_| postgresql()),
];

pub const UNICODE: &[Recipe] = &[
    ("unicode", "syn's source (ASCII)", |_| joined(&package("syn")?.join("src"), "rs", true)),
    ("unicode", "tweets (Japanese)", |inputs| tweets(&inputs.twitter()?)),
    ("unicode_sql", "PostgreSQL scripts, `sql.rules` without `option bytes`", |_| postgresql()),
    ("unicode_json", "twitter.json, `json.rules` without `option bytes`", Inputs::twitter),
];

pub const SHORT: &[Recipe] =
    &[("c", "sqlite3.c", Inputs::sqlite), ("sql", "PostgreSQL scripts", |_| postgresql())];

impl Inputs {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self { folder }
    }

    fn given(&self, name: &str) -> Result<Vec<u8>> {
        let folder = self.folder.as_ref().ok_or("give its folder with --inputs")?;
        Ok(fs::read(folder.join(name))?)
    }

    pub fn twitter(&self) -> Result<Vec<u8>> {
        self.given("twitter.json")
    }

    pub fn sqlite(&self) -> Result<Vec<u8>> {
        Ok(fs::read(package("libsqlite3-sys")?.join("sqlite3/sqlite3.c"))?)
    }
}

/// Runs a command, and returns its output if it succeeds.
pub fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(output.stdout)
}

/// The folder of one of this package's dependencies.
fn package(name: &str) -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--format-version", "1"]).current_dir(env!("CARGO_MANIFEST_DIR"));
    let metadata: Value = serde_json::from_slice(&output_of(&mut cargo)?)?;
    let found = metadata["packages"]
        .as_array()
        .and_then(|all| all.iter().find(|package| package["name"] == name));
    let manifest =
        found.and_then(|package| package["manifest_path"].as_str()).ok_or("no such package")?;
    Ok(Path::new(manifest).with_file_name(""))
}

/// The files of a folder that have this ending, joined in the order of their names.
fn joined(folder: &Path, ending: &str, recurse: bool) -> Result<Vec<u8>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    paths.sort();
    let mut all = Vec::new();
    for path in paths {
        if recurse && path.is_dir() {
            all.extend(joined(&path, ending, recurse)?);
        } else if path.extension().is_some_and(|found| found == ending) {
            all.extend(fs::read(path)?);
        }
    }
    Ok(all)
}

/// Unpacks Debian's package without installing it, and keeps the result for the next run.
fn postgresql() -> Result<Vec<u8>> {
    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/postgresql.sql");
    if let Ok(scripts) = fs::read(&kept) {
        return Ok(scripts);
    }
    let folder = tempfile::tempdir()?;
    let script = "apt-get download postgresql-15 && dpkg-deb -x postgresql-15_*.deb .";
    output_of(Command::new("sh").args(["-c", script]).current_dir(&folder))?;
    let scripts = joined(&folder.path().join("usr/share/postgresql"), "sql", true)?;
    fs::create_dir_all(kept.with_file_name(""))?;
    fs::write(kept, &scripts)?;
    Ok(scripts)
}

fn minified(json: &[u8]) -> Vec<u8> {
    let (mut in_string, mut escaped) = (false, false);
    let keep = |&byte: &u8| {
        in_string ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        in_string || !byte.is_ascii_whitespace()
    };
    json.iter().copied().filter(keep).collect()
}

/// What the people in `twitter.json` wrote.
fn tweets(json: &[u8]) -> Result<Vec<u8>> {
    let json: Value = serde_json::from_slice(json)?;
    let statuses = json["statuses"].as_array().ok_or("no statuses")?;
    let texts =
        statuses.iter().flat_map(|status| [&status["text"], &status["user"]["description"]]);
    Ok(texts.filter_map(Value::as_str).collect::<Vec<&str>>().join("\n").into())
}
