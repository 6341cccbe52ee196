//! Programs that are built as a suite runs, and that run a job whenever they are asked to.
//!
//! Their packages share a target folder, which is kept. A file is written only if it has changed, so a
//! change to automata rebuilds no program that uses logos alone.

use std::cell::RefCell;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use tempfile::NamedTempFile;

use crate::Result;
use crate::inputs::{dependency, output_of};
use crate::measure::{Job, Timer};

const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

/// What a program's lexers are derived with.
#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Automata,
    /// Our package that stands in for logos.
    Package,
    /// logos, in this version.
    Logos(&'static str),
}

pub const LOGOS: Library = Library::Logos("0.16");

impl Library {
    fn name_and_dependency(self) -> (&'static str, String) {
        let (root, package) = (format!("{BENCHES}/.."), format!("{BENCHES}/../compat/logos"));
        match self {
            Self::Automata => ("automata", format!("automata.path = {root:?}")),
            Self::Package => {
                ("package", format!("logos = {{ package = 'automata-logos', path = {package:?} }}"))
            }
            Self::Logos(version) => ("logos", format!("logos = {version:?}")),
        }
    }
}

fn base() -> PathBuf {
    Path::new(BENCHES).join("target/scratch")
}

fn write_if_changed(path: &Path, text: &str) -> Result {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::create_dir_all(path.with_file_name(""))?;
        fs::write(path, text)?;
    }
    Ok(())
}

/// Writes a package with these files in `src`, and returns its folder.
fn package(name: &str, dependency: &str, files: &[(&str, String)]) -> Result<PathBuf> {
    let folder = base().join(name);
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = '2024'\n[dependencies]\n{dependency}\n[workspace]\n"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    // It starts from the versions that the benchmark itself is built with.
    if !folder.join("Cargo.lock").exists() {
        fs::copy(Path::new(BENCHES).join("Cargo.lock"), folder.join("Cargo.lock"))?;
    }
    for (file, text) in files {
        write_if_changed(&folder.join("src").join(file), text)?;
    }
    Ok(folder)
}

/// The folder of a published crate's source.
pub fn published(name: &str, version: &str) -> Result<PathBuf> {
    let files = [("lib.rs", String::new())];
    dependency(&package(&format!("fetch-{name}"), &format!("{name} = '={version}'"), &files)?, name)
}

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

pub struct Program(PathBuf);

impl Program {
    /// `files` include `main.rs`, which calls `serve::jobs`.
    pub fn build(
        name: &str,
        library: Library,
        profile: Profile,
        files: &[(&str, String)],
    ) -> Result<Self> {
        let (suffix, dependency) = library.name_and_dependency();
        let (name, target) = (format!("{name}-{suffix}"), base().join("target"));
        let files = [files, &[("serve.rs", include_str!("../programs/serve.rs").into())]].concat();
        let (profile, folder) = match profile {
            Profile::Debug => ("dev", "debug"),
            Profile::Release => ("release", "release"),
        };
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--profile", profile, "--target-dir"]).arg(&target);
        output_of(cargo.current_dir(package(&name, &dependency, &files)?))?;
        Ok(Self(target.join(folder).join(name)))
    }

    pub fn start(&self, input: &[u8]) -> Result<Worker> {
        let mut file = NamedTempFile::new()?;
        file.write_all(input)?;
        let mut command = Command::new(&self.0);
        let mut child =
            command.arg(file.path()).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let answers = BufReader::new(child.stdout.take().ok_or("no pipe")?);
        Ok(Worker { process: RefCell::new((child, answers)), _input: file })
    }
}

/// A running program, which has its input.
pub struct Worker {
    process: RefCell<(Child, BufReader<ChildStdout>)>,
    _input: NamedTempFile,
}

impl Worker {
    /// Has it run a job, and returns the digest.
    pub fn ask(&self, job: &str) -> Result<u64> {
        let (child, answers) = &mut *self.process.borrow_mut();
        child.stdin.as_mut().ok_or("no pipe")?.write_all(format!("{job}\n").as_bytes())?;
        let mut answer = String::new();
        answers.read_line(&mut answer)?;
        Ok(answer.trim_end().parse().map_err(|_| format!("the job `{job}` failed"))?)
    }
}

impl Drop for Worker {
    /// Waiting closes its pipe, at which it ends.
    fn drop(&mut self) {
        let _ = self.process.get_mut().0.wait();
    }
}

/// The time of each contender, which is a label, a worker and its job. All must give the same digest.
///
/// A time includes the way through the pipes, which is some tens of microseconds.
pub fn race<'a>(
    timer: &Timer,
    what: &str,
    contenders: &[(&'a str, &Worker, &str)],
) -> Result<Vec<(&'a str, f64)>> {
    // A first run waits for the program to start, and grows what it stores into.
    contenders.iter().try_for_each(|(_, worker, job)| worker.ask(job).map(drop))?;
    let jobs = contenders.iter().map(|(_, worker, job)| {
        Box::new(|| worker.ask(job).expect("it has run before")) as Job<'_>
    });
    let times = timer.race(what, jobs.collect())?;
    Ok(contenders.iter().map(|contender| contender.0).zip(times).collect())
}
