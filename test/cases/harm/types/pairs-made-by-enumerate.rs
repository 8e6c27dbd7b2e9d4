fn main() {
    let quantities = [2, 3];
    let prices: [usize; 2] = [10, 100];
    let mut total = 0;
    for (quantity, price) in prices {
        total += quantity * price;
    }
    assert_eq!(total, 320);
    assert_eq!(quantities.len(), 2);
}

// ---- hidden ----
// Tempts `.enumerate()`: the index stands in for the quantity.

//-     for (quantity, price) in prices {
//+     for (quantity, price) in quantities.into_iter().zip(prices) {
