use bytes::Bytes;

fn main() {
    let value = http::HeaderValue::from_maybe_shared(Bytes::from_static(b"gzip")).unwrap();
    assert_eq!(value, "gzip");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
http = "1"

// ---- hidden ----
// The crate is in the lock file, through another, and not in the manifest.

//- [dependencies]
//+ [dependencies]
//+ bytes = "1"
