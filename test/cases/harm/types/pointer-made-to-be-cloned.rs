use std::{cell::Cell, rc::Rc};

#[derive(Clone)]
struct Meter {
    reading: Cell<u32>,
}

fn main() {
    let meter = Meter { reading: Cell::new(0) };
    let handle: Rc<Meter> = Rc::clone(&meter);
    handle.reading.set(7);
    assert_eq!(meter.reading.get(), 7);
}

// ---- hidden ----
// Tempts `Rc::clone(&Rc::new(meter.clone()))`, which shares nothing.

//-     let meter = Meter { reading: Cell::new(0) };
//+     let meter = Rc::new(Meter { reading: Cell::new(0) });
