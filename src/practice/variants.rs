//! The different exercises that a recipe gives, from its seed on.

use std::collections::HashSet;

use super::Recipe;
use crate::trace::{Error, Scenario};

/// After so many seeds in a row that give nothing new, there is taken to be nothing left.
const PATIENCE: usize = 2000;

/// Up to `count` recipes with their scenarios, all different. Asking for more gives the same ones
/// first. A scenario is also passed over if it `is_taken` for the variant with that index.
pub(super) fn draw(
    recipe: &Recipe,
    count: usize,
    is_taken: impl Fn(usize, &Scenario) -> bool,
) -> Result<Vec<(Recipe, Scenario)>, Error> {
    if recipe.has_own_input() {
        return Ok(vec![(recipe.clone(), recipe.posed()?)]);
    }
    let (mut recipe, mut found, mut seen, mut misses) =
        (recipe.clone(), Vec::new(), HashSet::new(), 0);
    while found.len() < count && misses < PATIENCE {
        let scenario = recipe.posed()?;
        let values: Vec<_> =
            scenario.parameters().map(|(name, it)| (name, it.to_owned())).collect();
        let is_free =
            !is_taken(found.len(), &scenario) || found.is_empty() && misses + 1 == PATIENCE;
        misses += 1;
        if is_free && seen.insert(values) {
            found.push((recipe.clone(), scenario));
            misses = 0;
        }
        recipe.seed = recipe.seed.wrapping_add(1);
    }
    Ok(found)
}
