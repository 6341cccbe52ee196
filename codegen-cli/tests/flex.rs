//! `automata flex`, as far as it can be tested without flex. `flex_peer` compares the two.

mod flex_cases;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use automata_test_support::c::SANITIZE;
use automata_test_support::tools::{command, output, run};
use tempfile::TempDir;

const WORDS: &str = "%option main yylineno\nWORD [a-z]+\n%%\n\
                     {WORD} printf(\"%d:%s \", yylineno, yytext);\n.|\\n\n%%\n/* the end */\n";

/// A folder that holds `x.l`.
struct Project(TempDir);

impl Project {
    fn new(source: impl AsRef<[u8]>) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        project.write("x.l", source);
        project
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.path().join(name)).unwrap()).into()
    }

    /// The status, standard output and standard error of `automata` with these arguments.
    fn automata(&self, arguments: &str) -> (i32, String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
        let result = output(command.args(arguments.split_whitespace()).current_dir(&self.0), &[]);
        let [out, err] = [result.stdout, result.stderr].map(|s| String::from_utf8_lossy(&s).into());
        (result.status.code().unwrap(), out, err)
    }

    /// Expects a status, and each of `parts` on standard error.
    fn expect(&self, arguments: &str, status: i32, parts: &[&str]) -> String {
        let (found, out, err) = self.automata(arguments);
        assert_eq!(found, status, "{arguments}\n{err}");
        parts.iter().for_each(|part| assert!(err.contains(part), "no {part:?} in\n{err}"));
        out
    }

    fn build(&self, flags: &str) -> Command {
        self.expect(&format!("flex {flags} x.l"), 0, &[]);
        let compiler = format!("cc -Wall -Wextra -Werror {SANITIZE} lex.yy.c -o scanner");
        run(command(&compiler).current_dir(&self.0), &[]);
        Command::new(self.0.path().join("scanner"))
    }
}

fn flex() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
    command.arg("flex");
    command
}

/// A folder with our own `FlexLexer.h`.
fn with_class_header() -> Project {
    let project = Project::new("");
    project.write("FlexLexer.h", project.expect("flex --class-header", 0, &[]));
    project
}

#[test]
fn cases_print_what_they_do_with_flex() {
    flex_cases::check_all(flex, "-Wall -Werror", with_class_header().0.path());
}

#[test]
fn two_classes_in_one_program() {
    let Project(folder) = with_class_header();
    flex_cases::generate_two_classes(flex, folder.path());
    let mut compiler = command("g++ -Wall -Wextra -Werror -I. a.cc b.cc -o two");
    run(compiler.arg(flex_cases::folder().join("two_classes.cc")).current_dir(&folder), &[]);
    assert_eq!(run(&mut Command::new(folder.path().join("two")), &[]), flex_cases::TWO_CLASSES);
}

/// flex refuses these, or makes code of them that does not compile.
#[test]
fn blocks_may_be_laid_out_more_freely() {
    let source = "%top{ static const char *a = \"}\"; }\n%{ int b = 1; %}\n%{\nint c = 2;\n  %}\n\
                  %option main\n%%\n%{\n#define YY_USER_ACTION b++;\n%}\n\
                  <*>{ x printf(\"%s%d%d\", a, b, c); // {\n}\n";
    assert_eq!(run(&mut Project::new(source).build(""), b"x"), "}22");
}

#[test]
fn long_tokens_and_nul_bytes() {
    let long = "q".repeat(100_000);
    for flags in ["", "-Cem -R -DYY_BUF_SIZE=1", "-f -d -L"] {
        let input = format!("ab\0cd\n\n{long}");
        let found = run(&mut Project::new(WORDS).build(flags), input.as_bytes());
        assert!(found == format!("1:ab 1:cd 3:{long} "), "{flags}");
    }
}

