//! Compiles the Rust and C that machines become, and runs it against simple simulators.

#[path = "../../automata-core/tests/machines_support/mod.rs"]
mod machines_support;

use std::fs;
use std::process::{Command, Stdio};

use automata_test_support::rust;
use machines_support::{Nfa, Random, Transducer, sequences, spell};
use tempfile::TempDir;

const INVALID: &str = "invalid symbol in input";
const STRICT: &str = "-Wall -Wextra -Wconversion -pedantic -Werror";
const ENGINES: [&str; 5] = [
    "--engine table",
    "--engine direct",
    "--optimize size",
    "--engine nfa",
    "--engine nfa --keep-epsilon",
];
/// Names that are keywords, that collide once they are identifiers, or that could end a string.
const AWKWARD: [&str; 16] = [
    "int", "Int", "self", "Self", "match", "a-b", "a_b", "0", "_0", "*/", "??/", "\"\\", "ALL",
    "START", "yy_é@", "None",
];

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn command(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let mut command = match words.next().unwrap() {
            "automata" => Command::new(env!("CARGO_BIN_EXE_automata")),
            program if program.starts_with("./") => Command::new(self.0.path().join(program)),
            program => Command::new(program),
        };
        command.args(words).current_dir(self.0.path());
        command
    }

    fn succeed(&self, command: &mut Command) -> String {
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        assert!(
            output.status.success(),
            "{command:?}\n{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    fn run(&self, line: &str) -> String {
        self.succeed(&mut self.command(line))
    }

    fn rustc(&self, file: &str) {
        let mut rustc = self.command(&format!(
            "rustc --edition 2024 -D warnings --extern automata {file} -o rust -L"
        ));
        self.succeed(rustc.arg(rust::runtime("rustc")));
    }

    /// Checks that the C, the Rust and the command itself each give `cases`' answers to its lines.
    fn check(&self, fsm: &str, verb: &str, flags: &str, cases: &[(Vec<u8>, String)]) {
        self.write("m.fsm", fsm);
        self.write(
            "input",
            cases.iter().flat_map(|case| [&case.0[..], b"\r\n"].concat()).collect::<Vec<u8>>(),
        );
        self.run(&format!("automata gen m.fsm {flags} --main -o m.c"));
        self.run(&format!("gcc -std=c99 {STRICT} m.c -o c"));
        self.run(&format!("clang -std=c99 {STRICT} -fsyntax-only m.c"));
        self.run(&format!("g++ -x c++ {STRICT} -fsyntax-only m.c"));
        self.run(&format!("automata gen m.fsm {flags} -o bare.c"));
        self.run(&format!(
            "clang --target=msp430 -ffreestanding -std=c99 {STRICT} -fsyntax-only bare.c"
        ));
        self.run(&format!("automata gen m.fsm {flags} --main -o m.rs"));
        self.rustc("m.rs");
        let expected: String = cases.iter().map(|case| format!("{}\n", case.1)).collect();
        let status = cases.iter().any(|case| case.1 == "reject" || case.1 == INVALID).into();
        let own = if verb == "run" {
            "automata run m.fsm".into()
        } else {
            format!("automata match m.fsm {flags}")
        };
        for program in ["./c", "./rust", &own] {
            let input = Stdio::from(fs::File::open(self.0.path().join("input")).unwrap());
            let output = self.command(program).stdin(input).output().unwrap();
            assert_eq!(
                String::from_utf8_lossy(&output.stdout),
                expected,
                "{program} {flags}\n{fsm}"
            );
            assert_eq!(output.status.code(), Some(status));
            let output =
                self.command(program).arg(str::from_utf8(&cases[1].0).unwrap()).output().unwrap();
            assert_eq!(String::from_utf8_lossy(&output.stdout), format!("{}\n", cases[1].1));
        }
    }
}

/// Short inputs with their answers, and then some that are made of no symbols.
fn cases(
    symbols: &[&str],
    answer: impl Fn(&[usize]) -> String,
    otherwise: &str,
) -> Vec<(Vec<u8>, String)> {
    let longest = if symbols.len() > 4 { 2 } else { 5 };
    let valid = sequences(symbols.len(), longest)
        .into_iter()
        .map(|input| (spell(&input, symbols).into(), answer(&input)));
    let invalid: [&[u8]; 4] = [b"z", b"\xC3", b"\xC1\xA1", b"\0"];
    valid.chain(invalid.map(|text| (text.into(), otherwise.into()))).collect()
}

fn verdict(accepted: bool) -> String {
    if accepted { "accept" } else { "reject" }.into()
}

/// A random NFA that accepts some short inputs and rejects others.
fn mixed_nfa(random: &mut Random, states: usize, symbols: usize) -> Nfa {
    let inputs = sequences(symbols, 2);
    let is_mixed = |nfa: &Nfa| {
        (2..inputs.len() - 2).contains(&inputs.iter().filter(|input| nfa.accepts(input)).count())
    };
    std::iter::repeat_with(|| Nfa::random(random, states, symbols)).find(is_mixed).unwrap()
}

#[test]
fn acceptors_run_on_every_engine() {
    let (folder, mut random) = (Folder::new(), Random(9));
    for flags in ENGINES {
        for (symbols, states) in [(&["a", "é", "è", "😀"][..], 6), (&AWKWARD, 8), (&["0", "1"], 70)]
        {
            let states = if flags.contains("nfa") { states } else { states.min(12) };
            let nfa = mixed_nfa(&mut random, states, symbols.len());
            let answer = |input: &[usize]| verdict(nfa.accepts(input));
            let fsm = nfa.fsm(symbols);
            match random.below(3) {
                0 if nfa.edges.iter().any(|edge| edge.1 == Some(0)) => {
                    folder.check(
                        fsm.split_once('\n').unwrap().1,
                        "match",
                        flags,
                        &cases(symbols, answer, "reject"),
                    );
                }
                _ => folder.check(&fsm, "match", flags, &cases(symbols, answer, INVALID)),
            }
        }
    }
}

