struct Tree {
    label: char,
    left: Option<Box<Tree>>,
    right: Option<Box<Tree>>,
}

impl Tree {
    fn mirror(&mut self) {
        let left = self.left;
        self.left = self.right;
        self.right = left;
        for child in [&mut self.left, &mut self.right].into_iter().flatten() {
            child.mirror();
        }
    }

    fn in_order(&self) -> String {
        let side = |child: &Option<Box<Tree>>| {
            child.as_ref().map_or(String::new(), |tree| tree.in_order())
        };
        format!("{}{}{}", side(&self.left), self.label, side(&self.right))
    }
}

fn main() {
    let node = |label, left, right| Some(Box::new(Tree { label, left, right }));
    let mut tree =
        node('c', node('b', node('a', None, None), None), node('d', None, None)).unwrap();
    tree.mirror();
    assert_eq!(tree.in_order(), "dcba");
}

// ---- hidden ----
// Two fields behind `&mut` change places through a variable.

//-         let left = self.left;
//-         self.left = self.right;
//-         self.right = left;
//+         std::mem::swap(&mut self.left, &mut self.right);
