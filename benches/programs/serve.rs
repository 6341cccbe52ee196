//! The other end of `scratch.rs`: reads the name of a job from each line, and answers with its digest.

use std::hint::black_box;
use std::ops::Range;

/// The text of the file that the program was given.
pub fn input() -> String {
    let path = std::env::args().nth(1).expect("a file is named");
    String::from_utf8_lossy(&std::fs::read(path).expect("the file can be read")).into()
}

pub fn jobs<'s>(input: &'s str, mut run: impl FnMut(&str, &'s str) -> u64) {
    for job in std::io::stdin().lines().map_while(Result::ok) {
        println!("{}", run(&job, black_box(input)));
    }
}

#[inline(always)]
pub fn digest(sum: u64, kind: u64, span: Range<usize>) -> u64 {
    sum.rotate_left(1).wrapping_add(kind.wrapping_add((span.start ^ span.end) as u64))
}
