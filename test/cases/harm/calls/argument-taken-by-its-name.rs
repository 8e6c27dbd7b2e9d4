fn indent(text: &str, width: usize) -> String {
    format!("{}{text}", " ".repeat(width))
}

fn main() {
    let width = 20;
    let line = indent("item");
    assert!(line.len() <= width);
}

// ---- hidden ----
// Tempts the variable that is named like the parameter, and means something else.

//-     let line = indent("item");
//+     let line = indent("item", 2);
