#[derive(Debug)]
enum StoreError {
    #[error("key {0} not found")]
    Missing(String),
    #[error("the store is locked")]
    Locked,
}

fn main() {
    let error: Box<dyn std::error::Error> = Box::new(StoreError::Missing("a".into()));
    assert_eq!(error.to_string(), "key a not found");
    assert_eq!(StoreError::Locked.to_string(), "the store is locked");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
thiserror = "2"

// ---- hidden ----
// `#[error]` stands without its derive.

//- #[derive(Debug)]
//+ #[derive(Debug, thiserror::Error)]
