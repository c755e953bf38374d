//! The protocol of Ludwig, "Just: a Tool for Computing Justifications w.r.t. ELH Ontologies".

use wherefore_service::request::Max;
use wherefore_service::{Command, Request, Session};

use crate::{header, lines, load, median, request, send, sets};

const SETS: [&str; 3] = ["galen-el-derived", "ncit-bioportal", "go-xp-all"];

pub fn run(is_wanted: &dyn Fn(&str) -> bool) {
    header("Justifications, in 1 s each", &["ontology", "wanted", "solved", "median, ms", "longest list"]);
    for (name, path, set) in sets(is_wanted).filter(|entry| SETS.contains(&entry.0.as_str())) {
        let (mut session, questions) = (Session::new(load(&path)), lines(&set, "follows"));
        let jobs = [("one", Max::First(1), "auto"), ("all in EL", Max::All, "el"), ("all", Max::All, "auto")];
        for (wanted, max, method) in jobs {
            let (mut times, mut solved, mut longest) = (Vec::new(), 0, 0);
            for question in &questions {
                let (max, method, timeout) = (Some(max), Some(method.into()), Some(1.0));
                let answer =
                    send(&mut session, &Request { max, method, timeout, ..request(Command::Justify, Some(question)) });
                let count = answer.justifications.map_or(0, |all| all.len());
                solved += usize::from(count > 0 && answer.reason.is_none());
                longest = longest.max(count);
                times.push(answer.elapsed_ms);
            }
            println!("| {name} | {wanted} | {solved} of {} | {:.3} | {longest} |", questions.len(), median(times));
        }
    }
}
