using System;
using System.Linq;
using System.Reflection;
using System.Threading;
using Mspacs;
using NUnit.Framework;

// Runs each [Test], since NUnit 2's own runner needs application domains, which .NET Core lacks.
internal static class Runner
{
    internal const string MonoOnly = ".NET Core can't abort a thread";

    private static int Main()
    {
        bool onMono = Type.GetType("Mono.Runtime") != null;
        var tests = typeof(Runner).Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(TestAttribute)))
            .Where(method => onMono || method.GetCustomAttribute<TestAttribute>().Description != MonoOnly)
            .ToList();
        int failed = 0;
        foreach (var test in tests)
        {
            try
            {
                test.Invoke(null, null);
            }
            catch (TargetInvocationException failure)
            {
                failed++;
                Console.WriteLine($"FAILED {test.DeclaringType.Name}.{test.Name}\n{failure.InnerException}\n");
            }
            Support.Collect();
        }
        Console.WriteLine($"{tests.Count - failed} passed, {failed} failed");
        LeaveASolveRunning();
        return failed == 0 && tests.Count > 0 ? 0 : 1;
    }

    // The exit status shows whether the process can end in mid-solve.
    private static void LeaveASolveRunning()
    {
        var begun = new ManualResetEventSlim();
        Solver.SolveAsync(Support.Case("hard.json"), Support.Endless(), new Listener(progress => begun.Set()));
        begun.Wait();
    }
}
