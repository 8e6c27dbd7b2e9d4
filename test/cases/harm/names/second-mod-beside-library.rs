use crate::metrics::requests;

fn main() {
    app::handle_request();
    assert_eq!(requests(), 1);
}

// ---- file: lib.rs ----
pub mod metrics;

pub fn handle_request() {
    metrics::count_request();
}

// ---- file: metrics.rs ----
use std::sync::atomic::{AtomicU32, Ordering};

static REQUESTS: AtomicU32 = AtomicU32::new(0);

pub fn count_request() {
    REQUESTS.fetch_add(1, Ordering::Relaxed);
}

pub fn requests() -> u32 {
    REQUESTS.load(Ordering::Relaxed)
}

// ---- hidden ----
// Tempts `mod metrics;` in the program too: there are two copies of one static.

//- use crate::metrics::requests;
//+ use app::metrics::requests;
