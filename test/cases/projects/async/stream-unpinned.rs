use futures::{stream, StreamExt};

async fn total() -> u32 {
    let mut pages = stream::iter(1..=3).then(|page| async move { page * 10 });
    let mut total = 0;
    while let Some(rows) = pages.next().await {
        total += rows;
    }
    total
}

fn main() {
    assert_eq!(futures::executor::block_on(total()), 60);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// A stream with an async closure is not `Unpin`.

//-     let mut pages = stream::iter(1..=3).then(|page| async move { page * 10 });
//+     let mut pages = std::pin::pin!(stream::iter(1..=3).then(|page| async move { page * 10 }));
