fn share(total: u32, people: u32) -> anyhow::Result<u32> {
    if total == 0 {
        bail!("nothing to share");
    }
    total.checked_div(people).ok_or_else(|| anyhow!("nobody is there"))
}

fn main() {
    assert_eq!(share(6, 3).unwrap(), 2);
    assert_eq!(share(0, 3).unwrap_err().to_string(), "nothing to share");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// Two macros are not imported.

//- fn share(total: u32, people: u32) -> anyhow::Result<u32> {
//+ use anyhow::{anyhow, bail};
//+
//+ fn share(total: u32, people: u32) -> anyhow::Result<u32> {
