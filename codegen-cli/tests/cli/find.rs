//! `find` on several files and patterns, and the sets that `gen --search` writes.

use automata_test_support::sweep;

use crate::{Ran, Scratch};

#[test]
fn files_lines_and_case() {
    let scratch = Scratch::new();
    scratch.write("a.txt", "né Ab\r\n\nx ab");
    scratch.write("b\t.txt", "AB");
    let expected =
        "a.txt\t1:4\t4\t6\t\"Ab\"\na.txt\t3:3\t11\t13\t\"ab\"\n\"b\\t.txt\"\t1:1\t0\t2\t\"AB\"\n";
    assert_eq!(scratch.run("automata find -ine ab *.txt"), Ran::quietly(0, expected));
    assert_eq!(
        scratch.run("automata find --bytes -ne Ab a.txt"),
        Ran::quietly(0, "1:5\t4\t6\t\"Ab\"\n")
    );

    let ran = scratch.run("automata find -e ab missing . a.txt");
    assert_eq!((ran.status, &*ran.stdout), (2, "a.txt\t11\t13\t\"ab\"\n"));
    assert!(
        ran.stderr.contains("cannot read missing") && ran.stderr.contains("cannot read ."),
        "{ran:?}"
    );
}

#[test]
fn a_set_tells_whose_match_it_is() {
    let scratch = Scratch::new();
    scratch.write("set.txt", "\u{FEFF}if\r\n\r\n([a-z]+)\r\n");
    let expected = "0\t2\t1\t\"if\"\n2\t4\t2\t\"fy\"\n5\t7\t0\t\"42\"\n";
    for program in [
        "automata find -e '[0-9]+' -f set.txt",
        "automata gen --search --main -e '[0-9]+' -f set.txt -o s.c && cc s.c && ./a.out",
        "automata gen --search --main --engine nfa -e '[0-9]+' -f set.txt -o s.c && cc s.c && ./a.out",
    ] {
        assert_eq!(scratch.feed(program, "iffy 42"), Ran::quietly(0, expected), "{program}");
    }
    assert_eq!(
        scratch.feed("automata find -f set.txt --replace '<$1>'", "if so"),
        Ran::quietly(0, "<> <so>")
    );
    assert_eq!(scratch.feed("automata find -f /dev/null", "a"), Ran::quietly(1, ""));

    scratch.write("bad.txt", "a\n\n(b\n[c\n");
    let ran = scratch.run("automata find -i -f bad.txt");
    ran.fails_with("bad.txt:3:1");
    ran.fails_with("bad.txt:4:1");
    scratch.run("automata gen -e a -e b --lang c").fails_with("can only be searched for");
    scratch.run("automata gen --search -f set.txt --lang c -o set.txt").fails_with("set.txt");
    scratch.run("automata find -f -").fails_with("standard input cannot be both");
}

#[test]
fn a_pipe_is_searched_as_it_comes_and_in_bounded_memory() {
    let scratch = Scratch::new();
    // This is more than its memory.
    let long = "yes 'é one two' | head -c 220000000 | (ulimit -v 200000; automata find -ne 'two\\s+x|wo\\s*\\z')";
    if sweep::is_full() {
        assert_eq!(
            scratch.run(long),
            Ran::quietly(0, "20000000:8\t219999997\t220000000\t\"wo\\n\"\n")
        );
    }
    // The writer waits for the match of its first line.
    let talk = "mkfifo back; (echo 'an error!'; cat back >&3) 3>seen | automata find -e '(?m)error.*$' | head -n 1 >back; cat seen";
    assert_eq!(scratch.run(talk), Ran::quietly(0, "3\t9\t\"error!\"\n"));
    let replaced = "yes 'k=v é' | head -n 90000 | automata find -e '(\\w)=(\\w)\\b' --replace '$2:$1' | uniq -c";
    assert_eq!(scratch.run(replaced).stdout.trim_start(), "90000 v:k é\n");
}

#[test]
fn only_a_limit_that_is_given_refuses_a_search() {
    let scratch = Scratch::new();
    let find = "automata find -e 'a.{0,200}b'";
    assert_eq!(scratch.feed(find, "a é b"), Ran::quietly(0, "0\t6\t\"a é b\"\n"));
    scratch
        .run(&format!("{find} --max-dfa-states 500"))
        .fails_with("needs more than 500 DFA states");
    scratch.run(&format!("{find} --max-nfa-states 50")).fails_with("needs more than 50 NFA states");
}
