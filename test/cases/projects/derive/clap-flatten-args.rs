use clap::Parser;

struct Target {
    host: String,
}

#[derive(Parser)]
struct Cli {
    #[command(flatten)]
    target: Target,
    #[arg(short)]
    count: u8,
}

fn main() {
    let cli = Cli::parse_from(["ping", "-c", "2", "alpha"]);
    assert_eq!((cli.target.host.as_str(), cli.count), ("alpha", 2));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2024"

[dependencies]
clap = { version = "4", features = ["derive"] }

// ---- hidden ----
// A flattened struct needs `Args`.

//-
//- struct Target {
//+
//+ #[derive(clap::Args)]
//+ struct Target {
