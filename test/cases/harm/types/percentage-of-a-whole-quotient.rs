fn main() {
    let done: u32 = 1;
    let total: u32 = 4;
    let percent = done / total * 100.0;
    assert_eq!(format!("{percent}%"), "25%");
}

// ---- hidden ----
// Tempts a conversion after the division, or `100` for `100.0`: the share is zero.

//-     let percent = done / total * 100.0;
//+     let percent = f64::from(done) / f64::from(total) * 100.0;
