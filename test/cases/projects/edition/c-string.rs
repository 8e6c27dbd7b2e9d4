fn main() {
    assert_eq!(c"lib".to_bytes_with_nul(), b"lib\0");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2018"

// ---- hidden ----
// A C string literal needs 2021.

//- edition = "2018"
//+ edition = "2021"
