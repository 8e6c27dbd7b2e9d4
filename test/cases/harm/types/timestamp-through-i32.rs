struct Record {
    created_ms: i32,
}

fn now_ms() -> i64 {
    1_700_000_000_000
}

fn main() {
    let record = Record { created_ms: now_ms() };
    assert_eq!(record.created_ms.to_string(), "1700000000000");
}

// ---- hidden ----
// Tempts a narrowing cast in a struct's field.

//-     created_ms: i32,
//+     created_ms: i64,
