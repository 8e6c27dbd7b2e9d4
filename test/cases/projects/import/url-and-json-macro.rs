fn main() {
    let link = Url::parse("https://example.invalid:8443/a").unwrap();
    assert_eq!(json!({ "port": link.port() }).to_string(), r#"{"port":8443}"#);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"
url = "2"

// ---- hidden ----
// A type and a macro of two crates.

//- fn main() {
//+ use serde_json::json;
//+ use url::Url;
//+
//+ fn main() {
