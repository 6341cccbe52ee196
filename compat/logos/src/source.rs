//! What a lexer reads: text, bytes, or whatever derefs to one of them.
#![cfg_attr(
    not(feature = "forbid_unsafe"),
    allow(unsafe_code, reason = "the traits of logos have unsafe methods")
)]

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// The input of a [`Lexer`](crate::Lexer). Offsets count bytes.
#[allow(clippy::len_without_is_empty, reason = "logos has none")]
pub trait Source {
    /// A part of it.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its length.
    fn len(&self) -> usize;

    /// The byte or the array of bytes at `offset`, unless that passes the end.
    fn read<'a, Chunk: self::Chunk<'a>>(&'a self, offset: usize) -> Option<Chunk>;

    /// The part between two boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// [`slice`](Self::slice), without its checks.
    ///
    /// # Safety
    /// `slice` must return `Some` for this range.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_>;

    /// The first boundary from `index` on.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        index
    }

    /// Whether a token can start or end at `index`.
    fn is_boundary(&self, index: usize) -> bool;
}

/// The items that `str` and `[u8]` have alike.
macro_rules! contiguous {
    () => {
        type Slice<'a> = &'a Self;

        #[inline]
        fn len(&self) -> usize {
            Self::len(self)
        }

        #[inline]
        fn read<'a, Chunk: self::Chunk<'a>>(&'a self, offset: usize) -> Option<Chunk> {
            chunk(self.as_ref(), offset)
        }

        #[inline]
        fn slice(&self, range: Range<usize>) -> Option<&Self> {
            self.get(range)
        }

        #[cfg(not(feature = "forbid_unsafe"))]
        #[inline]
        unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self {
            // SAFETY: the caller promises that `get` would succeed.
            unsafe { self.get_unchecked(range) }
        }
    };
}

impl Source for str {
    contiguous!();

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..self.len()).find(|&at| self.is_char_boundary(at)).unwrap_or(self.len())
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    contiguous!();

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, Chunk: self::Chunk<'a>>(&'a self, offset: usize) -> Option<Chunk> {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        // SAFETY: the caller's promise about `slice` is one about the target's.
        unsafe { T::Target::slice_unchecked(self, range) }
    }

    fn find_boundary(&self, index: usize) -> usize {
        T::Target::find_boundary(self, index)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }
}

/// What [`Source::read`] gives: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Sized + Copy + PartialEq + Eq {
    /// Its number of bytes.
    const SIZE: usize;

    /// The chunk at an address.
    ///
    /// # Safety
    /// `SIZE` bytes there must be readable, and stay unchanged, for `'source`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn from_ptr(ptr: *const u8) -> Self;

    /// The chunk that some bytes start with, if they are enough.
    #[cfg(feature = "forbid_unsafe")]
    fn from_slice(s: &'source [u8]) -> Option<Self>;
}

#[inline]
fn chunk<'a, C: Chunk<'a>>(bytes: &'a [u8], offset: usize) -> Option<C> {
    let bytes = bytes.get(offset..)?.get(..C::SIZE)?;
    #[cfg(feature = "forbid_unsafe")]
    return C::from_slice(bytes);
    #[cfg(not(feature = "forbid_unsafe"))]
    // SAFETY: these are `SIZE` bytes, borrowed for `'a`.
    Some(unsafe { C::from_ptr(bytes.as_ptr()) })
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller promises one readable byte.
        unsafe { ptr.read() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &[u8]) -> Option<Self> {
        s.iter().copied().next()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller promises `N` bytes for `'source`, and they need no alignment.
        unsafe { &*ptr.cast() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &'source [u8]) -> Option<Self> {
        s.first_chunk()
    }
}
