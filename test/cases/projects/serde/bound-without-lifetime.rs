use serde::Deserialize;
use serde_json::Value;

fn field<T: Deserialize>(object: &Value, name: &str) -> Option<T> {
    serde_json::from_value(object.get(name)?.clone()).ok()
}

fn main() {
    assert_eq!(field::<u8>(&serde_json::json!({ "n": 3 }), "n"), Some(3));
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
// The bound lacks its lifetime. Tempts a lifetime parameter, which then fails.

//- use serde::Deserialize;
//+ use serde::de::DeserializeOwned;

//- fn field<T: Deserialize>(object: &Value, name: &str) -> Option<T> {
//+ fn field<T: DeserializeOwned>(object: &Value, name: &str) -> Option<T> {
