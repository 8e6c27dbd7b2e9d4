#[derive(Debug, PartialEq)]
enum Op {
    Add,
    Mov,
    Nop,
}

fn decode(symbol: char) -> Op {
    match symbol {
        '+' => Op::Add,
        '=' => Op::Mov,
        '%' => Op::Mod,
        _ => Op::Nop,
    }
}

fn main() {
    assert_ne!(decode('%'), decode('='));
}

// ---- hidden ----
// Tempts `Op::Mov` for `Op::Mod`.

//-     Mov,
//+     Mov,
//+     Mod,
