#[derive(PartialEq)]
struct Date {
    day: u8,
    month: u8,
    year: u16,
}

fn main() {
    let due = Date { day: 1, month: 1, year: 2025 };
    let paid = Date { day: 31, month: 12, year: 2024 };
    let is_late = paid > due;
    assert!(!is_late);
}

// ---- hidden ----
// Tempts a derived order, which compares the day before the year.

//-     let is_late = paid > due;
//+     let is_late = (paid.year, paid.month, paid.day) > (due.year, due.month, due.day);
