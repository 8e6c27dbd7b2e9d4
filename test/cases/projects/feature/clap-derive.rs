use clap::Parser;

#[derive(Parser)]
struct Options {
    #[arg(long)]
    port: u16,
}

fn main() {
    let options = Options::parse_from(["serve", "--port", "8080"]);
    assert_eq!(options.port, 8080);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = "4"

// ---- hidden ----
// The derive is behind a feature, and the trait of that name is not.

//- clap = "4"
//+ clap = { version = "4", features = ["derive"] }
