use tokio::sync::RwLock;

struct Flags {
    enabled: RwLock<Vec<&'static str>>,
}

impl Flags {
    async fn enable(&self, flag: &'static str) {
        self.enabled.write().unwrap().push(flag);
    }
    async fn count(&self) -> usize {
        self.enabled.read().len()
    }
}

#[tokio::main]
async fn main() {
    let flags = Flags { enabled: RwLock::default() };
    flags.enable("beta").await;
    assert_eq!(flags.count().await, 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Both sides of an async lock are used as those of the standard library.

//-         self.enabled.write().unwrap().push(flag);
//+         self.enabled.write().await.push(flag);

//-         self.enabled.read().len()
//+         self.enabled.read().await.len()
