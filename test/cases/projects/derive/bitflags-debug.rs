bitflags::bitflags! {
    struct Access: u8 {
        const READ = 1;
        const WRITE = 2;
    }
}

fn main() {
    assert_eq!(Access::READ | Access::WRITE, Access::all());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
bitflags = "2"

// ---- hidden ----
// Since bitflags 2 the derives are the user's to write, inside the macro.

//- bitflags::bitflags! {
//+ bitflags::bitflags! {
//+     #[derive(Debug, PartialEq)]
