struct Window {
    height: u32,
    width: u32,
}

fn main() {
    let (width, height) = (800, 600);
    let window = Window(width, height);
    assert_eq!((window.width, window.height), (800, 600));
}

// ---- hidden ----
// Tempts field names in the order of declaration, which is not that of the arguments.

//-     let window = Window(width, height);
//+     let window = Window { width, height };
