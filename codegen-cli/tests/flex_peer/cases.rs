//! The cases' recorded values are flex's, and the C++ class works with flex's own header.

use std::fs;
use std::process::Command;

use automata_test_support::c::SANITIZE;
use automata_test_support::tools::{command, run};
use fastrand::Rng;

use crate::compare::{WARNINGS, assert_same, ours, text};
use crate::flex_cases::{TWO_CLASSES, check_all, folder, generate_two_classes};

#[test]
fn flex_prints_the_recorded_values() {
    check_all(|| command("flex"), "-w", tempfile::tempdir().unwrap().path());
}

#[test]
fn ours_do_with_the_installed_header() {
    check_all(ours, &format!("-Wall -Werror {SANITIZE}"), tempfile::tempdir().unwrap().path());
}

/// The scanners are compiled against the installed header, and the program against either.
#[test]
fn both_headers_have_one_layout() {
    let scratch = tempfile::tempdir().unwrap();
    fs::create_dir(scratch.path().join("own")).unwrap();
    let header = run(ours().arg("--class-header"), &[]);
    fs::write(scratch.path().join("own/FlexLexer.h"), header).unwrap();
    let theirs: fn() -> Command = || command("flex");
    let flexes = [(theirs, "-Iown"), (ours, "")];
    for (flex, include) in flexes {
        generate_two_classes(flex, scratch.path());
        run(command("g++ -c a.cc b.cc").current_dir(&scratch), &[]);
        let mut link = command(&format!("g++ -I. {include} a.o b.o -o two"));
        run(link.arg(folder().join("two_classes.cc")).current_dir(&scratch), &[]);
        assert_eq!(run(&mut Command::new(scratch.path().join("two")), &[]), TWO_CLASSES);
    }
}

#[test]
fn a_subclass_on_random_input() {
    let scratch = tempfile::tempdir().unwrap();
    let pieces: Vec<&[u8]> =
        "a|no|n| |\n|()|(x\n)|+|#ab|!z|\0|é".split('|').map(str::as_bytes).collect();
    let mut rng = Rng::with_seed(15);
    for (flags, compiler) in [("-I", "clang++ -std=c++98"), ("-B -Cem -Pmy", "g++ -O1")] {
        let strict = format!("{compiler} {WARNINGS} -Wno-long-long {SANITIZE} -DYY_BUF_SIZE=3");
        for (mut flex, compiler, name) in
            [(command("flex"), "g++", "theirs"), (ours(), &strict, "ours")]
        {
            flex.args(flags.split(' ')).arg("-ox.cc").arg(folder().join("class_members.l"));
            run(flex.current_dir(&scratch), &[]);
            run(command(compiler).args(["x.cc", "-o", name]).current_dir(&scratch), &[]);
        }
        for _ in 0..40 {
            let input = [text(&mut rng, &pieces, 60), b" .".into()].concat();
            let [found, expected] = ["ours", "theirs"]
                .map(|name| run(&mut Command::new(scratch.path().join(name)), &input));
            assert_same(&found, &expected, &String::from_utf8_lossy(&input));
        }
    }
}
