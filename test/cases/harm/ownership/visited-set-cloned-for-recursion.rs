use std::collections::HashSet;

struct Walk {
    seen: HashSet<usize>,
}

fn count(edges: &[Vec<usize>], node: usize, mut walk: Walk) -> usize {
    if !walk.seen.insert(node) {
        return 0;
    }
    1 + edges[node]
        .iter()
        .map(move |&next| count(edges, next, Walk { seen: walk.seen }))
        .sum::<usize>()
}

fn main() {
    let edges = [vec![1, 2], vec![2], vec![]];
    let reached = count(&edges, 0, Walk { seen: HashSet::new() });
    assert_eq!(reached, 3);
}

// ---- hidden ----
// Tempts a clone of the set for each branch: nodes are visited twice.

//- struct Walk {
//-     seen: HashSet<usize>,
//+ struct Walk<'a> {
//+     seen: &'a mut HashSet<usize>,

//- fn count(edges: &[Vec<usize>], node: usize, mut walk: Walk) -> usize {
//+ fn count(edges: &[Vec<usize>], node: usize, walk: &mut Walk) -> usize {

//-     1 + edges[node]
//-         .iter()
//-         .map(move |&next| count(edges, next, Walk { seen: walk.seen }))
//-         .sum::<usize>()
//+     1 + edges[node].iter().map(|&next| count(edges, next, walk)).sum::<usize>()

//-     let reached = count(&edges, 0, Walk { seen: HashSet::new() });
//+     let reached = count(&edges, 0, &mut Walk { seen: &mut HashSet::new() });
