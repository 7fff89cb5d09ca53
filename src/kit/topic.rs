//! A topic as the registry lists it: a view, and a function for each capability that it has.

use std::{marker::PhantomData, rc::Rc};

use super::{
    Assessment, Check, Codec, Draw, Error, Exercise, Exercises, Lesson, Play, Run, Scenario, Steps,
    Submission, Task, Trace, Trials, View,
    exercise::{Candidate, Scheme},
};

pub type Runner = fn(&Scenario) -> Result<Trace, Error>;
pub type Checker = fn(&Scenario, &Submission) -> Result<Assessment, Error>;
pub type Tutor = fn(Scenario) -> Result<Box<dyn Lesson>, Error>;

/// A topic, with the type of its run erased.
#[derive(Clone, Copy)]
pub struct Topic {
    pub view: &'static View,
    pub run: Runner,
    /// With one line on the answers that it takes.
    pub check: Option<(Checker, &'static str)>,
    pub trials: &'static [Trials],
    pub game: Option<Tutor>,
    pub exercises: Option<Setter>,
    pub codecs: &'static [Codec],
}

/// [`Exercises`], with the type of the run erased.
#[derive(Clone, Copy)]
pub struct Setter {
    pub tasks: &'static [Task],
    pub drawn_with: &'static [(&'static str, &'static str)],
    pub draw: fn(&mut Draw) -> Candidate,
    pub meets_requirement: fn(Scenario) -> Result<bool, Error>,
    /// The flag says that the input is the user's own, which may be too long to do by hand.
    pub pose: fn(Scenario, bool) -> Result<Exercise, Error>,
    #[cfg_attr(not(feature = "wording"), allow(dead_code, reason = "only papers read it"))]
    pub scheme: fn(Scenario) -> Result<Scheme, Error>,
}

/// Adds capabilities to a topic whose run is a `T`. Each one asks for its trait.
pub struct Builder<T>(Topic, PhantomData<T>);

/// A second kind of run within a view, for an option that leaves nothing in common with the first.
pub trait Special {
    fn applies(scenario: &Scenario) -> bool;
}

fn run<T: Steps>(scenario: &Scenario) -> Result<Trace, Error> {
    Ok(Trace::new(Rc::new(T::new(scenario)?)))
}

fn lesson<T: Play>(scenario: Scenario) -> Result<Box<dyn Lesson>, Error> {
    T::lesson(Rc::new(Run::new(scenario)?))
}

fn pose<T: Exercises>(scenario: Scenario, is_own: bool) -> Result<Exercise, Error> {
    let run = Rc::new(Run::<T>::new(scenario)?);
    if is_own {
        T::lesson(run.clone())?;
    }
    T::pose(&run)
}

fn scheme<T: Exercises>(scenario: Scenario) -> Result<Scheme, Error> {
    Ok(T::scheme(&Run::new(scenario)?))
}

impl Topic {
    pub const fn of<T: Steps>(view: &'static View) -> Builder<T> {
        let run: Runner = run::<T>;
        Builder(
            Self { view, run, check: None, trials: &[], game: None, exercises: None, codecs: &[] },
            PhantomData,
        )
    }
}

impl<T> Builder<T> {
    pub const fn check(mut self) -> Self
    where
        T: Check,
    {
        let check: Checker = super::check::assess::<T>;
        self.0.check = Some((check, T::ANSWERS));
        self.0.trials = T::TRIALS;
        self
    }

    pub const fn game(mut self) -> Self
    where
        T: Play,
    {
        self.0.game = Some(lesson::<T>);
        self
    }

    pub const fn exercises(mut self) -> Self
    where
        T: Exercises,
    {
        let meets_requirement = |scenario| Ok(T::meets_requirement(&Run::new(scenario)?));
        self.0.exercises = Some(Setter {
            tasks: T::TASKS,
            drawn_with: T::DRAWN_WITH,
            draw: T::draw,
            meets_requirement,
            pose: pose::<T>,
            scheme: scheme::<T>,
        });
        self
    }

    /// Hands the scenarios that `U` applies to over to it. It comes after the other capabilities.
    pub const fn except<U: Special + Check + Exercises>(mut self) -> Self
    where
        T: Check + Exercises,
    {
        macro_rules! either {
            ($scenario:expr, $($function:ident)::+, $($argument:expr),+) => {
                match U::applies($scenario) {
                    true => $($function)::+::<U>($($argument),+),
                    false => $($function)::+::<T>($($argument),+),
                }
            };
        }
        let check: Checker = |it, given| either!(it, super::check::assess, it, given);
        self.0.run = |it| either!(it, run, it);
        self.0.check = Some((check, T::ANSWERS));
        self.0.game = Some(|it| either!(&it, lesson, it));
        if let Some(setter) = &mut self.0.exercises {
            setter.pose = |it, is_own| either!(&it, pose, it, is_own);
            setter.scheme = |it| either!(&it, scheme, it);
            setter.draw = |draw| match U::applies(&draw.with(&[])?) {
                true => U::draw(draw),
                false => T::draw(draw),
            };
        }
        self
    }

    pub const fn codecs(mut self, codecs: &'static [Codec]) -> Self {
        self.0.codecs = codecs;
        self
    }

    pub const fn build(self) -> Topic {
        self.0
    }
}
