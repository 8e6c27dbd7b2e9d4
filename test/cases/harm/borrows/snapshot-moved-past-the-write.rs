fn main() {
    let mut stock = 10;
    let shelf = &mut stock;
    let before = stock;
    *shelf -= 3;
    assert_eq!((before, stock), (10, 7));
}

// ---- hidden ----
// Tempts a change of order: `before` is read after the write.

//-     let before = stock;
//+     let before = *shelf;
