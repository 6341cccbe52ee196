//! The cases that reach vector code, optimized, on each path of x86-64. `.ci/run` runs this by name.

use automata_test_support::c::SANITIZE;
use automata_test_support::case::{Case, Variant};
use automata_test_support::{c, corpus, rust};

fn on_each_engine(check: impl Fn(&[Case], Variant)) {
    let mut cases = corpus::all().to_vec();
    cases.retain(|case| ["vector edges", "Sixteen states"].contains(&&*case.about));
    [Variant::Table, Variant::Direct].into_iter().for_each(|variant| check(&cases, variant));
}

#[test]
fn optimized_c_on_each_vector_path() {
    for flags in ["", "-DAUTOMATA_NO_AVX2", "-DAUTOMATA_NO_SIMD"] {
        on_each_engine(|cases, variant| {
            c::check(cases, variant, &format!("cc -std=c99 {SANITIZE} -O2 {flags}"), "")
        });
    }
}

#[test]
fn optimized_rust_on_each_vector_path() {
    for flags in ["-O", "-O --cfg automata_no_avx2", "-O --cfg automata_no_simd"] {
        on_each_engine(|cases, variant| rust::check(cases, variant, flags));
    }
}
