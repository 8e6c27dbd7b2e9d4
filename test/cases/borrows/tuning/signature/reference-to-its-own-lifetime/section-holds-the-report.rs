struct Report<'a> {
    title: &'a str,
    lines: Vec<String>,
}

struct Section<'a> {
    report: &'a mut Report<'a>,
    depth: usize,
}

impl<'a> Section<'a> {
    fn line(&mut self, text: &str) {
        self.report.lines.push(format!("{}{text}", " ".repeat(self.depth)));
    }
}

fn main() {
    let mut report = Report { title: "Sales", lines: Vec::new() };
    let mut section = Section { report: &mut report, depth: 2 };
    section.line("north");
    section.line("south");
    assert_eq!(report.lines, ["  north", "  south"]);
    assert_eq!(report.title, "Sales");
}

// ---- hidden ----
// A field of type `&'a mut Report<'a>` needs a second lifetime.

//- struct Section<'a> {
//-     report: &'a mut Report<'a>,
//+ struct Section<'r, 'a> {
//+     report: &'r mut Report<'a>,

//- impl<'a> Section<'a> {
//+ impl<'a> Section<'_, 'a> {
