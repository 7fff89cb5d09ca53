//! The picture that a step belongs to, and the step that gives any of its pixels.

use super::{
    InspectedFormat, Inspection,
    picture::{CostedPicture, Heat},
};

impl Inspection {
    /// A GIF has a picture for each stream, and a PNG or a JPEG one for all.
    pub(super) fn picture_id(&self, stream: Option<usize>) -> Option<usize> {
        match self.format {
            InspectedFormat::Gif => stream,
            _ => self.books.canvas.size.filter(|&(_, height)| height > 0).map(|_| 0),
        }
    }

    /// The picture that a step names, with the costs of one of a JPEG's components, or of all.
    pub fn picture(&self, id: usize, component: Option<usize>) -> Option<CostedPicture> {
        if self.format == InspectedFormat::Gif {
            return self.books.streams.get(id)?.picture(&self.file);
        }
        let canvas = &self.books.canvas;
        let (width, height) = canvas.size.filter(|_| self.picture_id(None) == Some(id))?;
        let chosen = component.and_then(|component| canvas.layers.get(component..=component));
        let mut picture = match chosen.unwrap_or(&canvas.layers) {
            [] => CostedPicture { width, height, ..CostedPicture::default() },
            layers => Heat::picture(layers),
        };
        picture.components = canvas.components.clone();

        let mut kept_from = 0;
        for left_out in canvas.turning.iter().chain([&(self.file.len()..self.file.len())]) {
            picture.image.extend(&self.file[kept_from..left_out.start]);
            kept_from = left_out.end;
        }

        if let Some(raster) = &canvas.raster {
            picture.filters = vec![0; height];
            let lines = std::iter::successors(raster.line(0), |line| raster.line(line.bytes.end));
            for (line, filter) in lines.zip(&canvas.filters) {
                picture.filters[line.y] |= 1 << filter;
            }
        }
        Some(picture)
    }

    /// The step that gives a pixel of a picture: for a JPEG, the first of a component's block.
    pub fn step_at_pixel(&self, id: usize, x: usize, y: usize, component: usize) -> Option<usize> {
        let streams = match (self.format, self.books.canvas.size?) {
            (InspectedFormat::Gif, _) => self.books.streams.get(id..=id)?,
            (_, (width, height)) if x < width && y < height => &self.books.streams,
            _ => return None,
        };
        streams.iter().find_map(|it| it.step_writing(&self.file, it.output_at(x, y, component)?))
    }
}
