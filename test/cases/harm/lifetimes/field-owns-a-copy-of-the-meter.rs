use std::cell::Cell;

struct Lamp<'a> {
    meter: &'a Cell<u32>,
}

fn install() -> (Lamp<'static>, Cell<u32>) {
    let meter = Cell::new(0);
    (Lamp { meter: &meter }, meter)
}

fn main() {
    let (lamp, meter) = install();
    lamp.meter.set(60);
    assert_eq!(meter.get(), 60);
}

// ---- hidden ----
// Tempts an owned field with a clone of the meter: the usage is counted in the copy.

//- fn install() -> (Lamp<'static>, Cell<u32>) {
//-     let meter = Cell::new(0);
//-     (Lamp { meter: &meter }, meter)
//+ fn install(meter: &Cell<u32>) -> Lamp<'_> {
//+     Lamp { meter }

//-     let (lamp, meter) = install();
//+     let meter = Cell::new(0);
//+     let lamp = install(&meter);
