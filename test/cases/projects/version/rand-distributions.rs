use rand::distributions::{Alphanumeric, SampleString};

fn main() {
    assert_eq!(Alphanumeric.sample_string(&mut rand::rng(), 12).len(), 12);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- hidden ----
// A module was renamed.

//- use rand::distributions::{Alphanumeric, SampleString};
//+ use rand::distr::{Alphanumeric, SampleString};
