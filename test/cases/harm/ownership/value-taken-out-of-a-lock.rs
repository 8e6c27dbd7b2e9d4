use std::sync::Mutex;

fn enqueue(queue: &Mutex<Vec<u32>>, job: u32) {
    let mut jobs = *queue.lock().unwrap();
    jobs.push(job);
}

fn main() {
    let queue = Mutex::new(Vec::new());
    enqueue(&queue, 7);
    assert_eq!(*queue.lock().unwrap(), [7]);
}

// ---- hidden ----
// Tempts a clone of what the lock guards: the push goes to the copy.

//-     let mut jobs = *queue.lock().unwrap();
//+     let mut jobs = queue.lock().unwrap();
