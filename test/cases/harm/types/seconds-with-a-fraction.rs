use std::time::Duration;

fn main() {
    let seconds: f64 = 0.5;
    let pause = Duration::from_secs(seconds);
    assert_eq!(pause.as_millis(), 500);
}

// ---- hidden ----
// Tempts a cast of the seconds: half a second becomes none.

//-     let pause = Duration::from_secs(seconds);
//+     let pause = Duration::from_secs_f64(seconds);
