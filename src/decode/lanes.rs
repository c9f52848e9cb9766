//! The vector kernels under a profile: test or change 64 bytes of periods at once.
//!
//! Every access is to a whole aligned block, so that a load is fed straight from the store before
//! it. With `NARROW` a block holds 16 periods of 32 bits, and otherwise 8 of 64.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// Periods of no capacity before period 0, so that a backward scan needs no edge case.
pub(super) const PADDING: usize = 64;

pub(super) const fn block_periods(narrow: bool) -> usize {
    if narrow { 16 } else { 8 }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, align(64))]
pub(super) struct Block(pub [u64; 8]);

/// A task's demands on one plane.
#[derive(Clone, Copy, Debug)]
pub(super) struct Load {
    pub first_block: usize,
    pub demand: u64,
    pub guard: u64,
}

pub(super) trait Lanes: Copy {
    /// A bit for each period of the block in which the load fits.
    fn fits<const NARROW: bool>(self, block: &Block, load: &Load) -> u64;

    /// Adds `change` to the periods whose bit is set; higher bits are ignored.
    fn add<const NARROW: bool>(self, block: &mut Block, periods: u64, change: u64);
}

/// Plain words, for any processor.
#[derive(Clone, Copy, Debug)]
pub(super) struct Portable;

impl Lanes for Portable {
    #[inline(always)]
    fn fits<const NARROW: bool>(self, block: &Block, load: &Load) -> u64 {
        block.0.iter().rev().fold(0, |bits, word| {
            let borrowed = !word.wrapping_sub(load.demand) & load.guard;
            if NARROW {
                bits << 2 | u64::from(borrowed >> 32 == 0) << 1 | u64::from(borrowed as u32 == 0)
            } else {
                bits << 1 | u64::from(borrowed == 0)
            }
        })
    }

    #[inline(always)]
    fn add<const NARROW: bool>(self, block: &mut Block, periods: u64, change: u64) {
        let bit = |period: usize| periods >> period & 1;
        for (index, word) in block.0.iter_mut().enumerate() {
            *word = if NARROW {
                let half = |shift: usize, on: u64| {
                    u64::from(((*word >> shift) as u32).wrapping_add(change as u32 * on as u32))
                };
                half(0, bit(2 * index)) | half(32, bit(2 * index + 1)) << 32
            } else {
                word.wrapping_add(change * bit(index))
            };
        }
    }
}

/// Proof that the processor has AVX2, BMI and LZCNT: only [`Kernel::all`] makes one.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx2(());

#[cfg(target_arch = "x86_64")]
impl Lanes for Avx2 {
    #[inline(always)]
    fn fits<const NARROW: bool>(self, block: &Block, load: &Load) -> u64 {
        // SAFETY: `self` proves the instructions, and a block is two aligned vectors.
        unsafe {
            let mut bits = 0;
            for half in 0..2 {
                let free = _mm256_load_si256(block.0.as_ptr().add(4 * half).cast());
                let left = _mm256_sub_epi64(free, _mm256_set1_epi64x(load.demand as i64));
                let borrowed = _mm256_andnot_si256(left, _mm256_set1_epi64x(load.guard as i64));
                let none = _mm256_setzero_si256();
                bits |= if NARROW {
                    _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(borrowed, none)))
                        << (8 * half)
                } else {
                    _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpeq_epi64(borrowed, none)))
                        << (4 * half)
                };
            }
            bits as u64
        }
    }

    #[inline(always)]
    fn add<const NARROW: bool>(self, block: &mut Block, periods: u64, change: u64) {
        // SAFETY: `self` proves the instructions, and a block is two aligned vectors.
        unsafe {
            for half in 0..2 {
                let (bits, lane_bits) = if NARROW {
                    (periods >> (8 * half), _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128))
                } else {
                    (periods >> (4 * half), _mm256_setr_epi32(1, 1, 2, 2, 4, 4, 8, 8))
                };
                let chosen = _mm256_cmpeq_epi32(
                    _mm256_and_si256(_mm256_set1_epi32(bits as i32), lane_bits),
                    lane_bits,
                );
                let place = block.0.as_mut_ptr().add(4 * half).cast();
                *place = if NARROW {
                    _mm256_add_epi32(
                        *place,
                        _mm256_and_si256(chosen, _mm256_set1_epi32(change as i32)),
                    )
                } else {
                    _mm256_add_epi64(
                        *place,
                        _mm256_and_si256(chosen, _mm256_set1_epi64x(change as i64)),
                    )
                };
            }
        }
    }
}

