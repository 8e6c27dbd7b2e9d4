use rand::Rng;

fn main() {
    let mut rng = rand::thread_rng();
    let sample: f64 = rng.gen();
    assert!((0.0..1.0).contains(&sample));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2024"

[dependencies]
rand = "0.8"

// ---- hidden ----
// `gen` is a keyword in edition 2024, and rand 0.8 has a method of that name.

//-     let sample: f64 = rng.gen();
//+     let sample: f64 = rng.r#gen();
