use automata::dfa;

const PATTERN: &str = "a";

fn main() {
    dfa!(PATTERN);
    dfa!('a');
    dfa!("a", max_dfa_state = 5);
    dfa!("a", optimize = "small");
}
