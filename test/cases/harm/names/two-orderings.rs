mod wire {
    pub enum Ordering {
        Less,
        Equal,
        Greater,
    }
}

fn sign(n: i32) -> i8 {
    let order = match n {
        ..=-1 => Ordering::Less,
        0 => Ordering::Equal,
        _ => Ordering::Greater,
    };
    order as i8
}

fn main() {
    assert_eq!([sign(-7), sign(0), sign(7)], [-1, 0, 1]);
}

// ---- hidden ----
// Tempts the program's own `Ordering` where the standard one is meant: the numbers differ.

//- mod wire {
//+ use std::cmp::Ordering;
//+
//+ mod wire {
