#[derive(PartialEq, Debug)]
pub struct ListNode {
    pub val: i32,
    pub next: Option<Box<ListNode>>,
}

pub fn remove_elements(mut head: Option<Box<ListNode>>, val: i32) -> Option<Box<ListNode>> {
    let mut current = &mut head;
    loop {
        match current {
            None => break,
            Some(node) if node.val == val => *current = node.next,
            Some(node) => current = &mut node.next,
        }
    }
    head
}

fn list(values: &[i32]) -> Option<Box<ListNode>> {
    values.iter().rev().fold(None, |next, &val| Some(Box::new(ListNode { val, next })))
}

#[test]
fn removes_every_match() {
    assert_eq!(remove_elements(list(&[6, 1, 6, 6, 2, 6]), 6), list(&[1, 2]));
}

// ---- hidden ----
// One arm assigns through the cursor, and another advances it.

//-             Some(node) if node.val == val => *current = node.next,
//+             Some(node) if node.val == val => *current = node.next.take(),
