#[tokio::main]
async fn main() {
    let mut tasks = Vec::new();
    for name in ["a", "bb"].map(String::from) {
        tasks.push(tokio::spawn(async { name.len() }));
    }
    let mut total = 0;
    for task in tasks {
        total += task.await.unwrap();
    }
    assert_eq!(total, 3);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A task borrows the loop's variable.

//-         tasks.push(tokio::spawn(async { name.len() }));
//+         tasks.push(tokio::spawn(async move { name.len() }));
