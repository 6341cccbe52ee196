//! A few machines whose C holds code from every template, for compilers that need not see the whole corpus.

use std::collections::HashSet;
use std::path::Path;
use std::sync::LazyLock;

use automata_core::internal::{Request, SourceText};
use automata_core::{Engine, Language, Optimize, Options};
use automata_test_support::tools::root;

/// Modes, keywords, gathered text, closers and lookahead, in bytes.
const TEMPLATE_RULES: &str = r##"option bytes
skip /[ \n]+/
If = "if"
Else = "else"
Name = /[a-z]+/
Early = /[0-9]+/ followed_by /[0-9]*!/
Raw = /@(?<hashes>#*)"/ until "\"{hashes}"
Open = "{" push inner
mode inner
Close = "}" pop
more "%"
Text = other
"##;

/// A decoder, assertions and the guard.
const CHARACTER_RULES: &str = r#"skip / +/
If = "если"
Word = /(?<first>[a-zа-я])[a-zа-я]*/
Line = /(?m)^#.*$/
Number = /[0-9]+/ not_followed_by /[а-я]/
Text = /"[^"]*"/
"#;

fn machines(optimize: Optimize) -> Vec<(SourceText, Options)> {
    let table = || Options::new().optimize(optimize);
    let (nfa, search) = (|| table().engine(Engine::Nfa), || table().search(true));
    let rules = |text| SourceText::rules("sample.rules", text);
    let file = |name| SourceText::read(&root().join("tests/machines").join(name)).unwrap();
    let pattern = SourceText::pattern;
    let mut all = vec![
        (rules("skip / +/\nWord = /[a-z]+/"), table()),
        (rules(TEMPLATE_RULES), table()),
        (rules(CHARACTER_RULES), table().groups(true)),
        (pattern("(a|b)*abb"), table()),
        (pattern("([a-zа-я]*)(я+)é"), table().groups(true)),
        (pattern("(a|b)*a(a|b){70}"), nfa()),
        (pattern("(а|б)*(в)"), nfa().groups(true)),
        (pattern("(a|b)*abb"), nfa().keep_epsilon(true)),
        (file("vending.fsm"), table()),
        (file("mod-3.fsm"), table()),
        (file("door.fsm"), table()),
        (file("suffix-01.fsm"), nfa()),
        (pattern("[a-z]+@[a-z]+"), search()),
        (pattern(r"(?m)^([а-я]+)é*$"), search().groups(true)),
        (pattern("(a|aa)+b.{0,30}X"), search().engine(Engine::Nfa)),
        (SourceText::set("set", ["if", "[0-9]*$"]), search()),
    ];
    if optimize == Optimize::Speed {
        let words: Vec<String> = (1..200).map(|word| format!("{:x}", word * 7919)).collect();
        all.extend([
            (rules(TEMPLATE_RULES), table().engine(Engine::Direct).groups(true)),
            (rules(CHARACTER_RULES), table().engine(Engine::Direct)),
            (pattern("(a|b)*abb"), table().engine(Engine::Direct)),
            (pattern("(a|b)*a(a|b){5}"), table()),
            (pattern("[a-z]{9,}"), search()),
            (pattern(&words.join("|")), search()),
        ]);
    }
    all
}

/// A machine's C, without a `main` and with one. Its names start with `yy`, as in the templates.
pub struct Sample {
    pub library: String,
    pub program: String,
}

fn samples(optimize: Optimize) -> Vec<Sample> {
    let sample = |(source, options): &(SourceText, Options)| {
        let compiled = source.compile(options).unwrap();
        let [library, program] = [false, true].map(|main| {
            Request { language: Language::C, name: "yy", main }.text(source, &compiled).unwrap()
        });
        Sample { library, program }
    };
    machines(optimize).iter().map(sample).collect()
}

pub static FOR_SPEED: LazyLock<Vec<Sample>> = LazyLock::new(|| samples(Optimize::Speed));
pub static FOR_SIZE: LazyLock<Vec<Sample>> = LazyLock::new(|| samples(Optimize::Size));

pub fn all() -> impl Iterator<Item = &'static Sample> {
    FOR_SPEED.iter().chain(&*FOR_SIZE)
}

/// The names and texts of the files in a folder and below it.
fn templates(folder: &Path) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<std::fs::DirEntry>| match entry.unwrap().path() {
        path if path.is_dir() => templates(&path),
        path => vec![(path.display().to_string(), std::fs::read_to_string(path).unwrap())],
    };
    std::fs::read_dir(folder).unwrap().flat_map(read).collect()
}

#[test]
fn it_reaches_every_template() {
    let printed: HashSet<&str> = all().flat_map(|sample| sample.program.lines()).collect();
    let templates = templates(&root().join("automata-core/src/emit/c/templates"));
    let is_reached = |(name, text): &&(String, String)| {
        let is_own = |line: &str| {
            templates.iter().all(|other| other.0 == *name || other.1.lines().all(|l| l != line))
        };
        let mut code = text.lines().filter(|line| !line.starts_with('#'));
        code.clone().any(|line| printed.contains(line) && is_own(line))
            || code.all(|line| printed.contains(line))
    };
    let missed: Vec<_> =
        templates.iter().filter(|file| !is_reached(file)).map(|file| &file.0).collect();
    assert!(missed.is_empty(), "add a machine that uses {missed:?}");
}
