//! Numbers sequences of integers, giving equal sequences the same number.
//!
//! Cargo builds macros without optimization, where `HashMap` spends most of its time in SipHash.

#[derive(Default)]
pub(crate) struct Interner {
    /// Every sequence, end to end.
    items: Vec<u32>,
    /// Per sequence: where it ends in `items`, and its hash.
    entries: Vec<(usize, u32)>,
    /// Open addressing: a sequence's number plus 1, or 0 where free.
    slots: Vec<u32>,
}

impl Interner {
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn get(&self, id: u32) -> &[u32] {
        let id = id as usize;
        let start = if id == 0 { 0 } else { self.entries[id - 1].0 };
        &self.items[start..self.entries[id].0]
    }

    /// The number of `key`, and whether it is new. Numbers count up from 0.
    pub(crate) fn intern(&mut self, key: &[u32]) -> (u32, bool) {
        if 2 * self.entries.len() >= self.slots.len() {
            self.grow();
        }
        let hash = hash(key);
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while let Some(id) = self.slots[slot].checked_sub(1) {
            if self.entries[id as usize].1 == hash && self.get(id) == key {
                return (id, false);
            }
            slot = (slot + 1) & mask;
        }
        self.items.extend_from_slice(key);
        self.entries.push((self.items.len(), hash));
        self.slots[slot] = self.entries.len() as u32;
        (self.slots[slot] - 1, true)
    }

    fn grow(&mut self) {
        self.slots = vec![0; (2 * self.slots.len()).max(64)];
        let mask = self.slots.len() - 1;
        for (id, &(_, hash)) in self.entries.iter().enumerate() {
            let mut slot = hash as usize & mask;
            while self.slots[slot] != 0 {
                slot = (slot + 1) & mask;
            }
            self.slots[slot] = id as u32 + 1;
        }
    }
}

fn hash(mut key: &[u32]) -> u32 {
    let mut hash = 0u64;
    while let [item, rest @ ..] = key {
        hash = (hash ^ (hash >> 32) ^ (*item as u64 + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        key = rest;
    }
    (hash >> 32) as u32
}
