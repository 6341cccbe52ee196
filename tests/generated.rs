//! The corpus, through generated Rust and generated C on every engine and every vector path.

use automata_test_support::c::SANITIZE;
use automata_test_support::case::{Case, Variant};
use automata_test_support::{c, corpus, rust};

fn in_c(cases: &[Case], variant: Variant, flags: &str) {
    c::check(cases, variant, &format!("cc -std=c99 {SANITIZE} {flags}"), "");
}

macro_rules! on_each_engine {
    ($($name:ident: $variant:ident),*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn c() {
                in_c(corpus::all(), Variant::$variant, "");
            }

            #[test]
            fn rust() {
                rust::check(corpus::all(), Variant::$variant, "");
            }
        }
    )*};
}

on_each_engine!(table: Table, direct: Direct, size: Size, nfa: Nfa, nfa_for_size: NfaForSize, keep_epsilon: KeepEpsilon);

/// The cases that reach vector code.
fn vector_cases() -> Vec<Case> {
    corpus::all()
        .iter()
        .filter(|case| ["vector edges", "Sixteen states"].contains(&&*case.about))
        .cloned()
        .collect()
}

#[test]
fn optimized_c_on_each_vector_path() {
    for flags in ["-O2", "-O2 -DAUTOMATA_NO_AVX2", "-O2 -DAUTOMATA_NO_SIMD"] {
        in_c(&vector_cases(), Variant::Table, flags);
        in_c(&vector_cases(), Variant::Direct, flags);
    }
}

#[test]
fn optimized_rust_on_each_vector_path() {
    for flags in ["-O", "-O --cfg automata_no_avx2", "-O --cfg automata_no_simd"] {
        rust::check(&vector_cases(), Variant::Table, flags);
        rust::check(&vector_cases(), Variant::Direct, flags);
    }
}
