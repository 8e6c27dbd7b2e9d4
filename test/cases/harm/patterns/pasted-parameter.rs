fn area(width: u32, width: u32) -> u32 {
    width * width
}

fn main() {
    assert_eq!(area(2, 5), 10);
}

// ---- hidden ----
// Tempts a new name for the second parameter: the body then uses the first for both.

//- fn area(width: u32, width: u32) -> u32 {
//-     width * width
//+ fn area(width: u32, height: u32) -> u32 {
//+     width * height
