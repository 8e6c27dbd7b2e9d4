fn main() -> anyhow::Result<()> {
    let retries: u8 = "3".parse()?;
    assert_eq!(retries, 3);
    Ok(())
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]

[dev-dependencies]
anyhow = "1"

// ---- hidden ----
// The program uses a dev-dependency.

//-
//- [dev-dependencies]
