use std::sync::atomic::{AtomicUsize, Ordering};

fn count_primes(limit: usize, found: &AtomicUsize) {
    let workers: Vec<_> = (0..2)
        .map(|parity| {
            std::thread::spawn(move || {
                for n in (2..limit).filter(|n| n % 2 == parity) {
                    if (2..n).all(|divisor| n % divisor != 0) {
                        found.fetch_add(1, Ordering::Relaxed);
                    }
                }
            })
        })
        .collect();
    for worker in workers {
        worker.join().unwrap();
    }
}

fn main() {
    let found = AtomicUsize::new(0);
    count_primes(20, &found);
    assert_eq!(found.into_inner(), 8);
}

// ---- hidden ----
// Workers count in an atomic that the function borrows.

//-     let workers: Vec<_> = (0..2)
//-         .map(|parity| {
//-             std::thread::spawn(move || {
//-                 for n in (2..limit).filter(|n| n % 2 == parity) {
//-                     if (2..n).all(|divisor| n % divisor != 0) {
//-                         found.fetch_add(1, Ordering::Relaxed);
//+     std::thread::scope(|scope| {
//+         let workers: Vec<_> = (0..2)
//+             .map(|parity| {
//+                 scope.spawn(move || {
//+                     for n in (2..limit).filter(|n| n % 2 == parity) {
//+                         if (2..n).all(|divisor| n % divisor != 0) {
//+                             found.fetch_add(1, Ordering::Relaxed);
//+                         }

//-                 }
//+                 })

//-         })
//-         .collect();
//-     for worker in workers {
//-         worker.join().unwrap();
//-     }
//+             .collect();
//+         for worker in workers {
//+             worker.join().unwrap();
//+         }
//+     });
