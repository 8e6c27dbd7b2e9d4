use futures::future::{self, Either};

async fn cached() -> u8 {
    1
}

fn main() {
    let quick = cached();
    let winner = futures::executor::block_on(future::select(quick, future::pending::<u8>()));
    assert!(matches!(winner, Either::Left((1, _))));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// `future::select` takes only pinned futures.

//-     let quick = cached();
//+     let quick = std::pin::pin!(cached());
