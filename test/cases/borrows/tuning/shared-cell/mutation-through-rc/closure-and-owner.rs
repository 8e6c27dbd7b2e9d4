use std::rc::Rc;

fn repeat(times: u32, action: Box<dyn Fn(u32)>) {
    (0..times).for_each(action);
}

fn main() {
    let rounds = Rc::new(Vec::new());
    let recorder = Rc::clone(&rounds);
    repeat(3, Box::new(move |round| recorder.push(round)));
    let total: u32 = rounds.iter().sum();
    assert_eq!(total, 3);
}

// ---- hidden ----
// A closure and its maker share a vector through a bare `Rc`.

//-     let rounds = Rc::new(Vec::new());
//+     let rounds = Rc::new(std::cell::RefCell::new(Vec::new()));

//-     repeat(3, Box::new(move |round| recorder.push(round)));
//-     let total: u32 = rounds.iter().sum();
//+     repeat(3, Box::new(move |round| recorder.borrow_mut().push(round)));
//+     let total: u32 = rounds.borrow().iter().sum();
