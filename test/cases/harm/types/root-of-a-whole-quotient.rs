fn deviation(squares: i32, count: i32) -> f64 {
    (squares / count).sqrt()
}

fn main() {
    assert_eq!(deviation(9, 4), 1.5);
}

// ---- hidden ----
// Tempts a cast of the quotient, which has already lost its fraction.

//-     (squares / count).sqrt()
//+     (squares as f64 / count as f64).sqrt()
