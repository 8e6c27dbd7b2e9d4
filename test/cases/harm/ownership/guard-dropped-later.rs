use std::sync::Mutex;

fn try_add(queue: &Mutex<Vec<u32>>) -> bool {
    queue.try_lock().map(|mut items| items.push(2)).is_ok()
}

fn main() {
    let queue = Mutex::new(Vec::new());
    let mut items = queue.lock().unwrap();
    items.push(1);
    drop(items);
    try_add(&queue);
    items.push(3);
    assert_eq!(*queue.lock().unwrap(), [1, 2, 3]);
}

// ---- hidden ----
// Tempts a later `drop`: the lock is still held when the helper wants it.

//-     items.push(3);
//+     queue.lock().unwrap().push(3);
