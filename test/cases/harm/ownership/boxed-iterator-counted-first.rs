fn readings() -> Box<dyn Iterator<Item = u32>> {
    Box::new([2, 4, 6].into_iter())
}

fn main() {
    let values = readings();
    let count = values.count() as u32;
    let sum: u32 = values.sum();
    assert_eq!((count, sum), (3, 12));
}

// ---- hidden ----
// Tempts `by_ref()`: counting uses the items up.

//-     let count = values.count() as u32;
//+     let count = readings().count() as u32;
