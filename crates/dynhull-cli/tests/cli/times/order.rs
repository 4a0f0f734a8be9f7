//! `--sort`.

use super::at_times;
use crate::run;

#[test]
fn rows_are_taken_in_order_of_time_and_keep_their_numbers() {
    let newest_first = ["2021-04-03", "2021-04-02", "2021-04-01"];
    at_times("2d", &newest_first).fails(&["line 3", "--sort"]);

    let table = "id,t,x,y\na,3,0,3\nb,2,9,9\na,,7,7\na,1,0,0\na,2,4,0\n";
    let sorted = run(
        "window --by id --time t --span 9 --sort --skip-invalid",
        table,
    );
    assert_eq!(
        sorted.warns(&["skipped 1"]),
        "group,row,vertices,area,perimeter\na,3,1,0,0\nb,2,1,0,0\na,4,2,0,8\na,1,3,6,12\n"
    );
    let by_count = run(
        "window --size 2 --time t --sort",
        "t,x,y\n3,0,3\n2,4,0\n1,0,0\n",
    );
    assert!(by_count.quiet().ends_with("\n3,1,0,0\n2,2,0,8\n1,2,0,10\n"));
    run("window --size 2 --sort", table).ends_with_status(2, &["--time"]);
}

#[test]
fn dates_are_sorted_once_their_order_is_settled() {
    let sorted = at_times("1d --sort", &["5/1/2021", "4/2/2021", "4/13/2021"]).quiet();
    let rows = sorted.lines().skip(1).map(|line| &line[..1]);
    assert_eq!(String::from_iter(rows), "231");
}
