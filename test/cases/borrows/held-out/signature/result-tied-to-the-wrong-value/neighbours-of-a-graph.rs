struct Graph {
    edges: Vec<Vec<usize>>,
}

struct Search<'g> {
    graph: &'g Graph,
    order: Vec<usize>,
}

impl<'g> Search<'g> {
    fn neighbours(&self, node: usize) -> &[usize] {
        &self.graph.edges[node]
    }

    fn visit(&mut self, node: usize) {
        if self.order.contains(&node) {
            return;
        }
        self.order.push(node);
        for &next in self.neighbours(node) {
            self.visit(next);
        }
    }
}

fn main() {
    let graph = Graph { edges: vec![vec![2, 1], vec![3], vec![3], vec![0]] };
    let mut search = Search { graph: &graph, order: vec![] };
    search.visit(0);
    assert_eq!(search.order, [0, 2, 3, 1]);
}

// ---- hidden ----
// The neighbours live in the graph, but are tied to the search that is changed in the loop.

//-     fn neighbours(&self, node: usize) -> &[usize] {
//+     fn neighbours(&self, node: usize) -> &'g [usize] {
