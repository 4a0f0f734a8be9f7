//! A structure that several threads may use. Each call sees it whole, under one lock.

use std::sync::{Arc, RwLock};

use pyo3::prelude::*;

use crate::background::{self, Interrupt, LONG, internal_error};
use crate::fork;
use crate::number::Number;
use crate::structure::Structure;

/// A thread that holds the GIL never waits for this lock: a call that finds it taken goes to the
/// background, however short it is.
pub struct Shared<C: Number>(Arc<RwLock<Structure<C>>>);

impl<C: Number> Shared<C> {
    pub fn new(structure: Structure<C>) -> Self {
        Shared(Arc::new(RwLock::new(structure)))
    }

    /// Asks about so many rows.
    pub fn read<T: Send + 'static>(
        &self,
        py: Python<'_>,
        rows: usize,
        work: impl FnOnce(&Structure<C>, &Interrupt) -> PyResult<T> + Send + 'static,
    ) -> PyResult<T> {
        if rows < LONG
            && let Ok(structure) = self.0.try_read()
        {
            return work(&structure, &Interrupt::default());
        }
        let lock = Arc::clone(&self.0);
        background::run(py, LONG, move |interrupt| {
            let _no_fork = fork::Guard::new();
            let structure = lock.read().map_err(|_| internal_error())?;
            work(&structure, interrupt)
        })
    }

    /// Changes so many rows. Work whose caller has gone does not begin.
    pub fn write<T: Send + 'static>(
        &self,
        py: Python<'_>,
        rows: usize,
        work: impl FnOnce(&mut Structure<C>, &Interrupt) -> PyResult<T> + Send + 'static,
    ) -> PyResult<T> {
        if rows < LONG
            && let Ok(mut structure) = self.0.try_write()
        {
            return work(&mut structure, &Interrupt::default());
        }
        let lock = Arc::clone(&self.0);
        background::run(py, LONG, move |interrupt| {
            let _no_fork = fork::Guard::new();
            let mut structure = lock.write().map_err(|_| internal_error())?;
            interrupt.check()?;
            work(&mut structure, interrupt)
        })
    }

    /// The answer to each of some queries.
    pub fn ask_each<Q: Send + 'static, T: Send + 'static>(
        &self,
        py: Python<'_>,
        queries: Vec<Q>,
        answer: impl Fn(&Structure<C>, &Q) -> T + Send + 'static,
    ) -> PyResult<Vec<T>> {
        self.read(py, queries.len(), move |structure, interrupt| {
            interrupt.map(&queries, |query| answer(structure, query))
        })
    }

    pub fn len(&self, py: Python<'_>) -> PyResult<usize> {
        self.read(py, 1, |structure, _| Ok(structure.len()))
    }
}
