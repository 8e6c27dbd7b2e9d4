use std::sync::Mutex;

fn main() {
    let jobs = Mutex::new(vec![4, 5]);
    let first = jobs.lock().unwrap().first();
    let has_work = first.is_some();
    let is_free = jobs.try_lock().is_ok();
    assert!(has_work && is_free);
}

// ---- hidden ----
// Tempts a variable for the guard: the lock is held to the end of the function.

//-     let first = jobs.lock().unwrap().first();
//+     let first = jobs.lock().unwrap().first().copied();
