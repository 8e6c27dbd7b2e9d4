use clap::Parser;

#[derive(Clone, Debug, PartialEq)]
enum Format {
    Table,
    Json,
}

#[derive(Parser)]
struct Options {
    #[arg(long, value_enum)]
    format: Format,
}

fn main() {
    assert_eq!(Options::parse_from(["report", "--format", "json"]).format, Format::Json);
    assert_eq!(Options::parse_from(["report", "--format", "table"]).format, Format::Table);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = { version = "4", features = ["derive"] }

// ---- hidden ----
// An enum as an option needs `ValueEnum`.

//- #[derive(Clone, Debug, PartialEq)]
//+ #[derive(Clone, Debug, PartialEq, clap::ValueEnum)]
