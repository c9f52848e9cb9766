using System.Collections.Generic;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>A task of a project. If it starts at s, it finishes at s plus its duration.</summary>
    public sealed class ProjectTask : InstanceItem
    {
        internal ProjectTask(Instance instance, uint number) : base(instance, number) { }

        /// <summary>Its id, which is unique among the tasks.</summary>
        public override string Id => GetText(mspacs_instance_task_id);

        /// <summary>What people call it, or null.</summary>
        public string Name
        {
            get => GetText(mspacs_instance_task_name);
            set => Ensure(mspacs_instance_set_task_name(Handle, Number, EncodeOrNull(value, nameof(Name))));
        }

        /// <summary>The periods that it runs. With 0 it uses no resource.</summary>
        public int Duration
        {
            get => Get<int>(mspacs_instance_duration);
            set => Ensure(mspacs_instance_set_duration(Handle, Number, value));
        }

        /// <summary>The money that moves when it finishes.</summary>
        public double CashFlow
        {
            get => Get<double>(mspacs_instance_cash_flow);
            set => Ensure(mspacs_instance_set_cash_flow(Handle, Number, value));
        }

        /// <summary>Its earliest start, or null.</summary>
        public int? Release
        {
            get => Present(Get<int>(mspacs_instance_release));
            set => Ensure(mspacs_instance_set_release(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>Its latest finish, or null.</summary>
        public int? Due
        {
            get => Present(Get<int>(mspacs_instance_due));
            set => Ensure(mspacs_instance_set_due(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>Its only allowed start, or null.</summary>
        public int? FixedStart
        {
            get => Present(Get<int>(mspacs_instance_fixed_start));
            set => Ensure(mspacs_instance_set_fixed_start(Handle, Number, value ?? NoPeriod));
        }

        /// <summary>JSON text of your own, which is saved unread; or null.</summary>
        public string Metadata
        {
            get => GetText(mspacs_instance_task_metadata);
            set => Ensure(mspacs_instance_set_task_metadata(Handle, Number, EncodeOrNull(value, nameof(Metadata))));
        }

        /// <summary>Its payments as they are now.</summary>
        public IReadOnlyList<Payment> Payments => ListOf(Get<uint>(mspacs_instance_payment_count), PaymentAt);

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
