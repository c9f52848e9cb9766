// Builds a small project, schedules it, and prints the result. Ctrl+C takes the best schedule so far.

using System;
using System.Threading;
using System.Threading.Tasks;
using Mspacs;

internal static class Depot
{
    private static int Main() => RunAsync().GetAwaiter().GetResult();

    private static async Task<int> RunAsync()
    {
        var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (sender, press) =>
        {
            press.Cancel = true;
            stop.Cancel();
        };

        using (var instance = new Instance(deadline: 40, discountRate: 0.002))
        {
            Resource crane = instance.AddResource("crane", capacity: 2);
            ProjectTask dig = instance.AddTask("dig", duration: 4, cashFlow: -300);
            ProjectTask pour = instance.AddTask("pour", duration: 3, cashFlow: 900);
            ProjectTask fence = instance.AddTask("fence", duration: 2, cashFlow: -150);
            dig.SetDemand(crane, 1);
            pour.SetDemand(crane, 1.5);
            fence.SetDemand(crane, 1);
            instance.AddPrecedence(dig, pour, LinkType.FinishToStart, lag: 1);

            var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5) };
            var progress = new Progress<SolveProgress>(now =>
            {
                if (now.Improved) Console.Error.WriteLine($"best so far: {now.Npv:F2}");
            });
            using (Solution solution = await Solver.SolveAsync(instance, options, progress, stop.Token))
            {
                Console.WriteLine(solution.HasSchedule ? $"net present value {solution.Npv:F2}" : solution.Reason);
                foreach (ScheduledTask task in solution.Tasks)
                {
                    Console.WriteLine($"{task.Id} starts at {task.Start}");
                }
                return solution.HasSchedule ? 0 : 1;
            }
        }
    }
}
