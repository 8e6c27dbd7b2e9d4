struct Sensor {
    name: String,
    reading: i32,
}

struct Station {
    sensors: Vec<Sensor>,
    log: Vec<String>,
}

impl Station {
    fn note(&mut self, text: &str) {
        self.log.push(format!("reset {text}"));
    }

    fn reset_faulty(&mut self) {
        for sensor in &mut self.sensors {
            if sensor.reading < 0 {
                sensor.reading = 0;
                self.note(&sensor.name);
            }
        }
    }
}

fn main() {
    let sensor = |name: &str, reading| Sensor { name: name.into(), reading };
    let mut station = Station { sensors: vec![sensor("wind", -1), sensor("rain", 4)], log: vec![] };
    station.reset_faulty();
    assert_eq!(station.log, ["reset wind"]);
    assert_eq!(station.sensors[0].reading, 0);
}

// ---- hidden ----
// The logging method takes all of `self`, and uses one field.

//-     fn note(&mut self, text: &str) {
//-         self.log.push(format!("reset {text}"));
//+     fn note(log: &mut Vec<String>, text: &str) {
//+         log.push(format!("reset {text}"));

//-                 self.note(&sensor.name);
//+                 Self::note(&mut self.log, &sensor.name);
