//! The public names of the first five topics. Programs rely on these lists being closed, so they
//! never grow: [`View::all`], [`View::tasks`] and
//! [`Options::methods`](crate::file::Options::methods) are their open forms.

use crate::{
    choice::{Choice, choice},
    kit::{Message, Parameter, View},
    topics,
};

/// What [`trace`](crate::trace) shows of those topics.
pub mod views {
    pub use crate::topics::{adaptive, code, huffman, lzw, rle};

    /// The first five views. [`View::all`](crate::trace::View::all) has every one.
    pub static VIEWS: [&crate::kit::View; 5] =
        [&huffman::VIEW, &adaptive::VIEW, &code::VIEW, &lzw::VIEW, &rle::VIEW];
}

choice! {
    /// What an exercise is about. Each is also the name of a view.
    Topic {
        /// Static Huffman coding.
        Huffman = "huffman",
        /// Adaptive Huffman coding.
        Adaptive = "adaptive",
        /// Prefix codes, and codes that are not.
        Code = "code",
        /// LZW.
        Lzw = "lzw",
        /// Run-length encoding.
        Rle = "rle",
    }
}

choice! {
    /// What the student has to do.
    Task {
        /// Encode a text.
        Encode = "encode",
        /// Build a Huffman code from weights.
        Weights = "weights",
        /// Say whether a code is a prefix code, uniquely decodable or ambiguous.
        Classify = "classify",
        /// Decode a message.
        Decode = "decode",
    }
}

choice! {
    /// What an exercise must have.
    Requirement {
        /// Nothing special.
        Nothing = "nothing",
        /// No two trees in Huffman's queue ever weigh the same, so there is one answer.
        NoTies = "no-ties",
        /// An update of the adaptive tree moves a node.
        Swap = "swap",
        /// LZW's decoder meets a code before it has defined it.
        UndefinedCode = "undefined-code",
    }
}

choice! {
    /// A way to compress a file.
    Method {
        /// Static Huffman coding, with a code for each block.
        Huffman = "huffman",
        /// Adaptive Huffman coding by Faller, Gallager and Knuth.
        Fgk = "fgk",
        /// Adaptive Huffman coding by Vitter.
        Vitter = "vitter",
        /// Lempel–Ziv–Welch.
        Lzw = "lzw",
        /// Run-length encoding, as PackBits.
        Rle = "rle",
    }
}

choice! {
    /// A way to compress a file: each of Hufflab's, then real gzip as a yardstick.
    Contender {
        /// Static Huffman over bytes, in `.hlab`.
        Huffman = "huffman",
        /// Static Huffman over characters, in `.hlab`.
        HuffmanChars = "huffman-chars",
        /// Adaptive Huffman by Faller, Gallager and Knuth, in `.hlab`.
        Fgk = "fgk",
        /// Adaptive Huffman by Vitter, in `.hlab`.
        Vitter = "vitter",
        /// LZW, in `.hlab`.
        Lzw = "lzw",
        /// PackBits, in `.hlab`.
        Rle = "rle",
        /// LZW, in `.Z`.
        Z = "Z",
        /// Static Huffman alone, in `.gz`.
        Gz = "gz",
        /// Somebody else's gzip, at its usual level: LZ77, then Huffman.
        Gzip = "gzip",
    }
}

impl Topic {
    /// The view that plays this topic.
    pub fn view(self) -> &'static View {
        views::VIEWS[self as usize]
    }

    /// Its name, as a heading.
    pub fn title(self) -> Message {
        self.view().title()
    }

    /// Its tasks, the default first.
    pub fn tasks(self) -> &'static [Task] {
        match self {
            Self::Huffman => &[Task::Encode, Task::Weights, Task::Decode],
            Self::Code => &[Task::Classify, Task::Encode, Task::Decode],
            Self::Adaptive | Self::Lzw | Self::Rle => &[Task::Encode, Task::Decode],
        }
    }

    /// What can be required of one of its tasks.
    pub fn requirement(self, task: Task) -> Option<Requirement> {
        let tasks = topics::exercises(self.view())?.tasks;
        let task = tasks.iter().find(|it| it.name == task.name()).unwrap_or(&tasks[0]);
        Requirement::from_name(task.requirement?)
    }

    /// The view's inputs and options that bear on an exercise.
    pub fn parameters(self) -> impl Iterator<Item = &'static Parameter> {
        self.view().exercise_parameters()
    }
}
