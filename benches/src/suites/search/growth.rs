//! What a search adds to the size of a program.

use std::process::Command;

use crate::Result;
use crate::inputs::output_of;

/// How much larger a program is for using `search!`.
pub fn of(pattern: &str) -> Result<u64> {
    let folder = tempfile::tempdir()?;
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\nautomata.path = {root:?}\n[profile.release]\nstrip = true\n"
    );
    std::fs::create_dir(folder.path().join("src"))?;
    std::fs::write(folder.path().join("Cargo.toml"), manifest)?;
    let size = |count: &str| -> Result<u64> {
        let main = format!(
            "fn main() {{ for text in std::env::args() {{ println!(\"{{}}\", {count}); }} }}"
        );
        std::fs::write(folder.path().join("src/main.rs"), main)?;
        output_of(
            Command::new(env!("CARGO"))
                .args(["build", "--release", "--target-dir", "target"])
                .current_dir(&folder),
        )?;
        Ok(std::fs::metadata(folder.path().join("target/release/user"))?.len())
    };
    Ok(size(&format!("automata::search!({pattern:?}).find_iter(&text).count()"))?
        - size("text.len()")?)
}
