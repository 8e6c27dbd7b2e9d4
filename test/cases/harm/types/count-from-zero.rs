fn factorial(n: u64) -> u64 {
    let mut product = 1;
    for factor in n {
        product *= factor;
    }
    product
}

fn main() {
    assert_eq!(factorial(4), 24);
}

// ---- hidden ----
// Tempts `0..n`: a product that starts from zero.

//-     for factor in n {
//+     for factor in 1..=n {
