//! TikZ and LaTeX, through TeX. `.ci/run` installs that, and runs this by name.

use std::path::Path;
use std::process::Command;

use automata_test_support::tools::{command, output, root, run};

const ENGINES: [&str; 2] = ["pdflatex", "lualatex"];

/// The text of the PDF that an engine makes of a command's output, without white space.
fn typeset(engine: &str, arguments: &[&str], source: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut automata = Command::new(env!("CARGO_BIN_EXE_automata"));
    run(automata.args(arguments).args(["-o", "page.tex"]).current_dir(&folder), source.as_bytes());
    let tex = output(
        command(&format!(
            "{engine} -interaction=nonstopmode -halt-on-error -no-shell-escape page.tex"
        ))
        .current_dir(&folder),
        &[],
    );
    let log = String::from_utf8_lossy(&std::fs::read(folder.path().join("page.log")).unwrap())
        .into_owned();
    let faults = ["\n!", "Missing character", "Overfull"].map(|fault| log.find(fault));
    let faults: Vec<&str> = faults.into_iter().flatten().map(|at| &log[at..]).collect();
    assert!(
        tex.status.success() && faults.is_empty(),
        "{engine} {arguments:?}\n{:.400}",
        faults.concat()
    );
    run(command("pdftotext -raw page.pdf -").current_dir(&folder), &[]).split_whitespace().collect()
}

#[test]
fn names_stay_text() {
    // These come back from the PDF as they are.
    let legible = [r"\input{x}", "50%#1&$2", "[a]*", "a--b", "<|>", "\"q\"", r"\\", "}{"];
    let others = ["a_b^c~", "!`?`''", "ε∅λΣ", "Äßçñøłž", "ðąЖ名🦀", "q₀", "^^M", "e\u{301}"];
    let edges = legible
        .iter()
        .zip(others)
        .map(|(a, b)| format!("{a:?} -> {b:?} : {a:?} {b:?}\n{b:?} -> {:?} : eps\n", legible[0]));
    let starts: String = legible.iter().map(|name| format!(" {name:?}")).collect();
    let machine = format!("start{starts}\naccept \"q₀\"\n{}", edges.collect::<String>());
    for (engine, command) in
        ENGINES.into_iter().flat_map(|engine| [(engine, "draw"), (engine, "explain")])
    {
        let text = typeset(engine, &[command, "-"], &machine);
        for name in legible.into_iter().chain(["540D"]) {
            assert!(text.contains(name), "{engine}, {command}: {name} is not in {text}");
        }
    }
}

#[test]
fn every_character_of_the_latin_and_greek_blocks_compiles() {
    let symbols: Vec<char> =
        (' '..='\u{17F}').chain('\u{391}'..='\u{3D7}').filter(|c| !c.is_control()).collect();
    let state =
        |name: &[char]| format!("start {0:?}\n{0:?} -> end : a\n", name.iter().collect::<String>());
    let machine: String = symbols.chunks(8).map(state).collect();
    for engine in ENGINES {
        assert!(typeset(engine, &["draw", "-"], &machine).contains("ABCDEFG"));
    }
}

#[test]
fn every_sort_of_machine_is_drawn_and_explained() {
    let files = std::fs::read_dir(root().join("tests/machines"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for file in files.filter(|file| file.extension() == Path::new("a.fsm").extension()) {
        let text = std::fs::read_to_string(&file).unwrap();
        let start = text
            .lines()
            .find_map(|line| line.strip_prefix("start "))
            .unwrap()
            .split([' ', '_'])
            .next()
            .unwrap();
        assert!(typeset("pdflatex", &["draw", "-"], &text).contains(start));
        assert!(typeset("pdflatex", &["explain", "-"], &text).contains("Minimization"));
    }
    let json = std::fs::read_to_string(root().join("benches/rules/json.rules")).unwrap();
    assert!(typeset("pdflatex", &["draw", "-"], &json).contains("Number"));
}

#[test]
fn large_pictures_and_tables_fit() {
    assert!(typeset("pdflatex", &["draw", "--stage=nfa", "-e", "(a{120})*"], "").contains("120"));
    let text = typeset(
        "pdflatex",
        &["explain", "-e", r"(if|while|return|[a-z]\w*|[0-9]+(\.[0-9]+)?)*;", "--input", "if1;"],
        "",
    );
    assert!(text.contains("thepatternis") && text.contains("accept"));
}
