use crate::metrics::requests;

fn main() {
    app::handle_request();
    assert_eq!(requests(), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]

// ---- file: src/lib.rs ----
pub mod metrics;

pub fn handle_request() {
    metrics::count_request();
}

// ---- file: src/metrics.rs ----
use std::sync::atomic::{AtomicU32, Ordering};

static REQUESTS: AtomicU32 = AtomicU32::new(0);

pub fn count_request() {
    REQUESTS.fetch_add(1, Ordering::Relaxed);
}

pub fn requests() -> u32 {
    REQUESTS.load(Ordering::Relaxed)
}

// ---- hidden ----
// Tempts a second `mod metrics;`, with a second static.

//- use crate::metrics::requests;
//+ use app::metrics::requests;
