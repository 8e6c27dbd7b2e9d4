use std::sync::mpsc;
use std::thread;

fn main() {
    let (sender, receiver) = mpsc::channel();
    for n in 1..=3 {
        thread::spawn(move || sender.send(n).unwrap());
    }
    let sum: u32 = receiver.iter().sum();
    assert_eq!(sum, 6);
}

// ---- hidden ----
// Tempts a clone for each worker and nothing more: the first sender keeps the channel open for ever.

//-     for n in 1..=3 {
//+     for n in 1..=3 {
//+         let sender = sender.clone();

//-     }
//+     }
//+     drop(sender);
