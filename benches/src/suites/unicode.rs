//! What Unicode classes cost. Sizes do not vary, so a target for one that is missed is an error.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_core::internal::{Request, SourceText};
use automata_core::{Engine, Language, Optimize, Options};

use crate::Result;
use crate::inputs::output_of;
use crate::measure::{Timer, heading, print_table};

const ADDRESS: &str = r"\w{3,20}@\w{2,20}";
const HOST: &str = r"[\w-]{1,63}(\.[\w-]{1,63}){1,3}";

pub fn run(timer: &Timer) -> Result {
    let rules = |name: &str| {
        SourceText::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("rules/{name}.rules")))
    };
    let (rust, python) = (rules("rust")?, rules("python")?);
    let (address, host) = (SourceText::pattern(ADDRESS), SourceText::pattern(HOST));
    let (speed, size) = (Options::new(), Options::new().optimize(Optimize::Size));
    let direct = speed.engine(Engine::Direct);
    let folder = tempfile::tempdir()?;
    let mut table =
        heading(&["Source", "States", "Tables, bytes", "Object file, bytes", "`cc -O2`, s"]);
    // The last two are the most bytes of tables, and of the object file.
    for (label, source, options, most_tables, most_object) in [
        ("`rust.rules`, `direct`", &rust, direct, Some(48_000), None),
        ("`rust.rules`, for size", &rust, size, Some(12_000), None),
        ("`python.rules`, `direct`", &python, direct, None, None),
        ("`python.rules`, for size", &python, size, None, None),
        (&format!("A search for `{ADDRESS}`"), &address, speed.search(true), None, Some(32_000)),
        (&format!("A matcher for `{HOST}`"), &host, speed, None, None),
    ] {
        let compiled = source.compile(&options)?;
        let stats = compiled.stats(None);
        let figure = |part: &str| {
            stats.iter().filter(|stat| stat.0.contains(part)).map(|stat| stat.1).sum::<usize>()
        };
        let request = Request { language: Language::C, name: "m", main: false };
        fs::write(folder.path().join("m.c"), request.text(source, &compiled)?)?;
        let compile =
            || output_of(Command::new("cc").args(["-O2", "-c", "m.c"]).current_dir(&folder));
        compile()?;
        let seconds =
            timer.at_most(3).race(label, vec![Box::new(|| u64::from(compile().is_ok()))])?[0];
        let (tables, object) = (figure("(chosen)"), fs::metadata(folder.path().join("m.o"))?.len());
        if most_tables.is_some_and(|most| tables > most)
            || most_object.is_some_and(|most| object > most)
        {
            return Err(format!(
                "{label} is over its target: {tables} bytes of tables, {object} of object"
            )
            .into());
        }
        let figures = [
            figure("minimal").to_string(),
            tables.to_string(),
            object.to_string(),
            format!("{seconds:.2}"),
        ];
        table.push([label.into()].into_iter().chain(figures).collect());
    }
    print_table("Unicode", &table);
    Ok(())
}
