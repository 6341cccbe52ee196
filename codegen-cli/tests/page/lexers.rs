use automata_core::RuleSet;
use automata_test_support::case::Kind;
use automata_test_support::tools::root;
use automata_test_support::{corpus, random, sweep};
use serde_json::json;

use crate::{MARKUP, Visit};

/// Expects the library's tokens, and that the first few can be explained.
fn agrees(visit: &mut Visit, rules: &RuleSet, input: &str) {
    let token = |token: automata_core::Token<'_>| {
        format!("{} {}–{}", token.name.unwrap_or("error"), token.span.start, token.span.end)
    };
    visit.paste(input).expect(
        "[...document.querySelectorAll('#tokens :not(.skip)')].map((it) => it.title)",
        json!(rules.lex(input).map(token).collect::<Vec<_>>()),
    );
    let is_explained = "[...byId('tokens').children].slice(0, 4).every((it) => (it.click(), byId('token').querySelector('p') \
        && [...byId('token').querySelectorAll('.state')].every((state) => /^\\d+$/.test(state.textContent))))";
    visit.expect(is_explained, json!(true));
}

#[test]
fn tokens_are_the_librarys_on_the_corpus() {
    let mut visit = Visit::new();
    visit.has_graphviz = false;
    let more: Vec<_> = sweep::seeds(90).skip(30).map(random::lexer).collect();
    for case in corpus::all().iter().chain(&more).filter(|case| case.kind == Kind::Lexer) {
        let rules = RuleSet::new(&case.text).unwrap();
        visit.open(&["-"], &case.text);
        // A text box holds only Unicode, and no carriage return.
        let inputs = case
            .runs
            .iter()
            .step_by(case.runs.len().div_ceil(12))
            .map(|run| String::from_utf8_lossy(&run.0).replace('\r', "\n"));
        inputs.for_each(|input| agrees(&mut visit, &rules, &input));
    }
    visit.check();
}

#[test]
fn tokens_are_the_librarys_on_real_files() {
    let (mut visit, read) =
        (Visit::new(), |path: &str| std::fs::read_to_string(root().join(path)).unwrap());
    for (rules, input) in [
        ("rust", "examples/editor.rs"),
        ("c", "examples/nmea/reader.c"),
        ("python", "examples/languages/tests/peers/samples/rare.py"),
        ("template", "automata-core/src/toolbox/page/templates/lexer.html"),
    ] {
        let rules = read(&format!("benches/rules/{rules}.rules"));
        agrees(
            visit.open(&["-"], &rules),
            &RuleSet::new(&rules).unwrap(),
            &read(input).replace('\r', ""),
        );
        visit.suits_every_screen();
    }
    visit.check();
}

const RULES: &str = r#"skip " "
If    = "if"
Name  = /[a-z]+/
Hex   = /[0-9a-f]+/
Float = /[0-9]+\.[0-9]+/
Open  = "(" push list
Raw   = /(?<marks>#+)/ until "{marks}"
mode list
Close = ")" pop
Item  = other
"#;

#[test]
fn a_token_is_chosen_from_the_keyboard_and_explained() {
    let mut visit = Visit::new();
    visit
        .open(&["-"], RULES)
        .press("Tab Tab")
        .step("type", json!("if fa 1.(x)##a#b##"))
        .press("Tab Home");
    visit.shows(
        "#token > p",
        &[
            "If matches if, and no match is longer.",
            "Name matched as much, but a literal beats a pattern.",
            "main",
        ],
    );
    visit
        .shows("#token td:nth-child(3)", &["If Name", "If Name", "none"])
        .shows("#rules .lit td:first-child", &["2"]);
    let lit = "(selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent).sort().join()";
    visit.expect(
        &format!("new Set(['.path .state', '.node.lit text:first-of-type'].map({lit})).size"),
        json!(1),
    );
    visit
        .press("ArrowRight")
        .shows("#token > p:nth-of-type(2)", &["Hex matched as much, but the earlier rule wins."]);
    visit.press("ArrowRight").shows(
        "#token > p:nth-of-type(2)",
        &["Float read on through . in vain, so the next token reads that again."],
    );
    visit.press("ArrowRight").shows("#token h2 .name, #count", &["8 tokens, 1 error", "error"]);
    visit.press("ArrowRight").shows("#token .stack span", &["main", "main", "list"]);
    visit.press("ArrowRight").shows("#token h2 .name, #mode", &["Item", "of mode list"]);
    visit
        .press("End")
        .shows("#token > p:nth-of-type(2)", &["The token then runs through the first ##."]);
    visit.press("ArrowLeft").shows("#token .stack span", &["main", "list", "main"]);
    visit.suits_every_screen().check();
}

#[test]
fn a_text_that_takes_too_long_is_lexed_in_part() {
    let mut visit = Visit::new();
    visit.open(&["-"], "A = \"a\"\nB = /a*b/").paste(&"a".repeat(30_000));
    visit.expect("byId('count').textContent.includes('in the first')", json!(true)).check();
}

#[test]
fn rules_and_input_stay_text() {
    let (mut visit, rule) = (Visit::new(), format!("Tag = {MARKUP:?}"));
    visit
        .open(&["-", "--input", &format!("\n{MARKUP}")], &rule)
        .shows("#tokens span, #rules td:last-child", &["\n", MARKUP, &rule])
        .check();
}
