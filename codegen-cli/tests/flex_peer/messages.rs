//! What scanners say on standard error, and their exit status.

use std::process::Command;

use automata_test_support::tools::{command, output, run};

use crate::compare::ours;

const SOURCE: &str = "%option main stack\n%%\n[a-z]+ ECHO;\n\")\" yy_pop_state();\n";

#[test]
fn traces_and_fatal_errors() {
    let folder = tempfile::tempdir().unwrap();
    for (flags, input, message) in [
        ("-d", "ab 1", "--accepting rule at line 3"),
        ("-s", "ab 1", "jammed"),
        ("-8", "ab)", "underflow"),
        ("--array -DYYLMAX=4", "abc abcd", "exceeds YYLMAX"),
    ] {
        let [theirs, ours] = [command("flex"), ours()].map(|mut flex| {
            run(flex.args(flags.split(' ')).current_dir(&folder), SOURCE.as_bytes());
            run(command("cc -w lex.yy.c -o scanner").current_dir(&folder), &[]);
            let result = output(&mut Command::new(folder.path().join("scanner")), input.as_bytes());
            let said = String::from_utf8_lossy(&result.stderr);
            (result.status, result.stdout, said.replace("--(end of buffer or a NUL)\n", ""))
        });
        assert_eq!(ours, theirs, "{flags}");
        assert!(ours.2.contains(message), "{flags}");
    }
}
