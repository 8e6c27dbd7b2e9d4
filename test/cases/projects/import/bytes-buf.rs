use bytes::BytesMut;

fn main() {
    let mut frame = BytesMut::new();
    frame.put_u16(513);
    assert_eq!(frame.get_u8(), 2);
    assert_eq!(frame.remaining(), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
bytes = "1"

// ---- hidden ----
// Two traits, for reading and for writing.

//- use bytes::BytesMut;
//+ use bytes::{Buf, BufMut, BytesMut};
