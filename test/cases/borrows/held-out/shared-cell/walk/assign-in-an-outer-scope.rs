use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Default, Clone)]
struct Env {
    variables: HashMap<String, i32>,
    outer: Option<Rc<RefCell<Env>>>,
}

fn assign(start: Rc<RefCell<Env>>, name: &str, value: i32) -> bool {
    let mut env = start;
    loop {
        if let Some(slot) = env.borrow_mut().variables.get_mut(name) {
            *slot = value;
            return true;
        }
        match &env.borrow().outer {
            Some(outer) => env = outer.clone(),
            None => return false,
        }
    }
}

fn main() {
    let global = Rc::new(RefCell::new(Env::default()));
    global.borrow_mut().variables.insert("x".into(), 1);
    let local = Rc::new(RefCell::new(Env { outer: Some(global.clone()), ..Env::default() }));
    assert!(assign(local.clone(), "x", 5));
    assert!(!assign(local, "y", 5));
    assert_eq!(global.borrow().variables["x"], 5);
}

// ---- hidden ----
// The walk through scopes assigns the cursor inside a `match` on its guard.

//-         match &env.borrow().outer {
//-             Some(outer) => env = outer.clone(),
//+         let outer = env.borrow().outer.clone();
//+         match outer {
//+             Some(outer) => env = outer,
