trait Tick {
    fn tick(self);
}

#[derive(Clone, Copy)]
struct Clock(u32);

impl Tick for Clock {
    fn tick(&mut self) {
        self.0 += 1;
    }
}

fn main() {
    let mut clock = Clock(0);
    clock.tick();
    assert_eq!(clock.0, 1);
}

// ---- hidden ----
// Tempts the trait's `self` and then `mut`: the tick goes to a copy.

//-     fn tick(self);
//+     fn tick(&mut self);
