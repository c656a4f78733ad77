//! Elements of awkward shapes.

/// An element that stands for a number.
pub trait Element: Copy + PartialEq + Send + Sync {
    fn of(value: usize) -> Self;
    fn value(self) -> usize;
}

macro_rules! element {
    ($($type:ty: |$value:pat_param| $of:expr, |$this:pat_param| $back:expr;)*) => {$(
        impl Element for $type {
            fn of($value: usize) -> Self {
                $of
            }

            fn value(self) -> usize {
                let $this = self;
                $back
            }
        }
    )*};
}

/// What references point to.
pub static NUMBERS: [usize; 256] = {
    let mut numbers = [0; 256];
    let mut i = 0;
    while i < 256 {
        numbers[i] = i;
        i += 1;
    }
    numbers
};

/// Has padding.
pub type Padded = (u8, u16);
/// Is too large for the kernels.
pub type Bulky = [usize; 17];

element! {
    usize: |value| value, |this| this;
    u32: |value| value as u32, |this| this as usize;
    u8: |value| value as u8, |this| this.into();
    (): |_| (), |()| 0;
    Padded: |value| (value as u8, !value as u16), |(low, inverse)| usize::from(low) + usize::from(!inverse) * 1000;
    (usize, usize): |value| (value % 100, value / 100), |(low, high)| low + 100 * high;
    Bulky: |value| [value; 17], |this| this.iter().sum();
    &'static usize: |value| &NUMBERS[value], |this| *this;
}
