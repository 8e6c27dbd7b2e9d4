use futures::{stream, StreamExt};

fn main() {
    let parsed = stream::iter(["1", "2"]).map(str::parse::<u8>).try_collect::<Vec<_>>();
    assert_eq!(futures::executor::block_on(parsed), Ok(vec![1, 2]));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// One extension trait is there, and the other is missing.

//- use futures::{stream, StreamExt};
//+ use futures::{stream, StreamExt, TryStreamExt};
