fn main() {
    let children = [vec![1], vec![2], vec![]];
    let mut reached = vec![0];
    for node in &reached {
        for child in &children[*node] {
            reached.push(*child);
        }
    }
    assert_eq!(reached, [0, 1, 2]);
}

// ---- hidden ----
// Tempts a loop over a copy: the new items are never visited.

//-     for node in &reached {
//-         for child in &children[*node] {
//-             reached.push(*child);
//-         }
//+     let mut at = 0;
//+     while at < reached.len() {
//+         reached.extend(&children[reached[at]]);
//+         at += 1;
