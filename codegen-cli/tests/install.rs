//! Installs and uses the product from outside the repository: by git URL, and from its packages.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_test_support::tools::{command, root, run};

/// Runs cargo in `folder`. The users' crates share one target folder, to build `syn` once.
fn cargo(scratch: &Path, folder: &Path, arguments: &str) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(arguments.split(' '))
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", scratch.join("target"));
    cargo
}

/// Commits the working tree to a new repository.
fn snapshot(scratch: &Path) {
    let script = "mkdir \"$0/repository\" && git ls-files -co --exclude-standard -z | xargs -0 cp --parents -t \"$0/repository\" \
        && cd \"$0/repository\" && git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid commit -qm test";
    run(Command::new("sh").args(["-c", script]).arg(scratch).current_dir(root()), &[]);
}

/// Builds and runs the users' crates. `source` gives the keys that say where a package is.
fn use_crates(scratch: &Path, source: impl Fn(&str) -> String, more: &str) {
    let user = |from: &str, sections: String| {
        let folder = scratch.join(Path::new(from).file_name().unwrap());
        run(command("cp -r").arg(root().join(from)).arg(&folder), &[]);
        fs::write(
            folder.join("Cargo.toml"),
            format!("[package]\nname = \"user\"\nedition = \"2024\"\n{sections}\n{more}"),
        )
        .unwrap();
        folder
    };
    let automata = source("automata");

    let macros = user(
        "tests/users/macros",
        format!("[dependencies]\nrenamed = {{ package = \"automata\", {automata} }}"),
    );
    run(&mut cargo(scratch, &macros, "clippy -q"), &[]);
    let expected = "true false Some(2..5) 2\n[Ok(Error), Ok(Number(7)), Ok(None), Ok(Source(\"x\")), Err(0)] Some(creak)\n";
    assert_eq!(run(&mut cargo(scratch, &macros, "run -q"), &[]), expected);

    let bare = "[lib]\ncrate-type = [\"staticlib\"]\n[profile.dev]\npanic = \"abort\"";
    let bare =
        user("tests/users/bare", format!("{bare}\n[dependencies]\nautomata = {{ {automata} }}"));
    run(&mut cargo(scratch, &bare, "build -q"), &[]);

    let core = source("automata-core");
    let script = user(
        "examples/build-script",
        format!(
            "[dependencies]\nautomata = {{ {automata} }}\n[build-dependencies]\nautomata-core = {{ {core} }}"
        ),
    );
    assert_eq!(
        run(&mut cargo(scratch, &script, "run -q"), b"a=1"),
        "Name    \"a\"\nEquals  \"=\"\nNumber  \"1\"\n"
    );
    run(&mut cargo(scratch, &script, "clippy -q -- -D warnings"), &[]);

    // The script runs again when its rules change, and its errors can be read.
    fs::write(script.join("src/settings.rules"), "A = /a*/").unwrap();
    let failed = cargo(scratch, &script, "build -q").output().unwrap();
    assert!(String::from_utf8_lossy(&failed.stderr).contains("1 | A = /a*/"));
}

fn check_program(scratch: &Path) {
    assert_eq!(
        run(Command::new(scratch.join("bin/automata")).args(["match", "-e", "a+", "aa"]), &[]),
        "accept\n"
    );
}

#[test]
fn by_git_url() {
    let scratch = tempfile::tempdir().unwrap();
    let scratch = scratch.path();
    snapshot(scratch);
    let url = format!("file://{}/repository", scratch.display());
    run(
        &mut cargo(
            scratch,
            scratch,
            &format!("install --debug --locked --root . --git {url} automata-cli"),
        ),
        &[],
    );
    check_program(scratch);
    use_crates(scratch, |_| format!("git = {url:?}"), "");
}

#[test]
fn from_packages() {
    const PACKAGES: [&str; 4] = ["automata", "automata-core", "automata-macros", "automata-cli"];
    let scratch = tempfile::tempdir().unwrap();
    let scratch = scratch.path();
    snapshot(scratch);
    run(
        &mut cargo(
            scratch,
            &scratch.join("repository"),
            &format!("package --no-verify -p {}", PACKAGES.join(" -p ")),
        ),
        &[],
    );
    fs::remove_dir_all(scratch.join("repository")).unwrap();
    let unpacked = |name: &str| scratch.join(format!("{name}-{}", env!("CARGO_PKG_VERSION")));
    for name in PACKAGES {
        run(
            command(&format!("tar xf target/package/{name}-{}.crate", env!("CARGO_PKG_VERSION")))
                .current_dir(scratch),
            &[],
        );
        assert!(
            unpacked(name).join("LICENSE-MIT").is_file()
                && unpacked(name).join("LICENSE-APACHE").is_file(),
            "{name}"
        );
    }

    // The packages name each other as a registry would serve them.
    let source = |name: &str| format!("path = {:?}", unpacked(name));
    let patches: String =
        PACKAGES[1..3].iter().map(|name| format!("{name} = {{ {} }}\n", source(name))).collect();
    let patches = format!("[patch.crates-io]\n{patches}");
    fs::write(scratch.join("patches.toml"), &patches).unwrap();
    run(
        cargo(scratch, scratch, "install --debug --root . --config patches.toml --path")
            .arg(unpacked("automata-cli")),
        &[],
    );
    check_program(scratch);
    use_crates(scratch, source, &patches);
}
