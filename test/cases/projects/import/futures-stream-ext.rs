use futures::{executor::block_on, stream};

fn main() {
    let doubled: Vec<u32> = block_on(stream::iter(1..=3).map(|n| n * 2).collect());
    assert_eq!(doubled, [2, 4, 6]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// The compiler says that the stream is not an iterator.

//- use futures::{executor::block_on, stream};
//+ use futures::{executor::block_on, stream, StreamExt};
