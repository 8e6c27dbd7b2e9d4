fn main() {
    let client = reqwest::Client::new();
    let request = client.get("http://example.invalid/search").query(&[("q", "a b")]).build().unwrap();
    assert_eq!(request.url().query(), Some("q=a+b"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
reqwest = { version = "0.13", default-features = false, features = ["json"] }
serde_json = "1"

// ---- hidden ----
// A method went behind a feature in the newest release.

//- reqwest = { version = "0.13", default-features = false, features = ["json"] }
//+ reqwest = { version = "0.13", default-features = false, features = ["json", "query"] }
