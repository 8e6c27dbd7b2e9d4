fn area(from: (i32, i32), to: (i32, i32)) -> i32 {
    let (x1, y1) = from;
    let x2 = to.0;
    (x2 - x1) * (y2 - y1)
}

fn main() {
    assert_eq!(area((1, 1), (4, 3)), 6);
}

// ---- hidden ----
// Tempts `y1` for `y2`: the height is always zero.

//-     let x2 = to.0;
//+     let (x2, y2) = to;
