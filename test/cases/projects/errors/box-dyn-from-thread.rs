type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn sum(text: &str) -> Result<u64> {
    Ok(serde_json::from_str::<Vec<u64>>(text)?.iter().sum())
}

fn main() {
    let workers = ["[1,2]", "oops"].map(|text| std::thread::spawn(move || sum(text)));
    assert_eq!(workers.map(|worker| worker.join().unwrap().ok()), [Some(3), None]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"

// ---- hidden ----
// An alias for a boxed error crosses threads.

//- type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
//+ type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
