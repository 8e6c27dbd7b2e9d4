use std::cell::RefCell;
use std::rc::Rc;

#[derive(Default)]
struct Task {
    id: usize,
    is_queued: bool,
}

#[derive(Default)]
struct Runner {
    queue: Vec<Rc<RefCell<Task>>>,
}

impl Runner {
    fn submit(&mut self, task: Rc<RefCell<Task>>) {
        let mut state = task.borrow_mut();
        state.id = self.queue.len() + 1;
        state.is_queued = true;
        self.queue.push(task);
    }
}

#[test]
fn numbers_the_tasks() {
    let mut runner = Runner::default();
    let task = Rc::<RefCell<Task>>::default();
    runner.submit(Rc::default());
    runner.submit(task.clone());
    assert_eq!((task.borrow().id, task.borrow().is_queued), (2, true));
    assert!(Rc::ptr_eq(&task, &runner.queue[1]));
}

// ---- hidden ----
// The `Rc` is stored while a named guard of it still lives.

//-         state.is_queued = true;
//+         state.is_queued = true;
//+         drop(state);
