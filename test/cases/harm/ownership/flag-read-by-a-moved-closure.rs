struct Logger {
    is_enabled: Box<dyn Fn() -> bool>,
}

fn main() {
    let mut verbose = false;
    let logger = Logger { is_enabled: Box::new(|| verbose) };
    let before = (logger.is_enabled)();
    verbose = true;
    assert_eq!((before, (logger.is_enabled)()), (false, true));
}

// ---- hidden ----
// Tempts `move`: the closure keeps the flag as it was.

//- struct Logger {
//+ use std::{cell::Cell, rc::Rc};
//+
//+ struct Logger {

//-     let mut verbose = false;
//-     let logger = Logger { is_enabled: Box::new(|| verbose) };
//+     let verbose = Rc::new(Cell::new(false));
//+     let seen = verbose.clone();
//+     let logger = Logger { is_enabled: Box::new(move || seen.get()) };

//-     verbose = true;
//+     verbose.set(true);
