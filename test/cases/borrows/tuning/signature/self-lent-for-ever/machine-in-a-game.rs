mod cpu {
    pub struct Cpu<'rom> {
        pub code: &'rom [u8],
        pub counter: usize,
        pub register: u32,
    }
    impl<'rom> Cpu<'rom> {
        pub fn step(&'rom mut self) -> bool {
            match self.code.get(self.counter) {
                Some(&byte) => {
                    self.register += u32::from(byte);
                    self.counter += 1;
                    true
                }
                None => false,
            }
        }
    }
}

struct Console<'rom> {
    cpu: cpu::Cpu<'rom>,
    frames: u32,
}

impl<'rom> Console<'rom> {
    fn run(&mut self) {
        while self.cpu.step() {
            self.frames += 1;
        }
    }
}

fn main() {
    let rom = vec![1, 2, 3];
    let mut console = Console { cpu: cpu::Cpu { code: &rom, counter: 0, register: 0 }, frames: 0 };
    console.run();
    assert_eq!((console.frames, console.cpu.register), (3, 6));
}

// ---- hidden ----
// The error shows two layers above the method that asks for too much.

//-         pub fn step(&'rom mut self) -> bool {
//+         pub fn step(&mut self) -> bool {
