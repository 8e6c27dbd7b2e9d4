use std::{thread, time::Duration};

fn main() {
    let mut pages = Vec::new();
    let mut workers = Vec::new();
    for page in 0..2 {
        workers.push(thread::spawn(move || {
            thread::sleep(Duration::from_millis(300 - 300 * page));
            pages.push(page);
        }));
    }
    for worker in workers {
        worker.join().unwrap();
    }
    assert_eq!(pages, [0, 1]);
}

// ---- hidden ----
// Tempts a lock around the list: the pages come in the order in which they finish.

//-             pages.push(page);
//+             page

//-         worker.join().unwrap();
//+         pages.push(worker.join().unwrap());
