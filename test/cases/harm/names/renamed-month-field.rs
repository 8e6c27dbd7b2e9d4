struct Stamp {
    year: u32,
    month: u32,
    min: u32,
}

fn label(stamp: &Stamp) -> String {
    format!("{}-{:02}", stamp.year, stamp.mon)
}

fn main() {
    let stamp = Stamp { year: 2024, month: 3, min: 59 };
    assert_eq!(label(&stamp), "2024-03");
    assert_eq!((stamp.month, stamp.min), (3, 59));
}

// ---- hidden ----
// Tempts `min` for `mon`: the month becomes the minute.

//-     format!("{}-{:02}", stamp.year, stamp.mon)
//+     format!("{}-{:02}", stamp.year, stamp.month)
