using System;
using System.Collections.Generic;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>
    /// A project: tasks, precedences, resources, a deadline and a discount rate. Time is whole periods from 0.
    /// Any thread may use it, also while it is being solved.
    /// </summary>
    public sealed class Instance : IDisposable
    {
        /// <summary>Makes an empty project. Money at time t is worth exp(-discountRate * t) of its amount.</summary>
        public Instance(int deadline, double discountRate)
        {
            Ensure(mspacs_instance_new(deadline, discountRate, out InstanceHandle handle));
            Handle = handle;
        }

        internal Instance(InstanceHandle handle)
        {
            Handle = handle;
        }

        internal InstanceHandle Handle { get; }

        /// <summary>What people call the project, or null.</summary>
        public string Name
        {
            get
            {
                Ensure(mspacs_instance_name(Handle, out StringHandle text));
                return text.Take();
            }
            set => Ensure(mspacs_instance_set_name(Handle, EncodeOrNull(value, nameof(Name))));
        }

        /// <summary>JSON text of your own, which is saved unread; or null.</summary>
        public string Metadata
        {
            get
            {
                Ensure(mspacs_instance_metadata(Handle, out StringHandle text));
                return text.Take();
            }
            set => Ensure(mspacs_instance_set_metadata(Handle, EncodeOrNull(value, nameof(Metadata))));
        }

        /// <summary>The time by which every task finishes.</summary>
        public int Deadline
        {
            get => mspacs_instance_deadline(Handle);
            set => Ensure(mspacs_instance_set_deadline(Handle, value));
        }

        /// <summary>The continuous discount rate of one period.</summary>
        public double DiscountRate
        {
            get => mspacs_instance_discount_rate(Handle);
            set => Ensure(mspacs_instance_set_discount_rate(Handle, value));
        }

        /// <summary>The tasks, in the order that they were added.</summary>
        public IReadOnlyList<ProjectTask> Tasks => new IndexedList<ProjectTask>(
            () => mspacs_instance_task_count(Handle), index => new ProjectTask(this, index));

        /// <summary>The resources, in the order that they were added.</summary>
        public IReadOnlyList<Resource> Resources => new IndexedList<Resource>(
            () => mspacs_instance_resource_count(Handle), index => new Resource(this, index));

        /// <summary>The precedences, in the order that they were added.</summary>
        public IReadOnlyList<Precedence> Precedences => new IndexedList<Precedence>(
            () => mspacs_instance_precedence_count(Handle), PrecedenceAt);

        /// <summary>Warnings about the file that the instance was read from.</summary>
        public IReadOnlyList<string> Warnings => ListOf(mspacs_instance_warning_count(Handle), index =>
        {
            Ensure(mspacs_instance_warning(Handle, index, out StringHandle warning));
            return warning.Take();
        });

        /// <summary>The dates of the periods, or null.</summary>
        public Timeline Timeline => mspacs_instance_period_unit(Handle) == 0 ? null : new Timeline(Handle);

        /// <summary>Reads a .json, .csv, .sm or .rcp file.</summary>
        public static Instance Read(string path)
        {
            Ensure(mspacs_instance_read(Encode(path, nameof(path)), out InstanceHandle handle));
            return new Instance(handle);
        }

        /// <summary>Reads a file, with what it leaves out or what should replace its own values.</summary>
        public static Instance Read(string path, ReadOptions options)
        {
            using (ReadOptionsHandle native = (options ?? new ReadOptions()).ToNative())
            {
                Ensure(mspacs_instance_read_with(Encode(path, nameof(path)), native, out InstanceHandle handle));
                return new Instance(handle);
            }
        }

        /// <summary>Reads text as a file would hold it.</summary>
        public static Instance Parse(string text, InputFormat format = InputFormat.Json, ReadOptions options = null)
        {
            return Parse(Utf8(text, nameof(text)), format, options?.WithEncoding("utf-8"));
        }

        /// <summary>Reads bytes as a file would hold them.</summary>
        public static Instance Parse(byte[] bytes, InputFormat format = InputFormat.Json, ReadOptions options = null)
        {
            var length = (UIntPtr)NotNull(bytes, nameof(bytes)).Length;
            using (ReadOptionsHandle native = (options ?? new ReadOptions()).ToNative())
            {
                Ensure(mspacs_instance_parse(bytes, length, format, native, out InstanceHandle handle));
                return new Instance(handle);
            }
        }

        /// <summary>Adds a task. Its cash flow moves at the finish: positive in, negative out.</summary>
        public ProjectTask AddTask(string id, int duration, double cashFlow = 0)
        {
            Ensure(mspacs_instance_add_task(Handle, Encode(id, nameof(id)), duration, cashFlow, out uint index));
            return new ProjectTask(this, index);
        }

        /// <summary>Finds the task with this id, or fails with <see cref="ErrorKind.NotFound"/>.</summary>
        public ProjectTask GetTask(string id)
        {
            Ensure(mspacs_instance_task_index(Handle, Encode(id, nameof(id)), out uint index));
            return new ProjectTask(this, index);
        }

        /// <summary>Adds a resource. Capacities and demands count to six decimal places.</summary>
        public Resource AddResource(string id, double capacity)
        {
            Ensure(mspacs_instance_add_resource(Handle, Encode(id, nameof(id)), capacity, out uint index));
            return new Resource(this, index);
        }

        /// <summary>Finds the resource with this id, or fails with <see cref="ErrorKind.NotFound"/>.</summary>
        public Resource GetResource(string id)
        {
            Ensure(mspacs_instance_resource_index(Handle, Encode(id, nameof(id)), out uint index));
            return new Resource(this, index);
        }

        /// <summary>Puts a point of one task at least a lag, which may be negative, after a point of another.</summary>
        public void AddPrecedence(ProjectTask from, ProjectTask to, LinkType type = LinkType.FinishToStart, int lag = 0)
        {
            uint first = NumberOf(from, nameof(from)), second = NumberOf(to, nameof(to));
            Ensure(mspacs_instance_add_precedence(Handle, first, second, type, lag));
        }

        /// <summary>
        /// Gives the project dates, from the morning of <paramref name="start"/>. The new timeline has no holidays,
        /// and works Monday to Friday (days) or all week. Finish it before you convert dates.
        /// </summary>
        public Timeline SetTimeline(DateTime start, PeriodUnit unit = PeriodUnit.Day)
        {
            Ensure(mspacs_instance_set_timeline(Handle, Encode(start), unit));
            return new Timeline(Handle);
        }

        /// <summary>Sets the discount rate from a yearly one, such as 0.08. It needs a timeline.</summary>
        public void SetAnnualRate(double rate) => Ensure(mspacs_instance_set_annual_rate(Handle, rate));

        /// <summary>Throws if the precedences form a cycle. A solve checks this too.</summary>
        public void Validate() => Ensure(mspacs_instance_validate(Handle));

        /// <summary>Checks and values a schedule. A broken rule is part of the result, not an error.</summary>
        public CheckResult Check(Schedule schedule)
        {
            Ensure(mspacs_instance_check(Handle, NotNull(schedule, nameof(schedule)).Handle, out CheckHandle check));
            using (check)
            {
                return new CheckResult(check);
            }
        }

        /// <summary>Makes an independent copy. It costs nothing until one of the two is changed.</summary>
        public Instance Clone()
        {
            Ensure(mspacs_instance_clone(Handle, out InstanceHandle copy));
            return new Instance(copy);
        }

        /// <summary>The whole instance as JSON.</summary>
        public string ToJson()
        {
            Ensure(mspacs_instance_to_json(Handle, out StringHandle json));
            return json.Take();
        }

        /// <summary>Writes a .json file, which is replaced atomically.</summary>
        public void Write(string path) => Ensure(mspacs_instance_write(Handle, Encode(path, nameof(path))));

        /// <summary>Frees the instance. Its running solves and its solutions are not affected.</summary>
        public void Dispose() => Handle.Dispose();

        /// <summary>The library sees only an index, so it could not tell another instance's item from ours.</summary>
        internal uint NumberOf(InstanceItem item, string parameter)
        {
            return NotNull(item, parameter).Instance == this
                ? item.Number
                : throw new ArgumentException($"\"{item}\" belongs to another instance; look it up by id", parameter);
        }

        private Precedence PrecedenceAt(uint index)
        {
            Ensure(mspacs_instance_precedence(Handle, index, out uint a, out uint b, out LinkType type, out int lag));
            return new Precedence(new ProjectTask(this, a), new ProjectTask(this, b), type, lag);
        }
    }
}
