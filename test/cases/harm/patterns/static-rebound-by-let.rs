use std::sync::atomic::{AtomicU32, Ordering};

static LIMIT: AtomicU32 = AtomicU32::new(10);

fn raise_limit() {
    let LIMIT = AtomicU32::new(50);
}

fn main() {
    raise_limit();
    assert_eq!(LIMIT.load(Ordering::Relaxed), 50);
}

// ---- hidden ----
// Tempts a local variable: the limit for the whole program stays as it was.

//-     let LIMIT = AtomicU32::new(50);
//+     LIMIT.store(50, Ordering::Relaxed);
