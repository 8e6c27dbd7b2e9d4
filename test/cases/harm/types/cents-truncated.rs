fn cents(price: f64) -> u32 {
    price * 100.0
}

fn main() {
    assert_eq!(cents(19.99), 1999);
}

// ---- hidden ----
// Tempts a cast of the product: 19.99 gives 1998 cents.

//-     price * 100.0
//+     (price * 100.0).round() as u32
