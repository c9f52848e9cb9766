using System;
using System.Linq;
using System.Reflection;
using NUnit.Framework;

// Runs each [Test], since NUnit 2's own runner needs application domains, which .NET Core lacks.
internal static class Runner
{
    private static int Main()
    {
        var tests = typeof(Runner).Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(TestAttribute)))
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
        return failed == 0 && tests.Count > 0 ? 0 : 1;
    }
}
