//! Runs the shell examples of the manual. Its Rust examples are doctests of the `automata` crate.
//!
//! A block marked `file=NAME` is written to that file. In a `console` block, each `$` line is run,
//! and must print the lines after it. `cargo run -q --` stands for the program there.

use automata_test_support::tools::root;

use crate::Scratch;

#[test]
fn every_console_example_prints_what_it_shows() {
    let pages = std::fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let (mut commands, mut failures) = (0, Vec::new());
    for page in pages
        .chain([root().join("README.md")])
        .filter(|page| page.extension().is_some_and(|ending| ending == "md"))
    {
        let (scratch, text) = (Scratch::new(), std::fs::read_to_string(&page).unwrap());
        for block in text.split("\n```").skip(1).step_by(2) {
            let (kind, body) = block.split_once('\n').unwrap();
            if let Some((_, name)) = kind.split_once("file=") {
                if let Ok(stored) = std::fs::read_to_string(root().join(name)) {
                    assert_eq!(stored.trim_end(), body, "{name}");
                }
                scratch.write(name, format!("{body}\n"));
            } else if kind == "console" {
                for example in format!("\n{body}").split("\n$ ").skip(1) {
                    let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                    let command = command.replace("cargo run -q --", "automata");
                    let printed = scratch.run(&format!("exec 2>&1; {command}")).stdout;
                    if printed.trim_end() != shown.trim_end() {
                        failures.push(format!("{}: $ {command}\n{printed}", page.display()));
                    }
                    commands += 1;
                }
            }
        }
    }
    assert!(commands > 10 && failures.is_empty(), "{}", failures.join("\n"));
}
