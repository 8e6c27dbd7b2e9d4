struct Fraction {
    above: i32,
    below: i32,
}

fn main() {
    let half = Fraction { above: 1, below: 2 };
    let two_quarters = Fraction { above: 2, below: 4 };
    let is_same = half == two_quarters;
    assert!(is_same);
}

// ---- hidden ----
// Tempts a derived equality: 1/2 differs from 2/4.

//-     below: i32,
//+     below: i32,
//+ }
//+
//+ impl PartialEq for Fraction {
//+     fn eq(&self, other: &Self) -> bool {
//+         self.above * other.below == other.above * self.below
//+     }
