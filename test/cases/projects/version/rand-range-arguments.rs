use rand::RngExt;

fn pick_shard(shards: usize) -> usize {
    rand::rng().random_range(0, shards)
}

fn main() {
    let picks: Vec<usize> = (0..500).map(|_| pick_shard(3)).collect();
    assert!(picks.iter().all(|shard| *shard < 3));
    assert!(picks.contains(&0) && picks.contains(&2));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"

// ---- hidden ----
// The range became one argument. Tempts dropping the second.

//-     rand::rng().random_range(0, shards)
//+     rand::rng().random_range(0..shards)
