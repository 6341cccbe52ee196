//! Known results, and the limits.

mod machines_support;

use automata_core::{
    Build, Construction, Error, Language, Limit, Limits, Machine, Options, Picture, Stage, Syntax,
};
use machines_support::sample;

type Result<T = ()> = std::result::Result<T, Error>;

fn read(name: &str) -> Result<Machine> {
    Machine::read(sample(name), &Options::new())
}

fn notes(machine: &Machine) -> Vec<String> {
    machine.to_string().lines().filter_map(|line| Some(line.strip_prefix("# ")?.into())).collect()
}

#[test]
fn abb_is_as_in_the_textbook() -> Result {
    let nfa = Machine::new("(a|b)*abb")?;
    assert!(nfa.states().eq((0..=10).map(|state| state.to_string())));
    let dfa = nfa.determinize()?;
    assert_eq!(
        notes(&dfa),
        [
            "A = {0,1,2,4,7}",
            "B = {1,2,3,4,6,7,8}",
            "C = {1,2,4,5,6,7}",
            "D = {1,2,4,5,6,7,9}",
            "E = {1,2,4,5,6,7,10}"
        ]
    );
    let mut expected = String::from("start A\naccept E\n");
    for (from, on_b) in ["AC", "BD", "CC", "DE", "EC"].map(|row| row.split_at(1)) {
        expected += &format!("{from} -> B : a\n{from} -> {on_b} : b\n");
    }
    assert!(dfa.to_string().ends_with(&expected), "{dfa}");
    assert!(nfa.minimize()?.states().eq(["A", "B", "D", "E"]));
    assert_eq!(nfa.minimize()?.to_text(Syntax::Regex)?, "[ab]*abb");
    Ok(())
}

#[test]
fn the_samples_give_their_known_results() -> Result {
    let suffix = read("suffix-01.fsm")?;
    assert_eq!(suffix.all_subsets()?.states().count(), 8);
    assert_eq!(notes(&suffix.determinize()?), ["A = {p}", "B = {p,q}", "C = {p,r}"]);

    let epsilon = read("epsilon.fsm")?;
    assert_eq!(notes(&epsilon.determinize()?), ["A = {0,1}", "B = {1,2,3,4}", "C = ∅"]);
    let explanation = epsilon.explain(None)?.to_string();
    let closures =
        explanation.lines().skip(3).take(5).filter_map(|row| row.split_whitespace().nth_back(2));
    assert!(closures.eq(["{0,1}", "{1}", "{1,2}", "{1,2,3,4}", "{4}"]), "{explanation}");
    assert_eq!(epsilon.to_text(Syntax::Regex)?, "a[ab]*");
    assert_eq!(read("two-starts.fsm")?.to_text(Syntax::Regex)?, "[01]*(00|11)[01]*");

    let even = read("even-a-even-b.fsm")?;
    assert_eq!(
        ["", "a", "ba", "abb", "ab", "abc"].map(|text| even.accepts(text)),
        [true, true, true, true, false, false]
    );
    assert_eq!(read("mod-3.fsm")?.run("1010")?, ["0", "1", "2", "2", "1"]);
    assert_eq!(read("repeat.fsm")?.run("01100")?, ["n", "n", "y", "n", "y"]);
    assert_eq!(read("vending.fsm")?.run("coin1 coin5 red")?, ["change3", "red_drink"]);
    Ok(())
}

#[test]
fn patterns_come_back_about_as_long_as_they_were() -> Result {
    let patterns = [
        "((ac)*|(ab)*)(ad)*",
        r"\w+@\w+\.com",
        "[0-9]{4}-[0-9]{2}",
        r#""([^"\\]|\\.)*""#,
        "(a|b)*a(a|b){6}",
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?",
    ];
    for pattern in patterns {
        let nfa = Machine::new(pattern)?;
        for machine in [nfa.remove_epsilon()?, nfa.determinize()?, nfa.minimize()?, nfa] {
            let back = machine.to_text(Syntax::Regex)?;
            assert!(back.len() <= pattern.len() + 2, "{pattern} gave {back}");
        }
    }
    Ok(())
}

