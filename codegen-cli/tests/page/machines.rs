use automata_core::{Machine, Syntax};
use automata_test_support::tools::root;
use fastrand::Rng;
use serde_json::{Value, json};

use crate::{MARKUP, Visit};

#[test]
fn an_input_is_stepped_through_from_the_keyboard() {
    let mut visit = Visit::new();
    visit.open(&["-e", "(a|b)*abb", "--input", ""], "").press("Tab Tab").step("type", json!("abb"));
    visit.shows("#verdict", &["accept"]).shows("#subsets .node.lit text", &["E"]);
    visit
        .press("Enter")
        .shows("#nfa .node.lit text", &["0", "1", "7", "2", "4"])
        .shows("#verdict", &[""]);
    visit
        .press("ArrowRight Enter")
        .shows("#place", &["2 of 3 read"])
        .shows("#subsets .node.lit text, #subsets .edge.lit text", &["D", "b"]);
    visit
        .shows("#nfa tr.lit td:first-child", &["1", "2", "4", "5", "6", "7", "9"])
        .shows("#nfa td.lit", &["{5}", "{9}"]);
    visit
        .press("ArrowLeft")
        .shows("#minimal tr.lit td:first-child", &["B"])
        .shows("#tape .lit", &["a"]);
    visit
        .press("End")
        .shows("#verdict", &["accept"])
        .press("Home")
        .shows("#minimal .node.lit text", &["A"]);
    // The NFA and the DFA are on one screen.
    visit.expect("byId('subsets').getBoundingClientRect().bottom <= innerHeight", json!(true));
    visit.expect("[...document.querySelectorAll('section')].map((it) => !!it.querySelector('svg') && !!it.querySelector('table'))", json!(vec![true; 5]));
    visit.suits_every_screen().check();
}

#[test]
fn rounds_and_eliminations_can_be_chosen() {
    let mut visit = Visit::new();
    visit.open(&["-e", "(a|b)*abb", "--order", "E,A"], "");
    visit.shows("#minimization .blocks .tinted", &["{A,C}", "{B}", "{D}", "{E}"]);
    visit
        .expect("document.querySelector('#minimization button').click()", Value::Null)
        .shows("#minimization .blocks .tinted", &["{A,B,C,D}", "{E}"]);
    visit.shows("#elimination button:nth-child(-n+3)", &["at first", "remove E", "remove A"]);
    visit.expect("document.querySelectorAll('#elimination button')[2].click()", Value::Null);
    visit.expect("[...document.querySelectorAll('#elimination figure:not([hidden]) .node text')].map((it) => it.textContent).sort()", json!(["B", "D", "begin", "end"]));
    visit.check();
}

/// Expects the library's verdict on each input, and in an acceptor the same states in the NFA and the DFA.
fn agrees(visit: &mut Visit, machine: &Machine, inputs: impl Iterator<Item = String>) {
    for input in inputs {
        visit.paste(&input);
        let Ok(explanation) = machine.explain(Some(&input)) else {
            visit.expect(
                "['reject', 'invalid symbol in input'].includes(byId('verdict').value)",
                json!(true),
            );
            continue;
        };
        if machine.has_output() {
            visit.shows("#verdict", &[&machine.run(&input).unwrap().join(" ")]);
            continue;
        }
        let steps: Value = serde_json::from_str(&explanation.to_json()).unwrap();
        let active: Vec<&str> = steps["input"]["rows"].as_array().unwrap().last().unwrap()[2]
            .as_array()
            .unwrap()
            .iter()
            .map(|name| name.as_str().unwrap())
            .collect();
        visit
            .shows("#verdict", &[if machine.accepts(&input) { "accept" } else { "reject" }])
            .shows("#nfa tr.lit td:first-child", &active);
        if !active.is_empty() {
            visit.shows("#subsets tr.lit td:nth-child(2)", &[&format!("{{{}}}", active.join(","))]);
            visit.shows(
                "#minimal tr.lit td:nth-child(2)",
                &[if machine.accepts(&input) { "✓" } else { "" }],
            );
        }
    }
}

fn inputs<'a>(rng: &'a mut Rng, symbols: &'a [&str]) -> impl Iterator<Item = String> {
    (0..24).map(|index| (0..index / 3).map(|_| symbols[rng.usize(..symbols.len())]).collect())
}

#[test]
fn verdicts_are_the_librarys_with_graphviz_or_without() {
    let (mut visit, mut rng) = (Visit::new(), Rng::with_seed(0));
    for has_graphviz in [true, false] {
        visit.has_graphviz = has_graphviz;
        for pattern in ["(a|b)*abb", "(ab?|é*)*🦀?", r"\w+[^a]", "", "[a&&b]"] {
            visit
                .open(&["-e", pattern], "")
                .expect("!!document.querySelector('svg')", json!(has_graphviz));
            agrees(
                &mut visit,
                &Machine::new(pattern).unwrap(),
                inputs(&mut rng, &["a", "b", "b", "é", "🦀"]),
            );
        }
    }
    visit
        .expect(
            "document.querySelector('.lack').textContent.includes('apt install graphviz')",
            json!(true),
        )
        .suits_every_screen();
    visit.has_graphviz = true;
    for (name, symbols) in [
        ("epsilon", &["a", "b"][..]),
        ("two-starts", &["0", "1"]),
        ("mod-3", &["0", "1"]),
        ("repeat", &["0", "1"]),
        ("vending", &["coin1 ", "coin5 ", "red ", "green "]),
    ] {
        let text =
            std::fs::read_to_string(root().join(format!("tests/machines/{name}.fsm"))).unwrap();
        let all: &[&str] = if name == "epsilon" { &["-", "--all-subsets"] } else { &["-"] };
        agrees(
            visit.open(all, &text),
            &Machine::parse(&text, Syntax::Fsm).unwrap(),
            inputs(&mut rng, symbols),
        );
    }
    visit.paste("coin1 blue").shows("#verdict", &["invalid symbol in input"]);
    visit
        .open(&["--bytes", "-e", r"\xC3."], "")
        .paste("é")
        .shows("#verdict", &["accept"])
        .shows("#tape span", &[r"\xC3", r"\xA9"]);
    visit.check();
}

#[test]
fn names_stay_text() {
    let mut visit = Visit::new();
    let mealy = format!("start {MARKUP:?}\n{MARKUP:?} -> {MARKUP:?} : {MARKUP:?} / {MARKUP:?}");
    visit.open(&["-", "--input", MARKUP], &mealy).shows(
        "#verdict, #tape span, #machine .node.lit text, #machine td:first-child",
        &[MARKUP; 4],
    );
    visit
        .suits_every_screen()
        .open(&["-e", "</script>"], "")
        .shows("h1, #verdict", &["</script>", "accept"])
        .check();
}
