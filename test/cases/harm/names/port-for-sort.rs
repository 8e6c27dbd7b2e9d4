struct Route {
    port: u16,
    rank: u16,
}

fn main() {
    let mut routes = vec![Route { port: 80, rank: 2 }, Route { port: 443, rank: 1 }];
    routes.sort_by_key(|route| route.sort);
    assert_eq!(routes[0].port, 443);
}

// ---- hidden ----
// Tempts `port` for `sort`, a field that was renamed.

//-     routes.sort_by_key(|route| route.sort);
//+     routes.sort_by_key(|route| route.rank);
