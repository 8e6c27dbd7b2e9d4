#![deny(deprecated)]
use itertools::Itertools;

fn main() {
    let runs = "aab".chars().group_by(|letter| *letter);
    assert_eq!(runs.into_iter().map(|(_, run)| run.count()).collect_vec(), [2, 1]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
itertools = "0.16"

// ---- hidden ----
// A deprecated name is an error here, and its note has the new one.

//-     let runs = "aab".chars().group_by(|letter| *letter);
//+     let runs = "aab".chars().chunk_by(|letter| *letter);
