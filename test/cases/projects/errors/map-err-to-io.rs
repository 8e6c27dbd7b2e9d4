use std::io::{self, Write};

fn write_key(out: &mut impl Write, key: &str) -> io::Result<()> {
    out.write_all(&hex::decode(key)?)
}

fn main() {
    let mut out = Vec::new();
    write_key(&mut out, "0aff").unwrap();
    assert_eq!(out, [10, 255]);
    assert!(write_key(&mut out, "zz").is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
hex = "0.4"

// ---- hidden ----
// The function's error is `io::Error`, which can hold any other.

//-     out.write_all(&hex::decode(key)?)
//+     out.write_all(&hex::decode(key).map_err(io::Error::other)?)
