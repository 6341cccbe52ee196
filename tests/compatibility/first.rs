//! Format 1.

use automata::{Dfa, Nfa};

use crate::names;

stored!("v1":
    lexer_table,
    lexer_direct,
    lexer_size,
    lines,
    mealy,
    acceptor,
    search_exact,
    search_nibbles
);
stored!("v1": dfa_shift, dfa_shuffle, dfa_rows, dfa_size, nfa_word, nfa_words, nfa_epsilon);

#[test]
fn lexers() {
    let input =
        format!("SELECT ſelect a_longer_keyword f (1..2. /* */ \"é\\n\" /* {}", "x".repeat(40));
    let expected = "Select Select Long Call Mark Int Mark Mark Float Note Quote Text Escape Text Quote error error Name";
    assert_eq!(names::<lexer_table::Token>(&input), expected);
    assert_eq!(names::<lexer_direct::Token>(&input), expected);
    assert_eq!(names::<lexer_size::Token>(&input), expected);
    assert_eq!(names::<lines::Token>(b"aa\xFF\na"), "First Other Other First");
}

#[test]
fn matchers() {
    let (yes, no) = ("ab".repeat(40) + "b", "ab".repeat(40));
    let dfas: [Dfa; 4] = [dfa_shift::M, dfa_shuffle::M, dfa_rows::M, dfa_size::M];
    assert!(dfas.iter().all(|dfa| dfa.matches(&yes) && !dfa.matches(&no)));
    let nfas: [Nfa; 3] = [nfa_word::M, nfa_words::M, nfa_epsilon::M];
    assert!(nfas.iter().all(|nfa| nfa.matches(&yes) && !nfa.matches(&no)));
}

#[test]
fn searches() {
    let input = " ".repeat(100) + "me@you";
    assert_eq!(
        [search_exact::M.find(&input), search_nibbles::M.find(&input)],
        [Some(100..106), Some(100..106)]
    );
}

#[test]
fn machines() {
    assert_eq!({ mealy::State::START }.step(mealy::Input::coin5), Some(mealy::Output::change2));
    let mut state = acceptor::ACCEPTOR.start();
    state.feed("10");
    assert!(state.contains(acceptor::ACCEPTOR_S_q) && !state.is_accepting());
}
