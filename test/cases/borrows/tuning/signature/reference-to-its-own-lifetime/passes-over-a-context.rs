struct Context<'a> {
    source: &'a str,
    notes: Vec<&'a str>,
}

type Pass<'a> = fn(&'a mut Context<'a>);

fn first_line(context: &mut Context) {
    context.notes.extend(context.source.lines().next());
}

fn last_line(context: &mut Context) {
    context.notes.extend(context.source.lines().last());
}

fn run<'a>(source: &'a str, passes: &[Pass<'a>]) -> Vec<&'a str> {
    let mut context = Context { source, notes: vec![] };
    for pass in passes {
        pass(&mut context);
    }
    context.notes
}

fn main() {
    let mut passes: Vec<Pass> = Vec::new();
    passes.push(first_line);
    passes.push(last_line);
    assert_eq!(run("a\nb\nc", &passes), ["a", "c"]);
}

// ---- hidden ----
// A function pointer's alias has `&'a mut Context<'a>`.

//- type Pass<'a> = fn(&'a mut Context<'a>);
//+ type Pass<'a> = fn(&mut Context<'a>);
