use std::collections::HashMap;
use std::sync::Arc;
use std::thread;

fn main() {
    let lengths = Arc::new(HashMap::new());
    let mut handles = vec![];
    for word in ["one", "three"] {
        let lengths = Arc::clone(&lengths);
        handles.push(thread::spawn(move || {
            lengths.insert(word, word.len());
        }));
    }
    for handle in handles {
        handle.join().unwrap();
    }
    let letters: usize = lengths.values().sum();
    assert_eq!(letters, 8);
}

// ---- hidden ----
// Threads insert into a map behind a bare `Arc`.

//-     let lengths = Arc::new(HashMap::new());
//+     let lengths = Arc::new(std::sync::Mutex::new(HashMap::new()));

//-             lengths.insert(word, word.len());
//+             lengths.lock().unwrap().insert(word, word.len());

//-     let letters: usize = lengths.values().sum();
//+     let letters: usize = lengths.lock().unwrap().values().sum();
