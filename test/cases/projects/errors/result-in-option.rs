use chrono::NaiveDate;

fn day_after(text: &str) -> Option<NaiveDate> {
    NaiveDate::parse_from_str(text, "%F")?.succ_opt()
}

fn main() {
    assert_eq!(day_after("2030-01-31").unwrap().to_string(), "2030-02-01");
    assert_eq!(day_after("soon"), None);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
chrono = "0.4"

// ---- hidden ----
// `?` on a result, in a function that returns an option.

//-     NaiveDate::parse_from_str(text, "%F")?.succ_opt()
//+     NaiveDate::parse_from_str(text, "%F").ok()?.succ_opt()
