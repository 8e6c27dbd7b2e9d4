struct Machine {
    stack: Vec<i32>,
    trace: Vec<(usize, i32)>,
}

impl Machine {
    fn pop(&mut self) -> i32 {
        self.stack.pop().unwrap()
    }

    fn log(&mut self, depth: usize, value: i32) {
        self.trace.push((depth, value));
    }
}

fn main() {
    let mut machine = Machine { stack: vec![4, 5], trace: Vec::new() };
    machine.log(machine.stack.len(), machine.pop());
    assert_eq!(machine.trace, [(2, 5)]);
}

// ---- hidden ----
// Tempts hoisting the second argument above the first.

//-     machine.log(machine.stack.len(), machine.pop());
//+     let entry = (machine.stack.len(), machine.pop());
//+     machine.log(entry.0, entry.1);
