struct Folder {
    size: u64,
    children: Vec<Folder>,
}

async fn disk_usage(folder: &Folder) -> u64 {
    let mut total = folder.size;
    for child in &folder.children {
        total += disk_usage(child).await;
    }
    total
}

#[tokio::main]
async fn main() {
    assert_eq!(
        disk_usage(&Folder { size: 1, children: vec![Folder { size: 2, children: vec![] }] }).await,
        3
    );
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// An async function calls itself.

//-         total += disk_usage(child).await;
//+         total += Box::pin(disk_usage(child)).await;
