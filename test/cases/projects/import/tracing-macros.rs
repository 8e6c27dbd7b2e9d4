#[instrument]
async fn charge(cents: u32) -> u32 {
    info!(cents, "charging");
    cents + 30
}

fn main() {
    assert_eq!(futures::executor::block_on(charge(100).instrument(tracing::info_span!("checkout"))), 130);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"
tracing = "0.1"

// ---- hidden ----
// The attribute, the macro and an extension trait are missing.

//- #[instrument]
//+ use tracing::{info, instrument, Instrument};
//+
//+ #[instrument]
