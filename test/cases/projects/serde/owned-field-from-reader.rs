#[derive(serde::Deserialize)]
struct Account<'a> {
    owner: &'a str,
}

fn main() {
    let account: Account = serde_json::from_reader(&br#"{"owner":"mo"}"#[..]).unwrap();
    assert_eq!(account.owner, "mo");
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
// A borrowed field cannot come from a reader.

//- struct Account<'a> {
//-     owner: &'a str,
//+ struct Account {
//+     owner: String,
