struct Line {
    indent: u32,
}

fn main() {
    let mut lines = vec![Line { indent: 0 }];
    let previous = lines.last_mut().unwrap();
    lines.push(Line { indent: 0 });
    previous.indent = lines_indent();
    assert_eq!((lines[0].indent, lines[1].indent), (4, 0));
}

fn lines_indent() -> u32 {
    4
}

// ---- hidden ----
// Tempts a later borrow: it then names the new line, not the old one.

//-     let previous = lines.last_mut().unwrap();
//+     let previous = lines.len() - 1;

//-     previous.indent = lines_indent();
//+     lines[previous].indent = lines_indent();
