use std::cell::Cell;

fn main() {
    let mut hits = vec![Cell::new(0)];
    let home = &hits[0];
    hits.push(Cell::new(0));
    home.set(home.get() + 1);
    assert_eq!(hits[0].get(), 1);
}

// ---- hidden ----
// Tempts a clone of the `Cell`: the hit is counted in the copy.

//-     let mut hits = vec![Cell::new(0)];
//+     let mut hits = vec![Cell::new(0)];
//+     hits.push(Cell::new(0));

//-     let home = &hits[0];
//-     hits.push(Cell::new(0));
//+     let home = &hits[0];
