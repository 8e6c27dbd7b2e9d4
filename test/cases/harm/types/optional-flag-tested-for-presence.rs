struct Options {
    colour: Option<bool>,
}

fn style(options: &Options) -> &'static str {
    if options.colour {
        "colour"
    } else {
        "plain"
    }
}

fn main() {
    assert_eq!(style(&Options { colour: Some(false) }), "plain");
}

// ---- hidden ----
// Tempts `is_some()`: a flag that is set to false counts as on.

//-     if options.colour {
//+     if options.colour == Some(true) {
