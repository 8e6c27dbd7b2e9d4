use chrono::NaiveDate;
use thiserror::Error;

#[derive(Debug, Error)]
#[error("no such day: {0}")]
struct BadDay(u32);

fn in_february(day: u32) -> Result<NaiveDate, BadDay> {
    NaiveDate::from_ymd_opt(2023, 2, day).ok_or(BadDay(day))
}

fn main() {
    assert_eq!(in_february(30).unwrap_err().to_string(), "no such day: 30");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]

[lints.rust]
unsafe_code = "forbid"

// ---- hidden ----
// Code was pasted in that needs two new crates.

//- [dependencies]
//+ [dependencies]
//+ chrono = "0.4"
//+ thiserror = "2"
