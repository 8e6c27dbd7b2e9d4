use std::cell::RefCell;
use std::rc::Rc;

#[derive(Default)]
struct Room {
    is_lit: bool,
    doors: Vec<Rc<RefCell<Room>>>,
}

fn light_all(start: &Rc<RefCell<Room>>) -> usize {
    let mut count = 0;
    let mut stack = vec![start];
    while let Some(room) = stack.pop() {
        let mut inside = room.borrow_mut();
        if !inside.is_lit {
            inside.is_lit = true;
            count += 1;
            for door in &inside.doors {
                stack.push(door);
            }
        }
    }
    count
}

fn main() {
    let (hall, kitchen) = (Rc::<RefCell<Room>>::default(), Rc::<RefCell<Room>>::default());
    hall.borrow_mut().doors.push(kitchen.clone());
    kitchen.borrow_mut().doors.push(hall.clone());
    assert_eq!(light_all(&hall), 2);
    assert!(kitchen.borrow().is_lit);
}

// ---- hidden ----
// The stack holds references into guards that end with each round.

//-     let mut stack = vec![start];
//+     let mut stack = vec![start.clone()];

//-                 stack.push(door);
//+                 stack.push(door.clone());
