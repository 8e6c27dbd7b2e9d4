use chrono::NaiveDate;
use serde::Serialize;

#[derive(Serialize)]
struct Invoice {
    number: u32,
    due: NaiveDate,
}

fn main() {
    let due = NaiveDate::from_ymd_opt(2030, 3, 9).unwrap();
    let text = serde_json::to_string(&Invoice { number: 7, due }).unwrap();
    assert_eq!(text, r#"{"number":7,"due":"2030-03-09"}"#);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
chrono = "0.4"
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// The impl is behind a feature that the compiler does not name.

//- chrono = "0.4"
//+ chrono = { version = "0.4", features = ["serde"] }
