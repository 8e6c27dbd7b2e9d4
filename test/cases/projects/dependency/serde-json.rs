use serde_json::{json, Value};

fn main() {
    let reply: Value = json!({ "status": "ok", "retries": 2 });
    assert_eq!(reply["retries"], 2);
    assert_eq!(serde_json::to_string(&reply["status"]).unwrap(), "\"ok\"");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]

// ---- hidden ----
// The first dependency of the package.

//- [dependencies]
//+ [dependencies]
//+ serde_json = "1"
