use crate::{has_language, is_refused, outputs, read};

/// A file as JFLAP 7 saves it on Windows. A state is its inner elements, and a transition ends in its own.
fn file(kind: &str, states: &[&str], transitions: &[(u32, u32, &str)]) -> String {
    let states = states.iter().enumerate().map(|(id, inside)| {
        format!("\t\t<state id=\"{id}\" name=\"q{id}\">&#13;\n\t\t\t<x>60.0</x>&#13;\n\t\t\t<y>90.0</y>{inside}\n\t\t</state>&#13;\n")
    });
    let transitions = transitions.iter().map(|(from, to, inside)| {
        format!("\t\t<transition>&#13;\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t{inside}\n\t\t</transition>\n")
    });
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--A comment.--><structure>&#13;\n\t<type>{kind}</type>\n\t<automaton>\n{}\t</automaton>\n</structure>",
        states.chain(transitions).collect::<String>()
    )
}

fn one_edge(read: &str) -> String {
    file("fa", &["<initial/>", "<final/>"], &[(0, 1, read)])
}

#[test]
fn reads_mean_what_they_mean_in_jflap() {
    for (read, pattern) in [
        ("<read>a</read>", "a"),
        ("<read/>", ""),
        ("<read></read>", ""),
        ("<read>abc</read>", "abc"),
        ("<read> </read>", " "),
        ("<read>&lt;é&amp;</read>", "<é&"),
        ("<read><![CDATA[<]]></read>", "<"),
        ("<read>[0-9]</read>", "[0-9]"),
        ("<read>\n  a\n</read>", "a"),
    ] {
        has_language("a.jff", &one_edge(read), pattern);
    }
    let shared = [
        (0, 1, "<read>ab</read>"),
        (0, 0, "<read>aa</read>"),
        (0, 1, "<read>a</read>"),
        (1, 0, "<read/>"),
    ];
    has_language("a.JFF", &file("fa", &["<initial/>", "<final/>"], &shared), "((aa)*ab?)+");
}

#[test]
fn a_list_or_a_lambda_is_literal_and_gets_a_warning() {
    for (text, words) in
        [("0,1", "commas and all"), ("0, 1", "commas and all"), ("λ", "not the empty string")]
    {
        let (machine, warnings) = read("a.jff", &one_edge(&format!("<read>{text}</read>")));
        assert!(machine.accepts(text) && !machine.accepts("0") && !machine.accepts(""));
        assert!(warnings[0].contains(words), "{warnings:?}");
    }
}

#[test]
fn old_files_and_states_of_one_name_are_read() {
    let old = "<structure><type>fa</type><state id='4'><initial/></state><state id='2' name='q4'><final/><label>end</label></state>\
               <transition><from>4</from><to>2</to><read>x</read></transition></structure>";
    assert_eq!(
        read("a.jff", old).0.to_string(),
        "# q4_1 = end\nstart q4\naccept q4_1\nq4 -> q4_1 : x\n"
    );
}

#[test]
fn machines_with_output() {
    let moves =
        [(0, 1, "<read>a</read><transout>odd</transout>"), (1, 0, "<read>a</read><transout/>")];
    assert_eq!(outputs("a.jff", &file("mealy", &["<initial/>", ""], &moves), "aaa"), "odd odd");
    let states = ["<initial/><output/>", "<output>odd</output>"];
    assert_eq!(outputs("a.jff", &file("moore", &states, &moves), "aaa"), "odd odd");

    let mealy = |reads: &[&str]| {
        let moves: Vec<String> = reads
            .iter()
            .map(|read| format!("<read>{read}</read><transout>{read}!</transout>"))
            .collect();
        file(
            "mealy",
            &["<initial/>"],
            &moves.iter().map(|inside| (0, 0, &**inside)).collect::<Vec<_>>(),
        )
    };
    assert_eq!(outputs("a.jff", &mealy(&["00", "01", "1"]), "01100"), "01! 1! 00!");
    assert_eq!(outputs("a.jff", &mealy(&["coin", "push"]), "push coin"), "push! coin!");
}

#[test]
fn what_is_no_finite_machine_is_refused_by_name() {
    for (kind, name) in [
        ("pda", "pushdown automaton"),
        ("turing", "Turing machine"),
        ("lsystem", "L-system"),
        ("grammar", "a grammar"),
        ("re", "regular expression"),
    ] {
        is_refused(
            "a.jff",
            &file(kind, &["<initial/>"], &[]),
            name,
            &format!("<type>{kind}</type>"),
        );
    }
}

#[test]
fn mistakes_have_places() {
    is_refused(
        "a.jff",
        &file("fa", &["<initial/>"], &[(0, 7, "<read/>")]),
        "no state has the `id` 7",
        "<to>7</to>",
    );
    is_refused("a.jff", &file("fa", &["<final/>"], &[]), "no start state", "");
    is_refused("a.jff", &one_edge("<read>é&</read>"), "not valid XML", "&");
    is_refused("a.jff", &one_edge("<read>[z-a]</read>"), "range", "<read>[z-a]</read>");
    is_refused("a.jff", "<svg/>", "expected a `<structure>`", "<svg/>");
    is_refused("a.jff", "", "not valid XML", "");
    let partial =
        file("mealy", &["<initial/>", ""], &[(0, 1, "<read>a</read><transout>x</transout>")]);
    is_refused(
        "a.jff",
        &partial,
        "state `q1` has no edge on \"a\"",
        "<state id=\"1\" name=\"q1\">",
    );
    is_refused("a.jff", &"<a>".repeat(100_000), "never closed", "");
}
