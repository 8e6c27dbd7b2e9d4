#[derive(Debug, PartialEq, thiserror::Error)]
#[error("rate limited")]
struct RateLimited;

fn call(remaining: u32) -> anyhow::Result<u32> {
    if remaining == 0 {
        Err(RateLimited)
    } else {
        Ok(remaining - 1)
    }
}

fn main() {
    assert_eq!(call(0).unwrap_err().downcast_ref(), Some(&RateLimited));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
thiserror = "2"

// ---- hidden ----
// The user's error value needs `.into()`.

//-         Err(RateLimited)
//+         Err(RateLimited.into())
