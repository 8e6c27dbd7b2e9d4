use std::cell::Cell;

struct Connection<'a> {
    port: u16,
    open: &'a Cell<u32>,
}

impl Drop for Connection<'_> {
    fn drop(&mut self) {
        self.open.set(self.open.get() - 1);
    }
}

fn close(connection: Connection) {
    println!("closing {}", connection.port);
}

fn main() {
    let open = Cell::new(1);
    let connection = Connection { port: 80, open: &open };
    close(connection);
    let report = (connection.port, open.get());
    assert_eq!(report, (80, 0));
}

// ---- hidden ----
// Tempts `&Connection` for `close`, which then closes nothing.

//-     let connection = Connection { port: 80, open: &open };
//+     let connection = Connection { port: 80, open: &open };
//+     let port = connection.port;

//-     let report = (connection.port, open.get());
//+     let report = (port, open.get());
