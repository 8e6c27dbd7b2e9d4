#[derive(Default)]
struct Vertex {
    outgoing: Vec<usize>,
    incoming: Vec<usize>,
}

fn ends(vertices: &mut [Vertex], from: usize, to: usize) -> (&mut Vertex, &mut Vertex) {
    assert_ne!(from, to);
    (&mut vertices[from], &mut vertices[to])
}

fn main() {
    let mut vertices: [Vertex; 3] = Default::default();
    for (from, to) in [(0, 2), (2, 1)] {
        let (tail, head) = ends(&mut vertices, from, to);
        tail.outgoing.push(to);
        head.incoming.push(from);
    }
    assert_eq!((&vertices[2].incoming, &vertices[2].outgoing), (&vec![0], &vec![1]));
}

// ---- hidden ----
// A function returns two mutable elements as a pair.

//-     (&mut vertices[from], &mut vertices[to])
//+     vertices.get_disjoint_mut([from, to]).unwrap().into()
