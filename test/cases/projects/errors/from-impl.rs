use base64::prelude::*;

#[derive(Debug)]
enum TokenError {
    Encoding(base64::DecodeError),
    Text(std::string::FromUtf8Error),
}

impl From<std::string::FromUtf8Error> for TokenError {
    fn from(error: std::string::FromUtf8Error) -> Self {
        Self::Text(error)
    }
}

fn decode(token: &str) -> Result<String, TokenError> {
    Ok(String::from_utf8(BASE64_STANDARD.decode(token)?)?)
}

fn main() {
    assert_eq!(decode("aGk=").unwrap(), "hi");
    assert!(matches!(decode("!"), Err(TokenError::Encoding(_))));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
base64 = "0.23"

// ---- hidden ----
// An enum without thiserror has the variant, and no conversion.

//-
//- fn decode(token: &str) -> Result<String, TokenError> {
//+
//+ impl From<base64::DecodeError> for TokenError {
//+     fn from(error: base64::DecodeError) -> Self {
//+         Self::Encoding(error)
//+     }
//+ }
//+
//+ fn decode(token: &str) -> Result<String, TokenError> {
