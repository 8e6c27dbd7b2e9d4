use strum::{Display, EnumString};

#[derive(Debug, PartialEq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Stage {
    InReview,
    Done,
}

fn main() {
    assert_eq!(Stage::InReview.to_string(), "in-review");
    assert_eq!("done".parse(), Ok(Stage::Done));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
strum = "0.28"

// ---- hidden ----
// The derives are re-exported only with a feature.

//- strum = "0.28"
//+ strum = { version = "0.28", features = ["derive"] }
