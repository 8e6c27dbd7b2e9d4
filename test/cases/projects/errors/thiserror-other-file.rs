mod error;
use error::{Error, Result};

fn matches(pattern: &str, text: &str) -> Result<bool> {
    if pattern.is_empty() {
        return Err(Error::Empty);
    }
    Ok(regex::Regex::new(pattern)?.is_match(text))
}

fn main() {
    assert!(matches("a+", "caat").unwrap());
    assert!(!matches!(matches("(", "").unwrap_err(), Error::Empty));
}

// ---- file: src/error.rs ----
pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the pattern is empty")]
    Empty,
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
regex = "1"
thiserror = "2"

// ---- hidden ----
// The error type is in another module, behind an alias.

//-     Empty,
//+     Empty,
//+     #[error(transparent)]
//+     Pattern(#[from] regex::Error),
