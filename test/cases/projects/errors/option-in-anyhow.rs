use anyhow::{Context, Result};
use std::collections::HashMap;

fn timeout(settings: &HashMap<&str, &str>) -> Result<u32> {
    let text = settings.get("timeout")?;
    text.parse().context("timeout is not a number")
}

fn main() {
    assert_eq!(timeout(&[("timeout", "5")].into()).unwrap(), 5);
    assert!(timeout(&HashMap::new()).is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// `?` on an option, in a project that uses anyhow. Tempts `unwrap`.

//-     let text = settings.get("timeout")?;
//+     let text = settings.get("timeout").context("no timeout")?;
