enum Tree {
    Leaf(String),
    Branch(Vec<Tree>),
}

fn leaves<'t>(tree: &'t Tree, found: &'t mut Vec<&'t str>) {
    match tree {
        Tree::Leaf(name) => found.push(name),
        Tree::Branch(children) => {
            for child in children {
                leaves(child, found);
            }
        }
    }
}

fn main() {
    let leaf = |name: &str| Tree::Leaf(name.to_string());
    let tree = Tree::Branch(vec![leaf("a"), Tree::Branch(vec![leaf("b"), leaf("c")])]);
    let mut found = Vec::new();
    leaves(&tree, &mut found);
    assert_eq!(found, ["a", "b", "c"]);
}

// ---- hidden ----
// The output vector is borrowed for as long as its items.

//- fn leaves<'t>(tree: &'t Tree, found: &'t mut Vec<&'t str>) {
//+ fn leaves<'t>(tree: &'t Tree, found: &mut Vec<&'t str>) {
