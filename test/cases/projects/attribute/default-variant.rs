use serde::Deserialize;

#[derive(Debug, Default, PartialEq, Deserialize)]
enum Codec {
    Default,
    Fast,
}

#[derive(Deserialize)]
struct Job {
    #[serde(default)]
    codec: Codec,
}

fn main() {
    assert_eq!(serde_json::from_str::<Job>("{}").unwrap().codec, Codec::Default);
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
// The derive needs to be told which variant, and the name says so.

//- enum Codec {
//+ enum Codec {
//+     #[default]
