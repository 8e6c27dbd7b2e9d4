fn main() {
    let mut scores = vec![20, 50, 10];
    scores.rsort();
    assert_eq!(scores, [50, 20, 10]);
}

// ---- hidden ----
// Tempts `sort` for `rsort`.

//-     scores.rsort();
//+     scores.sort_by(|a, b| b.cmp(a));
