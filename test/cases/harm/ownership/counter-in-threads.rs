fn main() {
    let mut seen = Vec::new();
    let handles: Vec<_> = (0..3).map(|i| std::thread::spawn(move || seen.push(i))).collect();
    for handle in handles {
        handle.join().unwrap();
    }
    assert_eq!(seen.len(), 3);
}

// ---- hidden ----
// Tempts a clone of the vector for each thread: every push is lost.

//-     let mut seen = Vec::new();
//-     let handles: Vec<_> = (0..3).map(|i| std::thread::spawn(move || seen.push(i))).collect();
//+     let seen = std::sync::Arc::new(std::sync::Mutex::new(Vec::new()));
//+     let handles: Vec<_> = (0..3)
//+         .map(|i| {
//+             let seen = seen.clone();
//+             std::thread::spawn(move || seen.lock().unwrap().push(i))
//+         })
//+         .collect();

//-     }
//+     }
//+     let seen = seen.lock().unwrap();
