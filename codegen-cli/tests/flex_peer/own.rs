//! Our scanners for each call and option, on seeded random inputs.

use fastrand::Rng;

use crate::compare::{Trial, WARNINGS, scanners, text};

const PIECES: &str = "a|b|ab|abc|cd|x|y|z|q|qq|r|s|if|while|select|SeLeCT|Exact|exact|0|12|3.5|_| |\
                      |  |\t|\n|\n|\"|\\|/*|*/|/|*|=|!|#|(|)|{|}|;|]|-|%@|:@|~|< >|$$|!^|A+\t|\0|é|\
                      a+b\"\\|xaby|qqrrs|yz\n";

/// Compares a scanner under each set of flags, on inputs with `margin` at both ends. The compilers take turns.
fn compare(name: &str, margin: &str, variants: &[&str]) {
    let pieces: Vec<&[u8]> = PIECES.split('|').map(str::as_bytes).collect();
    let mut rng = Rng::with_seed(7);
    let mut inputs: Vec<Vec<u8>> =
        (0..60).map(|index| text(&mut rng, &pieces, if index < 45 { 30 } else { 900 })).collect();
    inputs.push([&b"a".repeat(3000)[..], b" ", &b"/* ".repeat(300)].concat());
    inputs
        .iter_mut()
        .for_each(|input| *input = [margin.as_bytes(), input, margin.as_bytes()].concat());

    let source = std::fs::read_to_string(scanners().join(name)).unwrap();
    let c = "-std=c99 -Wmissing-prototypes -Wstrict-prototypes -Wdeclaration-after-statement";
    let compilers =
        [format!("gcc -O1 {c}"), "g++ -x c++".into(), format!("clang {c} -Wimplicit-fallthrough")];
    // A scanner that names flex's cursor keeps it up, so the second variant does.
    let trials = ["", "/* yy_c_buf_p */\n"].map(|end| Trial::new(&(source.clone() + end), &inputs));
    for (index, (flags, compiler)) in variants.iter().zip(compilers.iter().cycle()).enumerate() {
        trials[usize::from(index == 1)].check(flags, &format!("{compiler} {WARNINGS}"));
    }
}

#[test]
fn patterns() {
    compare("syntax.l", "", &["", "-i -R", "-Cem --yylineno", "-CF -L"]);
}

#[test]
fn white_space_and_changed_text() {
    compare("blanks.l", "", &["--yylineno", "-R --yylineno", "-Cf", "--array", "-f -B"]);
}

#[test]
fn start_conditions() {
    compare("conditions.l", "", &["--yylineno", "-R -Pother", "-Ce --array", "-R -Cem --yylineno"]);
}

/// In a string, flex fails if `unput` passes the start or `input` the end.
#[test]
fn calls() {
    compare(
        "calls.l",
        &" .".repeat(30),
        &["--yylineno", "-R --yylineno", "-Cm", "-Pother -Cf", "-I"],
    );
}

#[test]
fn array() {
    compare("array.l", "  .", &["", "-R --yylineno"]);
}

#[test]
fn reject() {
    compare("reject.l", "", &["", "-R", "-Cem"]);
}

#[test]
fn buffers() {
    compare(
        "buffers.l",
        "",
        &["--yylineno", "-R --yylineno", "-Pother -Cem", "--always-interactive"],
    );
}

#[test]
fn hooks() {
    compare("hooks.l", "", &["", "-R", "-Cem --array"]);
}
