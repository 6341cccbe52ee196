//! Runs a DFA of plain rows over slices of a long input, side by side.
//!
//! A step waits for the load of the step before it, so one walk leaves most of a core idle. Eight walks
//! can share that wait, but only the first knows its state. Most DFAs soon forget where they started, so
//! each of the others **guesses** its state by reading the bytes just before its slice. A guess that dies
//! starts again, which finds the next record in a format that is made of them.
//!
//! Nothing rests on a guess. The slices are then joined in order: where the true state is the guess, it
//! becomes that walk's last state. Elsewhere the slice is read again, until the two meet.
//!
//! A counter never forgets. So no slices run until a guess has come true in a **trial**, which runs
//! beside the single walk now and then. Slices start short and double, which bounds the
//! work that is lost to wrong guesses, or that follows the dead state, by the work before it.

use super::cells::Cells;

/// How many walks run at once.
const WALKS: usize = 8;

/// How many steps a walk takes in its turn. They share the work of finding their bytes.
const STRIDE: usize = 2;

/// Bytes between tests for the dead state, or for whether two walks have met.
const BETWEEN_TESTS: usize = 32;

/// How many bytes a guess reads.
const LEAD: usize = 256;

/// How far the true walk gets ahead of a trial's guess. Starting together, they would agree in any DFA.
const HEAD_START: usize = 61;

/// Trials come ever more rarely, down to one in this many bytes.
const LONGEST_PAUSE: usize = 8191;

const FIRST_SLICE: usize = 2 * LEAD;

/// It is no multiple of a page, so that the walks read different sets of the cache.
const LONGEST_SLICE: usize = 16 * 1024 + 320;

/// The shortest input that slices can run on.
pub(super) const SHORTEST: usize = HEAD_START + LEAD + WALKS * LEAD;

/// Whether the CPU is likely to have the registers, and to overlap loads. A microcontroller links none of this.
pub(super) const IS_WORTHWHILE: bool =
    cfg!(any(target_pointer_width = "64", target_arch = "wasm32"));

/// The state after `input`, whose bytes are their own symbols. `start` is the DFA's start state.
#[inline(always)]
pub(super) fn run(
    classes: &[u8; 256],
    cells: Cells<'_>,
    start: usize,
    state: usize,
    input: &[u8],
) -> usize {
    match cells {
        Cells::U8(cells) => Rows::<1>::new(classes, cells).run(start, state, input),
        Cells::U16(cells) => Rows::<2>::new(classes, cells).run(start, state, input),
        Cells::U32(cells) => Rows::<4>::new(classes, cells).run(start, state, input),
    }
}

/// Rows whose cells have `WIDTH` bytes.
#[derive(Clone, Copy)]
struct Rows<'a, const WIDTH: usize> {
    classes: &'a [u8; 256],
    cells: &'a [[u8; WIDTH]],
}

impl<'a, const WIDTH: usize> Rows<'a, WIDTH> {
    #[inline(always)]
    fn new(classes: &'a [u8; 256], cells: &'a [u8]) -> Self {
        Self { classes, cells: cells.as_chunks().0 }
    }

    #[inline(always)]
    fn step(self, state: usize, byte: u8) -> usize {
        let mut cell = [0; 4];
        cell[..WIDTH]
            .copy_from_slice(&self.cells[state + usize::from(self.classes[usize::from(byte)])]);
        u32::from_le_bytes(cell) as usize
    }

    /// A step of a guess, which goes on from `restart` if it dies.
    #[inline(always)]
    fn guess(self, state: usize, byte: u8, restart: usize) -> usize {
        let next = self.step(state, byte);
        core::hint::select_unpredictable(next == 0, restart, next)
    }

    #[inline(always)]
    fn walk(self, mut state: usize, input: &[u8]) -> usize {
        for part in input.chunks(BETWEEN_TESTS) {
            if state == 0 {
                break;
            }
            state = part.iter().fold(state, |state, &byte| self.step(state, byte));
        }
        state
    }

    #[inline(never)]
    fn run(self, start: usize, mut state: usize, mut input: &[u8]) -> usize {
        let (mut restart, mut pause) = (start, HEAD_START);
        while input.len() >= pause + LEAD + WALKS * LEAD && state != 0 {
            let (head, lead);
            (head, input) = input.split_at(pause);
            (lead, input) = input.split_at(LEAD);
            let mut guess = restart;
            state = self.walk(state, head);
            for &byte in lead {
                (state, guess) = (self.step(state, byte), self.guess(guess, byte, restart));
            }
            if guess == state {
                (state, input) = self.while_guesses_hold(restart, state, input);
            } else {
                // After a header, the start state is of no more use, but one that the input has reached may be.
                restart = if restart == start { state } else { start };
            }
            pause = LONGEST_PAUSE.min(2 * pause + 1);
        }
        self.walk(state, input)
    }

