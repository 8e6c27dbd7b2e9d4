use chrono::NaiveDate;

fn main() {
    let moment = NaiveDate::from_ymd_opt(2031, 7, 4).unwrap().and_hms_opt(9, 30, 0).unwrap();
    assert_eq!((moment.date().year(), moment.date().month(), moment.minute()), (2031, 7, 30));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
chrono = "0.4"

// ---- hidden ----
// The methods exist as private ones too.

//- use chrono::NaiveDate;
//+ use chrono::{Datelike, NaiveDate, Timelike};
