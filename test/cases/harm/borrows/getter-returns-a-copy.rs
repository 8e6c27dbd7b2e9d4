struct Team {
    members: Vec<&'static str>,
}

impl Team {
    fn members(&self) -> Vec<&'static str> {
        self.members.clone()
    }
}

fn main() {
    let mut team = Team { members: vec!["ann"] };
    let members = team.members();
    members.push("bo");
    assert_eq!(team.members(), ["ann", "bo"]);
}

// ---- hidden ----
// Tempts `let mut members`: the getter's result is a copy.

//-     let members = team.members();
//+     let members = &mut team.members;
