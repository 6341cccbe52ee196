//! Runs small matchers with table lookups.

use super::{LANES, Vector};

/// Bytes between tests for the dead state.
const BLOCK: usize = 512;

/// Runs a matcher of up to 16 states, where the input's length makes that pay.
#[inline]
pub(crate) fn shuffle(rows: &[u8; 4096], state: usize, input: &[u8]) -> Option<usize> {
    (input.len() >= 16).then(|| run(rows, state, input))
}

/// A vector maps every state to where a slice of input takes it. Slices do not wait for each
/// other, so four run side by side, and their maps are then composed.
///
/// Each slice is read backward, so that the indices of a lookup are a row and not the map. On x86,
/// WebAssembly's engines spend an instruction on the indices, for which no step then waits.
fn run(rows: &[u8; 4096], mut state: usize, input: &[u8]) -> usize {
    let rows: &[[u8; 16]] = rows.as_chunks().0;
    let prepend = |map: Vector, byte: &u8| map.look_up(Vector::load(&rows[usize::from(*byte)]));
    let identity = Vector::load(&LANES);
    for block in input.chunks(BLOCK) {
        let quarter = block.len() / 4;
        let (a, rest) = block.split_at(quarter);
        let (b, rest) = rest.split_at(quarter);
        let (c, rest) = rest.split_at(quarter);
        let (d, odd) = rest.split_at(quarter);
        let mut maps = [identity, identity, identity, odd.iter().rfold(identity, prepend)];
        for at in (0..quarter).rev() {
            maps[0] = prepend(maps[0], &a[at]);
            maps[1] = prepend(maps[1], &b[at]);
            maps[2] = prepend(maps[2], &c[at]);
            maps[3] = prepend(maps[3], &d[at]);
        }
        let end = maps.iter().fold(Vector::splat(state as u8), |state, map| map.look_up(state));
        state = usize::from(end.first_byte());
        if state == 0 {
            break;
        }
    }
    state
}
