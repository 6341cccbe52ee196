//! `dfa!` and `nfa!`.

use automata::{Dfa, Nfa, dfa, nfa};

static ABB: Dfa = dfa!("(a|b)*abb");
static WIDE: Nfa = nfa!(r"\w{10}");

#[test]
fn statics_take_text_and_bytes() {
    assert!(
        ABB.matches("aabb")
            && ABB.matches(b"abb")
            && ABB.matches(String::from("babb"))
            && !ABB.matches("abba")
    );
    assert!(WIDE.matches("déjà_vu_42") && !WIDE.matches("déjà vu 42"));
    assert_eq!((ABB.longest_prefix("abbabba"), ABB.longest_prefix("ab")), (Some(6), None));
}

#[test]
fn constants_can_be_checked() {
    const RESULTS: [bool; 4] = [
        ABB.const_matches(b"abb"),
        ABB.const_matches(b"ab"),
        dfa!("a{12}").const_matches(b"aaaaaaaaaaaa"),
        dfa!("a{20,}", optimize = "size").const_matches(b"aaaaaaaaaaaa"),
    ];
    assert_eq!(RESULTS, [true, false, true, false]);
}

#[test]
fn a_byte_string_is_in_bytes_mode() {
    assert!(dfa!(b"..").matches("é") && !dfa!("..").matches("é"));
    assert!(dfa!(b"\xFF[\x80-\x90]\\\xA0\\\\\xA1").matches(b"\xFF\x85\xA0\\\xA1"));
    assert!(!nfa!(br"\w+").matches("é"));
}

#[test]
fn a_state_is_dead_as_soon_as_nothing_can_match() {
    let (mut fast, mut small) = (dfa!("ab|ac[x&&y]").start(), nfa!("ab|ac[x&&y]").start());
    fast.feed("a");
    small.feed("a");
    assert!(!fast.is_dead() && !small.is_dead());
    fast.feed("c");
    small.feed("c");
    assert!(fast.is_dead() && small.is_dead());
}

#[test]
fn an_nfa_takes_any_number_of_states() {
    static HUGE: Nfa<128> = nfa!("a{5000}");
    assert!(HUGE.matches("a".repeat(5000)) && !HUGE.matches("a".repeat(4999)));
    assert!(nfa!("[01]*1[01]{24}").matches(format!("01{}", "0".repeat(24))));
}

#[test]
fn limits_can_be_raised_and_patterns_passed_through_macros() {
    macro_rules! wrapped {
        ($pattern:literal) => {
            dfa!($pattern, max_nesting = 500, max_table_bytes = 2048,)
        };
    }
    assert!(wrapped!("a+").matches("aa"));
}
