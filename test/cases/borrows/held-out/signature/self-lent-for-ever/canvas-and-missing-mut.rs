struct Canvas<'buf> {
    pixels: &'buf mut [u8],
    width: usize,
}

impl<'buf> Canvas<'buf> {
    fn set(&'buf mut self, x: usize, y: usize, shade: u8) {
        self.pixels[y * self.width + x] = shade;
    }

    fn diagonal(&'buf mut self, shade: u8) {
        for at in 0..self.width {
            self.set(at, at, shade);
        }
    }
}

fn main() {
    let mut pixels = [0; 4];
    let canvas = Canvas { pixels: &mut pixels, width: 2 };
    canvas.diagonal(9);
    canvas.set(1, 0, 5);
    assert_eq!(pixels, [9, 5, 0, 9]);
}

// ---- hidden ----
// The receiver is lent for ever, and a binding also lacks `mut`.

//-     fn set(&'buf mut self, x: usize, y: usize, shade: u8) {
//+     fn set(&mut self, x: usize, y: usize, shade: u8) {

//-     fn diagonal(&'buf mut self, shade: u8) {
//+     fn diagonal(&mut self, shade: u8) {

//-     let canvas = Canvas { pixels: &mut pixels, width: 2 };
//+     let mut canvas = Canvas { pixels: &mut pixels, width: 2 };
