use crate::{has_language, is_refused, outputs, read};

fn one_edge(attributes: &str) -> String {
    format!("digraph {{ i [shape=point]; q [shape=doublecircle]; i -> p; p -> q [{attributes}] }}")
}

#[test]
fn labels_as_people_write_them() {
    for (label, pattern) in [
        ("a", "a"),
        ("0", "0"),
        (r#""a,b""#, "[ab]"),
        (r#"" a, b ""#, "[ab]"),
        (r#""a b""#, "[ab]"),
        (r#""a | b""#, "[ab]"),
        (r#""a+b""#, "[ab]"),
        (r#""{a,b}""#, "[ab]"),
        (r#""a\nb\l""#, "[ab]"),
        (r#""a" + ",b""#, "[ab]"),
        ("\"a,\\\nb\"", "[ab]"),
        (r#""a-f, 0..9""#, "[a-f0-9]"),
        (r#""'a'..'f', ' '""#, "[a-f ]"),
        (r#""[^a]""#, "[^a]"),
        (r#""\d""#, r"\d"),
        ("\"#\"", "#"),
        (r#""/""#, "/"),
        (r#"",""#, ","),
        (r#""\"""#, "\""),
        (r#""\\""#, r"\\"),
        (r#""any""#, "(?s:.)"),
        ("é", "é"),
        ("<<i>a</i><br/>&lt;>", "[a<]"),
        ("<#>", "#"),
        (r#""α, λ""#, "[αλ]"),
        (r#""a, ε""#, "a?"),
    ] {
        has_language("a.dot", &one_edge(&format!("label={label}")), pattern);
    }
    for empty in [
        "ε",
        "λ",
        "eps",
        "epsilon",
        "\"\"",
        "\"&epsilon;\"",
        "<&#949;>",
        r#""$\epsilon$""#,
        r#""\lambda""#,
    ] {
        has_language("a.gv", &one_edge(&format!("label={empty}")), "");
    }
    assert!(read("a.dot", &one_edge("label=\"coin, push\"")).0.accepts("push"));
}

#[test]
fn starts_and_ends_as_tools_draw_them() {
    for marks in [
        r#""" [shape=none]; "" -> p; q [peripheries=2]"#,
        r#"__start0 [label="" shape="none"]; __start0 -> p [label=""]; q [shape="doublecircle"]"#,
        r#"x [style=invis]; x -> p [label=start]; node [shape=doublecircle] q; node [shape=circle]"#,
        r#"ENTRY [shape=point]; ENTRY -> p [label="IN"]; q [shape=doubleoctagon]"#,
        r#"node [shape=circle]; start -> p; {node [shape=doublecircle] q}"#,
        r#"p [style="state, initial"]; q [style="state,accepting"]"#,
        r#"p [is_start=True, is_final=False]; q [is_final=True]"#,
        r#"p [style=bold]; q, r [shape=doublecircle]; r -> q [label=a]; legend [shape=note, label="what it does"]"#,
        r#"{node [shape=point] in out} in -> p; q -> out; q -> p [style=invis]"#,
        r#"p -> i [dir=back]; i [shape=point]; q [shape=doublecircle]"#,
        r#"i [shape=plaintext, label=""]; i -> p; p [label=""]; q [label="", shape=doublecircle]"#,
    ] {
        has_language(
            "a.dot",
            &format!("digraph G {{\n{marks}\np -> q [label=a]; q -> q [label=b]\n}}"),
            "ab*",
        );
    }
    has_language("a.dot", "digraph { start -> q [label=a]; q [shape=doublecircle] }", "a");
}

#[test]
fn the_whole_language_of_dot() {
    let text = r#"/* A comment, with "quotes". */
# 1 "from the preprocessor"
        STRICT DiGraph "a name" {
            rankdir = LR // and a comment, with a comma
            Edge [label = a]
            i [shape = point] [width = .1]
            i -> q₀:e -> "q 1":n:w -> {r s}
            subgraph cluster_0 { edge [label=b]; r, s -> t }
            { r } -> r [label=c]; r -> r [label=d]
            t [shape = doublecircle]
        }"#;
    has_language("a.dot", text, "aad*b");
    assert_eq!(read("a.dot", text).0.states().collect::<Vec<_>>(), ["q₀", "q 1", "r", "s", "t"]);
}

#[test]
fn machines_with_output() {
    let start = "digraph { i [shape=none]; i -> p;";
    for labels in [
        r#"p -> p [label="0/x, 1/y"]"#,
        r#"p -> p [label="0 / x\n1 / y"]"#,
        r#"p -> p [label="0/x"] p -> p [label="1,2/y"]"#,
    ] {
        assert_eq!(outputs("a.dot", &format!("{start} {labels} }}"), "01"), "x y");
    }
    for [p, q] in [
        [r#"label="p/x""#, r#"label="q / y""#],
        [r#"label="p\nx""#, r#"label="\N\ny""#],
        [r#"shape=record label="p|x""#, r#"shape=record label="{q | y}""#],
    ] {
        assert_eq!(
            outputs("a.dot", &format!("{start} p [{p}]; q [{q}]; p -> q -> p [label=a] }}"), "aa"),
            "x y x"
        );
    }
}

#[test]
fn what_is_no_finite_machine_is_refused_by_name() {
    for (label, name) in [
        ("a, Z → AZ", "pushdown"),
        ("ε,ε->$", "pushdown"),
        ("a,Z/AZ", "pushdown"),
        ("a, Z; AZ", "pushdown"),
        ("0/1,R", "Turing"),
        ("0 → R", "Turing"),
    ] {
        is_refused(
            "a.dot",
            &one_edge(&format!("label=\"{label}\"")),
            name,
            &format!("\"{label}\""),
        );
    }
    is_refused("a.dot", "graph { p -- q }", "undirected", "graph");
}

#[test]
fn mistakes_have_places() {
    is_refused("a.dot", &one_edge(""), "no label", "p -> q []");
    is_refused("a.dot", &one_edge("label=\"insert coin\""), "space", "\"insert coin\"");
    is_refused("a.dot", &one_edge("label=\"é[z-a]é\" label=\"[z-a]\""), "range", "\"[z-a]\"");
    is_refused("a.dot", "digraph { p -> q [label=a] }", "no start state", "");
    is_refused("a.dot", "digraph { p -> q [label=\"a] }", "never closed", "\"");
    is_refused("a.dot", "digraph { p -> q; ? }", "not valid DOT", "?");
    is_refused(
        "a.dot",
        &format!("digraph {}{}", "{".repeat(20_000), "}".repeat(20_000)),
        "nest",
        "{",
    );
    for label in ["\"a, b, ..., z\"", "else"] {
        is_refused("a.dot", &one_edge(&format!("label={label}")), "does not say which", label);
    }
    let ragel =
        "digraph { ENTRY [shape=point]; ENTRY -> 1 [label=IN]; 1 -> 2 [label=\"97..122\"] }";
    is_refused("a.dot", ragel, "Ragel's `97..122`", "\"97..122\"");
    assert!(read("a.dot", &one_edge("label=\"a, b, ab\"")).1[0].contains("`ab` is one symbol"));
}
