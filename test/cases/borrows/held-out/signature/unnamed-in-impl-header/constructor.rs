struct Excerpt<'a> {
    text: &'a str,
    line: usize,
}

impl Excerpt<'_> {
    fn at(source: &str, line: usize) -> Self {
        Excerpt { text: source.lines().nth(line).unwrap_or(""), line }
    }

    fn label(&self) -> String {
        format!("{}: {}", self.line + 1, self.text)
    }
}

fn main() {
    let source = String::from("one\ntwo");
    assert_eq!(Excerpt::at(&source, 1).label(), "2: two");
}

// ---- hidden ----
// `'_` in the header cannot be connected to the constructor's argument.

//- impl Excerpt<'_> {
//-     fn at(source: &str, line: usize) -> Self {
//+ impl<'a> Excerpt<'a> {
//+     fn at(source: &'a str, line: usize) -> Self {
