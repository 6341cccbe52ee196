//! Compares this package with logos itself.

mod scratch;

use std::fs;
use std::path::Path;

use automata_test_support::tools::{root, run};
use scratch::{PACKAGE, cargo, folder, manifest};

const VERSION: &str = concat!("=", env!("CARGO_PKG_VERSION"));

/// Starts from the workspace's versions, so that both packages here build each dependency once.
fn lock(folder: &Path) {
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
}

/// Runs `cases.rs` in a package with this dependency.
fn pass_the_cases(name: &str, dependency: &str) {
    let folder = folder(name);
    let tables = format!(
        "[[test]]\nname = 'cases'\npath = '{PACKAGE}/tests/cases.rs'\n[dependencies]\n{dependency}\n"
    );
    manifest(&folder, name, &tables);
    lock(&folder);
    let report = run(&mut cargo(&folder, "test"), &[]);
    let files = fs::read_dir(format!("{PACKAGE}/tests/cases")).unwrap().count();
    assert!(report.contains(&format!("ok. {} passed", files / 2)), "{report}");
}

#[test]
fn logos_prints_what_the_cases_record() {
    pass_the_cases("recorded", &format!("logos = '{VERSION}'"));
}

#[test]
fn the_manuals_line_is_the_whole_port() {
    let manual = include_str!("../../../docs/logos.md");
    let line = manual.split_once("```toml\n").unwrap().1.lines().next().unwrap();
    let line = line.replace("../automata/compat/logos", PACKAGE);
    pass_the_cases("ported", &line);
    let features =
        "features = ['export_derive', 'forbid_unsafe', 'state_machine_codegen', 'debug']";
    let options = format!("{{ version = '0.16.1', default-features = false, {features},");
    pass_the_cases("featured", &line.replace('{', &options));
}

/// `AUTOMATA_SEEDS` asks for a longer search.
#[test]
fn random_enums_agree_with_logos() {
    let folder = folder("random");
    let tables = format!(
        "[[bin]]\nname = 'random'\npath = '{PACKAGE}/tests/peer/compare.rs'\n\
         [dependencies]\nfastrand = '2'\n\
         ours = {{ package = 'automata-logos', path = '{PACKAGE}' }}\n\
         theirs = {{ package = 'logos', version = '{VERSION}' }}\n\
         [build-dependencies]\nfastrand = '2'\nlogos-codegen = '{VERSION}'\n"
    );
    manifest(&folder, "random", &tables);
    lock(&folder);
    fs::write(folder.join("build.rs"), include_str!("peer/generate.rs")).unwrap();
    let seeds = std::env::var("AUTOMATA_SEEDS").unwrap_or("100".into());
    let report = run(cargo(&folder, "run").env("AUTOMATA_SEEDS", &seeds), &[]);
    assert!(report.starts_with(&format!("{seeds} enums agree")), "{report}");
    print!("{report}");
}
