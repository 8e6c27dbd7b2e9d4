fn main() {
    let mut open_ids: Vec<usize> = vec![2, 0, 1];
    let closed = 2;
    open_ids.delete(closed);
    assert_eq!(open_ids, [0, 1]);
}

// ---- hidden ----
// Tempts `remove` for `delete`: the value is taken for an index.

//-     open_ids.delete(closed);
//+     open_ids.retain(|&id| id != closed);
