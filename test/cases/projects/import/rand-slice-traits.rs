fn main() {
    let mut rng = rand::rng();
    let mut deck: Vec<u8> = (0..52).collect();
    deck.shuffle(&mut rng);
    assert!(!deck.is_sorted());
    assert!(*deck.choose(&mut rng).unwrap() < 52);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- hidden ----
// Two traits of one module.

//- fn main() {
//+ use rand::seq::{IndexedRandom, SliceRandom};
//+
//+ fn main() {
