const MIN_VOLUME: i32 = 0;

fn limit(volume: i32) -> i32 {
    volume.max(MIN_VOLUME).min(MAX_VOLUME)
}

fn main() {
    assert_eq!(limit(-5), 0);
    assert_eq!(limit(40), 40);
}

// ---- hidden ----
// Tempts `MIN_VOLUME` for `MAX_VOLUME`.

//- const MIN_VOLUME: i32 = 0;
//+ const MIN_VOLUME: i32 = 0;
//+ const MAX_VOLUME: i32 = 100;
