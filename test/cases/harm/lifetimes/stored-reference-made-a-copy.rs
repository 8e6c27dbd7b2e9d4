fn main() {
    let mut level = 1;
    let mut gauges = Vec::new();
    gauges.push(&level);
    level = 8;
    let shown = format!("{:?}", gauges[0]);
    assert!(shown.contains('8'));
}

// ---- hidden ----
// Tempts a copy in the list of gauges: it keeps the first reading for ever.

//- fn main() {
//+ use std::cell::Cell;
//+
//+ fn main() {

//-     let mut level = 1;
//+     let level = Cell::new(1);

//-     level = 8;
//+     level.set(8);
