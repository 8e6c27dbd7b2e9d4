use regex::Regex;

fn main() {
    assert_eq!(Regex::new(r"\d+").unwrap().find("order 66").unwrap().as_str(), "66");
}

// ---- file: Cargo.toml ----
[package]
name = "app" # renamed later
version = "0.1.0"
edition = "2024"

// ---- hidden ----
// The manifest has no table of dependencies.

//- edition = "2024"
//+ edition = "2024"
//+
//+ [dependencies]
//+ regex = "1"
