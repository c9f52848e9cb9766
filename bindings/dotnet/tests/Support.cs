using System;
using System.IO;
using System.Threading;
using Mspacs;
using NUnit.Framework;

internal static class Support
{
    internal static Instance Case(string file) => Instance.Read("tests/cases/" + file);

    internal static SolveOptions Rounds(long count) => new SolveOptions { Iterations = count };

    // With hard.json, only a cancel ends this solve.
    internal static SolveOptions Endless() => new SolveOptions { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 2 };

    internal static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }

    internal static void Refuses(ErrorKind kind, string words, TestDelegate action)
    {
        var error = Assert.Throws<MspacsException>(action);
        Assert.AreEqual(kind, error.Kind, error.Message);
        StringAssert.Contains(words, error.Message);
    }

    internal static void InFolder(Action<string> action)
    {
        string folder = Path.Combine(Path.GetTempPath(), "mspacs-é🏗-" + Guid.NewGuid());
        Directory.CreateDirectory(folder);
        try
        {
            action(folder + "/");
        }
        finally
        {
            Directory.Delete(folder, true);
        }
    }
}

// Unlike Progress<T>, this runs on the solving thread.
internal sealed class Listener : IProgress<SolveProgress>
{
    private readonly Action<SolveProgress> action;

    internal Listener(Action<SolveProgress> action)
    {
        this.action = action;
    }

    public void Report(SolveProgress value) => action(value);
}
