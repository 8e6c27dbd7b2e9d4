fn heading(text: String) -> String {
    format!("# {text}")
}

fn main() {
    let title = String::from("Notes");
    let line = heading(title.len());
    assert_eq!(line, "# Notes");
}

// ---- hidden ----
// Tempts removal of `.len()` or a conversion: the wrong thing is shown.

//-     let line = heading(title.len());
//+     let line = heading(title);
