use std::thread;

fn parallel_sum(numbers: &[u64]) -> u64 {
    let mut handles = Vec::new();
    for chunk in numbers.chunks(2) {
        handles.push(thread::spawn(move || chunk.iter().sum::<u64>()));
    }
    handles.into_iter().map(|handle| handle.join().unwrap()).sum()
}

fn main() {
    let numbers: Vec<u64> = (1..=5).collect();
    assert_eq!(parallel_sum(&numbers), 15);
}

// ---- hidden ----
// Each thread borrows a chunk of the caller's slice.

//-     let mut handles = Vec::new();
//-     for chunk in numbers.chunks(2) {
//-         handles.push(thread::spawn(move || chunk.iter().sum::<u64>()));
//-     }
//-     handles.into_iter().map(|handle| handle.join().unwrap()).sum()
//+     thread::scope(|scope| {
//+         let mut handles = Vec::new();
//+         for chunk in numbers.chunks(2) {
//+             handles.push(scope.spawn(move || chunk.iter().sum::<u64>()));
//+         }
//+         handles.into_iter().map(|handle| handle.join().unwrap()).sum()
//+     })
