using System;
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Mspacs.Interop
{
    /// <summary>The crossing to C: errors, strings, dates, lists and absent values.</summary>
    internal static class Marshalling
    {
        internal const int NoPeriod = int.MinValue;
        private const string DateFormat = "yyyy-MM-dd";

        // Half a surrogate pair throws, rather than turning into another character.
        internal static readonly Encoding StrictUtf8 = new UTF8Encoding(false, true);

        /// <summary>Wrap each call in this directly: the message belongs to the system thread that failed.</summary>
        internal static void Ensure(int result)
        {
            if (result != 0)
            {
                throw new MspacsException((ErrorKind)result, Decode(Native.mspacs_last_error()));
            }
        }

        internal static T NotNull<T>(T value, string parameter) where T : class
        {
            return value ?? throw new ArgumentNullException(parameter);
        }

        internal static byte[] Encode(string text, string parameter) => EncodeOrNull(NotNull(text, parameter));

        internal static byte[] EncodeOrNull(string text)
        {
            int nul = text?.IndexOf('\0') ?? -1;
            if (nul >= 0)
            {
                throw new ArgumentException($"a string has a NUL after \"{text.Substring(0, nul)}\"; remove it");
            }
            return text == null ? null : StrictUtf8.GetBytes(text + "\0");
        }

        internal static string Decode(IntPtr text)
        {
            if (text == IntPtr.Zero)
            {
                return null;
            }
            int length = 0;
            while (Marshal.ReadByte(text, length) != 0)
            {
                length++;
            }
            var bytes = new byte[length];
            Marshal.Copy(text, bytes, 0, length);
            return Encoding.UTF8.GetString(bytes);
        }

        internal static byte[] Encode(DateTime date)
        {
            return EncodeOrNull(date.ToString(DateFormat, CultureInfo.InvariantCulture));
        }

        internal static DateTime ParseDate(string date)
        {
            return DateTime.ParseExact(date, DateFormat, CultureInfo.InvariantCulture);
        }

        internal static double? Present(double value) => double.IsNaN(value) ? (double?)null : value;

        internal static int? Present(int period) => period == NoPeriod ? (int?)null : period;

        internal static IReadOnlyList<T> ListOf<T>(uint count, Func<uint, T> item)
        {
            var items = new T[count];
            for (uint index = 0; index < count; index++)
            {
                items[index] = item(index);
            }
            return Array.AsReadOnly(items);
        }

        /// <summary>Calls a C function that fills an array.</summary>
        internal static IReadOnlyList<T> Filled<THandle, T>(
            Func<THandle, T[], uint, int> fill, THandle handle, uint count)
        {
            var items = new T[count];
            Ensure(fill(handle, items, count));
            return Array.AsReadOnly(items);
        }

        /// <summary>Frees a new handle if setting it up fails.</summary>
        internal static T Complete<T>(NativeHandle handle, Func<T> setUp)
        {
            try
            {
                return setUp();
            }
            catch
            {
                handle.Dispose();
                throw;
            }
        }
    }
}
