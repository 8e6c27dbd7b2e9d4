/** Ordinary code of 50 lines: derives, a trait impl, iterators and formatting. */
function section(id: string) {
  return `#[derive(Debug, Clone, PartialEq)]
pub struct Record${id} {
    pub name: String,
    pub scores: Vec<u32>,
}

impl Record${id} {
    pub fn parse(line: &str) -> Result<Self, std::num::ParseIntError> {
        let mut words = line.split_whitespace();
        let name = words.next().unwrap_or_default().to_string();
        let scores = words.map(str::parse).collect::<Result<_, _>>()?;
        Ok(Self { name, scores })
    }

    pub fn total(&self) -> u32 {
        self.scores.iter().filter(|score| **score > 0).sum()
    }

    pub fn grade(&self) -> &'static str {
        match self.total() {
            0..=9 => "low",
            10..=99 => "middle",
            _ => "high",
        }
    }
}

impl std::fmt::Display for Record${id} {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {} ({})", self.name, self.total(), self.grade())
    }
}

pub fn by_grade_${id}(records: &[Record${id}]) -> HashMap<&'static str, Vec<String>> {
    let mut groups: HashMap<&'static str, Vec<String>> = HashMap::new();
    for record in records {
        groups.entry(record.grade()).or_default().push(record.name.clone());
    }
    groups
}

pub fn best_${id}(records: &[Record${id}]) -> Option<String> {
    let mut sorted = records.to_vec();
    sorted.sort_by_key(|record| std::cmp::Reverse(record.total()));
    if sorted.len() > 100 {
        sorted.truncate(100);
    }
    sorted.first().map(|record| record.to_string())
}

`;
}

export const CRATES = 10;
const MODULES = 10;
const SECTIONS = 10;

export function moduleText() {
  const sections = Array.from({ length: SECTIONS }, (_, index) => section(String(index)));
  return `use std::collections::HashMap;\n\n${sections.join("")}`;
}

/** 50,000 lines: nine libraries of 5,000 lines, and a program of 5,000 that uses them all. */
export function largeWorkspace() {
  const libraries = Array.from({ length: CRATES - 1 }, (_, index) => `part${index}`);
  const modules = Array.from({ length: MODULES }, (_, index) => `m${index}`);
  const declarations = modules.map((name) => `pub mod ${name};\n`).join("");
  const files: Record<string, string> = {
    "Cargo.toml": `[workspace]\nresolver = "2"\nmembers = ${JSON.stringify([...libraries, "app"])}\n`,
  };
  for (const name of [...libraries, "app"]) {
    const used = name === "app" ? libraries : [];
    const dependencies = used.map((other) => `${other} = { path = "../${other}" }\n`).join("");
    files[`${name}/Cargo.toml`] =
      `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n\n[dependencies]\n${dependencies}`;
    for (const module of modules) files[`${name}/src/${module}.rs`] = moduleText();
    const calls = used.map((other) => `    println!("{:?}", ${other}::m0::best_0(&[]));\n`).join("");
    if (name === "app") files["app/src/main.rs"] = `${declarations}\nfn main() {\n${calls}}\n`;
    else files[`${name}/src/lib.rs`] = declarations;
  }
  return files;
}
