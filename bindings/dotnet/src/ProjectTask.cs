using System.Collections.Generic;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>A task of a project. If it starts at s, it finishes at s plus its duration.</summary>
    public sealed class ProjectTask : InstanceItem
    {
        internal ProjectTask(Instance instance, uint number) : base(instance, number) { }

        /// <summary>Its id, which is unique among the tasks.</summary>
        public override string Id
        {
            get
            {
                Ensure(mspacs_instance_task_id(Handle, Number, out StringHandle id));
                return id.Take();
            }
        }

        /// <summary>What people call it, or null.</summary>
        public string Name
        {
            get
            {
                Ensure(mspacs_instance_task_name(Handle, Number, out StringHandle text));
                return text.Take();
            }
            set => Ensure(mspacs_instance_set_task_name(Handle, Number, EncodeOrNull(value)));
        }

        /// <summary>The periods that it runs. With 0 it uses no resource.</summary>
        public int Duration
        {
            get
            {
                Ensure(mspacs_instance_duration(Handle, Number, out int periods));
                return periods;
            }
            set => Ensure(mspacs_instance_set_duration(Handle, Number, value));
        }

        /// <summary>The money that moves when it finishes.</summary>
        public double CashFlow
        {
            get
            {
                Ensure(mspacs_instance_cash_flow(Handle, Number, out double amount));
                return amount;
            }
            set => Ensure(mspacs_instance_set_cash_flow(Handle, Number, value));
        }

        /// <summary>Its earliest start, or null.</summary>
        public int? Release
        {
            get
            {
                Ensure(mspacs_instance_release(Handle, Number, out int period));
                return Present(period);
            }
            set => Ensure(mspacs_instance_set_release(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>Its latest finish, or null.</summary>
        public int? Due
        {
            get
            {
                Ensure(mspacs_instance_due(Handle, Number, out int period));
                return Present(period);
            }
            set => Ensure(mspacs_instance_set_due(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>Its only allowed start, or null.</summary>
        public int? FixedStart
        {
            get
            {
                Ensure(mspacs_instance_fixed_start(Handle, Number, out int period));
                return Present(period);
            }
            set => Ensure(mspacs_instance_set_fixed_start(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>JSON text of your own, which is saved unread; or null.</summary>
        public string Metadata
        {
            get
            {
                Ensure(mspacs_instance_task_metadata(Handle, Number, out StringHandle text));
                return text.Take();
            }
            set => Ensure(mspacs_instance_set_task_metadata(Handle, Number, EncodeOrNull(value)));
        }

        /// <summary>Its payments as they are now.</summary>
        public IReadOnlyList<Payment> Payments
        {
            get
            {
                Ensure(mspacs_instance_payment_count(Handle, Number, out uint count));
                return ListOf(count, PaymentAt);
            }
        }

        /// <summary>Adds money that moves some periods after the start: before it, or past the finish, too.</summary>
        public void AddPayment(int offset, double amount)
        {
            Ensure(mspacs_instance_add_payment(Handle, Number, offset, amount));
        }

        /// <summary>How much of a resource it holds in each period that it runs.</summary>
        public double GetDemand(Resource resource)
        {
            uint number = Instance.NumberOf(resource, nameof(resource));
            Ensure(mspacs_instance_demand(Handle, Number, number, out double quantity));
            return quantity;
        }

        /// <summary>Replaces its demand for a resource; 0 removes it.</summary>
        public void SetDemand(Resource resource, double quantity)
        {
            Ensure(mspacs_instance_set_demand(Handle, Number, Instance.NumberOf(resource, nameof(resource)), quantity));
        }

        private Payment PaymentAt(uint index)
        {
            Ensure(mspacs_instance_payment(Handle, Number, index, out int offset, out double amount));
            return new Payment(offset, amount);
        }
    }

    /// <summary>Money that moves at a fixed distance from a task's start.</summary>
    public sealed class Payment
    {
        internal Payment(int offset, double amount)
        {
            Offset = offset;
            Amount = amount;
        }

        /// <summary>The periods from the start.</summary>
        public int Offset { get; }

        /// <summary>Positive in, negative out.</summary>
        public double Amount { get; }
    }
}
