use anyhow::Result;

fn load_ports(text: &str) -> Result<Vec<u16>> {
    anyhow::ensure!(!text.is_empty(), "nothing to load");
    serde_json::from_str(text)
}

fn main() {
    assert_eq!(load_ports("[80,443]").unwrap(), [80, 443]);
    assert!(load_ports("[80,").is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
serde_json = "1"

// ---- hidden ----
// The last expression has another crate's error type.

//-     serde_json::from_str(text)
//+     Ok(serde_json::from_str(text)?)
