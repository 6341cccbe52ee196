use automata::{Dfa, Nfa, Search, dfa, nfa, search};

static UNCLOSED: Dfa = dfa!("a(b|c");
static BACK_REFERENCE: Nfa = nfa!(r"(a)\1");
static LOOK_AROUND: Dfa = dfa!("a(?=b)");
static NO_SUCH_BOUNDARY: Search = search!(r"a\b{middle}");
static INVALID_UTF8: Dfa = dfa!(r"(?-u)a\xFF");
static UNICODE_IN_BYTES: Dfa = dfa!(br"\p{L}");

fn main() {}
