#[derive(Debug, Clone, Copy, PartialEq)]
struct NodeId(usize);

#[derive(Default)]
struct Arena {
    ids: Vec<NodeId>,
    edges: Vec<(usize, usize)>,
}

impl Arena {
    fn add(&mut self) -> &NodeId {
        self.ids.push(NodeId(self.ids.len()));
        self.ids.last().unwrap()
    }

    fn connect(&mut self, from: usize, to: usize) {
        self.edges.push((from, to));
    }
}

fn main() {
    let mut arena = Arena::default();
    let start = arena.add();
    let end = arena.add();
    arena.connect(start.0, end.0);
    assert_eq!(arena.edges, [(0, 1)]);
}

// ---- hidden ----
// The id is returned by reference, so a second one cannot be made.

//-     fn add(&mut self) -> &NodeId {
//+     fn add(&mut self) -> NodeId {

//-         self.ids.last().unwrap()
//+         *self.ids.last().unwrap()
