use serde::Serialize;

#[derive(Debug, Serialize)]
struct Config {
    workers: usize,
    #[serde(default)]
    verbose: bool,
}

fn main() {
    let config: Config = toml::from_str("workers = 4").unwrap();
    assert_eq!((config.workers, config.verbose), (4, false));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
toml = "1"

// ---- hidden ----
// Only one direction is derived and imported.

//- use serde::Serialize;
//+ use serde::{Deserialize, Serialize};

//- #[derive(Debug, Serialize)]
//+ #[derive(Debug, Serialize, Deserialize)]
