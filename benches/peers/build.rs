//! Writes each rule set for logos, flex and re2c, and builds the C ones.

use std::process::Command;

use printers::c::generate;
use printers::listing::{Listing, id};
use printers::sets::{self, Peers};
use printers::{Result, derives, peers};

fn main() -> Result {
    let mut listing = Listing::new()?;
    for set in &sets::all()? {
        listing.rust(set, "logos", &derives::logos(set), 0);
        let Some(rules) = &set.plain else { continue };
        if set.peers >= Peers::Re2c {
            let source =
                generate(&listing.out, Command::new("re2c").arg("-b"), &peers::re2c(rules))?;
            listing.c(set, "re2c -b", &source)?;
        }
        if set.peers == Peers::All {
            for (label, flags) in [("flex", &["-8", "-t"][..]), ("flex -Cf", &["-8", "-Cf", "-t"])]
            {
                let scanner = peers::flex(rules, &id(set, label));
                let source = generate(&listing.out, Command::new("flex").args(flags), &scanner)?;
                listing.c(set, label, &source)?;
            }
        }
    }
    listing.write()
}
