//! Merging schedules: the partition, its split, and the restricted model.

mod blocks;
#[cfg(all(test, unix))]
mod gurobipy;
mod partition;
mod restricted;
#[cfg(test)]
mod tests;

pub(crate) use blocks::merge_blocks;
pub(crate) use partition::{Groups, Partition};
pub(crate) use restricted::Restricted;
