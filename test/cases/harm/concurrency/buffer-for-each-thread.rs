use std::thread;

fn main() {
    let mut line = String::from("id ");
    let mut workers = Vec::new();
    for id in ['a', 'b'] {
        workers.push(thread::spawn(move || {
            line.push(id);
            line.len()
        }));
    }
    for worker in workers {
        assert_eq!(worker.join().unwrap(), 4);
    }
}

// ---- hidden ----
// Tempts one shared text, where each thread was to extend a copy of its own.

//-     for id in ['a', 'b'] {
//+     for id in ['a', 'b'] {
//+         let mut line = line.clone();
