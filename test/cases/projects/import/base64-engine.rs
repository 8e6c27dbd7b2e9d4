use base64::engine::general_purpose::STANDARD;

fn main() {
    assert_eq!(STANDARD.encode("hi"), "aGk=");
    assert_eq!(STANDARD.decode("aGk=").unwrap(), b"hi");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
base64 = "0.23"

// ---- hidden ----
// The methods are a trait's.

//- use base64::engine::general_purpose::STANDARD;
//+ use base64::engine::general_purpose::STANDARD;
//+ use base64::Engine;
