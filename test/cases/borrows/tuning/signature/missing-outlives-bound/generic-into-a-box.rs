trait Shape {
    fn area(&self) -> u32;
}

struct Scaled<'a> {
    side: &'a u32,
}

impl Shape for Scaled<'_> {
    fn area(&self) -> u32 {
        self.side * self.side
    }
}

struct Scene<'a> {
    shapes: Vec<Box<dyn Shape + 'a>>,
}

impl<'a> Scene<'a> {
    fn add<S: Shape>(&mut self, shape: S) {
        self.shapes.push(Box::new(shape));
    }
}

fn main() {
    let side = 3;
    let mut scene = Scene { shapes: vec![] };
    scene.add(Scaled { side: &side });
    assert_eq!(scene.shapes.iter().map(|shape| shape.area()).sum::<u32>(), 9);
}

// ---- hidden ----
// The type parameter must outlive the box's lifetime.

//-     fn add<S: Shape>(&mut self, shape: S) {
//+     fn add<S: Shape + 'a>(&mut self, shape: S) {
