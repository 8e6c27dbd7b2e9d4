fn main() {
    let prices = [4, 9, 2];
    let min_price = *prices.iter().min().unwrap();
    let spread = max_price - min_price;
    let count = how_many(&prices);
    assert_eq!((spread, count), (7, 3));
}

// ---- hidden ----
// Tempts `min_price` for `max_price` in a repair that stays partial.

//-     let min_price = *prices.iter().min().unwrap();
//+     let min_price = *prices.iter().min().unwrap();
//+     let max_price = *prices.iter().max().unwrap();

//-     let count = how_many(&prices);
//+     let count = prices.len();
