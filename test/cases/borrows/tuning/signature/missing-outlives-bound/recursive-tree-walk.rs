struct Node<T> {
    value: T,
    children: Vec<Node<T>>,
}

fn walk<'a, T>(node: &'a Node<T>) -> Box<dyn Iterator<Item = &'a T>> {
    Box::new(std::iter::once(&node.value).chain(node.children.iter().flat_map(walk)))
}

fn main() {
    let leaf = |value| Node { value, children: vec![] };
    let tree =
        Node { value: 1, children: vec![Node { value: 2, children: vec![leaf(3)] }, leaf(4)] };
    assert_eq!(walk(&tree).copied().collect::<Vec<_>>(), [1, 2, 3, 4]);
}

// ---- hidden ----
// A recursive walk boxes an iterator that borrows the tree.

//- fn walk<'a, T>(node: &'a Node<T>) -> Box<dyn Iterator<Item = &'a T>> {
//+ fn walk<'a, T>(node: &'a Node<T>) -> Box<dyn Iterator<Item = &'a T> + 'a> {
