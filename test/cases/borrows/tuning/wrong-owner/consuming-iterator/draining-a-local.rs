struct Runner {
    name: String,
    seconds: u32,
}

fn podium(mut runners: Vec<Runner>) -> impl Iterator<Item = String> {
    runners.sort_by_key(|runner| runner.seconds);
    runners.drain(..).take(2).map(|runner| runner.name)
}

fn main() {
    let runners = [("ann", 70), ("bo", 61), ("cy", 65)]
        .map(|(name, seconds)| Runner { name: name.to_string(), seconds });
    assert_eq!(podium(runners.into()).collect::<Vec<_>>(), ["bo", "cy"]);
}

// ---- hidden ----
// A sorted local is drained into the returned iterator.

//-     runners.drain(..).take(2).map(|runner| runner.name)
//+     runners.into_iter().take(2).map(|runner| runner.name)
