//! Writes our lexers for each rule set, and builds the C ones.
//!
//! It also leaves each Rust lexer's source, and each peer's, for the suites that build them as they run.

mod groups;
mod secrets;

use std::fs;
use std::path::Path;

use automata_core::internal::{Request, SourceText};
use automata_core::{Engine, Language, Optimize, Options};
use printers::listing::{Listing, id};
use printers::sets::{self, Peers, Set};
use printers::{Result, derives, peers};

fn main() -> Result {
    println!("cargo:rerun-if-changed=build");
    let mut listing = Listing::new()?;
    groups::write(&listing.out)?;
    secrets::write(&listing.out)?;
    for set in &sets::all()? {
        rust_lexers(set, &mut listing)?;
        c_lexers(set, &mut listing)?;
        peer_sources(set, &listing.out)?;
    }
    listing.write()
}

fn generated(set: &Set, language: Language, name: &str, options: &Options) -> Result<String> {
    let source = SourceText::rules(&format!("{}.rules", set.name), &set.text);
    Ok(Request { language, name, main: false }.text(&source, &source.compile(options)?)?)
}

fn rust_lexers(set: &Set, listing: &mut Listing) -> Result {
    for (name, engine) in [("table", Engine::Table), ("direct", Engine::Direct)] {
        let source = match &set.plain {
            Some(rules) => derives::ours(rules, name),
            None => {
                let code =
                    generated(set, Language::Rust, set.name, &Options::new().engine(engine))?;
                format!("use automata::Tokens;\n{code}")
            }
        };
        let label = format!("Rust {name}");
        fs::write(listing.out.join(format!("{}.rs", id(set, &label))), &source)?;
        listing.rust(set, &label, &source, u8::from(set.plain.is_none()));
    }
    Ok(())
}

fn c_lexers(set: &Set, listing: &mut Listing) -> Result {
    let mut lexers =
        vec![("C table", Options::new()), ("C direct", Options::new().engine(Engine::Direct))];
    if set.peers == Peers::All {
        lexers.push(("C size", Options::new().optimize(Optimize::Size)));
    }
    for (label, options) in lexers {
        let name = id(set, label);
        let code = generated(set, Language::C, &name, &options)?;
        let glue = format!(
            "#define START {name}_lexer lexer; {name}_token token; {name}_init(&lexer, input, length)\n\
             #define NEXT NEXT_INTO(&token)\n#define FROM token.start\n#define TO token.end\n\
             #define TOKEN {name}_token\n#define NEXT_INTO(token) {name}_next(&lexer, token)\n\
             #define FILL(tokens, capacity) {name}_fill(&lexer, tokens, capacity)\n"
        );
        listing.c(set, label, &(code + &glue))?;
    }
    Ok(())
}

fn peer_sources(set: &Set, out: &Path) -> Result {
    fs::write(out.join(format!("{}_logos.rs", set.name)), derives::logos(set))?;
    if let (Some(rules), Peers::All) = (&set.plain, set.peers) {
        for (peer, source) in [
            ("flex", peers::flex(rules, "yy")),
            ("re2c", peers::re2c(rules)),
            ("ragel", peers::ragel(rules)),
        ] {
            fs::write(out.join(format!("{}.{peer}", set.name)), source)?;
        }
    }
    Ok(())
}
