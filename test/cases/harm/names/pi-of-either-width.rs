fn main() {
    let shown = format!("{:.10}", PI);
    assert_eq!(shown, "3.1415926536");
}

// ---- hidden ----
// Tempts `f32::consts::PI`: half of the digits are lost.

//- fn main() {
//+ use std::f64::consts::PI;
//+
//+ fn main() {
