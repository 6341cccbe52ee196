//! Builds modules for WebAssembly, and times their functions under Node.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::inputs::output_of;
use crate::measure::Timer;

const HERE: &str = env!("CARGO_MANIFEST_DIR");
const TARGET: &str = "wasm32-unknown-unknown";

const MANIFEST: &str = r#"
package = { name = "guest", edition = "2024" }
lib = { path = "lib.rs", crate-type = ["cdylib"] }
dependencies = { automata.path = "../../..", logos = "0.16" }
workspace = {}
"#;

pub struct Module(PathBuf);

impl Module {
    /// Builds `guest.rs.in` and `source`, and the standard library, with Debian's `cargo-web` and `lld`.
    pub fn build(name: &str, source: &str, has_simd: bool) -> Result<Self> {
        let folder = Path::new(HERE).join("target/wasm");
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("Cargo.toml"), MANIFEST)?;
        fs::copy(Path::new(HERE).join("Cargo.lock"), folder.join("Cargo.lock"))?;
        fs::write(folder.join("lib.rs"), [include_str!("guest.rs.in"), source].concat())?;
        let features = if has_simd { "-C target-feature=+simd128" } else { "" };
        output_of(
            Command::new("/usr/bin/cargo")
                .args(["build", "--release", "--target", TARGET, "--target-dir", "target"])
                .args(["-Zbuild-std=std,panic_abort", "-Zbuild-std-features="])
                .envs([("RUSTC", "/usr/bin/rustc"), ("RUSTC_BOOTSTRAP", "1")])
                .env("RUSTFLAGS", format!("-C linker=wasm-ld {features}"))
                .current_dir(&folder),
        )?;
        let file = folder.join(format!("{name}.wasm"));
        fs::copy(folder.join(format!("target/{TARGET}/release/guest.wasm")), &file)?;
        Ok(Self(file))
    }
}

/// Each function's median time in seconds. They take turns in one process, and must give the same digest.
pub fn race(timer: &Timer, what: &str, input: &[u8], jobs: &[(&Module, &str)]) -> Result<Vec<f64>> {
    let file = tempfile::NamedTempFile::new()?;
    fs::write(&file, input)?;
    let mut node = Command::new("node");
    // Without the flag, a function runs unoptimized for some of its first calls.
    node.arg("--no-liftoff").arg(Path::new(HERE).join("src/suites/wasm/race.mjs"));
    node.arg(timer.runs().to_string()).stdin(file.reopen()?);
    for (module, name) in jobs {
        node.arg(&module.0).arg(name);
    }
    let printed = String::from_utf8(output_of(&mut node)?)?;
    let (times, digests): (Vec<&str>, Vec<&str>) =
        printed.lines().filter_map(|line| line.split_once(' ')).unzip();
    if digests.len() != jobs.len() || digests.iter().any(|&digest| digest != digests[0]) {
        return Err(format!("the results for {what} differ: {digests:?}").into());
    }
    times.into_iter().map(|time| Ok(time.parse()?)).collect()
}
