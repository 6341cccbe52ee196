//! The choices of `explain` and `draw`. The tests `page` and `tex` look at what those make.

use crate::{AUTOMATA, Ran, Scratch};

const RING: &str = "start p\naccept r\np -> q : a\nq -> r : b\nr -> p : c\nq -> q : d\n";

#[test]
fn states_are_eliminated_in_any_order() {
    let scratch = Scratch::new();
    scratch.write("m.fsm", RING);
    let mut patterns = std::collections::HashSet::new();
    for order in ["p,q,r", "p,r,q", "q,p,r", "q,r,p", "r,p,q", "r,q,p"] {
        let pattern =
            scratch.run(&format!("automata convert m.fsm --to regex --order {order}")).stdout;
        assert_eq!(scratch.run(&format!("automata equiv m.fsm -e '{}'", pattern.trim())).status, 0);
        let tables: serde_json::Value = serde_json::from_str(
            &scratch.run(&format!("automata explain m.fsm --json --order {order}")).stdout,
        )
        .unwrap();
        let mut removed: Vec<&str> = tables["elimination"]["rows"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row[0].as_str().unwrap())
            .collect();
        removed.dedup();
        assert_eq!(removed[1..].join(","), order);
        assert_eq!(tables["elimination"]["result"], format!("the pattern is {}", pattern.trim()));
        patterns.insert(pattern);
    }
    assert!(patterns.len() > 2, "{patterns:?}");
    scratch
        .run("automata convert m.fsm --to regex --order p,x")
        .fails_with("the states are p, q, r");
    scratch
        .run("automata explain -e '(a|b)*abb' --order Z")
        .fails_with("its minimal DFA: A, B, D, E");
    scratch.run("automata explain m.fsm --order p --order p").fails_with("only once");
    scratch.run("automata convert m.fsm --to min --order p").fails_with("is for state elimination");
}

#[test]
fn unreachable_subsets_change_no_other_table() {
    let tables = |flag: &str| -> serde_json::Value {
        serde_json::from_str(
            &Scratch::new()
                .feed(&format!("automata explain - --json {flag}"), format!("{RING}p -> r : a"))
                .stdout,
        )
        .unwrap()
    };
    let (some, all) = (tables(""), tables("--all-subsets"));
    let rows = all["subsets"]["rows"].as_array().unwrap();
    assert_eq!(
        (rows.len(), rows.iter().filter(|row| row[3] == true).count()),
        (8, some["subsets"]["rows"].as_array().unwrap().len())
    );
    assert!(
        ["minimization", "minimal", "elimination"].iter().all(|table| some[table] == all[table])
    );
    Scratch::new().run("automata explain -e 'a{40}' --all-subsets").fails_with("--max-dfa-states");
}

#[test]
fn one_rule_or_one_mode_is_drawn() {
    let scratch = Scratch::new();
    scratch.write("m.rules", "If = \"if\"\ninclude words\nOpen = \"(\" push list\nmode list\ninclude words\nClose = \")\" pop\nmode words\nskip \" \"\nName = /[a-z]+/\n");
    for (part, pattern) in [
        ("--rule Name", "[a-z]+"),
        ("--rule skip --stage nfa", " "),
        ("--mode list", r"[a-z]+|[ )]"),
        ("--mode words", "[a-z]+| "),
        ("--mode list --rule Close", r"\)"),
    ] {
        assert_eq!(
            scratch.run(&format!("automata draw m.rules {part} | automata equiv - -e '{pattern}'")),
            Ran::quietly(0, "equivalent\n"),
            "{part}"
        );
    }
    assert_eq!(
        scratch.run("automata draw m.rules --rule Name | grep -c 'start.* ->'").stdout,
        "1\n"
    );
    scratch.run("automata draw m.rules --rule name").fails_with("did you mean `Name`?");
    scratch
        .run("automata draw m.rules --mode list --rule If")
        .fails_with("there are Close, Name, skip");
    scratch.run("automata draw m.rules --mode lists").fails_with("did you mean `list`?");
    scratch.run("automata draw -e a --rule A").fails_with("only a lexer");
}

#[test]
fn without_graphviz_a_page_is_still_made_and_says_how_to_get_it() {
    let scratch = Scratch::new();
    for source in ["-e 'ab*'", "t.rules"] {
        let ran = scratch.run(&format!("PATH= {AUTOMATA} explain {source} -o page.html"));
        assert!(ran.status == 0 && ran.stderr.contains("apt install graphviz"), "{ran:?}");
        assert!(
            scratch.read("page.html").contains("<table>")
                && !scratch.read("page.html").contains("<svg")
        );
    }
    assert_eq!(
        scratch.run(&format!("PATH= {AUTOMATA} explain t.rules -o page.html --allow no_pictures")),
        Ran::quietly(0, "")
    );
    assert_eq!(
        scratch.run(&format!("PATH= {AUTOMATA} draw t.rules -o page.tex")),
        Ran::quietly(0, "")
    );
    scratch
        .run(&format!("PATH= {AUTOMATA} draw t.rules -o page.svg"))
        .fails_with("brew install graphviz");
}

#[test]
fn what_cannot_be_shown_says_what_can() {
    let scratch = Scratch::new();
    scratch.run("automata explain t.rules").fails_with("-o page.html");
    scratch
        .run("automata explain t.rules --format html --order A")
        .fails_with("only as it is compiled");
    scratch.run("automata explain -e a -o page.pdf").fails_with("`.html`");
    scratch.run("automata draw -e 'a{200}' --format tikz").fails_with("too much for TeX");
    scratch.run("automata draw -e 'a{600}' --format tikz").fails_with("room for 1000");
}
