//! Builds and runs the examples in C. `.ci/run` installs what they need.

use std::path::PathBuf;
use std::process::Command;

use automata_test_support::tools::{command, output, root, run};
use tempfile::TempDir;

const AUTOMATA: &str = env!("CARGO_BIN_EXE_automata");

/// A copy of an example, with `cmake/` where the example expects it.
fn copy(example: &str) -> (TempDir, PathBuf) {
    let scratch = tempfile::tempdir().unwrap();
    run(
        command(&format!("cp -r --parents cmake examples/{example}"))
            .arg(scratch.path())
            .current_dir(root()),
        &[],
    );
    let folder = scratch.path().join("examples").join(example);
    (scratch, folder)
}

fn make(example: &str) -> (TempDir, PathBuf) {
    let (scratch, folder) = copy(example);
    run(
        command("make -B")
            .env("AUTOMATA", AUTOMATA)
            .env("CFLAGS", "-std=c99 -Wall -Wextra -Werror")
            .current_dir(&folder),
        &[],
    );
    (scratch, folder)
}

#[test]
fn word_count() {
    let (_scratch, folder) = make("c");
    let counts = run(
        &mut Command::new(folder.join("count")),
        "It's 2 or 3.5 times\nplus déjà vu, no?".as_bytes(),
    );
    assert_eq!(counts, "Word 7\nNumber 2\nMark 2\n");
}

#[test]
fn bison_calculator() {
    let (_scratch, folder) = make("calculator");
    let result = output(
        Command::new(folder.join("calculator")).args(["2 * (3 + 4.5)", "-1e2/8", "1 + * 2"]),
        &[],
    );
    assert_eq!(result.stdout, b"15\n-12.5\n");
    assert!(result.stderr.starts_with(b"column 5: syntax error, unexpected '*'"));
}

#[test]
fn nmea_reader_on_a_cortex_m3() {
    let (_scratch, folder) = copy("nmea");
    run(
        command("cmake -B build --toolchain cortex-m3.cmake")
            .arg(format!("-DAUTOMATA_EXECUTABLE={AUTOMATA}"))
            .current_dir(&folder),
        &[],
    );
    let build = || {
        run(command("cmake --build build").current_dir(&folder), &[]).contains("Generating nmea.c")
    };
    assert!(build());
    assert!(!build());
    run(command("touch nmea.rules").current_dir(&folder), &[]);
    assert!(build());

    let mut qemu = command(
        "timeout 60 qemu-system-arm -M mps2-an385 -display none -serial stdio -semihosting -nic none -kernel build/reader",
    );
    let printed =
        run(qemu.current_dir(&folder), &std::fs::read(folder.join("sample.nmea")).unwrap());
    assert_eq!(
        printed,
        "position 5130.444,N,00007.665,W\ndamaged\ndamaged\nposition 3351.414,S,15112.918,E\n"
    );
}

/// Builds a project whose two programs use one source of rules, with each generator, and again after an edit.
/// `top` and `inner` are the rest of its `CMakeLists.txt`, and all of that in the folder of the rules.
fn check_cmake(language: &str, top: &str, inner: &str) {
    let main = if language == "C" { "main.c" } else { "main.cpp" };
    let top = format!(
        "cmake_minimum_required(VERSION 3.18)\nproject(p {language})\ninclude(\"{}\")\n\
         add_executable(one {main})\nadd_executable(two {main})\n{top}",
        root().join("cmake/Automata.cmake").display()
    );
    let program = "#include <stdio.h>\n#include \"my words.h\"\n\
        int main(void) { return puts(my_words_token_name(1)) < 0; }\n";
    for generator in ["Unix Makefiles", "Ninja"] {
        let scratch = tempfile::tempdir().unwrap();
        let folder = scratch.path().join("my project");
        std::fs::create_dir_all(folder.join("my rules")).unwrap();
        let write = |path: &str, text: &str| std::fs::write(folder.join(path), text).unwrap();
        write("CMakeLists.txt", &top);
        write("my rules/CMakeLists.txt", inner);
        write("my rules/my words.rules", "Old = /[a-z]+/\n");
        write(main, program);
        run(
            command("cmake -B build -Werror=dev -G")
                .args([generator, &format!("-DAUTOMATA_EXECUTABLE={AUTOMATA}")])
                .current_dir(&folder),
            &[],
        );
        let build = || {
            let log = run(command("cmake --build build -j 2").current_dir(&folder), &[]);
            let printed = |name| run(&mut Command::new(folder.join("build").join(name)), &[]);
            (log.matches("Generating my words").count(), printed("one") + &printed("two"))
        };
        assert_eq!(build(), (2, "Old\nOld\n".into()), "{generator}");
        assert_eq!(build(), (0, "Old\nOld\n".into()), "{generator}");
        write("my rules/my words.rules", "New = /[a-z]+/\n");
        assert_eq!(build(), (2, "New\nNew\n".into()), "{generator}");
    }
}

/// The calls that add the rules at `path` to both programs.
fn add_lexers(path: &str) -> String {
    format!(
        "automata_add_lexer(one \"{path}\")\nautomata_add_lexer(two \"{path}\" --optimize size)\n"
    )
}

#[test]
fn cmake_in_a_project_without_c() {
    check_cmake("CXX", &add_lexers("my rules/my words.rules"), "");
}

#[test]
fn cmake_from_a_subdirectory() {
    check_cmake("C", "add_subdirectory(\"my rules\")\n", &add_lexers("my words.rules"));
}

#[test]
fn cmake_from_a_subdirectory_that_alone_has_c() {
    let inner = format!("enable_language(C)\n{}", add_lexers("my words.rules"));
    check_cmake("CXX", "add_subdirectory(\"my rules\")\n", &inner);
}
