use std::{thread, time::Duration};

fn main() {
    let mut seats = 1;
    let mut buyers = Vec::new();
    for _ in 0..3 {
        buyers.push(thread::spawn(|| {
            if seats > 0 {
                thread::sleep(Duration::from_millis(200));
                seats -= 1;
            }
        }));
    }
    for buyer in buyers {
        buyer.join().unwrap();
    }
    assert_eq!(seats, 0);
}

// ---- hidden ----
// Tempts an atomic, or a lock for each use: every buyer sees the last seat.

//-     let mut seats = 1;
//+     let seats = std::sync::Arc::new(std::sync::Mutex::new(1));

//-         buyers.push(thread::spawn(|| {
//-             if seats > 0 {
//+         let seats = seats.clone();
//+         buyers.push(thread::spawn(move || {
//+             let mut seats = seats.lock().unwrap();
//+             if *seats > 0 {

//-                 seats -= 1;
//+                 *seats -= 1;

//-     assert_eq!(seats, 0);
//+     assert_eq!(*seats.lock().unwrap(), 0);
