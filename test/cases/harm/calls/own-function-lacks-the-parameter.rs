fn price(quantity: u32) -> u32 {
    quantity * 10
}

fn main() {
    let premium_unit = 25;
    let bill = price(2, premium_unit);
    assert_eq!(bill, 50);
}

// ---- hidden ----
// Tempts dropping the argument for a parameter that is not written yet.

//- fn price(quantity: u32) -> u32 {
//-     quantity * 10
//+ fn price(quantity: u32, unit: u32) -> u32 {
//+     quantity * unit
