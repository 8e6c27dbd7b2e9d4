use std::time::Duration;

const TIMEOUT_S: u64 = 3;

fn main() {
    let limit = Duration::from_millis(TIMEOUT_MS);
    assert_eq!(limit.as_secs(), TIMEOUT_S);
}

// ---- hidden ----
// Tempts `TIMEOUT_S` for `TIMEOUT_MS`.

//-     let limit = Duration::from_millis(TIMEOUT_MS);
//+     let limit = Duration::from_millis(TIMEOUT_S * 1000);
