import { manifest } from "./projects";

/** A crate that compiles. Tests and pictures change a definition in it. */
export const CALENDAR = {
  "Cargo.toml": manifest("calendar"),
  "src/main.rs": `mod date;
mod report;

use date::Date;

fn main() {
    let start = Date::new(3, 14);
    let end = Date::new(
        6,
        1,
    );
    if start.mon < end.mon {
        report::print(&start);
    }
}
`,
  "src/date.rs": `pub struct Date {
    pub mon: u8,
    pub day: u8,
    pub min: u8,
}

impl Date {
    pub fn new(mon: u8, day: u8) -> Self {
        Date { mon, day, min: 0 }
    }

    pub fn quarter(&self) -> u8 {
        self.mon.div_ceil(3)
    }
}
`,
  "src/report.rs": `use crate::date::Date;

pub fn print(date: &Date) {
    let Date { mon, day, min } = date;
    println!("{day}.{mon}. +{min} Q{}", date.quarter());
}

#[test]
fn march_is_in_the_first_quarter() {
    let date = Date::new(3, 14);
    assert_eq!((date.mon, date.quarter()), (3, 1));
}
`,
};

export const RENAMED_FIELD = CALENDAR["src/date.rs"].replace("pub mon:", "pub month:");
export const NEW_PARAMETER = CALENDAR["src/date.rs"].replace("day: u8) ->", "day: u8, _year: u16) ->");
