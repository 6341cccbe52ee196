//! The corpus, through generated Rust and generated C on every engine and every vector path.

use automata_test_support::c::SANITIZE;
use automata_test_support::case::{Case, Variant};
use automata_test_support::{c, corpus, rust, sweep};

fn cases(variant: Variant) -> Vec<Case> {
    sweep::sample(variant.select(corpus::all()), 23)
}

fn in_c(cases: &[Case], variant: Variant, flags: &str) {
    c::check(cases, variant, &format!("cc -std=c99 {SANITIZE} {flags}"), "");
}

macro_rules! on_each_engine {
    ($($name:ident: $variant:ident),*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn c() {
                in_c(&cases(Variant::$variant), Variant::$variant, "");
            }

            #[test]
            fn rust() {
                rust::check(&cases(Variant::$variant), Variant::$variant, "");
            }
        }
    )*};
}

on_each_engine!(table: Table, direct: Direct, size: Size, nfa: Nfa, nfa_for_size: NfaForSize, keep_epsilon: KeepEpsilon);

/// The cases that reach vector code, for each engine and each of these ways to compile.
fn on_vector_paths(ways: [&str; 3], check: fn(&[Case], Variant, &str)) {
    for variant in sweep::sample([Variant::Direct, Variant::Table], 2) {
        let mut cases = variant.select(corpus::all());
        cases.retain(|case| ["vector edges", "Sixteen states"].contains(&&*case.about));
        for flags in sweep::sample(ways, 3) {
            check(&sweep::sample(cases.clone(), 2), variant, flags);
        }
    }
}

#[test]
fn optimized_c_on_each_vector_path() {
    on_vector_paths(["-O2", "-O2 -DAUTOMATA_NO_AVX2", "-O2 -DAUTOMATA_NO_SIMD"], in_c);
}

#[test]
fn optimized_rust_on_each_vector_path() {
    on_vector_paths(["-O", "-O --cfg automata_no_avx2", "-O --cfg automata_no_simd"], rust::check);
}
