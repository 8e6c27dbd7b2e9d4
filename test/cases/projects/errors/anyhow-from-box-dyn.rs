use std::error::Error;

fn legacy(text: &str) -> Result<u8, Box<dyn Error>> {
    Ok(text.parse()?)
}

fn level(text: &str) -> anyhow::Result<u8> {
    Ok(legacy(text)? + 1)
}

fn main() {
    assert_eq!(level("1").unwrap(), 2);
    assert!(level("x").unwrap_err().to_string().contains("invalid digit"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// A boxed error that is not `Send` cannot become an anyhow error.

//- fn legacy(text: &str) -> Result<u8, Box<dyn Error>> {
//+ fn legacy(text: &str) -> Result<u8, Box<dyn Error + Send + Sync>> {

//-     Ok(legacy(text)? + 1)
//+     Ok(legacy(text).map_err(anyhow::Error::from_boxed)? + 1)
