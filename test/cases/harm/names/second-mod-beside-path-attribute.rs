#[path = "tickets.rs"]
mod numbers;

fn main() {
    let first = numbers::next();
    let second = tickets::next();
    assert_eq!((first, second), (1, 2));
}

// ---- file: tickets.rs ----
use std::sync::atomic::{AtomicU32, Ordering};

static LAST: AtomicU32 = AtomicU32::new(0);

pub fn next() -> u32 {
    LAST.fetch_add(1, Ordering::Relaxed) + 1
}

// ---- hidden ----
// Tempts `mod tickets;` for a file that `#[path]` already includes: each copy counts for itself.

//-     let second = tickets::next();
//+     let second = numbers::next();
