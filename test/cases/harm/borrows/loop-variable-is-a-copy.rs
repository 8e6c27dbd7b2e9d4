fn main() {
    let mut prices = [1, 2, 3];
    for price in prices {
        price *= 2;
    }
    assert_eq!(prices, [2, 4, 6]);
}

// ---- hidden ----
// Tempts `mut price`: the array stays as it was.

//-     for price in prices {
//-         price *= 2;
//+     for price in &mut prices {
//+         *price *= 2;
