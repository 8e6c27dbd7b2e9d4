use async_trait::async_trait;

#[async_trait]
trait Source {
    async fn next_id(&self) -> u32;
}

struct Fixed;

#[async_trait]
impl Source for Fixed {
    async fn next_id(&self) -> u32 {
        9
    }
}

fn main() {
    let source: Box<dyn Source> = Box::new(Fixed);
    assert_eq!(futures::executor::block_on(source.next_id()), 9);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = "0.3"

// ---- hidden ----
// The package has a hyphen where the code has an underscore.

//- [dependencies]
//+ [dependencies]
//+ async-trait = "0.1"
