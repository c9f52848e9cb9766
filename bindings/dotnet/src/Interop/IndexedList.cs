using System;
using System.Collections;
using System.Collections.Generic;

namespace Mspacs.Interop
{
    /// <summary>A live view of one of an instance's lists, so that taking it copies nothing.</summary>
    internal sealed class IndexedList<T> : IReadOnlyList<T>
    {
        private readonly Func<uint> count;
        private readonly Func<uint, T> item;

        internal IndexedList(Func<uint> count, Func<uint, T> item)
        {
            this.count = count;
            this.item = item;
        }

        public int Count => (int)count();

        public T this[int index] => index >= 0 && index < Count
            ? item((uint)index)
            : throw new ArgumentOutOfRangeException(nameof(index), index, $"the list has {Count} items");

        public IEnumerator<T> GetEnumerator()
        {
            for (uint index = 0, end = count(); index < end; index++)
            {
                yield return item(index);
            }
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
