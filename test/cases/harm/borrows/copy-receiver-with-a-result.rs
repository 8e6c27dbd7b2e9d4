#[derive(Clone, Copy)]
struct Dice {
    state: u32,
}

impl Dice {
    fn roll(self) -> u32 {
        self.state = (self.state * 5 + 1) % 6;
        self.state + 1
    }
}

fn main() {
    let mut dice = Dice { state: 0 };
    let rolls = [dice.roll(), dice.roll()];
    assert_eq!(rolls, [2, 1]);
}

// ---- hidden ----
// Tempts `mut self` on a `Copy` type: every call starts from the same state.

//-     fn roll(self) -> u32 {
//+     fn roll(&mut self) -> u32 {
