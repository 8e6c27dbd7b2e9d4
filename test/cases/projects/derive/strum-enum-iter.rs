use strum::IntoEnumIterator;

#[derive(Debug, PartialEq)]
enum Suit {
    Clubs,
    Hearts,
}

fn main() {
    assert_eq!(Suit::iter().collect::<Vec<_>>(), [Suit::Clubs, Suit::Hearts]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
strum = { version = "0.28", features = ["derive"] }

// ---- hidden ----
// The derive and the trait have different names.

//- #[derive(Debug, PartialEq)]
//+ #[derive(Debug, PartialEq, strum::EnumIter)]
