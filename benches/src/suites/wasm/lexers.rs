//! Our lexers beside those of logos, all built with simd128.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::module::{Module, race};
use super::{row, summary};
use crate::Result;
use crate::inputs::{Inputs, LANGUAGES, Recipe, STANDARD};
use crate::measure::{Only, Timer, heading, print_table};

const CONTENDERS: [&str; 3] = ["rust_direct", "rust_table", "logos"];
const LOGOS_LANGUAGES: &str = include_str!("../../../peers/src/logos_languages.rs");

pub fn run(timer: &Timer, inputs: &Inputs, only: &Only) -> Result {
    for (title, recipes) in [("Lexers", STANDARD), ("Whole languages", LANGUAGES)] {
        let recipes: Vec<&Recipe> =
            recipes.iter().filter(|recipe| only.includes(recipe.1)).collect();
        if !recipes.is_empty() {
            group(timer, inputs, title, &recipes)?;
        }
    }
    Ok(())
}

fn group(timer: &Timer, inputs: &Inputs, title: &str, recipes: &[&Recipe]) -> Result {
    let sets: BTreeSet<&str> = recipes.iter().map(|recipe| recipe.0).collect();
    let module = Module::build("lexers", &source(&sets)?, true)?;
    let mut table = heading(&[
        "Input",
        "Direct, MB/s",
        "Table, MB/s",
        "logos, MB/s",
        "Direct ÷ logos",
        "Table ÷ logos",
    ]);
    let mut columns = [Vec::new(), Vec::new()];
    for (set, name, get) in recipes {
        let input = match get(inputs) {
            Ok(input) => input,
            Err(error) => {
                println!("\nNOT MEASURED: {name}: {error}");
                continue;
            }
        };
        let names = CONTENDERS.map(|contender| format!("{set}_{contender}"));
        let times = race(timer, name, &input, &names.each_ref().map(|name| (&module, &name[..])))?;
        let ratios = [times[2] / times[0], times[2] / times[1]];
        table.push(row(name, input.len(), &times, &ratios));
        columns.iter_mut().zip(ratios).for_each(|(column, ratio)| column.push(ratio));
    }
    if table.len() > 1 {
        table.extend(summary(CONTENDERS.len(), &columns));
        print_table(&format!("{title} under Node"), &table);
    }
    Ok(())
}

/// The lexers that the native suite has for these rule sets.
fn source(sets: &BTreeSet<&str>) -> Result<String> {
    let is_language = |set: &str| LANGUAGES.iter().any(|recipe| recipe.0 == set);
    let mut source = String::new();
    if sets.iter().any(|set| is_language(set)) {
        source += &format!("mod languages {{\n{LOGOS_LANGUAGES}}}\n");
    }
    for set in sets {
        for contender in CONTENDERS {
            let name = format!("{set}_{contender}");
            let written =
                || fs::read_to_string(Path::new(env!("OUT_DIR")).join(format!("{name}.rs")));
            let (code, arguments) = match (is_language(set), contender) {
                (true, "logos") => {
                    (format!("use {{crate::languages::{set}::Token, logos::Logos}};"), "text, 0")
                }
                (true, _) => (written()?, "text, 1"),
                (false, _) => (written()?, "bytes, 0"),
            };
            source += &format!("mod {name} {{\n{code}\nlexer!({name}, {arguments});\n}}\n");
        }
    }
    Ok(source)
}
