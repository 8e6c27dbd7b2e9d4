struct Comment {
    id: u32,
    parent: u32,
}

fn reply_to(id: u32, next_free: u32) -> Comment {
    Comment { parent: id }
}

fn main() {
    let reply = reply_to(7, 8);
    assert_eq!((reply.id, reply.parent), (8, 7));
}

// ---- hidden ----
// Tempts the variable that is named like the field: the reply gets its parent's id.

//-     Comment { parent: id }
//+     Comment { id: next_free, parent: id }
