//! Matching and lexing take no heap, constant stack and linear time.

mod steps;
mod time;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use automata::{Next, Stream, Tokens, dfa, nfa};
use automata_core::{Engine, Matcher, Options, RuleSet};
use automata_test_support::case::{Case, Kind, Variant};
use automata_test_support::tools::{command, run};

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

#[allow(unsafe_code)]
// SAFETY: it passes every call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(job: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    job();
    ALLOCATIONS.get() - before
}

macro_rules! lexers {
    ($($name:ident: $engine:literal),*) => {$(
        #[derive(Tokens, Clone, Debug, PartialEq)]
        #[tokens(engine = $engine, skip " ", skip r"(?s)/\*.*?\*/", skip("#", |_| ()))]
        enum $name {
            #[token("a")]
            A,
            #[regex("a*b")]
            B,
            #[regex("(xy|z)+")]
            Long,
            #[regex("[/*]")]
            Operator,
            #[regex("c", followed_by = "c*d")]
            #[regex("e{1,2}", followed_by = "e*d")]
            Early,
        }
    )*};
}

lexers!(Direct: "direct", Table: "table");

#[test]
fn nothing_is_allocated() {
    let text = "aab xyz /* a */ ccd eeed é /*".repeat(200) + &"a".repeat(100);
    let matchers = [Engine::Table, Engine::Nfa].map(|engine| {
        Matcher::with_options("(?s).*a{99}", &Options::new().engine(engine)).unwrap()
    });
    let rules = RuleSet::new("A = \"a\"\nB = /a*b/").unwrap();
    let tokens = rules.lex(&text);
    let count = allocations(|| {
        assert!(dfa!("(?s).*aa").matches(&text) && nfa!("(?s).*a{99}").matches(&text));
        assert!(matchers.iter().all(|matcher| matcher.matches(&text)));
        assert!(
            Direct::lexer(&text).count() > 1000
                && Table::lexer(&text).count() > 1000
                && tokens.count() > 1000
        );
        assert_eq!(automata::groups!("(x)(y+)").find_iter(&text).count(), 200);
        let mut stream = Stream::<Direct, _>::new([0; 64]);
        assert_eq!((stream.feed("aab "), stream.next_token()), (4, Next::Token(Ok(Direct::B))));
    });
    assert_eq!((count, allocations(|| drop(text.clone()))), (0, 1));
}

#[test]
fn the_stack_does_not_grow_with_the_input() {
    let inputs = ["xyz".repeat(3_400_000), " #".repeat(1_000_000) + "a"];
    let lex = || {
        inputs.each_ref().map(|input| (Direct::lexer(input).count(), Table::lexer(input).count()))
    };
    let counts = std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(64 << 10).spawn_scoped(scope, lex).unwrap().join()
    });
    assert_eq!(counts.unwrap(), [(1, 1), (1, 1)]);
}

#[test]
fn a_lexers_state_stays_under_two_kilobytes() {
    #[derive(Tokens)]
    #[allow(deprecated)]
    #[tokens(skip " +", skip "[0-9]+", skip "[x-z]+")]
    enum Crowded {
        #[regex("[ab]")]
        A,
        #[regex("(a|b)*a(a|b){9}c")]
        B,
        #[regex("d+", followed_by = "(d|e)*d(d|e){7}")]
        Early,
    }
    assert!((1600..2000).contains(&size_of::<automata::Lexer<'_, Crowded>>()));
    assert!(size_of::<Stream<Crowded, &mut [u8]>>() < 2000);

    let text = "skip / +/\nskip /[0-9]+/\nskip /[x-z]+/\nA = /[ab]/\nB = /(a|b)*a(a|b){9}c/".into();
    let case =
        Case { about: String::new(), text, kind: Kind::Lexer, bytes: false, runs: Vec::new() };
    let source = case.generate(Variant::Direct, automata_core::Language::C, "m")
        + "typedef char fits[sizeof(m_stream) < 2000 ? 1 : -1];\n";
    run(&mut command("cc -fsyntax-only -x c -"), source.as_bytes());
}
