use clap::Parser;

#[derive(Parser)]
struct Options {
    #[arg(long, env = "CARGO_PKG_NAME")]
    service: String,
}

fn main() {
    assert_eq!(Options::parse_from(["run"]).service, "app");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = { version = "4.6", features = ["derive"] }

// ---- hidden ----
// An argument of the derive calls a method that is behind a feature.

//- clap = { version = "4.6", features = ["derive"] }
//+ clap = { version = "4.6", features = ["derive", "env"] }
