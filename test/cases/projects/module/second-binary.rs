fn main() {
    app::registry::add("main");
    assert_eq!(crate::registry::names(), ["main"]);
}

// ---- file: src/lib.rs ----
pub mod registry;

// ---- file: src/registry.rs ----
use std::sync::Mutex;

static NAMES: Mutex<Vec<&str>> = Mutex::new(Vec::new());

pub fn add(name: &'static str) {
    NAMES.lock().unwrap().push(name);
}

pub fn names() -> Vec<&'static str> {
    NAMES.lock().unwrap().clone()
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

// ---- hidden ----
// A second program takes the library's module for its own.

//-     assert_eq!(crate::registry::names(), ["main"]);
//+     assert_eq!(app::registry::names(), ["main"]);
