//! How desirable each task is at each position of the list.

/// The paper's `tau_min`, at which trails start and which each choice adds back.
const FLOOR: f32 = 0.001;
/// Past this many entries, neighbouring positions share a row.
const MOST_ENTRIES: usize = 1 << 20;

pub(super) struct Pheromones {
    trails: Vec<f32>,
    tasks: usize,
    positions_per_row: usize,
    /// The share of a trail that an update keeps.
    kept: f32,
}

impl Pheromones {
    pub fn new(tasks: usize, evaporation: f64) -> Self {
        let positions_per_row = (tasks * tasks).div_ceil(MOST_ENTRIES).max(1);
        let trails = vec![FLOOR; tasks.div_ceil(positions_per_row) * tasks];
        Self { trails, tasks, positions_per_row, kept: 1.0 - evaporation as f32 }
    }

    pub fn reset(&mut self) {
        self.trails.fill(FLOOR);
    }

    /// Makes each task more desirable the further its place in `list` has been passed.
    pub fn guide(&mut self, list: &[usize]) {
        // Choices alone bring a trail to this level, so the guide lasts.
        let level = FLOOR / (1.0 - self.kept);
        let blur = (self.tasks as f32).sqrt() / 2.0;
        for (row, trails) in self.trails.chunks_exact_mut(self.tasks).enumerate() {
            for (place, &task) in list.iter().enumerate() {
                let overdue = ((row * self.positions_per_row) as f32 - place as f32) / blur;
                trails[task] =
                    level * if overdue > 0.0 { 1.0 + overdue } else { (1.0 - overdue).powi(-3) };
            }
        }
    }

    pub fn at(&self, position: usize) -> &[f32] {
        &self.trails[position / self.positions_per_row * self.tasks..][..self.tasks]
    }

    /// The local update, which steers the next ants away from a choice.
    pub fn wear(&mut self, position: usize, task: usize) {
        self.update(position, task, FLOOR);
    }

    /// The global update, which draws ants to the best list.
    pub fn reward(&mut self, list: &[usize], reward: f64) {
        list.iter()
            .enumerate()
            .for_each(|(position, &task)| self.update(position, task, reward as f32));
    }

    fn update(&mut self, position: usize, task: usize, added: f32) {
        let trail = &mut self.trails[position / self.positions_per_row * self.tasks + task];
        *trail = *trail * self.kept + added;
    }
}
