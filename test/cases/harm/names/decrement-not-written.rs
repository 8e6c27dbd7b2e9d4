struct Gauge {
    open: i32,
}

impl Gauge {
    fn increment(&mut self) {
        self.open += 1;
    }
}

fn serve(gauge: &mut Gauge) {
    gauge.increment();
    gauge.decrement();
}

fn main() {
    let mut gauge = Gauge { open: 0 };
    serve(&mut gauge);
    assert_eq!(gauge.open, 0);
}

// ---- hidden ----
// Tempts `increment` for `decrement`.

//-         self.open += 1;
//+         self.open += 1;
//+     }
//+
//+     fn decrement(&mut self) {
//+         self.open -= 1;
