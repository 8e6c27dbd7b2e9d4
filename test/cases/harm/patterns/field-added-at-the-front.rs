enum Event {
    Click(u32, u32, u32),
}

fn main() {
    let (time, x, y) = (900, 3, 4);
    let Event::Click(left, top) = Event::Click(time, x, y);
    assert_eq!((left, top), (3, 4));
}

// ---- hidden ----
// Tempts `..` at the end: the names shift by one.

//-     let Event::Click(left, top) = Event::Click(time, x, y);
//+     let Event::Click(_, left, top) = Event::Click(time, x, y);
