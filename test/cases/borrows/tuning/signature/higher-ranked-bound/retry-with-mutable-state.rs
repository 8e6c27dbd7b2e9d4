struct Connection {
    attempts: u32,
}

fn retry<'s, T>(
    connection: &'s mut Connection,
    operation: impl Fn(&'s mut Connection) -> Option<T>,
) -> Option<T> {
    for _ in 0..5 {
        if let Some(value) = operation(connection) {
            return Some(value);
        }
    }
    None
}

fn main() {
    let mut connection = Connection { attempts: 0 };
    let reply = retry(&mut connection, |link| {
        link.attempts += 1;
        (link.attempts == 3).then_some("pong")
    });
    assert_eq!((reply, connection.attempts), (Some("pong"), 3));
}

// ---- hidden ----
// The closure gets `&'s mut` state, so it can be called only once.

//- fn retry<'s, T>(
//-     connection: &'s mut Connection,
//-     operation: impl Fn(&'s mut Connection) -> Option<T>,
//+ fn retry<T>(
//+     connection: &mut Connection,
//+     operation: impl Fn(&mut Connection) -> Option<T>,
