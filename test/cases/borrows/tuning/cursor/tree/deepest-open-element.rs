struct Element {
    tag: &'static str,
    children: Vec<Element>,
}

impl Element {
    fn append_deepest(&mut self, tag: &'static str) {
        let mut parent = self;
        while let Some(last) = parent.children.last_mut() {
            parent = last;
        }
        parent.children.push(Element { tag, children: Vec::new() });
    }

    fn outline(&self) -> String {
        format!("{}({})", self.tag, self.children.iter().map(Element::outline).collect::<String>())
    }
}

fn main() {
    let mut page = Element { tag: "html", children: vec![] };
    page.append_deepest("body");
    page.append_deepest("p");
    assert_eq!(page.outline(), "html(body(p()))");
}

// ---- hidden ----
// The descent follows the last child while there is one, and pushes where it stops.

//-         while let Some(last) = parent.children.last_mut() {
//-             parent = last;
//+         while !parent.children.is_empty() {
//+             parent = parent.children.last_mut().unwrap();
