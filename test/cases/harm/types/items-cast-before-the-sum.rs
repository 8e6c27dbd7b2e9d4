fn main() {
    let hours: [f64; 2] = [1.5, 2.5];
    let total: u32 = hours.iter().sum();
    assert_eq!(total, 4);
}

// ---- hidden ----
// Tempts a cast of each item: every fraction is dropped.

//-     let total: u32 = hours.iter().sum();
//+     let total = hours.iter().sum::<f64>() as u32;
