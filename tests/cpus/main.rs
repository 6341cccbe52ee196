//! Generated Rust on AArch64, WebAssembly and a Cortex-M0, and generated C on WebAssembly. `.ci/run`
//! installs what this needs.

mod sysroot;

use automata_core::Language;
use automata_test_support::case::{Case, Kind, Variant};
use automata_test_support::tools::{command, run};
use automata_test_support::{c, corpus, groups, rust};

use sysroot::Sysroot;

/// Tests run in the package's folder.
const NODE: &str = "node tests/cpus/wasi.mjs";

/// The cases that are made for vector code, and the rest of the corpus.
fn corpus_in_two() -> (Vec<Case>, Vec<Case>) {
    corpus::all().iter().cloned().partition(|case| case.about == "vector edges")
}

/// Keeps a seventh of the long inputs, whose tokens take an unoptimized `core` long to print.
fn thin(case: Case) -> Case {
    let (long, mut runs): (Vec<_>, _) = case.runs.into_iter().partition(|run| run.0.len() > 2000);
    runs.extend(long.into_iter().step_by(7));
    Case { runs, ..case }
}

/// Runs the corpus on a target whose vector code has its primitives in the file `primitives`.
fn check_rust(sysroot: &Sysroot, primitives: &str, runner: &str) {
    assert!(sysroot.lint("").contains(primitives));
    assert!(sysroot.lint("--cfg automata_no_simd").contains("portable.rs"));
    let (vector_cases, rest) = corpus_in_two();
    let vector_cases: Vec<Case> = vector_cases.into_iter().map(thin).collect();
    let rustc = sysroot.rustc();
    for variant in [Variant::Table, Variant::Direct] {
        rust::check_with(&vector_cases, variant, &format!("{rustc} -C opt-level=1"), runner);
    }
    rust::check_with(&rest, Variant::Table, &rustc, runner);
    groups::check_rust_with(&groups::vector_edges(), Variant::Groups, &rustc, runner);
}

#[test]
fn rust_on_aarch64() {
    let flags = "-C linker=aarch64-linux-gnu-gcc";
    let sysroot = Sysroot::new("aarch64-unknown-linux-gnu", flags, "std,panic_abort");
    check_rust(&sysroot, "neon.rs", "qemu-aarch64 -L /usr/aarch64-linux-gnu");
}

#[test]
fn rust_on_wasm() {
    let flags = "-C target-feature=+simd128 -C linker=wasm-ld -C link-self-contained=no \
                 -L /usr/lib/wasm32-wasi -C link-arg=/usr/lib/wasm32-wasi/crt1-command.o";
    check_rust(&Sysroot::new("wasm32-wasip1", flags, "std,panic_abort"), "wasm.rs", NODE);
}

#[test]
fn c_on_wasm() {
    let clang = "clang --target=wasm32-wasi -std=c99 -msimd128 -Wl,-z,stack-size=1048576";
    let lexer = corpus::vector_edges()[0].generate(Variant::Table, Language::C, "m");
    let macros =
        run(&mut command("clang --target=wasm32-wasi -msimd128 -E -dM -"), lexer.as_bytes());
    assert!(macros.contains("#define M_LANES"));
    let (vector_cases, rest) = corpus_in_two();
    for variant in [Variant::Table, Variant::Direct] {
        c::check(&vector_cases, variant, &format!("{clang} -O2"), NODE);
        c::check(&rest, variant, clang, NODE);
    }
    groups::check_with(&groups::vector_edges(), Variant::Groups, clang, NODE);
}

/// This CPU has no atomic swap, no unaligned load and no vectors.
#[test]
fn rust_links_for_a_cortex_m0() {
    let sysroot = Sysroot::new("thumbv6m-none-eabi", "-C linker=ld.lld -C opt-level=s", "core");
    assert!(sysroot.lint("").contains("portable.rs"));
    let (cases, folder) = (corpus_in_two().0, tempfile::tempdir().unwrap());
    for variant in [Variant::Table, Variant::Size] {
        let mut source = include_str!("bare.rs.in").to_owned();
        for (kind, name) in
            [(Kind::Lexer, "lexer"), (Kind::Matcher, "matcher"), (Kind::Search, "search")]
        {
            let case = cases.iter().find(|case| case.kind == kind).unwrap();
            source +=
                &format!("mod {name} {{\n{}}}\n", case.generate(variant, Language::Rust, "m"));
        }
        let program = rust::build_with(folder.path(), &source, &sysroot.rustc());
        // With no entry point, the linker would drop all the code, and miss nothing that it needs.
        let symbols = run(command("arm-none-eabi-nm").arg(program), &[]);
        assert!(symbols.contains("T _start") && symbols.contains("automata_core"), "{symbols}");
    }
}
