trait Vehicle {
    const WHEELS: u32 = 4;
}

struct Bicycle;

impl Vehicle for Bicycle {
    const TYRE_COUNT: u32 = 2;
}

fn main() {
    assert_eq!(<Bicycle as Vehicle>::WHEELS, 2);
}

// ---- hidden ----
// Tempts a move to a plain `impl`: the trait's default is used.

//-     const TYRE_COUNT: u32 = 2;
//+     const WHEELS: u32 = 2;
