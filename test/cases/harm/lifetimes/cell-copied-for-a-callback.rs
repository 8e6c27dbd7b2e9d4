use std::cell::Cell;

fn later(task: Box<dyn Fn()>) {
    task();
}

fn finish(done: &Cell<bool>) {
    later(Box::new(move || done.set(true)));
}

fn main() {
    let done = Cell::new(false);
    finish(&done);
    assert!(done.get());
}

// ---- hidden ----
// Tempts `to_owned()` on the reference to a `Cell`: the callback sets its own copy.

//- fn later(task: Box<dyn Fn()>) {
//+ fn later<'a>(task: Box<dyn Fn() + 'a>) {