    /// Runs slices until half of a block has to be read again. Returns the state, and what is left.
    #[inline(always)]
    fn while_guesses_hold(
        self,
        restart: usize,
        mut state: usize,
        mut input: &[u8],
    ) -> (usize, &[u8]) {
        let mut longest = FIRST_SLICE;
        while input.len() >= WALKS * LEAD && state != 0 {
            // It takes the rest too, if that would be too short for slices.
            let is_last = input.len() < WALKS * (longest + LEAD);
            let length = if is_last { input.len() / (WALKS * STRIDE) * STRIDE } else { longest };
            let (block, read_again);
            (block, input) = input.split_at(WALKS * length);
            (state, read_again) = self.block(restart, state, block, length);
            if 2 * read_again > block.len() {
                break;
            }
            longest = LONGEST_SLICE.min(2 * longest);
        }
        (state, input)
    }

    /// The state after `WALKS` slices of `length` bytes, and how many bytes were read again.
    #[inline(always)]
    fn block(
        self,
        restart: usize,
        mut state: usize,
        block: &[u8],
        length: usize,
    ) -> (usize, usize) {
        let strides = block.as_chunks().0;
        let guess = move |state, byte| self.guess(state, byte, restart);
        let mut guesses = side_by_side(&[restart; WALKS], strides, (length - LEAD) / STRIDE, guess);
        // The end of each slice gives the guess for the next.
        guesses = core::array::from_fn(|walk| if walk == 0 { state } else { guesses[walk - 1] });
        let ends = side_by_side(&guesses, strides, 0, move |state, byte| self.step(state, byte));

        let mut read_again = 0;
        for (walk, slice) in block.chunks_exact(length).enumerate() {
            let (mut guess, mut parts) = (guesses[walk], slice.chunks(BETWEEN_TESTS));
            while state != guess && state != 0 {
                let Some(part) = parts.next() else { break };
                for &byte in part {
                    (state, guess) = (self.step(state, byte), self.step(guess, byte));
                }
                read_again += part.len();
            }
            if state == guess {
                state = ends[walk];
            }
        }
        (state, read_again)
    }
}

/// Takes each walk through the end of its slice, from the stride `from` on.
#[inline(never)]
fn side_by_side(
    starts: &[usize; WALKS],
    block: &[[u8; STRIDE]],
    from: usize,
    step: impl Fn(usize, u8) -> usize,
) -> [usize; WALKS] {
    let (length, mut states) = (block.len() / WALKS, *starts);
    for at in from..length {
        for (walk, state) in states.iter_mut().enumerate() {
            *state =
                block[walk * length + at].iter().fold(*state, |state, &byte| step(state, byte));
        }
    }
    states
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const SYMBOLS: usize = 3;

    /// The next state for each live state and symbol. The last symbol is rare in the inputs.
    fn machine(rng: &mut Rng, live: usize) -> Vec<[usize; SYMBOLS]> {
        let mut rows: Vec<[usize; SYMBOLS]> =
            (0..=live).map(|_| core::array::from_fn(|_| rng.usize(1..=live))).collect();
        let (family, pairs) = (rng.u8(..5), live / 2);
        for (state, row) in rows.iter_mut().enumerate().skip(1) {
            let (next, bit) = (state % live + 1, state % 2);
            match family {
                // It soon forgets.
                0 => {}
                // It never forgets.
                1 => *row = [next, state, live + 1 - state],
                // It forgets at the rare symbol.
                2 => *row = [next, state, 1],
                // It forgets all but one bit, which the rare symbol flips.
                3 => *row = [bit, bit, 1 - bit].map(|bit| 2 * rng.usize(1..=pairs) - bit),
                // Records of one length, in which most guesses die.
                _ => *row = if next == 1 { [0, 0, 1] } else { [next, next, 0] },
            }
        }
        rows[0] = [0; SYMBOLS];
        rows
    }

    #[test]
    fn slices_end_in_the_state_that_one_walk_does() {
        for seed in 0..400 {
            let rng = &mut Rng::with_seed(seed);
            let live = rng.choice([2, 20, 80, 300, 700]).unwrap();
            let (rows, rarity) = (machine(rng, live), rng.choice([8, 200, 3000]).unwrap());
            let length = rng.choice([0, SHORTEST - 2, 4400, 13_000, 60_000]).unwrap();
            let length = if seed % 50 == 0 { 500_000 } else { length + rng.usize(..40) };
            // Only here may the input take an edge to the dead state.
            let fatal = rng.usize(..=3 * length);

            let (first, mut input) = (rng.usize(1..=live), Vec::new());
            let mut expected = first;
            while input.len() < length {
                let symbol = if rng.usize(..rarity) == 0 { 2 } else { rng.usize(..2) };
                let symbol = match rows[expected][symbol] {
                    0 if input.len() != fatal => 2 - symbol / 2 * 2,
                    _ => symbol,
                };
                input.push(symbol as u8);
                expected = rows[expected][symbol];
            }

            let classes = core::array::from_fn(|byte| (byte % SYMBOLS) as u8);
            let width = rng.choice(if live <= 80 { &[1, 2, 4][..] } else { &[2, 4] }).unwrap();
            let cell = |next: &usize| (SYMBOLS * next).to_le_bytes().into_iter().take(*width);
            let bytes: Vec<u8> = rows.iter().flatten().flat_map(cell).collect();
            let cells = [Cells::U8, Cells::U16, Cells::U32][width / 2](&bytes);
            let found = run(&classes, cells, SYMBOLS, SYMBOLS * first, &input);
            assert_eq!(found, SYMBOLS * expected, "seed {seed}");
        }
    }
}
