use std::rc::Rc;

fn main() {
    let text = Rc::new(String::from("a"));
    let saved = Rc::clone(&text);
    text.push('b');
    let lengths = (saved.len(), text.len());
    assert_eq!(lengths, (1, 2));
}

// ---- hidden ----
// Tempts a `RefCell`: the saved version changes with the live one.

//-     let text = Rc::new(String::from("a"));
//+     let mut text = Rc::new(String::from("a"));

//-     text.push('b');
//+     Rc::make_mut(&mut text).push('b');
