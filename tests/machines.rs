//! Machines that macros read from files.
#![forbid(unsafe_code)]

use automata::{Dfa, Nfa, dfa, nfa};

mod vending {
    automata::machine!(file = "tests/machines/vending.fsm");
}

mod remainder {
    // Generated code must not depend on the prelude.
    #[allow(dead_code)]
    struct Option;
    #[allow(dead_code)]
    struct None;
    #[allow(dead_code)]
    struct Some;

    automata::machine!(file = "tests/machines/mod-3.fsm",);
}

mod door {
    automata::machine!(file = "tests/machines/door.fsm", optimize = "size");
}

mod suffix {
    automata::machine!(file = "tests/machines/suffix-01.fsm", engine = "nfa");
}

#[test]
fn matchers_come_from_files() {
    static DFA: Dfa = dfa!(file = "tests/machines/two-starts.fsm", max_dfa_states = 100);
    static NFA: Nfa = nfa!(file = "tests/machines/two-starts.fsm");
    for text in (0..256).map(|number| format!("{number:b}")) {
        let expected = text.contains("00") || text.contains("11");
        assert_eq!((DFA.matches(&text), NFA.matches(&text)), (expected, expected), "{text}");
    }
}

#[test]
fn a_mealy_machine_steps() {
    use vending::{Input, Output, State};
    let mut state = State::START;
    let outputs = [Input::coin1, Input::coin5, Input::red].map(|input| state.step(input));
    assert_eq!(outputs, [None, Some(Output::change3), Some(Output::red_drink)]);
    assert_eq!((state, state.name(), Input::from_name("red")), (State::s0, "s0", Some(Input::red)));
}

#[test]
fn a_moore_machine_steps() {
    use remainder::{Input, State};
    for number in 0..100 {
        let mut state = State::START;
        for bit in (0..7).rev() {
            state.step(Input::ALL[number >> bit & 1]);
        }
        assert_eq!(state.output().unwrap().name(), (number % 3).to_string());
    }
}

#[test]
fn words_are_an_enum() {
    use door::Input::{close, knock, open};
    assert!(door::accepts([knock, open, close]));
    assert!(!door::accepts([open, knock, close]));
}

#[test]
fn states_are_constants() {
    use suffix::{MACHINE, MACHINE_S_p, MACHINE_S_q, MACHINE_S_r};
    let mut state = MACHINE.start();
    state.feed("10");
    assert_eq!(
        [MACHINE_S_p, MACHINE_S_q, MACHINE_S_r].map(|named| state.contains(named)),
        [true, true, false]
    );
}

#[test]
fn cargo_is_told_of_the_files() {
    let dependencies =
        std::fs::read_to_string(std::env::current_exe().unwrap().with_extension("d")).unwrap();
    assert!(dependencies.contains("two-starts.fsm") && dependencies.contains("vending.fsm"));
}
