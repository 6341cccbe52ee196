//! The compilers for Windows and x32, tcc and SDCC.

use automata_test_support::c::{self, STRICT};
use automata_test_support::case::Variant;
use automata_test_support::tools::{command, output};
use automata_test_support::{corpus, groups, random};

use crate::sample::{self, FOR_SIZE};

/// Compiles each source to an object. The compiler must have nothing to say.
pub fn assert_clean<'a>(compiler: &str, sources: impl IntoIterator<Item = &'a String>) {
    let folder = tempfile::tempdir().unwrap();
    for (index, source) in sources.into_iter().enumerate() {
        std::fs::write(folder.path().join("m.c"), source).unwrap();
        let result = output(command(&format!("{compiler} -c m.c")).current_dir(&folder), &[]);
        let said = [result.stdout, result.stderr].concat();
        assert!(
            result.status.success() && said.is_empty(),
            "{compiler}, source {index}:\n{}",
            String::from_utf8_lossy(&said)
        );
    }
}

#[test]
fn clang_for_windows() {
    for (cpu, flags) in [("x86_64", ""), ("x86_64", "-mavx2"), ("i686", ""), ("aarch64", "")] {
        assert_clean(
            &format!("clang --target={cpu}-pc-windows-msvc {flags} -ffreestanding {STRICT}"),
            sample::all().map(|sample| &sample.library),
        );
    }
}

#[test]
fn mingw() {
    assert_clean(
        &format!("x86_64-w64-mingw32-gcc -std=c99 -O1 {STRICT}"),
        sample::all().map(|sample| &sample.program),
    );
}

/// It has vectors, but too small a `size_t` for the index.
#[test]
fn x32() {
    assert_clean(
        &format!("clang --target=x86_64-linux-gnux32 -ffreestanding -fsyntax-only {STRICT}"),
        sample::FOR_SPEED.iter().map(|sample| &sample.library),
    );
}

#[test]
fn tcc_compiles_and_runs_it() {
    assert_clean("tcc -Wall -Werror", sample::all().map(|sample| &sample.program));
    let written = corpus::written().into_iter().chain(corpus::long_overshoots()).step_by(3);
    let cases: Vec<_> = written.chain((0..8).map(random::search)).collect();
    for variant in Variant::ALL.into_iter().chain([Variant::NfaForSize]) {
        c::check(&cases, variant, "tcc", "");
    }
    let samples = [groups::Sample::random_pattern(0), groups::Sample::random_lexer(0)];
    for variant in groups::VARIANTS {
        groups::check_with(&samples, variant, "tcc", "");
    }
}

/// The 8051's functions are not re-entrant unless they ask to be, and the STM8's are.
#[test]
fn sdcc_compiles_code_for_size() {
    for cpu in ["mcs51 --model-large", "stm8 --max-allocs-per-node 100"] {
        assert_clean(
            &format!("sdcc -m{cpu} --Werror"),
            FOR_SIZE.iter().map(|sample| &sample.library),
        );
    }
}
