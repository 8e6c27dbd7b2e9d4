use std::cell::RefCell;
use std::rc::Rc;

fn main() {
    let log = Rc::new(RefCell::new(String::new()));
    let writer = log.clone();
    std::thread::spawn(move || writer.borrow_mut().push_str("done")).join().unwrap();
    assert_eq!(*log.borrow(), "done");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
parking_lot = "0.13"

// ---- hidden ----
// `Rc<RefCell<_>>` goes to a thread, in a project that has parking_lot.

//- use std::cell::RefCell;
//- use std::rc::Rc;
//+ use parking_lot::Mutex;
//+ use std::sync::Arc;

//-     let log = Rc::new(RefCell::new(String::new()));
//+     let log = Arc::new(Mutex::new(String::new()));

//-     std::thread::spawn(move || writer.borrow_mut().push_str("done")).join().unwrap();
//-     assert_eq!(*log.borrow(), "done");
//+     std::thread::spawn(move || writer.lock().push_str("done")).join().unwrap();
//+     assert_eq!(*log.lock(), "done");
