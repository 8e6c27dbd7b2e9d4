use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Serialize)]
struct Order {
    lines: Vec<Line>,
}

#[derive(Debug)]
struct Line {
    discount: Option<Discount>,
    tags: BTreeMap<String, Tag>,
}

#[derive(Debug)]
enum Discount {
    Percent(u8),
}

#[derive(Debug)]
struct Tag(bool);

fn main() {
    let line = Line { discount: Some(Discount::Percent(5)), tags: [("gift".to_string(), Tag(true))].into() };
    let text = serde_json::to_string(&Order { lines: vec![line] }).unwrap();
    assert_eq!(text, r#"{"lines":[{"discount":{"Percent":5},"tags":{"gift":true}}]}"#);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// The derive is missing through a vector, an option and a map.

//-
//- #[derive(Debug)]
//- struct Line {
//+
//+ #[derive(Debug, Serialize)]
//+ struct Line {

//-
//- #[derive(Debug)]
//- enum Discount {
//+
//+ #[derive(Debug, Serialize)]
//+ enum Discount {

//-
//- #[derive(Debug)]
//- struct Tag(bool);
//+
//+ #[derive(Debug, Serialize)]
//+ struct Tag(bool);
