fn with_tax(net: u32, percent: u32) -> u32 {
    net + net * rate / 100
}

fn main() {
    let rate: u32 = 50;
    let hours = 4;
    let bill = with_tax(rate * hours, 10);
    assert_eq!(bill, 220);
}

// ---- hidden ----
// Tempts a new parameter `rate`, filled from the caller's unrelated variable.

//-     net + net * rate / 100
//+     net + net * percent / 100
