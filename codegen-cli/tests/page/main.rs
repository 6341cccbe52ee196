//! The pages of `explain`, in Chromium. `.ci/run` installs that, and runs this by name.

mod lexers;
mod machines;

use std::path::PathBuf;
use std::process::Command;

use automata_test_support::tools::{root, run};
use serde_json::{Value, json};
use tempfile::TempDir;

/// Steps for `browser.mjs`, and what each of their readings must give.
struct Visit {
    folder: TempDir,
    steps: Vec<Value>,
    expected: Vec<(Value, String)>,
    /// What the open page is of.
    about: String,
    has_graphviz: bool,
}

impl Visit {
    fn new() -> Self {
        let (folder, steps) = (tempfile::tempdir().unwrap(), vec![json!(["screen", [1280, 720]])]);
        Self { folder, steps, expected: Vec::new(), about: String::new(), has_graphviz: true }
    }

    /// Makes a page, with `source` as standard input, and opens it.
    fn open(&mut self, arguments: &[&str], source: &str) -> &mut Self {
        let page: PathBuf = self.folder.path().join(format!("{}.html", self.steps.len()));
        let mut automata = Command::new(env!("CARGO_BIN_EXE_automata"));
        automata.envs((!self.has_graphviz).then_some(("PATH", "")));
        run(automata.arg("explain").args(arguments).arg("-o").arg(&page), source.as_bytes());
        self.about = format!("{arguments:?}\n{source}");
        self.step("open", json!(page))
    }

    fn step(&mut self, name: &str, argument: Value) -> &mut Self {
        self.steps.push(json!([name, argument]));
        self
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        keys.split(' ').fold(self, |visit, key| visit.step("press", json!(key)))
    }

    /// Pastes a text over that in the box.
    fn paste(&mut self, text: &str) -> &mut Self {
        let paste = format!(
            "Object.assign(byId('input'), {{ value: {} }}).dispatchEvent(new Event('input'))",
            json!(text)
        );
        self.expect(&paste, json!(true))
    }

    fn expect(&mut self, expression: &str, value: Value) -> &mut Self {
        self.expected.push((value, format!("{}\n{expression}", self.about)));
        self.step("read", json!(expression))
    }

    /// Expects the texts of the elements that a selector finds.
    fn shows(&mut self, selector: &str, texts: &[&str]) -> &mut Self {
        self.expect(
            &format!("[...document.querySelectorAll({selector:?})].map((it) => it.textContent)"),
            json!(texts),
        )
    }

    /// Expects that nothing is wider than a phone, and that text stands out in light and in dark.
    fn suits_every_screen(&mut self) -> &mut Self {
        let is_dark = "['color', 'backgroundColor'].map((name) => getComputedStyle(document.body)[name].match(/\\d+/)[0] < 128)";
        self.step("screen", json!([340, 700]))
            .expect("[innerWidth, document.documentElement.scrollWidth]", json!([340, 340]));
        self.step("scheme", json!("dark")).expect(is_dark, json!([false, true]));
        self.step("scheme", json!("light")).expect(is_dark, json!([true, false]));
        self.expect(&format!("byId('theme').click(), {is_dark}"), json!([false, true]))
            .step("screen", json!([1280, 720]))
    }

    fn check(&self) {
        let mut node = Command::new("node");
        let printed = run(
            node.arg(root().join("codegen-cli/tests/page/browser.mjs")),
            json!(self.steps).to_string().as_bytes(),
        );
        let values: Vec<Value> = serde_json::from_str(&printed).unwrap();
        assert_eq!(values.len(), self.expected.len());
        for (index, (value, (expected, about))) in values.iter().zip(&self.expected).enumerate() {
            assert!(
                value == expected,
                "{about}\nafter {}\n     got {value}\nexpected {expected}",
                self.expected[index.saturating_sub(1)].1.lines().last().unwrap()
            );
        }
    }
}

/// Would end the page's script, or start another, if it were not escaped.
const MARKUP: &str = "</script><!--<script>throw(1)</script></textarea>\"'&amp;@body@";
