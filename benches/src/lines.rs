//! Lines for the patterns with groups. Most are made up at random, from real words and addresses.

use crate::Result;
use crate::dice::Dice;
use crate::inputs::{self, Inputs};

const LINES: usize = 50_000;

/// The lines for the pattern `name`, each with its line feed.
pub fn of(name: &str, inputs: &Inputs) -> Result<String> {
    let table = String::from_utf8(inputs::unicode_data()?)?;
    if name == "unicode_data" {
        return Ok(table);
    }
    let twitter = if matches!(name, "log" | "uri") { inputs.twitter()? } else { Vec::new() };
    let (names, twitter) = (table.to_lowercase(), String::from_utf8(twitter)?.replace("\\/", "/"));
    let words: Vec<&str> = names
        .lines()
        .filter_map(|line| line.split(';').nth(1))
        .flat_map(|name| name.split(' '))
        .filter(|word| word.bytes().all(|byte| byte.is_ascii_alphanumeric()))
        .collect();
    let uris: Vec<&str> = twitter
        .split('"')
        .filter(|text| text.starts_with("http") && text.bytes().all(|byte| byte.is_ascii_graphic()))
        .collect();
    let dice = &mut Dice(1);
    let line = |_| match name {
        "log" => log(dice, &words, &uris),
        "date" => {
            let [year, month, day, hour, minute] = [60, 12, 28, 24, 60].map(|limit| dice.below(limit));
            let time = format!("T{hour:02}:{minute:02}:{day:02}{}", dice.pick(&["Z", "+01:00", "-08:00"]));
            format!("{}-{:02}-{:02}{}", 1970 + year, month + 1, day + 1, dice.pick(&["", &time, &time]))
        }
        "setting" => format!("{}{}{}", dice.some(&words, 3, "."), dice.pick(&["=", " = "]), dice.some(&words, 4, " ")),
        "uri" => dice.pick(&uris).into(),
        _ => {
            let [major, minor, patch] = [4, 40, 120].map(|limit| dice.below(limit));
            format!("{major}.{minor}.{patch}{}", dice.pick(&["", "", "", "", "-alpha.1", "-rc.2+build.5114f85", "+20240101"]))
        }
    } + "\n";
    Ok((0..LINES).map(line).collect())
}

/// A line in Apache's combined format.
fn log(dice: &mut Dice, words: &[&str], uris: &[&str]) -> String {
    let [a, b, c, d, hour, minute, size] =
        [256, 256, 256, 256, 24, 60, 90_000].map(|limit| dice.below(limit));
    let (user, referrer) = (dice.pick(words), dice.pick(uris));
    format!(
        "{a}.{b}.{c}.{d} - {} [20/Dec/2026:{hour:02}:{minute:02}:07 +0000] \"{} /{} HTTP/1.1\" {} {size} \"{}\" \"Mozilla/5.0 ({})\"",
        dice.pick(&["-", "-", user]),
        dice.pick(&["GET", "GET", "GET", "POST", "HEAD"]),
        dice.some(words, 5, "/"),
        dice.pick(&["200", "200", "304", "404"]),
        dice.pick(&["-", referrer]),
        dice.some(words, 12, "; "),
    )
}
