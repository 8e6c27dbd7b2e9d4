use std::cell::RefCell;
use std::rc::{Rc, Weak};

struct Team {
    members: Vec<String>,
}

struct Player {
    team: Weak<RefCell<Team>>,
}

impl Player {
    fn team_size(&self) -> usize {
        let Some(team) = self.team.upgrade() else { return 0 };
        team.borrow().members.len()
    }
}

fn main() {
    let team = Rc::new(RefCell::new(Team { members: vec!["ann".into(), "bo".into()] }));
    let player = Player { team: Rc::downgrade(&team) };
    assert_eq!(player.team_size(), 2);
    drop(team);
    assert_eq!(player.team_size(), 0);
}

// ---- hidden ----
// The guard in the last expression outlives the local that it borrows.

//-         team.borrow().members.len()
//+         let size = team.borrow().members.len();
//+         size
