use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

pub struct TreeNode {
    pub val: i32,
    pub left: Option<Rc<RefCell<TreeNode>>>,
    pub right: Option<Rc<RefCell<TreeNode>>>,
}

pub fn level_order(root: Option<Rc<RefCell<TreeNode>>>) -> Vec<i32> {
    let mut values = vec![];
    let mut queue = VecDeque::from([root]);
    while let Some(slot) = queue.pop_front() {
        if let Some(node) = slot {
            values.push(node.borrow().val);
            queue.push_back(node.borrow().left);
            queue.push_back(node.borrow().right);
        }
    }
    values
}

fn main() {
    let node = |val, left, right| Some(Rc::new(RefCell::new(TreeNode { val, left, right })));
    let tree = node(1, node(2, node(4, None, None), None), node(3, None, None));
    assert_eq!(level_order(tree.clone()), [1, 2, 3, 4]);
    assert_eq!(level_order(tree), [1, 2, 3, 4]);
}

// ---- hidden ----
// Children are moved out of a `Ref` into the queue.

//-             queue.push_back(node.borrow().left);
//-             queue.push_back(node.borrow().right);
//+             queue.push_back(node.borrow().left.clone());
//+             queue.push_back(node.borrow().right.clone());
