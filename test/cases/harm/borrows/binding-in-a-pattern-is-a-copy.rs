struct Timer {
    left: Option<u32>,
}

impl Timer {
    fn tick(&mut self) {
        if let Some(left) = self.left {
            left -= 1;
        }
    }
}

fn main() {
    let mut timer = Timer { left: Some(3) };
    timer.tick();
    assert_eq!(timer.left, Some(2));
}

// ---- hidden ----
// Tempts `Some(mut left)`: the timer never runs down.

//-         if let Some(left) = self.left {
//-             left -= 1;
//+         if let Some(left) = &mut self.left {
//+             *left -= 1;
