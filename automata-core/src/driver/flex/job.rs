//! One run of `flex`: its options and sources, and the files that it makes.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use super::{reports, scanner};
use crate::driver::output::{is_foreign, write_guarded};
use crate::driver::request::origin;
use crate::driver::warnings::Purpose;
use crate::emit::flex::{CLASS_HEADER, Printer};
use crate::front::flex::has_ending;
use crate::front::flex::settings::FlexSettings;
use crate::front::flex::text::{Files, hold, release};
use crate::front::source::SourceText;
use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;
use crate::report::limits::Limits;
use crate::spec::options::{Engine, Options};

/// What tells the files of flex or of AT&T's lex, which every build has that is about to switch.
const HEADER_SIGNS: &[&str] = &["IN_HEADER 1", "#define FLEX_SCANNER"];
const SCANNER_SIGNS: &[&str] = &["FLEX_SCANNER", "yycrank"];
const BACKUP_SIGNS: &[&str] = &["backing up", "back up"];

/// What to generate. A file's `%option` prevails over what is set here, as in flex.
#[derive(Default)]
pub struct FlexJob {
    /// The compiler's limits.
    pub limits: Limits,
    settings: FlexSettings,
    files: Files,
    paths: Vec<PathBuf>,
    origin: String,
}

/// What a job made. Nothing has been written yet.
pub struct FlexOutput {
    /// The C.
    pub scanner: Vec<u8>,
    /// Whether that is for standard output.
    pub is_for_stdout: bool,
    /// Warnings, and what `-p` has to say.
    pub warnings: Vec<Error>,
    /// What `-v` has to say.
    pub statistics: Option<String>,
    path: PathBuf,
    header: Option<(PathBuf, Vec<u8>)>,
    backup: Option<(PathBuf, Vec<u8>)>,
    /// The files whose names the user did not give, each with texts of which a generated one holds some.
    unnamed: Vec<(PathBuf, &'static [&'static str])>,
    sources: Vec<PathBuf>,
}

impl FlexJob {
    /// A `FlexLexer.h` for C++ scanners.
    pub const CLASS_HEADER: &str = CLASS_HEADER;

    /// Whether a file's name says that it is for flex.
    pub fn is_source(name: &OsStr) -> bool {
        has_ending(&name.to_string_lossy())
    }

    /// Sets an option by its name in `%option`.
    ///
    /// # Errors
    /// If there is no such option, it is not offered, or its value is wrong.
    pub fn set(&mut self, name: &str, value: Option<&OsStr>) -> Result<(), Error> {
        let value = value.map(|value| hold(value.as_encoded_bytes()));
        self.settings.apply(name, value.as_deref()).map_err(placeless)
    }

    /// Applies the letters after `-C`.
    ///
    /// # Errors
    /// If one is unknown.
    pub fn compress(&mut self, letters: &str) -> Result<(), Error> {
        self.settings.compress(letters).map_err(placeless)
    }

    /// Defines a macro, given as `NAME` or `NAME=VALUE`.
    pub fn define(&mut self, definition: &OsStr) {
        self.settings.macros.push(hold(definition.as_encoded_bytes()));
    }

    /// Adds the contents of a file or of standard input. Sources are read as one.
    ///
    /// # Errors
    /// If they are broken UTF-16.
    pub fn add_source(&mut self, path: Option<&Path>, bytes: &[u8]) -> Result<(), Error> {
        let name = path.map_or("<stdin>".into(), |path| hold(path.as_os_str().as_encoded_bytes()));
        let source = SourceText::flex(&name, bytes)?;
        if self.files.parts.is_empty() {
            self.origin = origin(&source);
        }
        self.files.push(&name, &source.text);
        self.paths.extend(path.map(PathBuf::from));
        Ok(())
    }

    /// Compiles the sources.
    ///
    /// # Errors
    /// Those of each source that is wrong or passes a limit.
    pub fn run(&self) -> Result<FlexOutput, Vec<Error>> {
        let options = Options::new().engine(Engine::Direct).limits(self.limits);
        let tune =
            |options: Options, settings: &FlexSettings| options.optimize(settings.optimize());
        let whole = scanner::build(&self.files.text, &self.settings, &options, tune);
        let whole = whole.map_err(|errors| {
            self.files.locate(errors, |name, text, own| Some(Error::in_source(name, text, own)))
        })?;

        let (settings, printer) =
            (&whole.scanner.settings, Printer::new(&whole, &self.files, &self.origin));
        let name = settings.outfile.clone().unwrap_or_else(|| match settings.stdout {
            true => "<stdout>".into(),
            false => {
                format!("lex.{}.{}", settings.prefix(), if settings.is_class { "cc" } else { "c" })
            }
        });
        let header = |name: &String| (path_of(name), release(&printer.header(name)));
        let backup_path = path_of(settings.backup_file.as_deref().unwrap_or("lex.backup"));
        let warnings = [
            whole
                .compiled
                .warnings(Purpose::Generate, &options)
                .into_iter()
                .filter(|_| !settings.no_warn)
                .collect(),
            reports::performance(&whole, settings.perf_report),
        ];
        let unnamed = [
            settings.outfile.is_none().then(|| (path_of(&name), SCANNER_SIGNS)),
            settings.backup_file.is_none().then(|| (backup_path.clone(), BACKUP_SIGNS)),
        ];
        Ok(FlexOutput {
            unnamed: unnamed.into_iter().flatten().collect(),
            scanner: release(&printer.scanner(&name)),
            is_for_stdout: settings.stdout,
            warnings: self.files.locate(warnings.concat(), Error::warnings),
            statistics: settings.verbose.then(|| reports::statistics(&whole)),
            path: path_of(&name),
            header: settings.header.as_ref().map(header),
            backup: whole.backup.as_deref().map(|text| (backup_path, text.into())),
            sources: self.paths.clone(),
        })
    }
}

impl FlexOutput {
    /// Writes all the files or none.
    ///
    /// # Errors
    /// If one cannot be written, is a source, is named twice, or is a header or an unnamed file that a person wrote.
    pub fn write_files(&self) -> Result<(), Error> {
        let scanner = (!self.is_for_stdout).then(|| (self.path.clone(), &self.scanner));
        let others =
            self.header.iter().chain(&self.backup).map(|(path, text)| (path.clone(), text));
        let files: Vec<(PathBuf, &Vec<u8>)> = others.chain(scanner).collect();
        for (index, (path, _)) in files.iter().enumerate() {
            let place =
                |path: &Path| fs::canonicalize(path).or_else(|_| std::path::absolute(path)).ok();
            let is_device = path.exists() && !path.is_file();
            if !is_device && files[..index].iter().any(|other| place(&other.0) == place(path)) {
                let message = format!("two outputs are both called {}", path.display());
                return Err(Error::plain(message, Some("give one of them another name")));
            }
        }
        let sources: Vec<&Path> = self.sources.iter().map(PathBuf::as_path).collect();
        write_guarded(&files, &sources, |index, path| {
            let is_header = index == 0 && self.header.is_some();
            let unnamed = self.unnamed.iter().find(|(name, _)| *name == files[index].0);
            if !is_header && unnamed.is_none() || !is_foreign(path) {
                return false;
            }
            let old = String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned();
            let holds = |sign: &&str| old.contains(sign);
            match unnamed {
                Some((_, signs)) if !is_header => !signs.iter().any(holds),
                _ => !HEADER_SIGNS.iter().all(holds),
            }
        })
    }
}

fn placeless(error: Diagnostic) -> Error {
    Error::in_source("", "", vec![error])
}

fn path_of(name: &str) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(release(name)).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&release(name)).into_owned().into();
}
