use rand::seq::SliceRandom;

fn main() {
    assert_eq!(["only"].choose(&mut rand::rng()), Some(&"only"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- hidden ----
// The method moved to another trait.

//- use rand::seq::SliceRandom;
//+ use rand::seq::IndexedRandom;
