struct Unescaper<'a> {
    input: &'a str,
    scratch: String,
}

impl<'a> Unescaper<'a> {
    fn text(&mut self) -> &'a str {
        if !self.input.contains('\\') {
            return self.input;
        }
        self.scratch = self.input.replace("\\n", "\n");
        &self.scratch
    }
}

#[test]
fn leaves_plain_text() {
    assert_eq!(Unescaper { input: "ab", scratch: String::new() }.text(), "ab");
}

#[test]
fn reads_a_line_end() {
    let mut unescaper = Unescaper { input: "a\\nb", scratch: String::new() };
    assert_eq!(unescaper.text(), "a\nb");
}

// ---- hidden ----
// The result borrows from `self`, but promises the data's lifetime.

//-     fn text(&mut self) -> &'a str {
//+     fn text(&mut self) -> &str {
