#[derive(Default)]
struct Particle {
    is_alive: bool,
    age: u32,
}

fn spawn(pool: &mut Vec<Particle>) -> &mut Particle {
    let particle = match pool.iter_mut().find(|particle| !particle.is_alive) {
        Some(free) => free,
        None => {
            pool.push(Particle::default());
            pool.last_mut().unwrap()
        }
    };
    particle.is_alive = true;
    particle
}

fn main() {
    let mut pool = Vec::new();
    spawn(&mut pool).age = 1;
    spawn(&mut pool).age = 2;
    pool[0].is_alive = false;
    spawn(&mut pool).age = 3;
    assert_eq!(pool.iter().map(|particle| particle.age).collect::<Vec<_>>(), [3, 2]);
}

// ---- hidden ----
// A `match` on a search returns the free slot, or grows the pool.

//-     let particle = match pool.iter_mut().find(|particle| !particle.is_alive) {
//-         Some(free) => free,
//+     let particle = match pool.iter().position(|particle| !particle.is_alive) {
//+         Some(free) => &mut pool[free],
