enum Instruction {
    Push(i64),
    Add,
    Print(String),
}

struct Vm {
    program: Vec<Instruction>,
    stack: Vec<i64>,
    output: String,
}

impl Vm {
    fn pop(&mut self) -> i64 {
        self.stack.pop().expect("stack underflow")
    }

    fn run(&mut self) {
        for instruction in &self.program {
            match instruction {
                Instruction::Push(value) => self.stack.push(*value),
                Instruction::Add => {
                    let sum = self.pop() + self.pop();
                    self.stack.push(sum);
                }
                Instruction::Print(label) => {
                    let value = self.pop();
                    self.output += &format!("{label}{value}");
                }
            }
        }
    }
}

fn main() {
    let program = vec![
        Instruction::Push(2),
        Instruction::Push(3),
        Instruction::Add,
        Instruction::Print("sum=".into()),
    ];
    let mut vm = Vm { program, stack: vec![], output: String::new() };
    vm.run();
    assert_eq!(vm.output, "sum=5");
    assert_eq!(vm.program.len(), 4);
}

// ---- hidden ----
// The instruction is borrowed from one field while methods change another.

//-     fn pop(&mut self) -> i64 {
//-         self.stack.pop().expect("stack underflow")
//+     fn pop(stack: &mut Vec<i64>) -> i64 {
//+         stack.pop().expect("stack underflow")

//-                     let sum = self.pop() + self.pop();
//+                     let sum = Self::pop(&mut self.stack) + Self::pop(&mut self.stack);

//-                     let value = self.pop();
//+                     let value = Self::pop(&mut self.stack);
