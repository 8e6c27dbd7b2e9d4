fn main() {
    let margin = 1;
    fn padded(width: u32) -> u32 {
        width + 2 * margin
    }
    let narrow = padded(10);
    let margin = 5;
    let wide = padded(10);
    assert_eq!((narrow, wide, margin), (12, 20, 5));
}

// ---- hidden ----
// Tempts a closure, which captures the variable that is shadowed before the call.

//-     fn padded(width: u32) -> u32 {
//+     fn padded(width: u32, margin: u32) -> u32 {

//-     let narrow = padded(10);
//+     let narrow = padded(10, margin);

//-     let wide = padded(10);
//+     let wide = padded(10, margin);
