//! Checks its arguments against patterns that were compiled with the program.
//!
//! `cargo run --example matcher -- 1.2.3 192.168.0.1 hello`

use automata::{Dfa, dfa};

static VERSION: Dfa = dfa!(r"(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}");
static ADDRESS: Dfa =
    dfa!(r"((25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])");

// A mistake in a constant can be a compile error.
const _: () = assert!(VERSION.const_matches(env!("CARGO_PKG_VERSION").as_bytes()));

fn describe(text: &str) -> &'static str {
    if VERSION.matches(text) {
        "a version"
    } else if ADDRESS.matches(text) {
        "an IPv4 address"
    } else {
        "something else"
    }
}

fn main() {
    for text in std::env::args().skip(1) {
        println!("{text} is {}", describe(&text));
    }
}

#[test]
fn tells_them_apart() {
    assert_eq!(
        ["1.20.3", "10.0.0.255", "10.0.0.256"].map(describe),
        ["a version", "an IPv4 address", "something else"]
    );
}
