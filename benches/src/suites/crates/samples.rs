//! Inputs for the crates' lexers. No package has megabytes of lelwel's grammars or of WAVE, so those are made.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::Result;
use crate::dice::Dice;
use crate::inputs::{Inputs, from_npm, joined};

pub fn graphql() -> Result<Vec<u8>> {
    from_npm("@octokit/graphql-schema", "16.0.0", |root| Ok(fs::read(root.join("schema.graphql"))?))
}

pub fn protocols() -> Result<Vec<u8>> {
    from_npm("google-proto-files", "6.0.1", |root| {
        let parts = ["analytics", "api", "devtools", "maps", "spanner"]
            .map(|name| joined(&root.join("google").join(name), "proto", true));
        Ok(parts.into_iter().collect::<Result<Vec<Vec<u8>>>>()?.concat())
    })
}

/// Lines drawn at random from the grammars in lelwel's folder, but for those with half of a comment.
pub fn grammars(folder: &Path) -> Result<Vec<u8>> {
    let all = String::from_utf8(joined(folder, "llw", true)?)?;
    let is_whole = |line: &&str| line.contains("/*") == line.contains("*/");
    let lines: Vec<&str> = all.split_inclusive('\n').filter(is_whole).collect();
    let mut dice = Dice(1);
    Ok((0..100_000).map(|_| dice.pick(&lines)).collect::<String>().into())
}

/// The values of `twitter.json` and `citm_catalog.json`, as WAVE writes them.
pub fn wave(inputs: &Inputs) -> Result<Vec<u8>> {
    let values = [inputs.twitter()?, inputs.catalog()?].map(|json| serde_json::from_slice(&json));
    Ok(as_wave(&Value::Array(values.into_iter().collect::<serde_json::Result<_>>()?)).into())
}

fn as_wave(value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::Bool(_) | Value::Number(_) => value.to_string(),
        // Rust's escapes are WAVE's.
        Value::String(text) => format!("{text:?}"),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(as_wave).collect::<Vec<String>>().join(", "))
        }
        Value::Object(fields) => {
            let field = |(key, value): (&String, &Value)| {
                let start = if key.starts_with(char::is_alphabetic) { "" } else { "id-" };
                format!("{start}{}: {}", key.to_lowercase().replace('_', "-"), as_wave(value))
            };
            format!("{{{}}}", fields.iter().map(field).collect::<Vec<String>>().join(", "))
        }
    }
}
