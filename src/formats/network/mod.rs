//! The benchmark formats, which hold numbered jobs and no money.

mod patterson;
mod psplib;
mod recipe;
mod words;

use super::ReadOptions;
use super::faults::Faults;
use crate::model::limits::{MAX_LINKS, ensure_room};
use crate::model::{Demand, Error, Instance, Link, LinkKind, Resource, Result, Task};
use words::Words;

pub(super) fn read_psplib(text: &str, options: &ReadOptions) -> Result<Instance> {
    read(text, options, psplib::parse)
}

pub(super) fn read_patterson(text: &str, options: &ReadOptions) -> Result<Instance> {
    read(text, options, patterson::parse)
}

fn read(
    text: &str,
    options: &ReadOptions,
    parse: fn(Words) -> Result<Network>,
) -> Result<Instance> {
    let faults = Faults::default();
    let network = faults.keep(parse(Words::new(text, &faults)));
    let network = faults.finish(network)?.unwrap_or_default();
    let seed = options.cash_flow_seed.ok_or_else(|| {
        Error::input(
            "this format holds no cash flows; pass --cash-flow-seed K to draw them by the benchmark recipe",
        )
    })?;
    let mut instance = network.into_instance(seed)?;
    let deadline = recipe::deadline(&instance)?;
    options.apply(&mut instance, None, Some(deadline), Some(recipe::RATE), &faults);
    faults.finish(instance)
}

/// Jobs and resources by their place in the file.
#[derive(Default)]
struct Network {
    capacities: Vec<f64>,
    jobs: Vec<Task>,
    links: Vec<Link>,
}

impl Network {
    /// Reads a job's duration and then its demand for each resource.
    fn read_job(&mut self, words: &mut Words, resources: usize) -> Result<()> {
        let job = self.jobs.len() + 1;
        let duration = words.duration(format_args!("the duration of job {job}"))?;
        let mut task = Task::new(job.to_string(), duration, 0.0);
        for resource in 0..resources {
            let quantity =
                words.quantity(format_args!("the demand of job {job} for R{}", resource + 1))?;
            task.demands.extend((quantity > 0.0).then_some(Demand { resource, quantity }));
        }
        self.jobs.push(task);
        Ok(())
    }

    /// Reads how many successors `job` has, and then each of them. Jobs count from 1 to `jobs`.
    fn read_successors(&mut self, words: &mut Words, job: usize, jobs: usize) -> Result<()> {
        let count = words.count(format_args!("the number of successors of job {job}"))?;
        for _ in 0..count {
            ensure_room("links", self.links.len(), MAX_LINKS)?;
            let successor = words.job(format_args!("a successor of job {job}"), jobs)?;
            self.links.push(Link::new(job - 1, successor - 1, LinkKind::FinishToStart, 0));
        }
        Ok(())
    }

    fn read_capacities(&mut self, words: &mut Words, resources: usize) -> Result<()> {
        for resource in 1..=resources {
            self.capacities.push(words.quantity(format_args!("the capacity of R{resource}"))?);
        }
        Ok(())
    }

    fn into_instance(mut self, seed: u64) -> Result<Instance> {
        recipe::draw_cash_flows(&mut self.jobs, seed);
        let mut instance = Instance::new(0, 0.0)?;
        for (number, capacity) in (1..).zip(self.capacities) {
            instance.add_resource(Resource::new(format!("R{number}"), capacity))?;
        }
        self.jobs.into_iter().try_for_each(|job| instance.add_task(job).map(drop))?;
        self.links.into_iter().try_for_each(|link| instance.add_link(link))?;
        Ok(instance)
    }
}
