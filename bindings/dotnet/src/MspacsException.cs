using System;

namespace Mspacs
{
    /// <summary>Whose fault a failure is. Later releases may add kinds.</summary>
    public enum ErrorKind
    {
        /// <summary>A value, a setting or a file's content is wrong.</summary>
        Input = 2,
        /// <summary>The instance is past a fixed limit or the memory budget.</summary>
        Limit = 3,
        /// <summary>A file could not be read or written.</summary>
        IO = 4,
        /// <summary>The MIP solver that was asked for is missing, unlicensed or broken.</summary>
        Solver = 5,
        /// <summary>A fault in the library, or a resource that the system refused.</summary>
        Internal = 6,
        /// <summary>There is no such id, no schedule or no timeline.</summary>
        NotFound = 7,
    }

    /// <summary>A failure that changed nothing. Its message names the item, its value and the fix.</summary>
    public sealed class MspacsException : Exception
    {
        internal MspacsException(ErrorKind kind, string message) : base(message)
        {
            Kind = kind;
        }

        /// <summary>Whose fault it is.</summary>
        public ErrorKind Kind { get; }
    }
}
