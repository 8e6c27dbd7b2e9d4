#[derive(Debug)]
struct Fighter {
    health: i32,
    power: i32,
}

impl Fighter {
    fn strike(&mut self, other: &mut Fighter) {
        other.health -= self.power;
        self.power += 1;
    }
}

struct Arena {
    fighters: Vec<Fighter>,
}

impl Arena {
    fn attack(&mut self, attacker: usize, defender: usize) {
        let first = &mut self.fighters[attacker];
        let second = &mut self.fighters[defender];
        first.strike(second);
    }
}

#[test]
fn works_in_both_directions() {
    let mut arena =
        Arena { fighters: vec![Fighter { health: 9, power: 2 }, Fighter { health: 9, power: 3 }] };
    arena.attack(0, 1);
    arena.attack(1, 0);
    assert_eq!((arena.fighters[0].health, arena.fighters[1].health), (6, 7));
    assert_eq!(arena.fighters[1].power, 4);
}

// ---- hidden ----
// Two fighters at any two places of a list change each other.

//-         let first = &mut self.fighters[attacker];
//-         let second = &mut self.fighters[defender];
//+         let [first, second] = self.fighters.get_disjoint_mut([attacker, defender]).unwrap();
