fn union(groups: &mut Vec<Vec<char>>, into: usize, from: usize) {
    if into != from {
        groups[into].append(&mut groups[from]);
    }
}

fn main() {
    let mut groups = vec![vec!['a'], vec!['b'], vec!['c']];
    union(&mut groups, 2, 0);
    union(&mut groups, 1, 2);
    union(&mut groups, 1, 1);
    assert_eq!(groups, [vec![], vec!['b', 'c', 'a'], vec![]]);
}

// ---- hidden ----
// One inner vector is appended to another.

//-         groups[into].append(&mut groups[from]);
//+         let [target, source] = groups.get_disjoint_mut([into, from]).unwrap();
//+         target.append(source);
