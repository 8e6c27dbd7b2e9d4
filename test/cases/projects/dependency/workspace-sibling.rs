fn main() {
    assert_eq!(pricing::with_tax(100), 120);
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app", "libs/pricing"]
resolver = "2"

// ---- file: app/Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]

// ---- file: libs/pricing/Cargo.toml ----
[package]
name = "pricing"
version = "0.1.0"
edition = "2021"

// ---- file: libs/pricing/src/lib.rs ----
pub fn with_tax(cents: u32) -> u32 {
    cents * 120 / 100
}

// ---- hidden ----
// A member uses another that it does not depend on. Tempts a package of that name from the registry.

//- [dependencies]
//+ [dependencies]
//+ pricing = { path = "../libs/pricing" }
