struct Countdown(usize);

impl Iterator for Countdown {
    type Item = usize;
    fn next(&mut self) -> Option<usize> {
        self.0 = self.0.checked_sub(1)?;
        Some(self.0)
    }

    fn remaining(&self) -> (usize, Option<usize>) {
        (self.0, Some(self.0))
    }
}

fn main() {
    assert_eq!(Countdown(3).size_hint(), (3, Some(3)));
}

// ---- hidden ----
// Tempts a move out of the trait's `impl`.

//-     fn remaining(&self) -> (usize, Option<usize>) {
//+     fn size_hint(&self) -> (usize, Option<usize>) {
