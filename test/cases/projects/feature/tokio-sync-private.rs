use tokio::sync::mpsc;

#[tokio::main]
async fn main() {
    let (jobs, mut queue) = mpsc::unbounded_channel();
    for id in 1..=3 {
        jobs.send(id).unwrap();
    }
    drop(jobs);
    let mut total = 0;
    while let Some(id) = queue.recv().await {
        total += id;
    }
    assert_eq!(total, 6);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[target.'cfg(not(target_arch = "wasm32"))'.dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread"] }

// ---- hidden ----
// Without its feature the module is private, not missing. Tempts `std::sync::mpsc`.

//- tokio = { version = "1", features = ["macros", "rt-multi-thread"] }
//+ tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync"] }
