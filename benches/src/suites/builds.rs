//! Debug builds of a crate that derives lexers, with our derive and with logos's.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::inputs::output_of;
use crate::measure::{Job, Timer, heading, print_table};

pub fn run(timer: &Timer) -> Result {
    let mut table = heading(&["Crate", "Build", "Ours, s", "logos, s", "Time ÷ logos's"]);
    for (name, sets) in [("C, JSON and SQL", &["c", "json", "sql"][..]), ("Unicode", &["unicode"])]
    {
        let folder = tempfile::tempdir()?;
        let ours = format!(
            "automata = {{ path = {:?} }}",
            Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
        );
        let crates = [
            Crate::new(&folder.path().join("ours"), &ours, sets, "rust_direct")?,
            Crate::new(&folder.path().join("peer"), "logos = \"0.16\"", sets, "logos")?,
        ];
        for (build, step) in
            [("clean", Crate::clean as fn(&Crate, u32) -> Result), ("after an edit", Crate::edit)]
        {
            let jobs = crates.iter().map(|package| {
                let mut edits = 0;
                Box::new(move || {
                    edits += 1;
                    step(package, edits).and_then(|()| package.build()).expect("the crate builds");
                    0u64
                }) as Job<'_>
            });
            let times = timer.at_most(5).race(name, jobs.collect())?;
            let figures =
                [times[0], times[1], times[0] / times[1]].map(|figure| format!("{figure:.2}"));
            table.push([name.into(), build.into()].into_iter().chain(figures).collect());
        }
    }
    print_table("Debug builds", &table);
    Ok(())
}

struct Crate {
    folder: PathBuf,
    source: String,
}

impl Crate {
    fn new(folder: &Path, dependency: &str, sets: &[&str], lexer: &str) -> Result<Self> {
        let (mut source, mut main) = (String::new(), String::new());
        for set in sets {
            let derive =
                fs::read_to_string(Path::new(env!("OUT_DIR")).join(format!("{set}_{lexer}.rs")))?;
            source += &format!(
                "mod {set} {{\n{derive}pub fn count() -> usize {{ Token::lexer(Default::default()).count() }}\n}}\n"
            );
            main += &format!("println!(\"{{}}\", {set}::count());");
        }
        let source = source.replace(
            "Default::default()",
            if sets == ["unicode"] { "\"a\"" } else { "&b\"1\"[..]" },
        );
        let manifest = format!(
            "[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\n{dependency}\n"
        );
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("Cargo.toml"), manifest)?;
        let package =
            Self { folder: folder.into(), source: format!("{source}fn main() {{ {main} }}\n") };
        package.edit(0)?;
        output_of(Command::new(env!("CARGO")).arg("fetch").current_dir(folder))?;
        Ok(package)
    }

    fn clean(&self, _: u32) -> Result {
        let target = self.folder.join("target");
        if target.exists() {
            fs::remove_dir_all(target)?;
        }
        Ok(())
    }

    /// Gives each lexer a token that it has not had before.
    fn edit(&self, number: u32) -> Result {
        let source = self.source.replace(
            "pub enum Token {",
            &format!("pub enum Token {{ #[token(\"`{number}`\")] Added = 0,"),
        );
        Ok(fs::write(self.folder.join("src/main.rs"), source)?)
    }

    fn build(&self) -> Result {
        let mut cargo = Command::new(env!("CARGO"));
        output_of(
            cargo.args(["build", "--offline", "--target-dir", "target"]).current_dir(&self.folder),
        )
        .map(drop)
    }
}
