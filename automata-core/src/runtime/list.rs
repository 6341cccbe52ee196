//! Lists whose items a stored format may hold in another shape.

/// A constant cannot make one slice out of another, so an old format's items are converted as they
/// are read. In generated code the list is a constant, and the choice and the call fold away.
#[derive(Clone, Copy, Debug)]
pub(crate) enum List<'a, T> {
    Stored(&'a [T]),
    Converted { length: usize, item: fn(usize) -> T },
}

impl<T> List<'_, T> {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Stored(items) => items.len(),
            Self::Converted { length, .. } => *length,
        }
    }

    /// What `part` takes of item `index`.
    #[inline(always)]
    pub(crate) fn read<R>(&self, index: usize, part: impl FnOnce(&T) -> R) -> R {
        match self {
            Self::Stored(items) => part(&items[index]),
            Self::Converted { item, .. } => part(&item(index)),
        }
    }
}
