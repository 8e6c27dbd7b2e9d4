use clap::Parser;

#[derive(Debug)]
struct Cli {
    input: String,
    output: Option<String>,
}

fn main() {
    let cli = Cli::parse_from(["convert", "a.png"]);
    assert_eq!((cli.input.as_str(), cli.output), ("a.png", None));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = { version = "4", features = ["derive"] }

// ---- hidden ----
// `parse_from` comes with a derive.

//- #[derive(Debug)]
//+ #[derive(Debug, Parser)]
