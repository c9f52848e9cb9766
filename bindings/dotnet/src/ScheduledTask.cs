using System;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>One task in a solution's schedule.</summary>
    public sealed class ScheduledTask
    {
        internal ScheduledTask(SolutionHandle solution, ProjectTask task, int finish, double value, bool dated)
        {
            Id = task.Id;
            Ensure(mspacs_solution_start(solution, task.Number, out int start));
            Start = start;
            Finish = finish;
            Value = value;
            // A time past the year 9999 has no date, which must not cost the caller the schedule.
            if (dated && mspacs_solution_dates(solution, task.Number, out var first, out var last) == 0)
            {
                StartDate = DateOrNull(first.Take());
                FinishDate = DateOrNull(last.Take());
            }
        }

        /// <summary>The task's id.</summary>
        public string Id { get; }

        /// <summary>The first period that it runs.</summary>
        public int Start { get; }

        /// <summary>The start plus the duration.</summary>
        public int Finish { get; }

        /// <summary>The present value of its cash flow and payments.</summary>
        public double Value { get; }

        /// <summary>The first day worked, or null without a timeline or outside the years 1 to 9999.</summary>
        public DateTime? StartDate { get; }

        /// <summary>The last day worked, or null without a timeline or outside the years 1 to 9999.</summary>
        public DateTime? FinishDate { get; }
    }
}
