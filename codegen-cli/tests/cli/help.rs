//! Help, completions, the manual page and progress.

use crate::Scratch;

#[test]
fn every_command_has_an_example_a_completion_and_a_section() {
    let scratch = Scratch::new();
    let help = scratch.run("automata --help").stdout;
    let listed =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(commands.len() > 20);
    let (man, completions) =
        (scratch.run("automata man").stdout, scratch.run("automata completions zsh").stdout);
    for name in commands {
        assert!(
            scratch
                .run(&format!("automata {name} --help"))
                .stdout
                .contains(&format!("  automata {name} ")),
            "{name}"
        );
        assert!(
            man.contains(&format!(".SH \"AUTOMATA {}\"", name.to_uppercase()))
                && completions.contains(&format!("'{name}:")),
            "{name}"
        );
    }
}

/// `script` gives the command a terminal. Its input ends once the progress line has been seen.
#[cfg(target_os = "linux")]
#[test]
fn long_work_shows_progress_only_on_a_terminal() {
    let scratch = Scratch::new();
    let slow = "(echo x; for try in $(seq 300); do grep -qs working seen && break; sleep 0.1; done) | automata lex t.rules > tokens";
    scratch.write("slow.sh", slow);
    scratch.run("TERM=xterm script -qfc 'sh slow.sh' seen");
    assert!(scratch.read("seen").contains("2 B read"));
    assert_eq!(scratch.read("tokens"), "Name\t0\t1\t\"x\"\n");
    assert_eq!(scratch.run("sleep 1.5 | automata lex t.rules").stderr, "");
}
