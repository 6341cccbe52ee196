//! Rust's library for other targets, built from the sources that Debian ships with its compiler.

use std::path::Path;

use automata_test_support::tools::{command, root, run};
use serde_json::Value;
use tempfile::TempDir;

/// Debian's `rustc-web`, `cargo-web` and `rust-web-clippy`. Those on the `PATH` may be others, which cannot
/// build these sources.
const TOOLS: &str = "/usr/bin";

/// Unoptimized, the library builds in half a minute.
const MANIFEST: &str = r#"
package = { name = "empty", edition = "2024" }
lib.path = "lib.rs"
profile.dev = { debug = false, panic = "abort" }
workspace = {}
"#;

pub struct Sysroot {
    folder: TempDir,
    /// The target's name, and then its flags.
    target: String,
}

impl Sysroot {
    /// Builds `crates` of the library, or finds them built by an earlier run.
    pub fn new(target: &str, flags: &str, crates: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("Cargo.toml"), MANIFEST).unwrap();
        std::fs::write(folder.path().join("lib.rs"), "#![no_std]").unwrap();
        let mut cargo = command(&format!(
            "{TOOLS}/cargo build --target {target} -Zbuild-std={crates} -Zbuild-std-features= --message-format json"
        ));
        cargo.env("RUSTC", format!("{TOOLS}/rustc")).env("RUSTC_BOOTSTRAP", "1");
        cargo.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join(target));
        let messages = run(cargo.current_dir(&folder), &[]);

        let libraries = folder.path().join(format!("lib/rustlib/{target}/lib"));
        std::fs::create_dir_all(&libraries).unwrap();
        for line in messages.lines() {
            let message: Value = serde_json::from_str(line).unwrap();
            for file in message["filenames"].as_array().into_iter().flatten() {
                let file = Path::new(file.as_str().unwrap());
                if file.extension().is_some_and(|ending| ending == "rlib" || ending == "rmeta") {
                    std::fs::copy(file, libraries.join(file.file_name().unwrap())).unwrap();
                }
            }
        }
        Self { folder, target: format!("{target} {flags}") }
    }

    fn tool(&self, name: &str) -> String {
        let (folder, target) = (self.folder.path().display(), &self.target);
        format!("{TOOLS}/{name} --sysroot {folder} -C panic=abort --target {target}")
    }

    pub fn rustc(&self) -> String {
        self.tool("rustc")
    }

    /// Lints the runtime, and returns the list of the files that it is made of with these flags.
    pub fn lint(&self, flags: &str) -> String {
        let mut clippy = command(&format!(
            "{} {flags} --edition 2024 --crate-type rlib --emit metadata,dep-info=- \
             -D warnings -D unsafe_code -D clippy::undocumented_unsafe_blocks",
            self.tool("clippy-driver")
        ));
        run(clippy.arg(root().join("automata-core/src/lib.rs")).current_dir(&self.folder), &[])
    }
}