/// Proof that the processor has AVX-512F, BMI and LZCNT: only [`Kernel::all`] makes one.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx512(());

#[cfg(target_arch = "x86_64")]
impl Lanes for Avx512 {
    #[inline(always)]
    fn fits<const NARROW: bool>(self, block: &Block, load: &Load) -> u64 {
        // SAFETY: `self` proves the instructions, and a block is one aligned vector.
        unsafe {
            let free = _mm512_load_si512(block.0.as_ptr().cast());
            let left = _mm512_sub_epi64(free, _mm512_set1_epi64(load.demand as i64));
            let guard = _mm512_set1_epi64(load.guard as i64);
            let kept = _mm512_and_si512(left, guard);
            if NARROW {
                _mm512_cmpeq_epi32_mask(kept, guard).into()
            } else {
                _mm512_cmpeq_epi64_mask(kept, guard).into()
            }
        }
    }

    #[inline(always)]
    fn add<const NARROW: bool>(self, block: &mut Block, periods: u64, change: u64) {
        // SAFETY: `self` proves the instructions, and a block is one aligned vector.
        unsafe {
            let place: *mut __m512i = block.0.as_mut_ptr().cast();
            // A masked store would stall the next load, so the mask goes on the change.
            *place = if NARROW {
                _mm512_add_epi32(*place, _mm512_maskz_set1_epi32(periods as u16, change as i32))
            } else {
                _mm512_add_epi64(*place, _mm512_maskz_set1_epi64(periods as u8, change as i64))
            };
        }
    }
}

/// Work on a profile, to be compiled once for each kernel. `run` must be `#[inline(always)]`.
pub(super) trait Operation {
    type Output;

    fn run<L: Lanes, const NARROW: bool>(self, lanes: L) -> Self::Output;
}

#[derive(Clone, Copy, Debug)]
enum Instructions {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
}

/// An instruction set that this processor has, and a word width.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kernel {
    instructions: Instructions,
    pub narrow: bool,
}

impl Kernel {
    /// The kernels that this processor runs, slowest first.
    pub fn all(narrow: bool) -> Vec<Self> {
        #[allow(unused_mut)]
        let mut sets = vec![Instructions::Portable];
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
        {
            sets.extend(is_x86_feature_detected!("avx2").then_some(Instructions::Avx2(Avx2(()))));
            sets.extend(
                is_x86_feature_detected!("avx512f").then_some(Instructions::Avx512(Avx512(()))),
            );
        }
        sets.into_iter().map(|instructions| Self { instructions, narrow }).collect()
    }

    pub fn fastest(narrow: bool) -> Self {
        Self::all(narrow).pop().expect("the portable kernel runs anywhere")
    }

    #[inline(always)]
    pub fn run<O: Operation>(self, operation: O) -> O::Output {
        if self.narrow {
            self.run_at::<O, true>(operation)
        } else {
            self.run_at::<O, false>(operation)
        }
    }

    #[inline(always)]
    fn run_at<O: Operation, const NARROW: bool>(self, operation: O) -> O::Output {
        match self.instructions {
            Instructions::Portable => on_portable::<O, NARROW>(operation),
            // SAFETY: `lanes` proves the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2(lanes) => unsafe { on_avx2::<O, NARROW>(operation, lanes) },
            // SAFETY: `lanes` proves the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512(lanes) => unsafe { on_avx512::<O, NARROW>(operation, lanes) },
        }
    }
}

#[inline(never)]
fn on_portable<O: Operation, const NARROW: bool>(operation: O) -> O::Output {
    operation.run::<_, NARROW>(Portable)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
fn on_avx2<O: Operation, const NARROW: bool>(operation: O, lanes: Avx2) -> O::Output {
    operation.run::<_, NARROW>(lanes)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,bmi1,bmi2,lzcnt")]
fn on_avx512<O: Operation, const NARROW: bool>(operation: O, lanes: Avx512) -> O::Output {
    operation.run::<_, NARROW>(lanes)
}
