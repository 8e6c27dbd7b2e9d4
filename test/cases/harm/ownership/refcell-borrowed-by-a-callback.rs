use std::cell::RefCell;

fn main() {
    let log = RefCell::new(Vec::new());
    let mut hooks: Hooks = Vec::new();
    hooks.push(Box::new(|| log.borrow_mut().push("saved")));
    for hook in &hooks {
        hook();
    }
    assert_eq!(*log.borrow(), ["saved"]);
}

type Hooks = Vec<Box<dyn Fn()>>;

// ---- hidden ----
// Tempts `move` and a clone of the `RefCell`, which needs no `mut` to be changed.

//- type Hooks = Vec<Box<dyn Fn()>>;
//+ type Hooks<'a> = Vec<Box<dyn Fn() + 'a>>;
