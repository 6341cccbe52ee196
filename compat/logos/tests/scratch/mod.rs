//! Cargo, on packages outside the workspace. They share one target folder, which is kept between runs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_test_support::tools::command;

pub const PACKAGE: &str = env!("CARGO_MANIFEST_DIR");

fn base() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("logos")
}

/// An empty folder.
pub fn folder(name: &str) -> PathBuf {
    let folder = base().join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Writes the manifest of a package that is its own workspace.
pub fn manifest(folder: &Path, name: &str, tables: &str) {
    let package = format!("[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n");
    fs::write(folder.join("Cargo.toml"), package + tables).unwrap();
}

pub fn cargo(folder: &Path, arguments: &str) -> Command {
    let mut cargo = command(&format!("cargo {arguments}"));
    cargo.current_dir(folder).env("CARGO_TARGET_DIR", base().join("target"));
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
    cargo.env("CARGO_TERM_COLOR", "never");
    cargo
}
