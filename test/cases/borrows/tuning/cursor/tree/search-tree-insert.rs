use std::cmp::Ordering;

struct Node<K> {
    key: K,
    left: Option<Box<Node<K>>>,
    right: Option<Box<Node<K>>>,
}

struct Set<K> {
    root: Option<Box<Node<K>>>,
}

impl<K: Ord> Set<K> {
    fn insert(&mut self, key: K) -> bool {
        let mut link = &mut self.root;
        while let Some(node) = link.as_mut() {
            link = match key.cmp(&node.key) {
                Ordering::Less => &mut node.left,
                Ordering::Greater => &mut node.right,
                Ordering::Equal => return false,
            };
        }
        *link = Some(Box::new(Node { key, left: None, right: None }));
        true
    }
}

fn main() {
    let mut set = Set { root: None };
    assert_eq!([5, 2, 8, 2].map(|key| set.insert(key)), [true, true, true, false]);
    let root = set.root.unwrap();
    assert_eq!((root.left.unwrap().key, root.right.unwrap().key), (2, 8));
}

// ---- hidden ----
// The descent borrows the link through `as_mut`, and then assigns to it.

//-         while let Some(node) = link.as_mut() {
//+         while let Some(node) = link {
