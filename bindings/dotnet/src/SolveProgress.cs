using System;
using System.Collections.Generic;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>The state of a running solve. It never changes, and may be kept or passed to another thread.</summary>
    public sealed class SolveProgress
    {
        internal SolveProgress(IntPtr progress)
        {
            Elapsed = TimeSpan.FromSeconds(mspacs_progress_seconds(progress));
            Iterations = (long)mspacs_progress_iterations(progress);
            Npv = Present(mspacs_progress_npv(progress));
            UpperBound = mspacs_progress_upper_bound(progress);
            Gap = Present(mspacs_progress_gap(progress));
            Improved = mspacs_progress_improved(progress) != 0;
            Starts = Npv == null
                ? Array.Empty<int>()
                : Filled<IntPtr, int>(mspacs_progress_starts, progress, mspacs_progress_task_count(progress));
        }

        /// <summary>The time since the solve began.</summary>
        public TimeSpan Elapsed { get; }

        /// <summary>The rounds that the search has finished.</summary>
        public long Iterations { get; }

        /// <summary>The value of the best schedule so far, or null before the first.</summary>
        public double? Npv { get; }

        /// <summary>No schedule is worth more than this.</summary>
        public double UpperBound { get; }

        /// <summary>The gap between the two, as in <see cref="Solution.Gap"/>.</summary>
        public double? Gap { get; }

        /// <summary>Whether the best schedule is better than at the previous report.</summary>
        public bool Improved { get; }

        /// <summary>Its starts by task index; empty before the first schedule.</summary>
        public IReadOnlyList<int> Starts { get; }
    }
}
