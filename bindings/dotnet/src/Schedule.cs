using System;
using System.Collections.Generic;
using System.Linq;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>Starts of your own, to check, start from or offer. They need not be complete or feasible.</summary>
    public sealed class Schedule : IDisposable
    {
        /// <summary>Takes one start for each task, by index.</summary>
        public Schedule(IEnumerable<int> starts) : this(Create(NotNull(starts, nameof(starts)).ToArray())) { }

        /// <summary>Takes one start for each task, by index. Null leaves a task out.</summary>
        public Schedule(IEnumerable<int?> starts)
            : this(NotNull(starts, nameof(starts)).Select(start => start ?? NoPeriod)) { }

        private Schedule(ScheduleHandle handle)
        {
            Handle = handle;
            IReadOnlyList<int> starts = Filled<ScheduleHandle, int>(
                mspacs_schedule_starts, handle, mspacs_schedule_task_count(handle));
            Starts = starts.Select(start => Present(start)).ToList().AsReadOnly();
        }

        /// <summary>The start of each task by index, or null where the schedule leaves it out.</summary>
        public IReadOnlyList<int?> Starts { get; }

        internal ScheduleHandle Handle { get; }

        /// <summary>Reads a schedule file, and matches its ids to the tasks of an instance.</summary>
        public static Schedule Read(string path, Instance instance)
        {
            InstanceHandle project = NotNull(instance, nameof(instance)).Handle;
            Ensure(mspacs_schedule_read(Encode(path, nameof(path)), project, out ScheduleHandle handle));
            return new Schedule(handle);
        }

        /// <summary>Reads text as a schedule file would hold it.</summary>
        public static Schedule Parse(string text, Instance instance)
        {
            byte[] bytes = Utf8(text, nameof(text));
            InstanceHandle project = NotNull(instance, nameof(instance)).Handle;
            Ensure(mspacs_schedule_parse(bytes, (UIntPtr)bytes.Length, project, out ScheduleHandle handle));
            return new Schedule(handle);
        }

        /// <summary>Frees the schedule. A solve that was given it has its own copy.</summary>
        public void Dispose() => Handle.Dispose();

        private static ScheduleHandle Create(int[] starts)
        {
            Ensure(mspacs_schedule_new(starts, (uint)starts.Length, out ScheduleHandle handle));
            return handle;
        }
    }
}
