struct Door {
    locked: bool,
}

impl Door {
    fn lock(&mut self) {
        self.locked = true;
    }
}

fn main() {
    let mut door = Door { locked: false };
    door.lock();
    door.unlock();
    assert!(!door.locked);
}

// ---- hidden ----
// Tempts `lock` for `unlock`.

//-         self.locked = true;
//+         self.locked = true;
//+     }
//+
//+     fn unlock(&mut self) {
//+         self.locked = false;
