struct View {
    zoom: u32,
    offset: u32,
}

impl View {
    fn new() -> Self {
        View { zoom: 1, offset: 0 }
    }
}

fn main() {
    let view = View { offset: 10, ..Default::default() };
    assert_eq!(view.offset * view.zoom, 10);
    assert_eq!(View::new().zoom, 1);
}

// ---- hidden ----
// Tempts a derived `Default`: the zoom starts from zero, not as in `new`.

//-     let view = View { offset: 10, ..Default::default() };
//+     let view = View { offset: 10, ..View::new() };
