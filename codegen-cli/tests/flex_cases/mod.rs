//! Small scanners, each with an input and with what flex's scanner makes of it, in `expected.json`.
//! The `flex` test holds automata to those values, and `flex_peer` holds flex to them.

use std::path::{Path, PathBuf};
use std::process::Command;

use automata_test_support::tools::{command, output, run};

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/flex_cases")
}

/// Builds each case in `scratch`, which is searched for headers first, and checks what it prints.
pub fn check_all(flex: impl Fn() -> Command, compiler_flags: &str, scratch: &Path) {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("expected.json")).unwrap();
    for case in &cases {
        let text = |key: &str| case[key].as_str().unwrap();
        let flags = case["flags"].as_array().unwrap().iter().map(|flag| flag.as_str().unwrap());
        let source = folder().join(text("file"));
        run(flex().arg("-ocase.c").args(flags).arg(source).current_dir(scratch), &[]);
        let compiler = format!("{} {compiler_flags} -I. case.c -o case", text("compiler"));
        run(command(&compiler).current_dir(scratch), &[]);
        let result =
            output(command("timeout 60 ./case").current_dir(scratch), text("input").as_bytes());
        let found =
            (&*String::from_utf8_lossy(&result.stdout), result.status.code().map(i64::from));
        assert_eq!(found, (text("output"), case["status"].as_i64()), "{}", text("file"));
    }
}

/// Makes `a.cc`, `b.cc` and their headers in `scratch`, from one source with two prefixes.
pub fn generate_two_classes(flex: impl Fn() -> Command, scratch: &Path) {
    for flags in ["-Pa -oa.cc --header-file=a.h", "-Pb -ob.cc --header-file=b.h -i -B"] {
        let mut flex = flex();
        flex.args(flags.split(' ')).arg(folder().join("two_classes.l"));
        run(flex.current_dir(scratch), &[]);
    }
}

/// What `two_classes.cc` prints.
pub const TWO_CLASSES: &str =
    "a:one b:ONE a:two b:two \nword 1 1 ' ' word 2 1 ' ' restarted last 0 0 '\\0' ";
