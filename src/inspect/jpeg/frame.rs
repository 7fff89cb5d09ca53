//! A JPEG's frame header: its size, its components, and how it is coded.

use crate::{
    inspect::{
        error::{Outcome, check_pixels},
        ledger::Ledger,
        picture::Heat,
    },
    message::Message,
};

pub struct Component {
    pub id: u8,
    /// How many of its blocks a unit of all the components holds, across and down.
    pub sampling: (usize, usize),
    pub quantisation_table: usize,
}

pub struct Frame {
    pub size: (usize, usize),
    pub components: Vec<Component>,
    /// Whether its scans are read here.
    pub is_sequential: bool,
}

impl Frame {
    /// Reads what follows the length of an SOF segment.
    pub fn read(ledger: &mut Ledger, marker: u8) -> Outcome<Self> {
        ledger.big("depth", 1)?;
        let (height, width) = (ledger.big("height", 2)?, ledger.big("width", 2)?);
        ledger.require(width > 0)?;
        let size = check_pixels(width, height)?;
        let count = ledger.big("components", 1)?;
        ledger.require((1..=4).contains(&count))?;
        let components =
            (0..count).map(|_| Component::read(ledger)).collect::<Outcome<Vec<_>>>()?;

        let obstacle = match marker {
            0xC0 | 0xC1 if height == 0 => Some("late-height"),
            0xC0 | 0xC1 => None,
            0xC2 => Some("progressive"),
            0xC9 | 0xCA => Some("arithmetic-coded"),
            _ => Some("other"),
        };
        let frame = Self { size, components, is_sequential: obstacle.is_none() };
        let (books, most) = (&mut ledger.books, frame.most_sampling());
        books
            .notes
            .extend(obstacle.map(|why| Message::new("inspect-not-decoded").with("why", why)));
        let sampling = frame.components.iter().map(|it| it.sampling);
        let fewest = sampling.min_by_key(|it| it.0 * it.1).unwrap_or(most);
        let loss = Message::new("inspect-jpeg-loss").with("subsampled", fewest != most);
        let pixels = |most: usize, fewest: usize| most as f64 / fewest as f64;
        let loss =
            loss.with("across", pixels(most.0, fewest.0)).with("down", pixels(most.1, fewest.1));
        // Markers that end in two ones are those of lossless JPEG.
        books.notes.extend((marker & 3 != 3).then_some(loss));
        books.canvas.size = Some(size);
        books.canvas.components = frame.names();
        if frame.is_sequential {
            books.canvas.layers = vec![Heat::new(size.0, size.1, 8); frame.components.len()];
        }
        Ok(frame)
    }

    pub fn most_sampling(&self) -> (usize, usize) {
        let all = self.components.iter().map(|component| component.sampling);
        all.fold((1, 1), |most, it| (most.0.max(it.0), most.1.max(it.1)))
    }

    /// By custom, components are named by a letter, or else are Y, Cb and Cr.
    fn names(&self) -> Vec<String> {
        let name = |(rank, component): (usize, &Component)| match self.components.len() {
            _ if component.id.is_ascii_uppercase() => char::from(component.id).to_string(),
            1 | 3 => ["Y", "Cb", "Cr"][rank].to_owned(),
            _ => format!("#{}", rank + 1),
        };
        self.components.iter().enumerate().map(name).collect()
    }
}

impl Component {
    fn read(ledger: &mut Ledger) -> Outcome<Self> {
        let bytes = ledger.hex("component", 3)?;
        let sampling = (usize::from(bytes[1] >> 4), usize::from(bytes[1] & 15));
        let is_sound = |factor| (1..=4).contains(&factor);
        ledger.require(is_sound(sampling.0) && is_sound(sampling.1) && bytes[2] < 4)?;
        Ok(Self { id: bytes[0], sampling, quantisation_table: bytes[2].into() })
    }
}
