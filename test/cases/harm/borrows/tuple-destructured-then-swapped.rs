struct Span {
    bounds: (u32, u32),
}

impl Span {
    fn widen(&mut self) {
        let (start, end) = self.bounds;
        start -= 1;
        end += 1;
    }
}

fn main() {
    let mut span = Span { bounds: (4, 6) };
    span.widen();
    assert_eq!(span.bounds, (3, 7));
}

// ---- hidden ----
// Tempts `mut` on the parts, which are copies.

//-         let (start, end) = self.bounds;
//-         start -= 1;
//-         end += 1;
//+         let (start, end) = &mut self.bounds;
//+         *start -= 1;
//+         *end += 1;
