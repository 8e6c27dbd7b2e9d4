use rand::{rngs::StdRng, SeedableRng};

fn main() {
    assert!((1..=6).contains(&dice::roll(&mut StdRng::seed_from_u64(1))));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[workspace]

[dependencies]
dice = { path = "dice" }
rand = "0.8"

// ---- file: dice/Cargo.toml ----
[package]
name = "dice"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- file: dice/src/lib.rs ----
use rand::{Rng, RngExt};

pub fn roll(rng: &mut impl Rng) -> u8 {
    rng.random_range(1..=6)
}

// ---- hidden ----
// A generator of one version does not have the trait of the other.

//- rand = "0.8"
//+ rand = "0.10"
