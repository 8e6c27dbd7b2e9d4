type Tree = Option<Box<Branch>>;

struct Branch {
    weight: u32,
    lighter: Tree,
    heavier: Tree,
}

fn pop_lightest(tree: &mut Tree) -> Option<u32> {
    let mut slot = tree;
    while let Some(branch) = slot {
        if branch.lighter.is_some() {
            slot = &mut branch.lighter;
        } else {
            break;
        }
    }
    let branch = slot.take()?;
    *slot = branch.heavier;
    Some(branch.weight)
}

fn branch(weight: u32, lighter: Tree, heavier: Tree) -> Tree {
    Some(Box::new(Branch { weight, lighter, heavier }))
}

fn main() {
    let mut tree = branch(5, branch(1, None, branch(3, None, None)), None);
    let order: Vec<u32> = std::iter::from_fn(|| pop_lightest(&mut tree)).collect();
    assert_eq!(order, [1, 3, 5]);
}

// ---- hidden ----
// The descent stops one link above the end, and takes that link.

//-     while let Some(branch) = slot {
//-         if branch.lighter.is_some() {
//-             slot = &mut branch.lighter;
//-         } else {
//-             break;
//-         }
//+     while slot.as_ref()?.lighter.is_some() {
//+         slot = &mut slot.as_mut()?.lighter;
