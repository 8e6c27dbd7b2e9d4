fn show(value: f32) -> String {
    format!("{value}")
}

fn main() {
    let bytes: u32 = 16_777_217;
    let shown = show(bytes);
    assert_eq!(shown, "16777217");
}

// ---- hidden ----
// Tempts `as f32`: the number is rounded.

//- fn show(value: f32) -> String {
//+ fn show(value: f64) -> String {

//-     let shown = show(bytes);
//+     let shown = show(bytes.into());