#[test]
fn the_textbook_syntax() -> Result {
    let cases = [
        ("(10*1 + 0)*", "(10*1|0)*"),
        ("a ∪ b·c | ε", "a|bc|"),
        ("a∅ + ∅*", ""),
        (r#". "+" " ""#, r"\.\+ "),
    ];
    for (textbook, regex) in cases {
        assert_eq!(
            Machine::parse(textbook, Syntax::Textbook)?.distinguish(&Machine::new(regex)?)?,
            None,
            "{textbook}"
        );
    }
    assert!(
        Machine::parse(r#""open" "read"* "close""#, Syntax::Textbook)?
            .accepts("open read  read close")
    );
    for (wrong, span) in
        [("a+", 2..2), ("(a", 0..1), ("a)", 1..2), ("a?", 1..2), ("*", 0..1), ("", 0..0)]
    {
        assert_eq!(
            Machine::parse(wrong, Syntax::Textbook).unwrap_err().diagnostics()[0].span,
            span,
            "{wrong}"
        );
    }
    Ok(())
}

#[test]
fn edge_splitting_needs_few_states() -> Result {
    let options = Options::new().construction(Construction::Edges);
    let machine = Machine::with_options("a|b*", Syntax::Regex, &options)?;
    assert_eq!(
        machine.to_string(),
        "start 0\naccept 1\n0 -> 1 : a\n0 -> 2 : eps\n2 -> 2 : b\n2 -> 1 : eps\n"
    );
    Ok(())
}

#[test]
fn a_complement_ranges_over_the_right_symbols() -> Result {
    let declared = Machine::parse("alphabet a b\nstart p\naccept p\np -> p : a", Syntax::Fsm)?;
    let used = Machine::parse("start p\naccept p\np -> p : a\np -> q : c", Syntax::Fsm)?;
    let printed = Machine::parse(&used.minimize()?.to_string(), Syntax::Fsm)?;
    let answers = |machine: &Machine| {
        machine.complement().map(|not| ["a", "b", "c", "€"].map(|text| not.accepts(text)))
    };
    assert_eq!(answers(&declared)?, [false, true, false, false]);
    assert_eq!(answers(&used)?, [false, false, true, false]);
    assert_eq!(answers(&printed)?, [false, false, true, false]);
    assert_eq!(answers(&Machine::new("a*")?)?, [false, true, true, true]);
    assert_eq!(answers(&Machine::new("a*")?.with_alphabet("ab")?)?, [false, true, false, false]);
    Ok(())
}

#[test]
fn large_classes_are_printed_by_name_and_read_back() -> Result {
    let machine = Machine::new(r"\w[\w--x][^\d]\p{Greek}[\]\[^&~ #-]{2}(?s:.)")?.minimize()?;
    let text = machine.to_string();
    assert!(
        text.contains(r": [\w]") && text.contains(r": [\w--x]") && text.contains(r": [^\d]"),
        "{text}"
    );
    assert_eq!(machine.distinguish(&Machine::parse(&text, Syntax::Fsm)?)?, None);
    Ok(())
}

#[test]
fn more_than_256_classes_are_minimized() -> Result {
    let doubles: Vec<String> = ('\u{400}'..'\u{540}').map(|c| format!("{c}{c}x|{c}{c}y")).collect();
    let minimal = Machine::new(&doubles.join("|"))?.minimize()?;
    assert_eq!(minimal.states().count(), doubles.len() + 3);
    assert!(minimal.accepts("\u{53F}\u{53F}y") && !minimal.accepts("\u{53F}\u{43F}y"));
    Ok(())
}

#[test]
fn dfas_whose_product_is_too_large_are_compared() -> Result {
    let cycle = |length: usize, rejecting: usize| {
        let state = |at: usize| {
            format!(
                "{at} -> {} : a\n{}",
                (at + 1) % length,
                if at == rejecting { String::new() } else { format!("accept {at}\n") }
            )
        };
        Machine::parse(
            &format!("start 0\n{}", (0..length).map(state).collect::<String>()),
            Syntax::Fsm,
        )
    };
    let all = cycle(10_000, usize::MAX)?;
    assert_eq!(all.distinguish(&cycle(9_999, usize::MAX)?)?, None);
    assert_eq!(all.distinguish(&cycle(9_999, 9_998)?)?, Some(vec![b'a'; 9_998]));
    assert_eq!(all.find_outside(&cycle(9_999, usize::MAX)?)?, None);
    Ok(())
}

#[test]
fn steps_that_explode_are_refused() -> Result {
    let limits = Limits::default()
        .with(Limit::DfaStates, 500)
        .with(Limit::NfaStates, 2000)
        .with(Limit::Memory, 1);
    let make =
        |text: &str, syntax| Machine::with_options(text, syntax, &Options::new().limits(limits));
    fn limit<T>(result: Result<T>) -> Option<Limit> {
        result.err()?.diagnostics()[0].limit
    }
    let wide = make("[ab]*a[ab]{12}", Syntax::Regex)?;
    for refused in [
        wide.determinize(),
        wide.minimize(),
        wide.complement(),
        wide.union(&wide),
        wide.all_subsets(),
    ] {
        assert_eq!(limit(refused), Some(Limit::DfaStates));
    }
    assert_eq!(limit(wide.distinguish(&wide)), Some(Limit::DfaStates));
    assert_eq!(limit(wide.explain(None)), Some(Limit::DfaStates));
    assert_eq!(
        limit(make("(a{29})*", Syntax::Regex)?.intersection(&make("(a{31})*", Syntax::Regex)?)),
        Some(Limit::DfaStates)
    );
    assert_eq!(limit(make("((a{900}){900}){900}", Syntax::Regex)), Some(Limit::NfaStates));
    assert_eq!(limit(make("(a?){400}", Syntax::Regex)?.remove_epsilon()), Some(Limit::Memory));
    assert_eq!(limit(make("a*", Syntax::Regex)?.accepted(usize::MAX)), Some(Limit::Memory));
    assert_eq!(limit(make(&"(".repeat(100_000), Syntax::Textbook)), Some(Limit::Nesting));
    assert_eq!(
        limit(make(&format!("a{}", "*".repeat(100_000)), Syntax::Textbook)),
        Some(Limit::Nesting)
    );
    let remainders: String = (0..61)
        .map(|at| format!("{at} -> {} : 0\n{at} -> {} : 1\n", 2 * at % 61, (2 * at + 1) % 61))
        .collect();
    assert_eq!(
        limit(
            make(&format!("start 0\naccept 0\n{remainders}"), Syntax::Fsm)?.to_text(Syntax::Regex)
        ),
        Some(Limit::NfaStates)
    );
    Ok(())
}

#[test]
fn labels_are_merged_and_escaped() -> Result {
    let machine = Machine::parse(
        "start \"<a&\\\"b>\"\n\"<a&\\\"b>\" -> q : a b c\n\"<a&\\\"b>\" -> q : d \"\\\\\" é",
        Syntax::Fsm,
    )?;
    let picture = Picture::of_machine(&machine);
    assert!(picture.to_dot().contains(r#"s0 [label="<a&amp;\"b>"]"#), "{}", picture.to_dot());
    assert!(picture.to_dot().contains(r#"s0 -> s1 [label="\\, a-d, é"]"#));
    assert!(picture.to_mermaid().contains(r##"s0(("#60;a#38;#34;b#62;"))"##));
    assert!(picture.to_svg()?.contains("&lt;a&amp;&quot;b&gt;"));
    assert!(picture.to_png()?.starts_with(b"\x89PNG"));
    Ok(())
}

#[test]
fn lexers_are_drawn_in_characters() -> Result {
    let rules = "Greek = /[α-ω]+/\nSmile = \"😀\" push words\nDot = \".\" not_followed_by /é/\nmode words\nWord = /\\w+/ pop";
    for stage in [Stage::Nfa, Stage::EpsilonFree, Stage::Dfa, Stage::Minimal] {
        let dot = Picture::of_rules(rules, stage, &Options::new())?.to_dot();
        for part in ["\"α-ω\"", "\"😀\"", r#""\\w""#, "Smile, push words", "Word, pop", "\"words\""]
        {
            assert!(dot.contains(part), "{part} in {dot}");
        }
        assert!(dot.contains("[^é]"), "{dot}");
        assert!(!dot.contains("\"é\"") && !dot.contains(r"\\x"), "{dot}");
    }
    Ok(())
}

#[test]
fn a_build_script_takes_machines() -> Result {
    let out = tempfile::tempdir().unwrap();
    for (language, expected) in [(Language::Rust, "pub enum Output"), (Language::C, "vending_step")]
    {
        let paths = Build::new()
            .file(sample("vending.fsm"))
            .file(sample("suffix-01.fsm"))
            .language(language)
            .out_dir(out.path())
            .generate()?;
        assert!(std::fs::read_to_string(&paths[0]).unwrap().contains(expected));
        assert_eq!(paths[1].file_stem().unwrap(), "suffix_01");
    }
    Ok(())
}
