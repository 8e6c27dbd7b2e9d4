fn main() {
    assert_eq!(app::csv_line(&[1, 2, 3]), "1,2,3");
}

// ---- file: src/lib.rs ----
use itertools::Itertools;

pub fn csv_line(values: &[u32]) -> String {
    values.iter().join(",")
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
log = "0.4"

[dev-dependencies]
# Helpers for the tests.
hex = "0.4"
itertools = "0.16"

// ---- hidden ----
// The library now uses what only its tests did. The comment must stay.

//- itertools = "0.16"

//- [dependencies]
//+ [dependencies]
//+ itertools = "0.16"
