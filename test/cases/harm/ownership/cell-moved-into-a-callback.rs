use std::cell::Cell;

fn on_click(handler: impl Fn() + 'static) {
    handler();
    handler();
}

fn main() {
    let clicks = Cell::new(0);
    on_click(move || clicks.set(clicks.get() + 1));
    assert_eq!(clicks.get(), 2);
}

// ---- hidden ----
// Tempts a clone of the `Cell`: the clicks are counted in the copy.

//-     let clicks = Cell::new(0);
//-     on_click(move || clicks.set(clicks.get() + 1));
//+     let clicks = std::rc::Rc::new(Cell::new(0));
//+     on_click({
//+         let clicks = clicks.clone();
//+         move || clicks.set(clicks.get() + 1)
//+     });
