using System;
using System.Collections.Generic;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>The result of a solve. Its properties never change, and can be read after it is disposed.</summary>
    public sealed class Solution : IDisposable
    {
        private readonly SolutionHandle handle;

        internal Solution(SolutionHandle handle)
        {
            this.handle = handle;
            Status = mspacs_solution_status(handle);
            StopReason = mspacs_solution_stop_reason(handle);
            Elapsed = TimeSpan.FromSeconds(mspacs_solution_seconds(handle));
            Npv = Present(mspacs_solution_npv(handle));
            UpperBound = Present(mspacs_solution_upper_bound(handle));
            Gap = Present(mspacs_solution_gap(handle));
            BaselineNpv = Present(mspacs_solution_baseline_npv(handle));
            ShortestDeadlineMet = Present(mspacs_solution_shortest_deadline_met(handle));
            Starts = ByTask<int>(mspacs_solution_starts, HasSchedule);
            BaselineStarts = ByTask<int>(mspacs_solution_baseline_starts, BaselineNpv != null);
            Warnings = ListOf(mspacs_solution_warning_count(handle), WarningAt);
            Ensure(mspacs_solution_reason(handle, out StringHandle reason));
            Reason = reason.Take();
            using (Instance instance = CopyInstance())
            {
                Tasks = ScheduledTasks(instance);
                Conflict = mspacs_solution_conflict_kind(handle) == 0 ? null : new Conflict(handle, instance);
            }
        }

        /// <summary>Whether there is a schedule, which has then passed the checker.</summary>
        public bool HasSchedule => Npv != null;

        /// <summary>What is known about the instance.</summary>
        public SolutionStatus Status { get; }

        /// <summary>Why the solve ended.</summary>
        public StopReason StopReason { get; }

        /// <summary>The wall-clock time of the solve.</summary>
        public TimeSpan Elapsed { get; }

        /// <summary>The schedule's net present value, or null without one.</summary>
        public double? Npv { get; }

        /// <summary>It is proved that no schedule is worth more. Null for an infeasible instance.</summary>
        public double? UpperBound { get; }

        /// <summary>(UpperBound - Npv) / max(|UpperBound|, |Npv|) or 0 if both are 0; null without Npv.</summary>
        public double? Gap { get; }

        /// <summary>The schedule by task index; empty without one.</summary>
        public IReadOnlyList<ScheduledTask> Tasks { get; }

        /// <summary>Its starts alone.</summary>
        public IReadOnlyList<int> Starts { get; }

        /// <summary>The worth of the start schedule, or else of starting everything as early as it fits.</summary>
        public double? BaselineNpv { get; }

        /// <summary>The starts of that baseline; empty without one.</summary>
        public IReadOnlyList<int> BaselineStarts { get; }

        /// <summary>What you should know about the instance or the solve.</summary>
        public IReadOnlyList<string> Warnings { get; }

        /// <summary>Without a schedule: why none exists or how near the search came, for people.</summary>
        public string Reason { get; }

        /// <summary>For an infeasible instance: the reason, for programs.</summary>
        public Conflict Conflict { get; }

        /// <summary>For an unknown status: the shortest deadline that some schedule met.</summary>
        public int? ShortestDeadlineMet { get; }

        /// <summary>Makes a copy of the instance as it was solved, for you to dispose.</summary>
        public Instance CopyInstance()
        {
            Ensure(mspacs_solution_instance(handle, out InstanceHandle instance));
            return new Instance(instance);
        }

        /// <summary>The text that <see cref="Write"/> would put in a file of this format.</summary>
        public string Render(OutputFormat format)
        {
            Ensure(mspacs_solution_render(handle, format, out StringHandle text));
            return text.Take();
        }

        /// <summary>Writes a .json, .csv or .html file, which is replaced atomically.</summary>
        public void Write(string path) => Ensure(mspacs_solution_write(handle, Encode(path, nameof(path))));

        /// <summary>Frees what the methods need.</summary>
        public void Dispose() => handle.Dispose();

        private IReadOnlyList<T> ByTask<T>(Func<SolutionHandle, T[], uint, int> fill, bool exists)
        {
            return exists ? Filled(fill, handle, mspacs_solution_task_count(handle)) : Array.Empty<T>();
        }

        private IReadOnlyList<ScheduledTask> ScheduledTasks(Instance instance)
        {
            IReadOnlyList<int> finishes = ByTask<int>(mspacs_solution_finishes, HasSchedule);
            IReadOnlyList<double> values = ByTask<double>(mspacs_solution_values, HasSchedule);
            bool dated = instance.Timeline != null;
            return ListOf((uint)finishes.Count, task => new ScheduledTask(
                handle, new ProjectTask(instance, task), finishes[(int)task], values[(int)task], dated));
        }

        private string WarningAt(uint index)
        {
            Ensure(mspacs_solution_warning(handle, index, out StringHandle warning));
            return warning.Take();
        }
    }
}
