//! Merging schedules: the partition, its split, and the restricted model.

mod blocks;
mod partition;
mod restricted;
#[cfg(test)]
pub(crate) mod testing;

pub(crate) use blocks::merge_blocks;
pub(crate) use partition::{Groups, Partition};
pub(crate) use restricted::Restricted;
