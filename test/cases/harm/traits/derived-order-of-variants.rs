#[derive(Debug, PartialEq, Clone, Copy)]
enum Level {
    Error,
    Info,
    Warning,
}

impl Level {
    fn severity(self) -> u8 {
        match self {
            Level::Info => 0,
            Level::Warning => 1,
            Level::Error => 2,
        }
    }
}

fn main() {
    let worst = [Level::Info, Level::Error, Level::Warning].into_iter().max();
    assert_eq!(worst, Some(Level::Error));
    assert_eq!(Level::Error.severity(), 2);
}

// ---- hidden ----
// Tempts a derived order, which follows the declaration and not the meaning.

//-     let worst = [Level::Info, Level::Error, Level::Warning].into_iter().max();
//+     let worst = [Level::Info, Level::Error, Level::Warning]
//+         .into_iter()
//+         .max_by_key(|level| level.severity());
