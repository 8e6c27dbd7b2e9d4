use clap::Parser;

#[derive(Parser)]
struct Cli {
    #[command(subcommand)]
    command: Action,
}

#[derive(Debug, PartialEq)]
enum Action {
    Add { name: String },
    List,
}

fn main() {
    assert_eq!(Cli::parse_from(["todo", "list"]).command, Action::List);
    assert_eq!(Cli::parse_from(["todo", "add", "milk"]).command, Action::Add { name: "milk".into() });
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
clap = { version = "4", features = ["derive"] }

// ---- hidden ----
// Of clap's four derives, the enum needs `Subcommand`.

//- #[derive(Debug, PartialEq)]
//+ #[derive(Debug, PartialEq, clap::Subcommand)]
