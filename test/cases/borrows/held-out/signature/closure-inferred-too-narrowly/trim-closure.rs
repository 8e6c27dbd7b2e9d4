fn main() {
    let unquote = |cell: &str| cell.trim().trim_matches('"');
    let line = String::from(" \"a\" , b");
    let mut cells = Vec::new();
    for cell in line.split(',') {
        cells.push(unquote(cell));
    }
    let header = unquote("\"id\"");
    assert_eq!(cells, ["a", "b"]);
    assert_eq!(header, "id");
}

// ---- hidden ----
// A closure's result is not tied to its annotated argument.

//-     let unquote = |cell: &str| cell.trim().trim_matches('"');
//+     let unquote: fn(&str) -> &str = |cell: &str| cell.trim().trim_matches('"');
