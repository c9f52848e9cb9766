//! Task tables, as text and as workbooks, and schedules written as tables.

mod columns;
mod features;
mod links;
mod output;
mod rows;
mod samples;
mod text;
mod time;
mod workbooks;

use mspacs::{InputFormat, Instance, Objective, ReadOptions, Result};

/// Options as `name value`, with the command's names.
fn options(given: &[&str]) -> ReadOptions {
    let mut options = ReadOptions::default();
    for option in given {
        let (name, value) = option.split_once(' ').unwrap();
        let (left, right) = value.split_once('=').unwrap_or_default();
        match name {
            "start-date" => options.set_start_date(value).unwrap(),
            "deadline" => options.set_deadline(value).unwrap(),
            "annual-rate" => options.set_annual_rate(value.parse().unwrap()).unwrap(),
            "discount-rate" => options.set_discount_rate(value.parse().unwrap()).unwrap(),
            "capacity" => options.set_capacity(left, right.parse().unwrap()).unwrap(),
            "column" => options.set_column(left, right).unwrap(),
            "sheet" => options.set_sheet(value),
            "objective" => options.set_objective(Objective::Finish),
            _ => panic!("{name}"),
        }
    }
    options
}

/// From Monday 1 March 2027 to the end of June, at 10 % a year.
const DATED: &[&str] = &["start-date 2027-03-01", "deadline 2027-06-30", "annual-rate 0.1"];

fn parse(text: &str, given: &[&str]) -> Result<Instance> {
    Instance::parse(text.as_bytes(), InputFormat::Csv, &options(given))
}

#[track_caller]
fn read(text: &str, given: &[&str]) -> Instance {
    parse(text, given).unwrap_or_else(|error| panic!("{error}\nin:\n{text}"))
}

/// Each task as `id:duration`.
fn tasks(instance: &Instance) -> String {
    let tasks = instance.tasks().iter().map(|task| format!("{}:{}", task.id, task.duration));
    tasks.collect::<Vec<_>>().join(" ")
}

/// Each link as `from>to`, with any type but FS and any lag.
fn links(instance: &Instance) -> String {
    let links = instance.links().iter().map(|link| {
        let [from, to] = [link.from, link.to].map(|task| &instance.tasks()[task].id);
        let lag = if link.lag == 0 { String::new() } else { format!("{:+}", link.lag) };
        format!("{from}>{to}{}{lag}", link.kind.code().replace("FS", ""))
    });
    links.collect::<Vec<_>>().join(" ")
}

fn cash_flows(instance: &Instance) -> Vec<f64> {
    instance.tasks().iter().map(|task| task.cash_flow).collect()
}

fn capacities(instance: &Instance) -> Vec<(&str, f64)> {
    instance.resources().iter().map(|resource| (&*resource.id, resource.capacity)).collect()
}

fn warnings(instance: &Instance) -> String {
    instance.warnings().join("\n")
}

fn notes(instance: &Instance) -> String {
    instance.notes().join("\n")
}
