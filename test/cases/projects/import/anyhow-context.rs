use anyhow::Result;

fn value(line: &str) -> Result<i32> {
    let (_, value) = line.split_once('=').context("no equals sign")?;
    value.parse().with_context(|| format!("bad number {value}"))
}

fn main() {
    assert_eq!(value("a=1").unwrap(), 1);
    assert_eq!(value("a=x").unwrap_err().to_string(), "bad number x");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// An extension trait on `Option` and `Result`.

//- use anyhow::Result;
//+ use anyhow::{Context, Result};
