//! The commands that work on machines, as a shell runs them.

use std::path::Path;
use std::process::Command;

/// Runs a shell line in a copy of the samples. Returns its exit status, output and errors.
fn sh(line: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    for file in Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../tests/machines")
        .read_dir()
        .unwrap()
        .flatten()
    {
        std::fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(format!("automata() {{ \"$AUTOMATA\" \"$@\"; }}; {line}"));
    let output = shell
        .env("AUTOMATA", env!("CARGO_BIN_EXE_automata"))
        .current_dir(&folder)
        .output()
        .unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into();
    (output.status.code().unwrap(), text(&output.stdout), text(&output.stderr))
}

#[test]
fn results_go_to_stdout_with_their_status() {
    let cases = [
        (
            "automata match even-a-even-b.fsm '' ab abc",
            1,
            "accept\nreject\ninvalid symbol in input\n",
        ),
        ("automata match --syntax textbook -e '(10*1 + 0)*' 0101", 0, "accept\n"),
        ("printf '1010\\r\\n\\n' | automata run mod-3.fsm", 0, "0 1 2 2 1\n0\n"),
        (
            "automata run vending.fsm 'coin1 coin5 red' blue",
            1,
            "change3 red_drink\ninvalid symbol in input\n",
        ),
        ("automata equiv two-starts.fsm -e '[01]*(00|11)[01]*'", 0, "equivalent\n"),
        ("automata equiv -e 'a*' -e 'a+'", 1, "\"\"\n"),
        ("automata subset suffix-01.fsm -e '[01]*1'", 0, "subset\n"),
        ("automata subset -e '[01]*1' suffix-01.fsm", 1, "\"1\"\n"),
        (
            "automata examples suffix-01.fsm -n 2",
            0,
            "accept\t\"01\"\naccept\t\"001\"\nreject\t\"\"\nreject\t\"0\"\n",
        ),
        (
            "automata convert epsilon.fsm --to grammar | automata convert - --to regex",
            0,
            "a[ab]*\n",
        ),
        ("automata convert epsilon.fsm --to regex --syntax textbook", 0, "a(a + b)*\n"),
        ("automata convert -e ab --to min --complete | grep -c dead", 0, "4\n"),
        (
            "automata convert two-starts.fsm --to nfa --merge-starts | grep start",
            0,
            "start begin\n",
        ),
        ("automata convert repeat.fsm --to moore | automata equiv - repeat.fsm", 0, "equivalent\n"),
        (
            "automata union -e a -e b | automata star - | automata convert - --to regex",
            0,
            "[ab]*\n",
        ),
        (
            "automata intersect -e 'a.' -e '.b' | automata reverse - | automata convert - --to regex",
            0,
            "ba\n",
        ),
        (
            "automata difference -e '[a-e]' -e e | automata concat -e x - | automata convert - --to regex",
            0,
            "x[a-d]\n",
        ),
        (
            "automata complement -e 'a*' --alphabet ab | automata match - b a c",
            1,
            "accept\nreject\ninvalid symbol in input\n",
        ),
        (
            "automata draw vending.fsm -o v.png && automata draw vending.fsm -o v.png && head -c 4 v.png | tail -c 3",
            0,
            "PNG",
        ),
        ("automata draw -e a -o a.mmd && head -n 1 a.mmd", 0, "flowchart LR\n"),
    ];
    for (line, status, output) in cases {
        let result = sh(line);
        assert_eq!((result.0, &*result.1), (status, output), "{line}\n{}", result.2);
    }
}

#[test]
fn mistakes_go_to_stderr_with_status_2() {
    let cases = [
        ("PATH=/nowhere; automata draw -e a --format svg", "need Graphviz"),
        ("automata draw -e a -o a.jpg", "cannot tell which format"),
        ("automata draw -e 'a{3000}' -o a.svg", "at most 5000"),
        (
            "printf '#!/bin/sh\\necho no fonts >&2; exit 3' > dot; chmod +x dot; PATH=.; automata draw -e a -o a.svg",
            "no fonts",
        ),
        ("automata draw vending.fsm --format dot -o vending.fsm", "is the source"),
        ("automata draw vending.fsm --format png -o vending.fsm", "is the source"),
        ("automata equiv -e a", "expected two sources"),
        ("automata union - -", "cannot both be standard input"),
        ("automata match - < suffix-01.fsm", "cannot both be standard input"),
        ("automata match vending.fsm red", "automata run"),
        ("automata run suffix-01.fsm 0", "automata match"),
        ("automata star vending.fsm", "this one has outputs"),
        ("automata convert suffix-01.fsm --to moore", "has no outputs"),
        ("automata convert suffix-01.fsm --to min --all-subsets", "ask for `dfa`"),
        ("echo 'A = /a/' | automata union - -e a", "this is a lexer"),
        (
            "automata convert -e '[ab]*a[ab]{9}' --to dfa --max-dfa-states 100",
            "`--max-dfa-states N`",
        ),
        ("printf 'start p\\r\\np -> q : caf\\351\\r\\n' > m.fsm; automata check m.fsm", "m.fsm:2"),
        ("automata explain -e a > /dev/full", "cannot write standard output"),
    ];
    for (line, message) in cases {
        let (status, output, errors) = sh(line);
        assert!(
            status == 2 && output.is_empty() && errors.contains(message),
            "{line}: {status} {errors}"
        );
    }
}

#[test]
fn a_misspelt_state_gets_a_warning() {
    let (status, _, errors) = sh(
        "printf 'start idle\\naccept dnoe\\nidle -> done : a\\ndone -> done : a' | automata check -",
    );
    assert!(
        status == 0 && errors.starts_with("warning:") && errors.contains("did you mean `done`?"),
        "{errors}"
    );
}

#[test]
fn warnings_reach_each_command_and_can_be_silenced() {
    let cases = [
        ("match --syntax textbook -e '(a+λ)b' ab", "notation", "write `ε`"),
        ("gen --lang c --syntax textbook -e '(a U b)*'", "notation", "not union"),
        ("explain --syntax textbook -e '(a+eps)b'", "notation", "write `ε`"),
        ("complement --syntax textbook -e '(a+b)*abb'", "no_alphabet", "`--alphabet ab`"),
        ("complement -e '[01]*1'", "no_alphabet", "`--alphabet 01`"),
        ("examples --syntax textbook -e '(a+b)*'", "no_alphabet", "some rejected strings"),
        ("convert --syntax textbook -e 'a*' --to min --complete", "no_alphabet", "`a` alone"),
        ("complement -e a --alphabet '{a, b}'", "notation", "`--alphabet ab`"),
    ];
    for (line, name, help) in cases {
        let (status, output, errors) = sh(&format!("automata {line}"));
        assert!(
            status == 0 && errors.starts_with("warning:") && errors.contains(help),
            "{line}: {errors}"
        );
        assert_eq!(sh(&format!("automata {line} --allow {name}")), (0, output, String::new()));
    }
    assert!(sh("echo 'skip = /a/' | automata draw -").2.contains("--allow statement_name"));
    for line in [
        "automata complement --syntax textbook -e '(a+b)*abb' --alphabet ab",
        "automata complement -e '[a-z]+'",
        "automata examples --syntax textbook -e '(a+b)*abb'",
        "for file in *.fsm; do automata check $file; done",
    ] {
        assert_eq!(sh(line).2, "", "{line}");
    }
}

#[test]
fn help_lists_only_what_a_command_takes() {
    let cases = [
        ("gen", ".rules, .fsm, .grammar", ".l file"),
        ("convert", ".fsm, .grammar, .jff", ".rules"),
        ("explain", ".rules, .fsm", ".l file"),
        ("complement", ".fsm, .grammar", "--max-table-bytes"),
        ("draw", ".rules, .l, .fsm", "- grammar:"),
        ("lex", "- direct:", "- nfa:"),
        ("find", "--bytes", "--syntax"),
        ("lex", "--engine", "--keep-epsilon"),
    ];
    for (command, listed, absent) in cases {
        let help = sh(&format!("automata {command} --help")).1;
        assert!(help.contains(listed) && !help.contains(absent), "{help}");
    }
    assert!(sh("automata draw -e a --stage regex").2.contains("is not a picture"));
    assert!(sh("echo 'A = /a/' | automata lex - door.fsm --engine nfa").2.contains("for matchers"));
}

#[test]
fn graphviz_gets_the_time_that_is_given() {
    let dot =
        |body: &str| format!("printf '#!/bin/sh\\n{body}' > dot; chmod +x dot; PATH=.:$PATH; ");
    let (status, _, errors) =
        sh(&(dot("exec sleep 5") + "automata draw -e a --format svg --max-layout-seconds 1"));
    assert!(
        status == 2 && errors.contains("more than 1 s") && errors.contains("--max-layout-seconds"),
        "{errors}"
    );
    let png = dot("echo $*") + "automata draw -e a --format png";
    assert_eq!(sh(&png).1, "-Tpng -Gsize=120,120\n");
    assert_eq!(sh(&format!("{png} --max-layout-seconds 60")).1, "-Tpng\n");
    let large = "automata draw -e 'a{3000}' --format svg --max-layout-seconds 60";
    assert_eq!(sh(&(dot("grep -c nslimit") + large)).1, "1\n");
}

#[test]
fn explanations_are_json_and_markdown() {
    let json: serde_json::Value = serde_json::from_str(
        &sh("automata explain -e '(\"|\\\\)*\\n' --input '\"' --format json").1,
    )
    .unwrap();
    assert_eq!(json["subsets"]["rows"][0][1], serde_json::json!(["0", "1", "2", "4", "7"]));
    assert_eq!(
        (&json["input"]["rows"][1][1], &json["input"]["result"]),
        (&"\"".into(), &"reject".into())
    );
    let markdown = sh("automata explain -e 'a\\||bb' --format markdown").1;
    for table in markdown.split("\n\n").filter(|block| block.starts_with('|')) {
        let cells: Vec<usize> = table
            .lines()
            .map(|row| row.replace("\\\\", "").replace("\\|", "").matches('|').count())
            .collect();
        assert!(cells.iter().all(|&count| count == cells[0]), "{table}");
    }
    assert_eq!(markdown.matches("## ").count(), 5);
}

#[test]
fn each_example_in_the_help_runs() {
    let commands = "explain draw run examples convert union intersect difference concat star complement reverse equiv subset";
    for command in commands.split(' ') {
        let help = sh(&format!("automata {command} --help")).1;
        let examples: Vec<&str> =
            help.lines().filter(|line| line.starts_with("  automata ")).collect();
        assert!(!examples.is_empty(), "{command}");
        for example in examples {
            let files = "for name in suffix header body frame; do cp suffix-01.fsm $name.fsm; done; echo 'Number = /1/' > json.rules; automata convert body.fsm -o homework.jff";
            let (status, _, errors) = sh(&format!("{files}; {example}"));
            assert_eq!(status, 0, "{example}\n{errors}");
        }
    }
}
