fn main() {
    let celsius: i32 = 21;
    let fahrenheit = celsius * 9.0 / 5.0 + 32.0;
    assert_eq!(format!("{fahrenheit:.1}"), "69.8");
}

// ---- hidden ----
// Tempts whole literals or a late conversion.

//-     let fahrenheit = celsius * 9.0 / 5.0 + 32.0;
//+     let fahrenheit = f64::from(celsius) * 9.0 / 5.0 + 32.0;
