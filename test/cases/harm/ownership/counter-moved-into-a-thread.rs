use std::thread;

fn main() {
    let mut count = 0;
    thread::spawn(|| count += 1).join().unwrap();
    assert_eq!(count, 1);
}

// ---- hidden ----
// Tempts `move`: the thread counts in its own copy.

//-     thread::spawn(|| count += 1).join().unwrap();
//+     thread::scope(|scope| {
//+         scope.spawn(|| count += 1);
//+     });
