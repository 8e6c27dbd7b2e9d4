use serde_json::json;

fn main() {
    let client = reqwest::Client::new();
    let request = client.post("http://example.invalid/orders").json(&json!({ "count": 2 })).build().unwrap();
    assert_eq!(request.headers()["content-type"], "application/json");
    assert_eq!(request.body().unwrap().as_bytes().unwrap(), br#"{"count":2}"#);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
reqwest = { version = "0.13", default-features = false }
serde_json = "1"

// ---- hidden ----
// A method is behind a feature.

//- reqwest = { version = "0.13", default-features = false }
//+ reqwest = { version = "0.13", default-features = false, features = ["json"] }
