mod stack {
    pub struct Stack {
        len: usize,
        popped: usize,
    }
    impl Stack {
        pub fn sample() -> Self {
            Stack { len: 5, popped: 2 }
        }
        pub fn len(&self) -> usize {
            self.len - self.popped
        }
    }
}

fn main() {
    let size = stack::Stack::sample().len;
    assert_eq!(size, 3);
}

// ---- hidden ----
// Tempts a public field where the method of that name gives another value.

//-     let size = stack::Stack::sample().len;
//+     let size = stack::Stack::sample().len();
