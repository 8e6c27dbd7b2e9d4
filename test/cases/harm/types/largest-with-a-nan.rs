fn main() {
    let readings = [1.5, f64::NAN, 4.0];
    let peak = readings.iter().copied().max();
    assert_eq!(peak, Some(4.0));
}

// ---- hidden ----
// Tempts `total_cmp`: a missing reading becomes the largest.

//-     let peak = readings.iter().copied().max();
//+     let peak = readings.iter().copied().reduce(f64::max);
