async fn price(item: &str) -> u32 {
    item.len() as u32
}

fn basket(items: &[&str]) -> u32 {
    let mut total = 0;
    for item in items {
        total += price(item).await;
    }
    total
}

#[tokio::main]
async fn main() {
    assert_eq!(basket(&["tea", "milk"]), 7);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A plain function awaits, and so must its caller.

//- fn basket(items: &[&str]) -> u32 {
//+ async fn basket(items: &[&str]) -> u32 {

//-     assert_eq!(basket(&["tea", "milk"]), 7);
//+     assert_eq!(basket(&["tea", "milk"]).await, 7);
