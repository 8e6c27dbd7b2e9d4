use serde::Deserialize;

fn decode<'de, T: Deserialize<'de>>(lines: &[&str]) -> serde_json::Result<T> {
    let body = lines.join("\n");
    serde_json::from_str(&body)
}

fn main() {
    let numbers: Vec<u8> = decode(&["[1,", "2]"]).unwrap();
    assert_eq!(numbers, [1, 2]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// The text does not outlive the function.

//- use serde::Deserialize;
//+ use serde::de::DeserializeOwned;

//- fn decode<'de, T: Deserialize<'de>>(lines: &[&str]) -> serde_json::Result<T> {
//+ fn decode<T: DeserializeOwned>(lines: &[&str]) -> serde_json::Result<T> {
