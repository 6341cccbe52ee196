//! The corpus, through generated Rust and generated C on every engine.

use automata_test_support::c::SANITIZE;
use automata_test_support::case::{Case, Variant};
use automata_test_support::{c, corpus, rust, sweep};

fn cases(variant: Variant) -> Vec<Case> {
    sweep::sample(variant.select(corpus::all()), 23)
}

macro_rules! on_each_engine {
    ($($name:ident: $variant:ident),*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn c() {
                c::check(&cases(Variant::$variant), Variant::$variant, &format!("cc -std=c99 {SANITIZE}"), "");
            }

            #[test]
            fn rust() {
                rust::check(&cases(Variant::$variant), Variant::$variant, "");
            }
        }
    )*};
}

on_each_engine!(table: Table, direct: Direct, size: Size, nfa: Nfa, nfa_for_size: NfaForSize, keep_epsilon: KeepEpsilon);