/// Each of these is one of the differences in docs/flex.md.
#[test]
fn what_flex_gets_wrong() {
    let source = "%option main yylineno\n%%\n\
                  a\\n REJECT;\n\
                  zx*/xy* printf(\"[%s]\", yytext);\n\
                  ! { int count = 50000; while (count--) unput('-'); }\n\
                  -+ printf(\"%d\", yyleng);\n\
                  <<EOF>> { printf(\"line %d\", yylineno); return 0; }\n";
    let found = run(&mut Project::new(source).build(""), b"!a\nzxxy\n");
    assert_eq!(found, "50000a\n[zx]xy\nline 3");
}

#[test]
fn the_oldest_dialect() {
    let source = "%option main\nD a|b\n%%\nxy{2} printf(\"<%s>\", yytext);\nc{D} printf(\"(%s)\", yytext);\n";
    let found =
        ["", "-X", "-l"].map(|flags| run(&mut Project::new(source).build(flags), b"xyy xyxy cb"));
    assert_eq!(found, ["<xyy> xyxy (cb)", "xyy <xyxy> (cb)", "xyy <xyxy> c(b)"]);
}

#[test]
fn interactive_input_gets_its_token_at_once() {
    let source = "%option main\n%%\n[a-z]+ ECHO;\n\" \"+\n\\n { puts(\"!\"); fflush(stdout); }\n";
    for flags in ["--always-interactive", "-Cr", "--always-interactive -Cem"] {
        let project = Project::new(source);
        // If the scanner waits, it is stopped, and the line comes back short.
        let mut scanner = command("timeout 60");
        scanner.arg(project.build(flags).get_program());
        let mut child = scanner.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        for (typed, answer) in [("one  two\n", "onetwo!"), ("\n", "!")] {
            child.stdin.as_mut().unwrap().write_all(typed.as_bytes()).unwrap();
            assert_eq!(lines.next().unwrap().unwrap(), answer);
        }
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn c_errors_point_into_the_source() {
    let project = Project::new("%{\nint a = first;\n%}\n%%\n\nx  second++;\n%%\nint b = third;\n");
    project.expect("flex x.l", 0, &[]);
    let errors = output(command("cc -c lex.yy.c").current_dir(&project.0), &[]).stderr;
    let errors = String::from_utf8_lossy(&errors);
    assert!(["x.l:2:9", "x.l:6:4", "x.l:8:9"].iter().all(|at| errors.contains(at)), "{errors}");
    let code = project.read("lex.yy.c");
    let back: Vec<_> =
        (2..).zip(code.lines()).filter(|line| line.1.ends_with("\"lex.yy.c\"")).collect();
    assert!(back.len() == 3 && back.iter().all(|(next, line)| line.contains(&format!(" {next} "))));
    assert!(!project.expect("flex -tL x.l", 0, &[]).contains("#line"));
}

#[test]
fn files_as_people_save_them() {
    let utf16 = |order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("\u{FEFF}{WORDS}").encode_utf16().flat_map(order).collect()
    };
    let clean = Project::new(WORDS).expect("flex -t x.l", 0, &[]);
    for saved in [
        format!("\u{FEFF}{WORDS}").into_bytes(),
        WORDS.replace('\n', "\r\n").into(),
        WORDS.replace('\n', " \t\n").into(),
        WORDS.trim_end().into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        assert!(Project::new(&saved).expect("flex -t x.l", 0, &[]) == clean, "{saved:?}");
    }
}

#[test]
fn bytes_stay_bytes() {
    let project = Project::new(
        b"%option main\n%%\n\xE9+ printf(\"%d\xE8\", yyleng);\n\"\xC3\xA9\"|a\rb putchar('!');\n",
    );
    let found = output(&mut project.build(""), b"\xE9\xE9\xC3\xA9a\rb").stdout;
    assert_eq!(found, b"2\xE8!!");
    project.expect("flex -7 x.l", 2, &["7-bit", "x.l:3"]);
}

#[test]
fn all_errors_come_at_once_with_their_lines() {
    let source = "%option noyywarp c++ reentrant prefix=“a”\n%x STRING\nDIGIT [0-9]\nLOOP a{LOOP}\nA\u{A0}b\n%%\n\
                  {DIGT}+ {\n  x = *(y + 1;\n}\n<STRNG>a ;\n[z-a] ;\n{LOOP} ;\n(a ;\na/b$ ;\n\
                  [[:alfa:]] ;\n*a ;\n\"a ;\nb { never\n";
    let parts = [
        "did you mean `noyywrap`?",
        "a C++ scanner cannot have `reentrant`",
        "typographic quote",
        "no-break space",
        "did you mean `DIGIT`?",
        "did you mean `STRING`?",
        "x.l:11:2",
        "`LOOP` is defined in terms of itself",
        "no closing `)`",
        "only one trailing context",
        "did you mean `alpha`?",
        "nothing before this to repeat",
        "no closing `\"`",
        "this action has no closing `}`",
    ];
    let project = Project::new(source);
    for arguments in ["flex x.l", "check x.l"] {
        project.expect(arguments, 2, &parts);
        assert_eq!(project.automata(arguments).2.matches("error: ").count(), parts.len());
    }
}

#[test]
fn warnings_and_reports() {
    let project = Project::new("%%\n[a-z]+ ;\nif ;\n\"<<=\" ;\n[0-9]+/[a-z]+ ;\n");
    let warnings = ["`if` can never win", "x.l:3:1", "no default rule", "read twice", "DFA states"];
    project.expect("flex -sbpv x.l", 0, &warnings);
    assert!(project.read("lex.backup").contains("no rule matches \"<<\""));
    project.expect("check x.l", 0, &warnings[..2]);
    assert_eq!(project.automata("flex -w x.l").2, "");
    assert!(project.expect("stats x.l", 0, &[]).contains("minimal DFA states"));
    Project::new("%{é").expect("check x.l", 2, &["no closing `%}`"]);
    project.expect("lex x.l", 2, &["automata flex"]);

    project.write("x.l", WORDS);
    project.expect("flex -b -CF -p -p x.l", 0, &[]);
    assert_eq!(project.read("lex.backup"), "No backing up.\n");
}

#[test]
fn flags() {
    let project = Project::new(WORDS);
    for (flags, file) in [
        ("-oa.c x.l", "a.c"),
        ("x.l -8Io b.c", "b.c"),
        ("--outfile c.c -- x.l", "c.c"),
        ("--out=d.c --header=d.h x.l", "d.h"),
        ("--header-file e.h x.l", "e.h"),
        ("--header-file x.l", "lex.yy.c"),
        ("-Pmy x.l", "lex.my.c"),
        ("-+ x.l", "lex.yy.cc"),
    ] {
        project.expect(&format!("flex {flags}"), 0, &[]);
        assert!(project.read(file).starts_with("/* Generated by automata from x.l."));
    }
    assert_eq!(project.expect("flex --version", 0, &[]), "flex 2.6.4\n");
    let us = concat!("automata ", env!("CARGO_PKG_VERSION"));
    assert!(project.expect("flex -h", 0, &[]).contains(us) && project.read("a.c").contains(us));
    let size = |flags: &str| project.expect(&format!("flex -t {flags} x.l"), 0, &[]).len();
    assert!(size("-Cem") < size("") && size("-Cfe") == size(""));
    for (flag, message) in [
        ("-+ --bison-bridge", "cannot have `bison-bridge`"),
        ("--yyclass=Mine", "only for a C++ scanner"),
        ("--tables-file=t", "serialized tables"),
        ("-Sskeleton", "a skeleton file"),
        ("--reentrnt", "did you mean `--reentrant`?"),
        ("-Cx", "no flag `-Cx`"),
        ("-o", "needs a value"),
        ("missing.l", "cannot read missing.l"),
    ] {
        project.expect(&format!("flex x.l {flag}"), 2, &[message]);
    }
}

#[test]
fn several_files_are_one_source() {
    let project = Project::new("D [0-9]\n%%");
    project.write("y.l", "{D} one();\n");
    assert!(project.expect("flex -t x.l y.l", 0, &[]).contains("#line 1 \"y.l\""));
    project.write("y.l", "a ;\n{E} ;\n");
    project.expect("flex x.l y.l", 2, &["y.l:2:1"]);
}

#[test]
fn limits_are_named() {
    let doubling = |first: &str| {
        let levels = (0..60).map(|level| format!("D{} {{D{level}}}{{D{level}}}\n", level + 1));
        format!("D0 {first}\n{}%%\n{{D60}} ;\n", levels.collect::<String>())
    };
    let chain: String = (0..300).map(|level| format!("D{} {{D{level}}}\n", level + 1)).collect();
    for (source, flag) in [
        (format!("%%\n{}a{} ;\n", "(".repeat(100_000), ")".repeat(100_000)), "--max-nesting"),
        (format!("%%\na{} ;\n", "{2}*".repeat(100_000)), "--max-nesting"),
        (format!("D0 a\n{chain}%%\n{{D300}} ;\n"), "--max-nesting"),
        ("%%\n((a{900}){900}){900} ;\n".into(), "--max-nfa-states"),
        (doubling(&"a".repeat(100)), "--max-nfa-states"),
        (doubling("\"\""), "--max-memory-mb"),
        ("%%\n[ab]*a[ab]{30} ;\n".into(), "--max-dfa-states"),
    ] {
        let arguments = "flex --max-nfa-states=20000 --max-dfa-states 2000 --max-memory-mb=20 x.l";
        Project::new(source).expect(arguments, 2, &[flag]);
    }
    Project::new(format!("D0 a\n{chain}%%\n{{D300}} ;\n")).expect(
        "flex --max-nesting=400 x.l",
        0,
        &[],
    );
}

#[test]
fn nothing_is_lost() {
    let project = Project::new(WORDS);
    project.write("lex.yy.c", "old");
    project.write("mine.h", "int mine;");
    project.write("bad.l", "%%\n( ;\n");
    project.expect("flex bad.l", 2, &[]);
    project.expect("flex -o x.l x.l", 2, &["is the source"]);
    project.expect("flex --header-file=mine.h x.l", 2, &["not generated"]);
    project.expect("flex --header-file=./lex.yy.c x.l", 2, &["two outputs"]);
    project.expect("flex --header-file=no/x.h x.l", 2, &["cannot write"]);
    project.expect("flex x.l", 2, &["lex.yy.c was not generated"]);
    project.write("lex.backup", "notes");
    project.expect("flex -b -o x.c x.l", 2, &["lex.backup was not generated"]);
    let files = ["x.l", "lex.yy.c", "mine.h"].map(|name| project.read(name));
    assert_eq!(files, [WORDS, "old", "int mine;"]);
    project.write("lex.yy.c", "#define FLEX_SCANNER\n");
    project.write("lex.backup", "Compressed tables always back up.\n");
    project.write("backs.l", "%%\nabc ;\n");
    for command in ["flex -b x.l", "flex -b backs.l", "flex -b x.l"] {
        project.expect(command, 0, &[]);
    }
}

#[test]
fn no_cut_or_changed_source_panics() {
    let source = include_bytes!("flex_peer/scanners/syntax.l");
    let mut rng = fastrand::Rng::with_seed(8);
    let compile = |bytes: &[u8]| automata_core::internal::compile_flex(bytes, &Default::default());
    let mut failures = 0;
    for _ in 0..300 {
        let mut bytes = source[..rng.usize(1..=source.len())].to_vec();
        for _ in 0..rng.u8(..6) {
            let at = rng.usize(..bytes.len());
            bytes[at] = rng.choice(*b"%{}()[]<>\"\\/*|^$-, \n\r\0\xC3\xA9").unwrap();
        }
        for error in compile(&bytes).err().unwrap_or_default() {
            assert!(error.to_string().starts_with("error: "));
            failures += 1;
        }
    }
    assert!(failures > 100 && compile(source).is_ok());
}
