//! Where a command's one result goes, and in which format.

use std::path::Path;

use automata_core::internal::write_files;
use clap::ValueEnum;

use crate::arguments::toolbox::{One, OutputArg};
use crate::failure::{Failure, Outcome};
use crate::streams::{is_stdin, print};

impl OutputArg {
    pub fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| !is_stdin(path))
    }

    /// The format that was `given`, or else the one that the file's ending names, or else the `usual` one
    /// of standard output. `endings` lists those that are known.
    pub fn format<F: ValueEnum>(
        &self,
        given: Option<F>,
        usual: F,
        endings: &str,
    ) -> Result<F, Failure> {
        let named = |path: &Path| F::from_str(path.extension()?.to_str()?, true).ok();
        given.or(self.path().map_or(Some(usual), named)).ok_or_else(|| {
            let help = format!("add `--format`, or name an output that ends in {endings}");
            Failure::usage("cannot tell which format to write", &help)
        })
    }

    /// Writes what was made from `one`, whose file it never replaces.
    pub fn write(&self, result: impl AsRef<[u8]>, one: &One) -> Outcome {
        match self.path() {
            Some(path) => {
                write_files(&[(path.into(), result)], one.source.file.as_deref().as_slice())?
            }
            None => print(result)?,
        }
        Ok(true)
    }
}
