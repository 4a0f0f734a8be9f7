use crate::run;

#[test]
fn run_answers_each_query() {
    let (script, answers): (String, String) = [
        ("hull", "none\n"),
        ("extreme 1 0", "none\n"),
        (
            "insert 0 0\ninsert 4 0\nINSERT 4 0 # twice\n\n Insert\t0 3\ninsert 1 1",
            "",
        ),
        ("hull", "0 0 4 0 0 3\n"),
        ("extreme 0 1", "0 3\n"),
        (
            "locate 1 1\nlocate 2 0\nlocate 5 5",
            "inside\nboundary\noutside\n",
        ),
        ("neighbors 0 0\nneighbors 1 1", "0 3 4 0\nnone\n"),
        ("tangents 4 3\ntangents 1 1", "4 0 0 3\nnone\n"),
        ("meets 4 0 4 1\nmeets 5 0 5 1", "yes\nno\n"),
        (
            "crossing 0 1 1 1\ncrossing 5 0 5 1",
            "0 3 0 0 4 0 0 3\nnone\n",
        ),
        ("delete 4 0\nhull", "0 0 4 0 0 3\n"),
        ("delete 4.0 -0\nhull", "0 0 1 1 0 3\n"),
    ]
    .map(|(commands, answers)| (format!("{commands}\n"), answers))
    .into_iter()
    .unzip();
    for coords in ["f64", "i64", "rational"] {
        assert_eq!(
            run(&format!("run --coords {coords} -"), &script).quiet(),
            answers
        );
    }
    let windows = format!("\u{feff}{}", script.replace('\n', "\r\n"));
    let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(run("run", utf16).quiet(), answers);
}

#[test]
fn a_bad_command_names_its_line_after_the_answers_that_were_due() {
    for (command, cause) in [
        ("delete 2 1", "no such point"),
        ("remove 1 2", "unknown command \"remove\""),
        ("insert 1", "`insert X Y`"),
        ("hull 1", "`hull`"),
        ("locate 1 NaN", "\"NaN\""),
        ("meets 1 2 1 2", "two different points"),
    ] {
        let outcome = run("run", format!("insert 1 2\nhull\n\n{command}\nhull\n"));
        assert_eq!(outcome.fails(&["line 4:", cause]), "1 2\n");
    }
}

#[test]
fn lines_finds_the_lowest() {
    let script = "min 0\ninsert 1 0\ninsert -1 4\nmin 1\nmin 2\ndelete -1 4\nmin 3\n";
    let answers = "none\n1 0\n-1 4\n1 0\n";
    for verb in ["lines", "lines --kinetic"] {
        assert_eq!(run(verb, script).quiet(), answers);
        run(verb, "delete 1 0\n").fails(&["line 1", "no such line"]);
    }
    let back_in_time = format!("{script}min 0\n");
    assert_eq!(
        run("lines", &back_in_time).quiet(),
        format!("{answers}1 0\n")
    );
    assert_eq!(
        run("lines --kinetic", &back_in_time).fails(&["line 8", "time"]),
        answers
    );
}

#[test]
fn level_lists_its_pieces() {
    let pieces = "0 1\n-1 0\n1 0\n0 1\n";
    assert_eq!(run("level -k 2", "1 0\n-1 0\n0 1\n").quiet(), pieces);
    assert_eq!(
        run("level -k 2", "intercept,slope\n0,1\n0,-1\n1,0\n").quiet(),
        pieces
    );
    run("level -k 4", "1 0\n-1 0\n0 1\n").fails(&["4", "3"]);
}

#[test]
fn hull_keeps_the_vertices_of_every_batch() {
    let inner = "1 1\n".repeat(70_000);
    let points = format!("0 0\n{inner}4 0\n{inner}0 3\n");
    assert_eq!(run("hull", points).quiet(), "0 0\n4 0\n0 3\n");
}

#[test]
fn each_window_measures_as_it_would_alone() {
    let rows: Vec<_> = (0..60)
        .map(|step| format!("{} {}\n", step * step % 5, step * 7 / 4 % 4))
        .collect();
    let without_row = |line: &str| line.split_once(',').unwrap().1.to_owned();
    let slid = run("window --size 6", rows.concat()).quiet();
    assert_eq!(slid.lines().count(), 1 + rows.len());
    for (row, line) in slid.lines().enumerate().skip(1) {
        let alone = run("window --size 6", rows[row.saturating_sub(6)..row].concat()).quiet();
        assert_eq!(
            line,
            format!("{row},{}", without_row(alone.lines().last().unwrap()))
        );
    }
}

#[test]
fn window_prints_area_and_perimeter_until_a_bad_row() {
    let outcome = run("window --size 3", "0 0\n4 0\n0 3\n8 -3\noops\n");
    let expected = "row,vertices,area,perimeter\n1,1,0,0\n2,2,0,8\n3,3,6,12\n4,2,0,20\n";
    assert_eq!(outcome.fails(&["line 5"]), expected);
}

#[test]
fn each_verb_has_completions_and_an_example_that_works() {
    let completions = run("completions bash", "").quiet();
    for verb in ["hull", "window", "layers", "run", "lines", "level"] {
        assert!(completions.contains(&format!("dynhull,{verb})")));
        let help = run(&format!("{verb} --help"), "").quiet();
        let example = help
            .lines()
            .find_map(|line| line.strip_prefix("  printf '"))
            .unwrap();
        let (input, arguments) = example.split_once("' | dynhull ").unwrap();
        assert!(arguments.starts_with(verb));
        assert_ne!(run(arguments, input.replace("\\n", "\n")).quiet(), "");
    }
}

#[test]
fn both_engines_give_the_same_answers() {
    let script = "insert 0 0\ninsert 4 0\ninsert 1 1\ninsert 0 4\ndelete 4 0\nhull\nlocate 2 2\n";
    for (verb, input) in [("run", script), ("window --size 3", "0 0\n4 0\n0 3\n1 1\n")] {
        let default = run(verb, input).quiet();
        for engine in ["paper", "bridge"] {
            assert_eq!(
                run(&format!("{verb} --engine {engine}"), input).quiet(),
                default
            );
        }
    }
}
