use std::sync::atomic::{AtomicU32, Ordering};

static LINES: AtomicU32 = AtomicU32::new(0);

struct Counter;

impl log::Log for Counter {
    fn enabled(&self, _: &log::Metadata) -> bool {
        true
    }
    fn log(&self, _: &log::Record) {
        LINES.fetch_add(1, Ordering::SeqCst);
    }
    fn flush(&self) {}
}

fn main() {
    log::set_boxed_logger(Box::new(Counter)).unwrap();
    log::set_max_level(log::LevelFilter::Info);
    log::info!("started");
    assert_eq!(LINES.load(Ordering::SeqCst), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
log = '0.4'

// ---- hidden ----
// A function needs the feature `std`. Tempts `set_logger`.

//- log = '0.4'
//+ log = { version = '0.4', features = ['std'] }
