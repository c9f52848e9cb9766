//! The parameters of the search methods. `docs/algorithm.md` explains each.

use crate::model::{Error, Result};
use crate::search::ColonySettings;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub colony: ColonySettings,
    pub colonies: usize,
    /// The iterations of each colony in a round of a merging method.
    pub colony_iterations: usize,
    /// The iterations after which parallel colonies share their best.
    pub share_interval: usize,
    /// The paper's K; `None` for as much of its 500 as the solver can manage.
    pub split: Option<usize>,
    /// The most seconds for one MIP; 0 for a share of the time limit.
    pub mip_seconds: f64,
    /// The rounds for which CMSA keeps a start that the MIP does not use.
    pub max_age: usize,
    /// Parts of `auto` that can be left out, to measure what they add.
    pub relaxation: bool,
    pub beam: bool,
    pub annealing: bool,
    /// All that solves a part exactly: MIPs on a plain problem, and clause learning on others.
    pub merging: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            colony: ColonySettings {
                ants: 10,
                q0: 0.95,
                evaporation: 0.1,
                reward: 0.01,
                restart_after: 300,
            },
            colonies: 5,
            colony_iterations: 2000,
            share_interval: 200,
            split: None,
            mip_seconds: 0.0,
            max_age: 3,
            relaxation: true,
            beam: true,
            annealing: true,
            merging: true,
        }
    }
}

enum Parameter<'a> {
    /// A whole number from 1 to this.
    Count(&'a mut usize, f64),
    Number(&'a mut f64, f64, f64),
    Switch(&'a mut bool),
}

impl Settings {
    pub fn set(&mut self, name: &str, value: f64) -> Result<()> {
        use Parameter::{Count, Number, Switch};
        let mut split = 0;
        let parameters = [
            ("ants", Count(&mut self.colony.ants, 1e4)),
            ("q0", Number(&mut self.colony.q0, 0.0, 1.0)),
            ("evaporation", Number(&mut self.colony.evaporation, 0.001, 1.0)),
            ("reward", Number(&mut self.colony.reward, 0.001, 1000.0)),
            ("restart_after", Count(&mut self.colony.restart_after, 1e9)),
            ("colonies", Count(&mut self.colonies, 256.0)),
            ("colony_iterations", Count(&mut self.colony_iterations, 1e9)),
            ("share_interval", Count(&mut self.share_interval, 1e9)),
            ("split", Count(&mut split, 1e4)),
            ("mip_seconds", Number(&mut self.mip_seconds, 0.0, 1e9)),
            ("max_age", Count(&mut self.max_age, 1e9)),
            ("relaxation", Switch(&mut self.relaxation)),
            ("beam", Switch(&mut self.beam)),
            ("annealing", Switch(&mut self.annealing)),
            ("merging", Switch(&mut self.merging)),
        ];
        let names = parameters.each_ref().map(|parameter| parameter.0);
        let Some((_, parameter)) = parameters.into_iter().find(|parameter| parameter.0 == name)
        else {
            return Err(Error::input(format!(
                "there is no parameter {name:?}; choose from {}",
                names.join(", ")
            )));
        };
        let refuse = |allowed: String| {
            Err(Error::input(format!("the parameter {name} is {value:?}; give {allowed}")))
        };
        match parameter {
            Count(count, most) if (1.0..=most).contains(&value) && value.fract() == 0.0 => {
                *count = value as usize
            }
            Count(_, most) => return refuse(format!("a whole number from 1 to {most}")),
            Number(number, least, most) if (least..=most).contains(&value) => *number = value,
            Number(_, least, most) => return refuse(format!("a number from {least} to {most}")),
            Switch(switch) if value == 0.0 || value == 1.0 => *switch = value == 1.0,
            Switch(_) => return refuse("0 for off or 1 for on".into()),
        }
        self.split = (split > 0).then_some(split).or(self.split);
        Ok(())
    }
}
