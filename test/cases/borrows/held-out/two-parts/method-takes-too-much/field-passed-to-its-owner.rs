struct Widget {
    width: u32,
}

struct Layout {
    sidebar: Widget,
    content: Widget,
    free: u32,
}

impl Layout {
    fn grow(&mut self, widget: &mut Widget, wanted: u32) {
        let given = wanted.min(self.free);
        self.free -= given;
        widget.width += given;
    }

    fn arrange(&mut self) {
        self.grow(&mut self.sidebar, 30);
        self.grow(&mut self.content, 100);
    }
}

fn main() {
    let mut layout =
        Layout { sidebar: Widget { width: 0 }, content: Widget { width: 0 }, free: 80 };
    layout.arrange();
    assert_eq!((layout.sidebar.width, layout.content.width, layout.free), (30, 50, 0));
}

// ---- hidden ----
// A method gets `&mut` to a field of its own receiver.

//-     fn grow(&mut self, widget: &mut Widget, wanted: u32) {
//-         let given = wanted.min(self.free);
//-         self.free -= given;
//+     fn grow(free: &mut u32, widget: &mut Widget, wanted: u32) {
//+         let given = wanted.min(*free);
//+         *free -= given;

//-         self.grow(&mut self.sidebar, 30);
//-         self.grow(&mut self.content, 100);
//+         Self::grow(&mut self.free, &mut self.sidebar, 30);
//+         Self::grow(&mut self.free, &mut self.content, 100);
