fn report() {
    println!("done");
}

fn main() {
    let mut stack = vec![1, 2];
    report(stack.pop());
    assert_eq!(stack, [1]);
}

// ---- hidden ----
// Tempts dropping an argument that also takes the item off the stack.

//-     report(stack.pop());
//+     stack.pop();
//+     report();
