//! `automata equiv` and `automata subset`.

use std::io::Write;

use automata_core::Machine;
use automata_core::internal::{INVALID, quoted};

use crate::failure::Outcome;
use crate::streams::print;

pub fn equiv(pair @ [a, b]: &[Machine; 2]) -> Outcome {
    report(pair, a.distinguish(b)?, "equivalent\n")
}

pub fn subset(pair @ [a, b]: &[Machine; 2]) -> Outcome {
    report(pair, a.find_outside(b)?, "subset\n")
}

/// Prints the string that tells the machines apart and, on standard error, how it does.
fn report([a, b]: &[Machine; 2], input: Option<Vec<u8>>, otherwise: &str) -> Outcome {
    let Some(input) = input else {
        print(otherwise)?;
        return Ok(true);
    };
    let answer = |machine: &Machine| match machine.run(&input) {
        Ok(outputs) => format!("gives {}", quoted(outputs.join(" ").as_bytes())),
        Err(_) if machine.has_output() => format!("finds an {INVALID}"),
        Err(_) => if machine.accepts(&input) { "accepts it" } else { "rejects it" }.into(),
    };
    // Failing to write changes nothing about the answer, which the exit status must give.
    match print(quoted(&input) + "\n") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => return Err(error.into()),
        _ => drop(writeln!(
            std::io::stderr(),
            "the first {}, and the second {}",
            answer(a),
            answer(b)
        )),
    }
    Ok(false)
}
