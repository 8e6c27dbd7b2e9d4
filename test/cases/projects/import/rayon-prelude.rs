fn main() {
    let main_thread = std::thread::current().id();
    let sizes: Vec<u64> = (1..=100).collect();
    let on_pool: Vec<(u64, bool)> =
        sizes.par_iter().map(|n| (n * n, std::thread::current().id() != main_thread)).collect();
    assert_eq!(on_pool[9].0, 100);
    assert!(on_pool.iter().any(|pair| pair.1));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// Tempts `iter`, which is not parallel.

//- fn main() {
//+ use rayon::prelude::*;
//+
//+ fn main() {
