use async_trait::async_trait;

#[async_trait]
trait Repository {
    async fn find(&self, id: u32) -> Option<String>;
}

struct InMemory(Vec<String>);

impl Repository for InMemory {
    async fn find(&self, id: u32) -> Option<String> {
        self.0.get(id as usize).cloned()
    }
}

#[tokio::main]
async fn main() {
    let repository: Box<dyn Repository> = Box::new(InMemory(vec!["ann".into()]));
    assert_eq!(repository.find(0).await.as_deref(), Some("ann"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
async-trait = "0.1"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// The trait has the attribute and one impl lacks it. The compiler speaks of lifetimes.

//-
//- impl Repository for InMemory {
//+
//+ #[async_trait]
//+ impl Repository for InMemory {
