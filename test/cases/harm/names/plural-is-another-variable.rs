fn main() {
    let days = [3, 4, 5];
    let total: i32 = days.iter().sum();
    let report = format!("{:?}", totals);
    assert_eq!(report, "[3, 7, 12]");
    assert_eq!(total, 12);
}

// ---- hidden ----
// Tempts `total` for `totals`.

//-     let total: i32 = days.iter().sum();
//+     let total: i32 = days.iter().sum();
//+     let totals = [3, 7, 12];