#[test]
fn patterns_in_either_syntax_share_the_main_of_machines() {
    let folder = Folder::new();
    folder.write("input", format!("ab\r\n\n{}\nb", "ab".repeat(1000)));
    for source in ["-e (ab)+", "-e ab(ab+∅)* --syntax textbook"] {
        folder.run(&format!("automata gen {source} --main -o m.c"));
        folder.run(&format!("gcc -std=c99 {STRICT} m.c -o c"));
        folder.run(&format!("automata gen {source} --main -o m.rs"));
        folder.rustc("m.rs");
        for program in ["./c", "./rust"] {
            let input = fs::File::open(folder.0.path().join("input")).unwrap();
            let output = folder.command(program).stdin(input).output().unwrap();
            assert_eq!(output.stdout, b"accept\nreject\naccept\nreject\n", "{program} {source}");
        }
    }
}

#[test]
fn many_words_and_single_bytes() {
    let folder = Folder::new();
    let edges: String = (0..300)
        .map(|word| format!("p -> {} : w{word}\n", if word % 7 == 0 { "q" } else { "p" }))
        .collect();
    let words: Vec<_> = (0..301)
        .map(|word| (format!("w1 w{word}").into(), verdict(word % 7 == 0 && word < 300)))
        .collect();
    let bytes =
        "option bytes\nalphabet a \"\\xFF\"\nstart p\naccept q\np -> p : a\np -> q : \"\\xFF\"\n";
    let lines: [(&[u8], &str); 3] = [(b"a\xFF", "accept"), (b"a", "reject"), (b"\xFE", INVALID)];
    for flags in [ENGINES[0], ENGINES[3]] {
        folder.check(&format!("start p\naccept q\n{edges}"), "match", flags, &words);
        folder.check(
            bytes,
            "match",
            flags,
            &lines.map(|(text, answer)| (text.into(), answer.into())),
        );
    }
    let mealy = "option bytes\nstart p\np -> p : a\np -> p : \"\\xFF\" / high\n";
    let lines: [(&[u8], &str); 3] = [(b"a\xFF", "high"), (b"a", ""), (b"\xFE", INVALID)];
    folder.check(mealy, "run", "", &lines.map(|(text, answer)| (text.into(), answer.into())));
}

#[test]
fn machines_with_output_run() {
    let (folder, mut random) = (Folder::new(), Random(10));
    let shapes = [(&AWKWARD[..], 16), (&["+", "€", "0", "?"], 3), (&["a"], 0)];
    for ((symbols, outputs), flags) in
        shapes.into_iter().zip(ENGINES.into_iter().step_by(3).cycle())
    {
        for is_moore in [true, false] {
            let machine =
                Transducer::random(&mut random, is_moore, AWKWARD.len(), symbols.len(), outputs);
            let cases = cases(symbols, |input| machine.run(input, &AWKWARD).join(" "), INVALID);
            folder.check(&machine.fsm(&AWKWARD, symbols, &AWKWARD), "run", flags, &cases);
        }
    }
}

#[test]
fn the_bitmap_engine_names_the_states() {
    let (folder, mut random, symbols) = (Folder::new(), Random(11), ["a", "é"]);
    for (states, flags) in [(5, ENGINES[3]), (5, ENGINES[4]), (80, ENGINES[3]), (80, ENGINES[4])] {
        // A last symbol leads from every state to acceptance, so that none is dead.
        let mut nfa = mixed_nfa(&mut random, states, 2);
        nfa.edges.extend(
            (0..states).map(|state| (state, Some(2), nfa.accepting[0])).collect::<Vec<_>>(),
        );
        folder.write("m.fsm", nfa.fsm(&["a", "é", "z"]));
        let (mut c, mut rust, mut expected) = (String::new(), String::new(), String::new());
        for input in sequences(2, 3) {
            let text = spell(&input, &symbols);
            c += &format!(
                "m_init(&state); m_feed(&state, \"{text}\", {}); show(&state);\n",
                text.len()
            );
            rust += &format!("show({text:?});\n");
            expected.extend(
                (0..states)
                    .map(|state| if nfa.active(&input).contains(&state) { '1' } else { '0' }),
            );
        }
        let each = |line: &str| {
            (0..states).map(|state| line.replace('$', &format!("M_S_q{state}"))).collect::<String>()
        };
        let show = each("putchar('0' + m_in_state(state, $));");
        folder.write("use.c", format!("#include <stdio.h>\n#include \"m.h\"\nstatic void show(m_state *state) {{{show}}}\nint main(void) {{ m_state state; {c} }}"));
        let show = each("print!(\"{}\", u8::from(state.contains($)));");
        folder.write("use.rs", format!("include!(\"m.rs\");\nfn show(text: &str) {{ let mut state = M.start(); state.feed(text); {show} }}\nfn main() {{ {rust} }}"));
        folder.run(&format!("automata gen m.fsm {flags} -o m.c"));
        folder.run(&format!("automata gen m.fsm {flags} -o m.rs"));
        folder.run("gcc use.c m.c -o c");
        folder.rustc("use.rs");
        assert_eq!([folder.run("./c"), folder.run("./rust")], [&*expected; 2], "{flags}");
    }
}
