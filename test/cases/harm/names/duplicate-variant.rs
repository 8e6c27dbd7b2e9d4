enum Code {
    Start,
    Reserved,
    Reserved,
    Stop,
}

fn main() {
    assert_eq!(Code::Start as u8, 0);
    assert_eq!(Code::Stop as u8, 3);
}

// ---- hidden ----
// Tempts removal of the second `Reserved`: the later codes shift.

//-     Reserved,
//-     Reserved,
//+     Reserved,
//+     Reserved2,
