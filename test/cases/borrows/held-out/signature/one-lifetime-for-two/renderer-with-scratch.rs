struct Template {
    parts: Vec<String>,
}

impl Template {
    fn widest<'a>(&'a self, scratch: &'a mut String) -> &'a str {
        let mut best = "";
        for part in &self.parts {
            scratch.push_str(part);
            if part.len() > best.len() {
                best = part;
            }
        }
        best
    }
}

fn main() {
    let header = Template { parts: vec!["<".into(), "head".into()] };
    let footer = Template { parts: vec!["end".into(), ">".into()] };
    let mut output = String::new();
    let widest = [header.widest(&mut output), footer.widest(&mut output)];
    assert_eq!(widest, ["head", "end"]);
    assert_eq!(output, "<headend>");
}

// ---- hidden ----
// The scratch buffer stays borrowed by a result that never points into it.

//-     fn widest<'a>(&'a self, scratch: &'a mut String) -> &'a str {
//+     fn widest<'a>(&'a self, scratch: &mut String) -> &'a str {
