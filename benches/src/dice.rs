//! Choices at random, the same on every run.

/// It starts from a seed.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    pub fn some(&mut self, words: &[&str], most: usize, between: &str) -> String {
        (0..=self.below(most)).map(|_| self.pick(words)).collect::<Vec<&str>>().join(between)
    }
}
