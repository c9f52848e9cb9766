using System.Collections.Generic;
using System.Linq;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>Why no schedule exists, for programs to read.</summary>
    public sealed class Conflict
    {
        internal Conflict(SolutionHandle solution, Instance instance)
        {
            Kind = mspacs_solution_conflict_kind(solution);
            IReadOnlyList<uint> tasks = Filled<SolutionHandle, uint>(
                mspacs_solution_conflict_tasks, solution, mspacs_solution_conflict_task_count(solution));
            TaskIds = tasks.Select(task => new ProjectTask(instance, task).Id).ToList().AsReadOnly();
            IReadOnlyList<uint> resources = Filled<SolutionHandle, uint>(
                mspacs_solution_conflict_resources, solution, mspacs_solution_conflict_resource_count(solution));
            ResourceIds = resources.Select(resource => new Resource(instance, resource).Id).ToList().AsReadOnly();
            long deadline = mspacs_solution_conflict_deadline_needed(solution);
            DeadlineNeeded = deadline == NoPeriod ? (long?)null : deadline;
            CapacityNeeded = Present(mspacs_solution_conflict_capacity_needed(solution));
        }

        /// <summary>The kind of proof.</summary>
        public ConflictKind Kind { get; }

        /// <summary>The tasks involved.</summary>
        public IReadOnlyList<string> TaskIds { get; }

        /// <summary>The resources involved.</summary>
        public IReadOnlyList<string> ResourceIds { get; }

        /// <summary>The least deadline that removes this conflict, where a later one would.</summary>
        public long? DeadlineNeeded { get; }

        /// <summary>The least capacity of the first resource that removes this conflict, where more would.</summary>
        public double? CapacityNeeded { get; }
    }
}
