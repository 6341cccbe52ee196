use automata::{dfa, nfa};

fn main() {
    dfa!("[01]*1[01]{24}", max_dfa_states = 1000);
    nfa!("a{100}", max_nfa_states = 50);
    dfa!("(((a)))", max_nesting = 2);
    nfa!(r"\w{100000}", max_memory_mb = 1);
    dfa!(r"\d+", optimize = "size", max_table_bytes = 100);
}
