//! What the benchmark formats share: jobs, resources and stocks, known by their place in the file.

use super::words::Words;
use crate::model::limits::{MAX_LINKS, ensure_room};
use crate::model::{
    Demand, Error, Instance, Link, LinkKind, Mode, Resource, Result, Stock, StockUse, Task,
};

#[derive(Default)]
pub(super) struct Network {
    resources: Vec<Resource>,
    /// The non-renewable resources.
    stocks: Vec<Stock>,
    pub jobs: Vec<Task>,
    pub links: Vec<Link>,
}

impl Network {
    pub fn new(resources: usize, stocks: usize) -> Self {
        Self {
            resources: (1..=resources).map(|n| Resource::new(format!("R{n}"), 0.0)).collect(),
            stocks: (1..=stocks).map(|n| Stock::new(format!("N{n}"), 0.0)).collect(),
            ..Self::default()
        }
    }

    /// Reads how many resources have both a capacity and a budget. No published file has any.
    pub fn ensure_none_doubly_constrained(words: &mut Words) -> Result<()> {
        match words.count("the number of doubly constrained resources")? {
            0 => Ok(()),
            count => Err(words.here(Error::input(format!(
                "there are {count} doubly constrained resources, which are not read; give each as one renewable and one nonrenewable resource"
            )))),
        }
    }

    /// Reads a duration, a demand for each resource, and what is consumed of each stock.
    pub fn read_mode(&self, words: &mut Words, job: usize, number: usize) -> Result<Mode> {
        let mut mode = self.read_work(words, job, number)?;
        let mut consumes = Vec::new();
        for stock in 0..self.stocks.len() {
            consumes.extend(self.read_use(words, job, "consumes", stock)?);
        }
        mode.consumes = Some(consumes).filter(|_| !self.stocks.is_empty());
        Ok(mode)
    }

    /// Reads a duration, and a demand for each resource.
    pub fn read_work(&self, words: &mut Words, job: usize, number: usize) -> Result<Mode> {
        let duration = Some(words.duration(format_args!("the duration of job {job}"))?);
        let mut demands = Vec::new();
        for (resource, Resource { id, .. }) in self.resources.iter().enumerate() {
            let quantity = words.quantity(format_args!("the demand of job {job} for {id}"))?;
            demands.extend((quantity > 0.0).then_some(Demand { resource, quantity }));
        }
        Ok(Mode { duration, demands: Some(demands), ..Mode::new(number.to_string()) })
    }

    /// `verb` is "consumes" or "produces".
    pub fn read_use(
        &self,
        words: &mut Words,
        job: usize,
        verb: &str,
        stock: usize,
    ) -> Result<Option<StockUse>> {
        let id = &self.stocks[stock].id;
        let quantity = words.quantity(format_args!("what job {job} {verb} of {id}"))?;
        Ok((quantity > 0.0).then(|| StockUse::new(stock, quantity)))
    }

    /// A job with one mode becomes a task with none.
    pub fn add_job(&mut self, job: usize, modes: Vec<Mode>) {
        let task = Task::new(job.to_string(), 0, 0.0);
        self.jobs.push(match <[Mode; 1]>::try_from(modes) {
            Ok([only]) => Task {
                duration: only.duration.unwrap_or(0),
                demands: only.demands.unwrap_or_default(),
                consumes: only.consumes.unwrap_or_default(),
                produces: only.produces.unwrap_or_default(),
                ..task
            },
            Err(modes) => Task { modes, ..task },
        });
    }

    /// Reads how many successors `job` has, and then each of them. Jobs count from 1 to `jobs`.
    pub fn read_successors(&mut self, words: &mut Words, job: usize, jobs: usize) -> Result<()> {
        let count = words.count(format_args!("the number of successors of job {job}"))?;
        for _ in 0..count {
            ensure_room("links", self.links.len(), MAX_LINKS)?;
            let successor = words.job(format_args!("a successor of job {job}"), 1..=jobs)?;
            self.links.push(Link::new(job - 1, successor - 1, LinkKind::FinishToStart, 0));
        }
        Ok(())
    }

    /// Reads the capacity of each resource, and then the level of each stock.
    pub fn read_capacities(&mut self, words: &mut Words) -> Result<()> {
        for Resource { id, capacity, .. } in &mut self.resources {
            *capacity = words.quantity(format_args!("the capacity of {id}"))?;
        }
        for Stock { id, level, .. } in &mut self.stocks {
            *level = words.quantity(format_args!("the level of {id}"))?;
        }
        Ok(())
    }

    pub fn into_instance(self) -> Result<Instance> {
        let mut instance = Instance::new(0, 0.0)?;
        self.resources.into_iter().try_for_each(|each| instance.add_resource(each).map(drop))?;
        self.stocks.into_iter().try_for_each(|stock| instance.add_stock(stock).map(drop))?;
        self.jobs.into_iter().try_for_each(|job| instance.add_task(job).map(drop))?;
        self.links.into_iter().try_for_each(|link| instance.add_link(link))?;
        Ok(instance)
    }
}
