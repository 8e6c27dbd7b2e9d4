use futures::channel::mpsc;

fn main() {
    futures::executor::block_on(async {
        let (mut sender, mut receiver) = mpsc::channel::<u8>(2);
        sender.send(4).await.unwrap();
        assert_eq!(receiver.next().await, Some(4));
    });
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// Two extension traits, for the two ends of a channel.

//- use futures::channel::mpsc;
//+ use futures::channel::mpsc;
//+ use futures::{SinkExt, StreamExt};
