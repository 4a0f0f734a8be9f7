//! A scheduler that always runs the job of highest priority. A job's priority
//! grows at its own rate while it waits, so none starves; jobs arrive and are cancelled.

use std::collections::HashMap;
use std::error::Error;

use dynhull::{KineticMaxHeap, Line, LineKey};

enum Request {
    Submit {
        job: &'static str,
        priority: i64,
        growth: i64,
    },
    Cancel {
        job: &'static str,
    },
}

/// Each job keeps the machine for this many ticks.
const RUN_TIME: i64 = 4;

fn main() -> Result<(), Box<dyn Error>> {
    let submit = |job, priority, growth| Request::Submit {
        job,
        priority,
        growth,
    };
    let requests = [
        (0, submit("backup", 0, 4)),
        (0, submit("report", 20, 1)),
        (0, submit("reindex", 10, 1)),
        (2, submit("thumbnails", 12, 2)),
        (5, submit("page render", 50, 0)),
        (6, Request::Cancel { job: "reindex" }),
        (9, submit("mail", 5, 9)),
    ];

    let mut waiting = KineticMaxHeap::new();
    let mut jobs: HashMap<LineKey, &str> = HashMap::new();
    let mut keys: HashMap<&str, LineKey> = HashMap::new();
    let mut requests = requests.into_iter().peekable();
    let mut now = 0;
    while requests.peek().is_some() || !waiting.is_empty() {
        while let Some((time, request)) = requests.next_if(|request| request.0 <= now) {
            match request {
                Request::Submit {
                    job,
                    priority,
                    growth,
                } => {
                    let key = waiting.insert(Line::new(growth, priority - growth * time)?);
                    jobs.insert(key, job);
                    keys.insert(job, key);
                }
                Request::Cancel { job } => {
                    // The key of a job that has already run removes nothing.
                    if waiting.remove(keys[job]).is_some() {
                        println!("{time:>2}: cancel {job}");
                    }
                }
            }
        }
        if let Some(next) = waiting.max(&now)? {
            waiting.remove(next.key);
            let priority = next.line.slope() * now + next.line.intercept();
            println!("{now:>2}: run {} at priority {priority}", jobs[&next.key]);
        }
        now += RUN_TIME;
    }
    Ok(())
}
