use std::sync::{Arc, Mutex};
use std::thread;

fn main() {
    let total = Arc::new(Mutex::new(0));
    let workers: Vec<_> = (1..=3)
        .map(|share| {
            let total = Arc::clone(&total);
            thread::spawn(move || *total.get_mut().unwrap() += share)
        })
        .collect();
    workers.into_iter().for_each(|worker| worker.join().unwrap());
    assert_eq!(*total.lock().unwrap(), 6);
}

// ---- hidden ----
// Threads call `get_mut` on a shared `Mutex`.

//-             thread::spawn(move || *total.get_mut().unwrap() += share)
//+             thread::spawn(move || *total.lock().unwrap() += share)
