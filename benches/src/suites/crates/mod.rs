//! The lexers of five published crates, on our logos package and on logos.
//!
//! Their rows join the tables of `lexers`. The package has the `direct` engine.

mod samples;
mod users;

use users::{USERS, User};

use super::lexers::{BULK, NEXT, STORING};
use crate::Result;
use crate::inputs::Inputs;
use crate::measure::Timer;
use crate::scores::{Row, Scores};
use crate::scratch::{Library, Profile, Program, published, race};

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    for user in &USERS {
        let row = Row::new(format!("`{}` on {}", user.name, user.input), false);
        if !scores.wants(&row) {
            continue;
        }
        let folder = published(user.name, user.version)?;
        if let Some(input) = scores.input(&row, || (user.sample)(inputs, &folder)) {
            measure(timer, scores, &row, user, user.lexer(&folder)?, &input)?;
        }
    }
    Ok(())
}

fn measure(
    timer: &Timer,
    scores: &mut Scores<'_>,
    row: &Row,
    user: &User,
    lexer: String,
    input: &[u8],
) -> Result {
    let main = include_str!("../../../programs/published.rs.in");
    let files = [("main.rs", main.into()), ("lexer.rs", lexer)];
    let start =
        |library| Program::build(user.name, library, Profile::Release, &files)?.start(input);
    let (ours, logos) = (&start(Library::Package)?, &start(user.logos)?);

    let summing = [("Rust direct", ours, "sum"), ("logos", logos, "sum")];
    scores.add(&NEXT, row, input.len(), &race(timer, &row.name, &summing)?);

    let storing = [
        ("Rust direct", ours, "store"),
        ("Rust direct next", ours, "store by next"),
        ("logos", logos, "store"),
    ];
    for (label, worker, job) in storing {
        worker.ask(job)?;
        if worker.ask("sum stored")? != logos.ask("sum")? {
            return Err(format!("{label} stores other tokens for {}", row.name).into());
        }
    }
    let times = race(timer, &row.name, &storing)?;
    scores.add(&STORING, row, input.len(), &times);
    scores.add(&BULK, row, input.len(), &times);
    Ok(())
}
