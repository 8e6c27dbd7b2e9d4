fn main() {
    let tags = ["b", "a", "b"];
    assert_eq!(tags.iter().unique().sorted().join("+"), "a+b");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
itertools = "0.16"

// ---- hidden ----
// Several methods of one trait.

//- fn main() {
//+ use itertools::Itertools;
//+
//+ fn main() {
