struct Time {
    hours: u32,
    minutes: u32,
}

fn main() {
    let end = Time { hours: 1, minutes: 40 } + Time { hours: 0, minutes: 30 };
    assert_eq!((end.hours, end.minutes), (2, 10));
}

// ---- hidden ----
// Tempts an `Add` for each field: the minutes do not carry.

//-     minutes: u32,
//+     minutes: u32,
//+ }
//+
//+ impl std::ops::Add for Time {
//+     type Output = Time;
//+     fn add(self, other: Time) -> Time {
//+         let minutes = self.minutes + other.minutes;
//+         Time { hours: self.hours + other.hours + minutes / 60, minutes: minutes % 60 }
//+     }
