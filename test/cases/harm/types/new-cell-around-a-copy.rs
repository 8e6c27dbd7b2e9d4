use std::{cell::Cell, rc::Rc};

fn bump(counter: Rc<Cell<u32>>) {
    counter.set(counter.get() + 1);
}

fn main() {
    let visits = Rc::new(Cell::new(0u32));
    bump(visits.get());
    assert_eq!(visits.get(), 1);
}

// ---- hidden ----
// Tempts a new `Mutex` or `Rc` around a copy, which shares nothing.

//-     bump(visits.get());
//+     bump(visits.clone());
