struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

struct List {
    head: Option<Box<Node>>,
}

impl List {
    fn push_back(&mut self, value: i32) {
        let mut link = &mut self.head;
        while let Some(node) = link.as_mut() {
            link = &mut node.next;
        }
        *link = Some(Box::new(Node { value, next: None }));
    }

    fn to_vec(&self) -> Vec<i32> {
        std::iter::successors(self.head.as_deref(), |node| node.next.as_deref())
            .map(|node| node.value)
            .collect()
    }
}

fn main() {
    let mut list = List { head: None };
    for value in 1..=3 {
        list.push_back(value);
    }
    assert_eq!(list.to_vec(), [1, 2, 3]);
}

// ---- hidden ----
// The loop moves the `&mut` cursor into its pattern, and needs it afterwards.

//-         while let Some(node) = link.as_mut() {
//+         while let Some(node) = link {
