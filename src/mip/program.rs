//! A 0-1 program in the row-wise form that both solvers take.

/// Maximise `objective * x` over binary `x`, with each row at most its limit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Program {
    pub objective: Vec<f64>,
    /// Where each row begins in `columns` and `coefficients`, and where the last one ends.
    pub row_starts: Vec<i32>,
    pub columns: Vec<i32>,
    pub coefficients: Vec<f64>,
    pub limits: Vec<f64>,
}

impl Program {
    pub fn new(objective: Vec<f64>) -> Self {
        Self {
            objective,
            row_starts: vec![0],
            columns: Vec::new(),
            coefficients: Vec::new(),
            limits: Vec::new(),
        }
    }

    /// Adds `sum(coefficient * x[column]) <= limit`. No column may come twice.
    pub fn add_row(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, limit: f64) {
        for (column, coefficient) in terms {
            self.columns.push(column as i32);
            self.coefficients.push(coefficient);
        }
        self.row_starts.push(self.columns.len() as i32);
        self.limits.push(limit);
    }

    /// Each row's terms and limit.
    pub fn rows(&self) -> impl Iterator<Item = (impl Iterator<Item = (usize, f64)>, f64)> {
        self.row_starts.windows(2).zip(&self.limits).map(|(span, &limit)| {
            let terms = span[0] as usize..span[1] as usize;
            (terms.map(|term| (self.columns[term] as usize, self.coefficients[term])), limit)
        })
    }

    pub fn value(&self, x: &[bool]) -> f64 {
        let chosen = self.objective.iter().zip(x).filter(|(_, on)| **on);
        chosen.map(|(gain, _)| gain).sum()
    }

    /// Whether `x` meets every row, up to what a solver's tolerances let through.
    pub fn admits(&self, x: &[bool]) -> bool {
        x.len() == self.objective.len()
            && self.rows().all(|(terms, limit)| {
                let used = terms.filter(|&(column, _)| x[column]).map(|term| term.1);
                used.sum::<f64>() <= limit + 1e-2
            })
    }
}
