//! Runs the generators of C, and the compiler.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Result;

/// What a generator prints for `source`.
pub fn generate(out: &Path, command: &mut Command, source: &str) -> Result<String> {
    let path = out.join("peer.in");
    fs::write(&path, source)?;
    let output =
        command.arg(path).output().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// Compiles `lexer`, which defines what `driver.c` needs, into `ID_sum`, `ID_store` and `ID_store_by_next`.
pub(crate) fn compile(out: &Path, id: &str, lexer: &str) -> Result {
    let path = out.join(format!("{id}_driver.c"));
    let driver = include_str!("driver.c");
    fs::write(&path, format!("{lexer}\n#define EXPORTED(name) {id}_##name\n{driver}"))?;
    Ok(cc::Build::new().file(path).opt_level(2).warnings(false).try_compile(id)?)
}
