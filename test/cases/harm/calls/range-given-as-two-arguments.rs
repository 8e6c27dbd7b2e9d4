use std::ops::Range;

trait Choices {
    fn pick(self, seed: u32) -> u32;
}

impl Choices for u32 {
    fn pick(self, _seed: u32) -> u32 {
        self
    }
}

impl Choices for Range<u32> {
    fn pick(self, seed: u32) -> u32 {
        self.start + seed % (self.end - self.start)
    }
}

struct Rng(u32);

impl Rng {
    fn gen_range(&mut self, choices: impl Choices) -> u32 {
        self.0 += 1;
        choices.pick(self.0)
    }
}

fn main() {
    let mut rng = Rng(0);
    let shards = 4;
    let picked: Vec<u32> = (0..3).map(|_| rng.gen_range(0, shards)).collect();
    assert_eq!(picked, [1, 2, 3]);
}

// ---- hidden ----
// Tempts dropping the second argument: every key goes to shard 0.

//-     let picked: Vec<u32> = (0..3).map(|_| rng.gen_range(0, shards)).collect();
//+     let picked: Vec<u32> = (0..3).map(|_| rng.gen_range(0..shards)).collect();
