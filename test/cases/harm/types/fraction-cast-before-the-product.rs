fn main() {
    let price: u32 = 200;
    let discount: f64 = 0.25;
    let saved: u32 = price * discount;
    assert_eq!(saved, 50);
}

// ---- hidden ----
// Tempts a cast of the factor to an integer: it becomes zero.

//-     let saved: u32 = price * discount;
//+     let saved: u32 = (price as f64 * discount) as u32;
