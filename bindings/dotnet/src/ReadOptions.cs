using System;
using System.Collections.Generic;
using Mspacs.Interop;
using static Mspacs.Interop.Marshalling;
using static Mspacs.Interop.Native;

namespace Mspacs
{
    /// <summary>What a file leaves out, or what should replace its own values.</summary>
    public sealed class ReadOptions
    {
        /// <summary>A number of periods ("40") or a date ("2027-06-30").</summary>
        public string Deadline { get; set; }

        /// <summary>The continuous discount rate of one period.</summary>
        public double? DiscountRate { get; set; }

        /// <summary>The discount rate of a year, such as 0.08. It needs a start date or a timeline.</summary>
        public double? AnnualRate { get; set; }

        /// <summary>The date of period 0.</summary>
        public DateTime? StartDate { get; set; }

        /// <summary>By resource id. In a CSV table, the column of that name then holds its demands.</summary>
        public IDictionary<string, double> Capacities { get; } = new Dictionary<string, double>();

        /// <summary>The encoding of a file or of bytes, such as "windows-1252", instead of detecting it.</summary>
        public string Encoding { get; set; }

        /// <summary>Draws cash flows for PSPLIB and Patterson files, which hold no money.</summary>
        public ulong? CashFlowSeed { get; set; }

        internal ReadOptions WithEncoding(string encoding)
        {
            var copy = (ReadOptions)MemberwiseClone();
            copy.Encoding = encoding;
            return copy;
        }

        internal ReadOptionsHandle ToNative()
        {
            Ensure(mspacs_read_options_new(out ReadOptionsHandle handle));
            return Complete(handle, () => CopyTo(handle));
        }

        private ReadOptionsHandle CopyTo(ReadOptionsHandle handle)
        {
            if (Deadline != null) Ensure(mspacs_read_options_set_deadline(handle, EncodeOrNull(Deadline)));
            if (DiscountRate != null) Ensure(mspacs_read_options_set_discount_rate(handle, DiscountRate.Value));
            if (AnnualRate != null) Ensure(mspacs_read_options_set_annual_rate(handle, AnnualRate.Value));
            if (StartDate != null) Ensure(mspacs_read_options_set_start_date(handle, Encode(StartDate.Value)));
            if (Encoding != null) Ensure(mspacs_read_options_set_encoding(handle, EncodeOrNull(Encoding)));
            if (CashFlowSeed != null) Ensure(mspacs_read_options_set_cash_flow_seed(handle, CashFlowSeed.Value));
            foreach (KeyValuePair<string, double> capacity in Capacities)
            {
                Ensure(mspacs_read_options_set_capacity(handle, EncodeOrNull(capacity.Key), capacity.Value));
            }
            return handle;
        }
    }
}
