use rand::Rng;

fn main() {
    let mut rng = rand::thread_rng();
    let rolls: Vec<u8> = (0..300).map(|_| rng.gen_range(1..=6)).collect();
    assert!(rolls.contains(&1) && rolls.contains(&6) && !rolls.contains(&7));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- hidden ----
// Code for rand 0.8: a function, a method and a trait have new names.

//- use rand::Rng;
//+ use rand::RngExt;

//-     let mut rng = rand::thread_rng();
//-     let rolls: Vec<u8> = (0..300).map(|_| rng.gen_range(1..=6)).collect();
//+     let mut rng = rand::rng();
//+     let rolls: Vec<u8> = (0..300).map(|_| rng.random_range(1..=6)).collect();
