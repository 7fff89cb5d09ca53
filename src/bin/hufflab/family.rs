//! A program under test, with every process that it starts.

use std::{
    io,
    process::{Child, Command, ExitStatus},
};

/// Dropping it ends them all.
pub struct Family {
    leader: Child,
    #[cfg(target_os = "linux")]
    _strays: strays::Adoption,
}

impl Family {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        Ok(Self {
            #[cfg(target_os = "linux")]
            _strays: strays::Adoption::begin(),
            leader: command.spawn()?,
        })
    }

    /// How the program itself ended, if it has.
    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.leader.try_wait()
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let _ = kill_process_group(Pid::from_child(&self.leader), Signal::KILL);
        }
        if self.leader.kill().is_ok() {
            let _ = self.leader.wait();
        }
    }
}

/// A process can leave its group, as `timeout` and `setsid` do. Linux lets us adopt such a stray
/// once its parent has ended, and so find it among our own children.
#[cfg(target_os = "linux")]
mod strays {
    use std::fs;

    use rustix::process::{self, Pid, Signal, WaitId, WaitIdOptions, WaitOptions};

    /// Dropping it ends the children that we have gained since it began.
    pub struct Adoption {
        /// A shell can leave us children of its own, such as the `tee` of `> >(tee log)`.
        earlier: Vec<Pid>,
    }

    impl Adoption {
        pub fn begin() -> Self {
            let _ = process::set_child_subreaper(Some(process::getpid()));
            Self { earlier: children() }
        }
    }

    impl Drop for Adoption {
        fn drop(&mut self) {
            // Ending one generation hands us the next.
            let mut has_ended_any = true;
            while std::mem::take(&mut has_ended_any) {
                for stray in children().into_iter().filter(|child| !self.earlier.contains(child)) {
                    has_ended_any |= process::kill_process(stray, Signal::KILL).is_ok()
                        && process::waitpid(Some(stray), WaitOptions::empty()).is_ok();
                }
            }
        }
    }

    fn children() -> Vec<Pid> {
        let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let has_none = process::waitid(WaitId::All, peek).is_err();
        if has_none {
            return Vec::new();
        }
        let ours = |entry: fs::DirEntry| {
            let id = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
            // The line is `ID (NAME) STATE PARENT …`, and the name can hold anything.
            let line = fs::read(entry.path().join("stat")).ok()?;
            let fields = str::from_utf8(line.rsplit(|&byte| byte == b')').next()?).ok()?;
            let parent: u32 = fields.split_whitespace().nth(1)?.parse().ok()?;
            (parent == std::process::id()).then_some(id)
        };
        fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(ours).collect()
    }
}
