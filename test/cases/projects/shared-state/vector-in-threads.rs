use std::thread;

fn main() {
    let mut results = Vec::new();
    let mut workers = Vec::new();
    for shard in 0..3 {
        workers.push(thread::spawn(move || {
            log::debug!("shard {shard}");
            results.push(shard);
        }));
    }
    for worker in workers {
        worker.join().unwrap();
    }
    assert_eq!(results.len(), 3);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
log = "0.4"

// ---- hidden ----
// Tempts a clone for each thread, which loses every push.

//- use std::thread;
//+ use std::sync::{Arc, Mutex};
//+ use std::thread;

//-     let mut results = Vec::new();
//+     let results = Arc::new(Mutex::new(Vec::new()));

//-     for shard in 0..3 {
//+     for shard in 0..3 {
//+         let results = Arc::clone(&results);

//-             results.push(shard);
//+             results.lock().unwrap().push(shard);

//-     assert_eq!(results.len(), 3);
//+     assert_eq!(results.lock().unwrap().len(), 3);
