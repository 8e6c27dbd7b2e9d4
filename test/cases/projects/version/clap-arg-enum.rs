use clap::{ArgEnum, Parser};

#[derive(Clone, Debug, PartialEq, ArgEnum)]
enum Colour {
    Always,
    Never,
}

#[derive(Parser)]
struct Cli {
    #[arg(long)]
    colour: Colour,
}

fn main() {
    assert_eq!(Cli::parse_from(["ls", "--colour", "never"]).colour, Colour::Never);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = { version = "4", features = ["derive"] }

// ---- hidden ----
// clap 3's derive has another name in clap 4.

//- use clap::{ArgEnum, Parser};
//+ use clap::{ValueEnum, Parser};

//- #[derive(Clone, Debug, PartialEq, ArgEnum)]
//+ #[derive(Clone, Debug, PartialEq, ValueEnum)]
