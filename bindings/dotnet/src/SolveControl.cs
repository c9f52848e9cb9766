using System;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>Reaches each solve that has it in its options, now or later, from any thread.</summary>
    public sealed class SolveControl : IDisposable
    {
        /// <summary>Makes a control that is not cancelled.</summary>
        public SolveControl()
        {
            Ensure(mspacs_control_new(out ControlHandle handle));
            Handle = handle;
        }

        internal ControlHandle Handle { get; }

        /// <summary>Ends those solves with their best schedules so far. It is never taken back.</summary>
        public void Cancel() => Ensure(mspacs_control_cancel(Handle));

        /// <summary>Offers a schedule. A solve repairs it if need be, and searches on from it if it is good.</summary>
        public void Offer(Schedule schedule)
        {
            Ensure(mspacs_control_offer(Handle, NotNull(schedule, nameof(schedule)).Handle));
        }

        /// <summary>Frees the control. Its running solves go on.</summary>
        public void Dispose() => Handle.Dispose();
    }
}
