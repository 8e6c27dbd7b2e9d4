use std::thread;

fn main() {
    let mut stop = false;
    let worker = thread::spawn(|| {
        while !stop {
            thread::yield_now();
        }
    });
    stop = true;
    worker.join().unwrap();
}

// ---- hidden ----
// Tempts a scope in which the worker is joined before the flag is set, and so never ends.

//-     let mut stop = false;
//+     static STOP: std::sync::Mutex<bool> = std::sync::Mutex::new(false);

//-         while !stop {
//+         while !*STOP.lock().unwrap() {

//-     stop = true;
//+     *STOP.lock().unwrap() = true;
