//! Searches of the same kinds as in `tuning.rs`, with other patterns and other texts. They tell how the
//! engine does on what it was not tuned for, so one that has guided a change belongs in that file.

use super::case::Pattern::Words;
use super::case::{Case, case, fixed, secrets_held_out};
use super::texts::Half::HeldOut;
use super::texts::Text::{self, Catalog, Lines, Python, Rust, Salted};

const ENGLISH: &[Text] = &[Text::English(HeldOut)];
const RUSSIAN: &[Text] = &[Text::Russian(HeldOut)];
const CHINESE: &[Text] = &[Text::Chinese(HeldOut)];
const LINES: Text = Lines(&[Python, Catalog]);

#[rustfmt::skip]
pub static CASES: &[Case] = &[
    case("One literal", ENGLISH, fixed!("Winston Churchill")),
    case("One literal", RUSSIAN, fixed!("Максим Горький")),
    case("One literal", CHINESE, fixed!("孟浩然")),
    case("One literal, ignoring case", ENGLISH, fixed!("(?i)united states")),
    case("One literal, ignoring case", RUSSIAN, fixed!("(?i)человечество")),
    case("Five literals", ENGLISH, fixed!("Groucho Marx|Ogden Nash|Thomas Jefferson|Dave Barry|Steven Wright")),
    case("Five literals", RUSSIAN, fixed!("Фридрих Ницше|Карл Краус|Поль Валери|Сенека|Наполеон Бонапарт")),
    case("Five literals", CHINESE, fixed!("杜甫|李商隐|鲁迅|纳兰性德|温庭筠")),
    case("Five literals, ignoring case", ENGLISH, fixed!("(?i)physics|chemistry|biology|mathematics|astronomy")),
    case("Five literals, ignoring case", RUSSIAN, fixed!("(?i)счастье|деньги|свобода|истина|природа")),
    case("Five literals, ignoring case", CHINESE, fixed!("(?i)USB 设备|Git 仓库|Unix 文件|命令行|客户端")),

    case("ASCII boundaries, keywords", &[Python, LINES], fixed!(r"(?-u:\b(?:yield|raise|lambda|with)\b)")),
    case("Unicode boundaries, a prefix", RUSSIAN, fixed!(r"\bпере\w+\b")),
    case("Unicode boundaries, capitals", ENGLISH, fixed!(r"\b[A-Z]{2,}\b")),

    case("Counted words", ENGLISH, fixed!(r"(?:[A-Z][a-z]+ ){3,5}")),
    case("Counted digits", &[Catalog, LINES], fixed!("[0-9]{9,13}")),

    case("A gap between words", CHINESE, fixed!("如果.{0,25}可以")),
    case("A gap on each side", &[Python], fixed!(".{0,25}timeout.{0,50}")),

    case("An inner literal", &[Rust, LINES], fixed!(r"[a-z_]+\.unwrap_or[a-z_]*\(")),
    case("A suffix", RUSSIAN, fixed!("[а-яё]+ость")),
    case("A suffix", &[Python, LINES], fixed!(r"[A-Z]\w*Error")),

    case("Anchored at a line's start", &[Rust], fixed!(r"(?m)^[ \t]*pub fn \w+")),
    case("Anchored at both ends", &[Python, LINES], fixed!(r"(?m)^class .+:$")),

    case("A dictionary of 200 words in `\\b`", ENGLISH, Words { count: 200, offset: 5, frame: r"\b(?:…)\b" }),
    case("A dictionary of 3,000 words", &[Python], Words { count: 3000, offset: 9, frame: "…" }),
    case("50 secrets", &[Salted(&Python)], secrets_held_out!(fixed)),

    case("A web address", &[Rust, LINES], fixed!(r#"https?://[^\s<>")]+"#)),
    case("A number", &[Python, LINES], fixed!(r"0x[0-9a-fA-F]+|[0-9]+\.[0-9]+(?:e[-+]?[0-9]+)?")),
    case("A key", &[Catalog, LINES], fixed!(r#""[A-Za-z]+":"#)),
];
