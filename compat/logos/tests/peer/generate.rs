//! A build script. For each seed, it writes a random enum that logos accepts, once for each package.

use fastrand::Rng;

const LETTERS: [&str; 14] = ["a", "b", "c", "a", "b", "k", "A", "0", " ", "-", "é", "€", "λ", "😀"];
const CLASSES: [&str; 14] = [
    "[ab]", "[a-c]", "[a-z]", "[^a]", "[^b\\n]", ".", "[a-z0-9]", "\\s", "\\n", "[à-ÿ]", "[a€λ]",
    "[α-ω]", "(?i:k)", "(?&part)",
];
const BYTE_CLASSES: [&str; 5] =
    ["(?-u:\\xFF)", "(?-u:[\\x80-\\xBF])", "(?-u:\\xC3)", "(?-u:[^a])", "(?-u:\\w)"];
const ASSERTIONS: [&str; 6] = ["$", "(?m:$)", "(?-u:\\b)", "(?-u:\\B)", "(?m:^)", "(?-u:\\b{end})"];
const REPEATS: [&str; 10] = ["*", "+", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{0,2}?"];

struct Writer {
    rng: Rng,
    has_bytes: bool,
    has_assertions: bool,
}

impl Writer {
    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.rng.usize(..choices.len())].into()
    }

    fn pattern(&mut self, depth: u32) -> String {
        match self.rng.u32(..if depth == 0 { 6 } else { 16 }) {
            0 if self.has_bytes => self.pick(&BYTE_CLASSES),
            1 if self.has_assertions => self.pick(&LETTERS) + &self.pick(&ASSERTIONS),
            0..3 => self.pick(&LETTERS),
            3..6 => self.pick(&CLASSES),
            6..11 => self.pattern(depth - 1) + &self.pattern(depth - 1),
            11 => format!("({}|{})", self.pattern(depth - 1), self.pattern(depth - 1)),
            _ => format!("(?:{}){}", self.pattern(depth - 1), self.pick(&REPEATS)),
        }
    }

    fn attribute(&mut self) -> String {
        let mut options = self.pick(&["", "", "", "", ", |lex| lex.span().len() % 2 == 0"]);
        if self.rng.u32(..4) == 0 {
            options += &format!(", priority = {}", self.rng.u32(..9));
        }
        options += &self.pick(&["", "", "", "", ", ignore(case)"]);
        match self.rng.u32(..20) {
            0..6 => {
                let word: String = (0..self.rng.u32(1..5)).map(|_| self.pick(&LETTERS)).collect();
                format!("#[token({word:?}{options})]")
            }
            // A large class makes the machine decode, and a loop makes it look its keywords up.
            6 => format!("#[regex(r\"{}\\p{{Ll}}-\"{options})]", self.pick(&LETTERS)),
            7..10 => format!("#[regex(\"[a-z][a-z0-9]*\"{options})]"),
            _ => {
                let options = options.replace(", ignore", ", allow_greedy = true, ignore");
                format!("#[regex({:?}{options})]", self.pattern(3))
            }
        }
    }

    /// An enum, without the attribute that names its package.
    fn item(&mut self, is_utf8: bool) -> String {
        let mut item = format!("#[logos(utf8 = {is_utf8}, subpattern part = \"a|bc\")]\n");
        if self.rng.bool() {
            item += &format!(
                "#[logos(skip {:?})]\n",
                if self.rng.bool() { " +".into() } else { self.pattern(2) }
            );
        }
        item += "pub enum T {\n";
        for variant in 0..self.rng.u32(1..7) {
            for _ in 0..self.rng.u32(1..3) {
                item += &self.attribute();
            }
            item += &format!(" V{variant},\n");
        }
        item + "}"
    }
}

fn main() {
    println!("cargo::rerun-if-env-changed=AUTOMATA_SEEDS");
    println!("cargo::rerun-if-changed=build.rs");
    let seeds: u64 = std::env::var("AUTOMATA_SEEDS").unwrap().parse().unwrap();
    let mut program = String::from("enums! {\n");
    for seed in 0..seeds {
        let (is_utf8, has_assertions) = (seed % 3 != 0, seed % 4 == 0);
        let mut writer = Writer {
            rng: Rng::with_seed(seed),
            has_bytes: !is_utf8 && seed % 2 == 0,
            has_assertions,
        };
        let is_accepted = |item: &String| {
            !logos_codegen::generate(item.parse().unwrap()).to_string().contains("compile_error")
        };
        let item = std::iter::repeat_with(|| writer.item(is_utf8)).find(is_accepted).unwrap();
        let source = if is_utf8 { "str" } else { "[u8]" };
        program += &format!("seed{seed} ({seed}, {source}, {has_assertions}) {{ {item} }}\n");
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/enums.rs", program + "}").unwrap();
}
