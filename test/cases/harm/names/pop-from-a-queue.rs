use std::collections::VecDeque;

fn main() {
    let mut waiting = VecDeque::new();
    waiting.push_back("first");
    waiting.push_back("second");
    let served = waiting.pop();
    assert_eq!(served, Some("first"));
}

// ---- hidden ----
// Tempts `pop_back` for `pop`: the queue becomes a stack.

//-     let served = waiting.pop();
//+     let served = waiting.pop_front();
