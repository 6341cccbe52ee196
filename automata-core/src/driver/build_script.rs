//! Generates code from a build script.

use std::path::{Path, PathBuf};

use super::output::{is_current, is_foreign, write_guarded};
use super::request::{Language, Request, name_from};
use super::warnings::Purpose;
use crate::front::source::SourceText;
use crate::report::caller::Caller;
use crate::report::error::Error;
use crate::spec::options::Options;

/// Generates Rust or C from a build script.
///
/// `src/json.rules` becomes `json.rs`, which holds `enum Token`, or `json.c` and `json.h`. An `.fsm`
/// or a `.grammar` file gives what `automata gen` makes of it. Cargo is told to run the script
/// again when a source changes, and shows any warnings.
///
/// ```
/// # let out = tempfile::tempdir()?;
/// automata_core::Build::new()
///     .pattern("abb", "(a|b)*abb")
/// #   .out_dir(out.path())
///     .generate()?;
/// # assert!(std::fs::read_to_string(out.path().join("abb.rs"))?.contains("pub static ABB"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Build {
    jobs: Vec<(String, Job)>,
    language: Language,
    options: Options,
    out_dir: Option<PathBuf>,
}

#[derive(Clone, Debug)]
enum Job {
    File(PathBuf),
    Pattern(String),
}

impl Build {
    /// A build of Rust into `OUT_DIR`, with no sources yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a source file. The output and its C names are named after its stem, with `_` for each
    /// character that an identifier cannot hold.
    pub fn file(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.jobs.push((name_from(path.as_ref()), Job::File(path.as_ref().into())));
        self
    }

    /// Adds a matcher called `name`.
    pub fn pattern(&mut self, name: &str, pattern: &str) -> &mut Self {
        self.jobs.push((name.into(), Job::Pattern(pattern.into())));
        self
    }

    /// Sets the language.
    pub fn language(&mut self, language: Language) -> &mut Self {
        self.language = language;
        self
    }

    /// Sets the engine, the limits and the other options.
    pub fn options(&mut self, options: Options) -> &mut Self {
        self.options = options;
        self
    }

    /// Writes into this folder instead of `OUT_DIR`.
    pub fn out_dir(&mut self, folder: impl AsRef<Path>) -> &mut Self {
        self.out_dir = Some(folder.as_ref().into());
        self
    }

    /// Writes the code, and returns the path of each source's `.rs` or `.c` file.
    ///
    /// # Errors
    /// If a source is wrong, a file cannot be read or written, or one that automata did not generate is in
    /// the way. Nothing is written unless all the
    /// sources are sound.
    pub fn generate(&self) -> Result<Vec<PathBuf>, Error> {
        let folder =
            self.out_dir.clone().or_else(|| std::env::var_os("OUT_DIR").map(PathBuf::from));
        let folder = folder.ok_or_else(|| {
            Error::plain("`OUT_DIR` is not set", Some("outside a build script, call `out_dir`"))
        })?;
        let mut outputs: Vec<Vec<(PathBuf, String)>> = Vec::new();
        for (name, job) in &self.jobs {
            let source = match job {
                Job::Pattern(pattern) => SourceText::pattern(pattern),
                Job::File(path) => {
                    println!("cargo:rerun-if-changed={}", path.display());
                    SourceText::read(path)?
                }
            };
            let path = folder.join(name).with_extension(self.language.extension());
            if outputs.iter().any(|files| files[0].0 == path) {
                let message = format!("two sources would both be written to {}", path.display());
                return Err(Error::plain(
                    message,
                    Some("rename one, or use a `Build` with its own `out_dir` for each"),
                ));
            }
            let request = Request { language: self.language, name, main: false };
            let compiled = source.compile(&self.options)?;
            let warnings = source.warnings(&compiled, Purpose::Generate, &self.options);
            for message in warnings.iter().flat_map(|warnings| warnings.messages(Caller::Library)) {
                message.lines().for_each(|line| println!("cargo:warning={line}"));
            }
            outputs.push(request.files(&source, &compiled, &path)?);
        }
        // A file that has not changed keeps its time, so that nothing is rebuilt for it.
        for files in
            outputs.iter().filter(|files| !files.iter().all(|(path, text)| is_current(path, text)))
        {
            write_guarded(files, &[], |_, path| is_foreign(path))?;
        }
        Ok(outputs.into_iter().map(|mut files| files.swap_remove(0).0).collect())
    }
}
