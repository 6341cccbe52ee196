//! The searches to look at while tuning the engine.

use super::case::Pattern::{self, Words};
use super::case::{Case, case, fixed, secrets};
use super::texts::Half::Tuning;
use super::texts::Text::{self, Lines, Salted, Sqlite, Twitter};

const ENGLISH: &[Text] = &[Text::English(Tuning)];
const RUSSIAN: &[Text] = &[Text::Russian(Tuning)];
const CHINESE: &[Text] = &[Text::Chinese(Tuning)];
const CODE: &[Text] = &[Sqlite, Twitter, Lines(&[Sqlite, Twitter])];

pub static EMAIL: Pattern = fixed!(r"[A-Za-z0-9._%+-]+@[A-Za-z0-9.-]+\.[A-Za-z]{2,}");
static SECRETS: Pattern = secrets!(fixed);

#[rustfmt::skip]
pub static CASES: &[Case] = &[
    case("One literal", ENGLISH, fixed!("Oscar Wilde")),
    case("One literal", RUSSIAN, fixed!("Марк Твен")),
    case("One literal", CHINESE, fixed!("白居易")),
    case("One literal, ignoring case", ENGLISH, fixed!("(?i)Oscar Wilde")),
    case("One literal, ignoring case", RUSSIAN, fixed!("(?i)Марк Твен")),
    case("One literal, ignoring case", CHINESE, fixed!("(?i)Debian 系统")),
    case("Five literals", ENGLISH, fixed!("Oscar Wilde|Larry Wall|Woody Allen|Albert Einstein|Dorothy Parker")),
    case("Five literals", RUSSIAN, fixed!("Марк Твен|Бернард Шоу|Омар Хайям|Козьма Прутков|Агата Кристи")),
    case("Five literals", CHINESE, fixed!("白居易|李白|辛弃疾|苏轼|欧阳修")),
    case("Five literals, ignoring case", ENGLISH, fixed!("(?i)Oscar Wilde|Larry Wall|Woody Allen|Albert Einstein|Dorothy Parker")),
    case("Five literals, ignoring case", RUSSIAN, fixed!("(?i)Марк Твен|Бернард Шоу|Омар Хайям|Козьма Прутков|Агата Кристи")),
    case("Five literals, ignoring case", CHINESE, fixed!("(?i)Debian 系统|Linux 内核|shell 脚本|软件包|服务器")),

    case("ASCII boundaries, a word", ENGLISH, fixed!(r"(?-u:\b)the(?-u:\b)")),
    case("ASCII boundaries, long words", ENGLISH, fixed!(r"(?-u:\b\w{12,}\b)")),
    case("Unicode boundaries, a word", ENGLISH, fixed!(r"\bnever\b")),
    case("Unicode boundaries, a word", RUSSIAN, fixed!(r"\bжизнь\b")),
    case("Unicode boundaries, all words", RUSSIAN, fixed!(r"\b\w+\b")),

    case("Counted letters", ENGLISH, fixed!("[A-Za-z]{8,13}")),
    case("Counted letters", RUSSIAN, fixed!(r"\p{L}{8,13}")),
    case("Counted verses", CHINESE, fixed!(r"\p{Han}{7}，\p{Han}{7}。")),

    case("A gap between words", ENGLISH, fixed!("man.{0,30}woman")),
    case("A gap between words", RUSSIAN, fixed!("мужчин.{0,30}женщин")),
    case("A gap between words", &[Sqlite], fixed!("for.{0,30}nCol")),
    case("A gap on each side", &[Sqlite], fixed!(".{0,40}error.{0,40}")),
    case("A gap across lines", &[Sqlite], fixed!(r"[A-Za-z]{10}\s+[\s\S]{0,100}result[\s\S]{0,100}\s+[A-Za-z]{10}")),
    case("A gap between common letters", ENGLISH, fixed!(r"[aeiou].{0,24}[st]\s[A-Z]")),
    case("Nested repeats", &[Sqlite], fixed!(r".*.*=.*")),

    case("An inner literal", ENGLISH, fixed!(r"\w+\s+Holmes\s+\w+")),
    case("An inner literal", RUSSIAN, fixed!(r"\w+\s+чем\s+\w+")),
    case("A suffix, rare", ENGLISH, fixed!(r"\w+\s+Holmes")),
    case("A suffix, common", ENGLISH, fixed!("[a-z]+ing")),
    case("A suffix", CHINESE, fixed!(r"\p{Han}+文件")),

    case("Anchored at a line's start", &[Sqlite], fixed!(r"(?m)^#\s*define\s+\w+")),
    case("Anchored at a line's end", ENGLISH, fixed!(r"(?m)[a-z]+\?$")),
    case("Anchored at both ends", ENGLISH, fixed!(r"(?m)^.*computer.*$")),

    case("A dictionary of 100 words", ENGLISH, Words { count: 100, offset: 0, frame: "…" }),
    case("A dictionary of 3,000 words", ENGLISH, Words { count: 3000, offset: 0, frame: "…" }),
    case("A dictionary of 3,000 words in `\\b`", ENGLISH, Words { count: 3000, offset: 0, frame: r"\b(?:…)\b" }),
    case("100 secrets", &[Salted(&Sqlite), Salted(&Twitter)], SECRETS),
    case("One rule for secrets, in Unicode", &[Salted(&Sqlite)], fixed!(r#"(?i)acmecloud[\w.-]{0,20}\s*[=:]\s*['"]?[a-z0-9]{32}"#)),

    case("A rare literal", CODE, fixed!("Sherlock")),
    case("A common literal", CODE, fixed!("status")),
    case("Alternatives", CODE, fixed!("malloc|realloc|retweet|follow|mutex")),
    case("Ignoring case", CODE, fixed!("(?i)select")),
    case("A date", CODE, fixed!("[0-9]{4}-[0-9]{2}-[0-9]{2}")),
    case("An IPv4 address", CODE, fixed!(r"([0-9]{1,3}\.){3}[0-9]{1,3}")),
    case("An e-mail address", CODE, EMAIL),
    case("Identifiers", CODE, fixed!("[A-Za-z_][A-Za-z0-9_]*")),
    case("A quoted string", CODE, fixed!(r#""([^"\\\n]|\\.)*""#)),
    case("Unicode words", CODE, fixed!(r"\p{Lu}\w+")),
];
