namespace Mspacs
{
    /// <summary>A point of one task lies at least a lag after a point of another.</summary>
    public sealed class Precedence
    {
        internal Precedence(ProjectTask from, ProjectTask to, LinkType type, int lag)
        {
            From = from;
            To = to;
            Type = type;
            Lag = lag;
        }

        /// <summary>The predecessor.</summary>
        public ProjectTask From { get; }

        /// <summary>The successor.</summary>
        public ProjectTask To { get; }

        /// <summary>Which points are joined.</summary>
        public LinkType Type { get; }

        /// <summary>The least distance between them.</summary>
        public int Lag { get; }
    }
}
