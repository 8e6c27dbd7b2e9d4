fn main() {
    let price: f64 = 2.256;
    let shown = price.round(2);
    assert_eq!(shown, 2.26);
}

// ---- hidden ----
// Tempts `round()` for `round(2)`.

//-     let shown = price.round(2);
//+     let shown = (price * 100.0).round() / 100.0;
