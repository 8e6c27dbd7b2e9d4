use std::rc::Rc;

fn main() {
    let draft = Rc::new(String::from("text"));
    let preview = vec![draft];
    let finished = Rc::try_unwrap(draft);
    assert!(finished.is_ok());
    assert_eq!(preview.len(), 1);
}

// ---- hidden ----
// Tempts `Rc::clone`, after which the value is no longer the only owner's.

//-     let preview = vec![draft];
//+     let preview = vec![draft.to_string()];
