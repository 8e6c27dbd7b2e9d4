struct Layer {
    values: Vec<i32>,
    bias: i32,
}

impl Layer {
    fn feed(&mut self, before: &Layer) {
        self.values = before.values.iter().map(|value| value * 2 + self.bias).collect();
    }
}

struct Network {
    layers: Vec<Layer>,
}

impl Network {
    fn forward(&mut self) {
        for depth in 1..self.layers.len() {
            let previous = &self.layers[depth - 1];
            self.layers[depth].feed(previous);
        }
    }
}

fn main() {
    let layer = |values, bias| Layer { values, bias };
    let mut network =
        Network { layers: vec![layer(vec![1, 2], 0), layer(vec![], 1), layer(vec![], 0)] };
    network.forward();
    assert_eq!(network.layers[2].values, [6, 10]);
}

// ---- hidden ----
// Each layer is computed from the one before it.

//-             let previous = &self.layers[depth - 1];
//-             self.layers[depth].feed(previous);
//+             let (done, rest) = self.layers.split_at_mut(depth);
//+             rest[0].feed(&done[depth - 1]);
