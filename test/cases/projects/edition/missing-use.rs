use serde_json::Value;
mod limits;

fn main() {
    assert_eq!(limits::limit(&Value::from(300)), None);
    assert_eq!(limits::limit(&Value::from(3)), Some(3));
}

// ---- file: src/limits.rs ----
use serde_json::Value;

pub fn limit(value: &Value) -> Option<u8> {
    u8::try_from(value.as_u64()?).ok()
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
# Not for the registry.
publish = false

[dependencies]
serde_json = "1"

// ---- hidden ----
// In 2015 a `use` needs `extern crate`.

//- version = "0.1.0"
//+ version = "0.1.0"
//+ edition = "2021"
