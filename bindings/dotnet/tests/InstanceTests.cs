using System;
using System.IO;
using System.Linq;
using System.Threading.Tasks;
using Mspacs;
using NUnit.Framework;
using static Support;

// Most handles here are left to the finalizer, which the runner forces after each test.
internal static class InstanceTests
{
    [Test]
    public static void ACopyMadeFieldByFieldEqualsItsFile()
    {
        var file = Case("features.json");
        var copy = new Instance(1, 0) { Name = file.Name, Deadline = file.Deadline, DiscountRate = file.DiscountRate };
        foreach (var resource in file.Resources)
        {
            var added = copy.AddResource(resource.Id, 99);
            added.Capacity = resource.Capacity;
            foreach (var span in resource.Calendar) added.AddCalendarSpan(span.From, span.To, span.Capacity);
        }
        foreach (var task in file.Tasks)
        {
            var added = copy.AddTask(task.Id, 99);
            added.Name = task.Name;
            added.Duration = task.Duration;
            added.CashFlow = task.CashFlow;
            added.Release = task.Release;
            added.Due = task.Due;
            added.FixedStart = task.FixedStart;
            foreach (var payment in task.Payments) added.AddPayment(payment.Offset, payment.Amount);
            foreach (var used in file.Resources) added.SetDemand(copy.GetResource(used.Id), task.GetDemand(used));
        }
        foreach (var link in file.Precedences)
        {
            copy.AddPrecedence(copy.GetTask(link.From.Id), copy.Tasks[link.To.Index], link.Type, link.Lag);
        }
        Assert.AreEqual(file.ToJson(), copy.ToJson());
    }

    [Test]
    public static void PropertiesHoldWhatTheirNamesSay()
    {
        var instance = Instance.Parse(File.ReadAllText("tests/cases/features.json"));
        Assert.AreEqual("Dépôt 🏗", instance.Name);
        Assert.AreEqual(new[] { "dig ⛏", "béton", "🔩" }, instance.Tasks.Take(3).Select(task => task.Id));
        Assert.AreEqual("技師", instance.Resources[1].ToString());
        Assert.AreEqual(2, instance.GetTask("dig ⛏").Release);
        Assert.AreEqual(20, instance.GetTask("béton").Due);
        Assert.IsNull(instance.GetTask("béton").FixedStart);
        Assert.AreEqual(LinkType.FinishToFinish, instance.Precedences[2].Type);
        Assert.IsTrue(instance.Precedences[2].From == instance.GetTask("🔩"));
        Assert.IsTrue(instance.Tasks[0] != instance.Resources[0] && instance.Tasks[0] != instance.Clone().Tasks[0]);

        instance.Metadata = "[1]";
        instance.Tasks[0].Metadata = "[2]";
        instance.Resources[0].Metadata = "\"🙂\"";
        var copy = instance.Clone();
        instance.Tasks[0].Metadata = null;
        Assert.IsNull(instance.Tasks[0].Metadata);
        Assert.AreEqual("[1][2]\"🙂\"", copy.Metadata + copy.Tasks[0].Metadata + copy.Resources[0].Metadata);
    }

    [Test]
    public static void ConvertsDates()
    {
        Func<int, DateTime> january = day => new DateTime(2027, 1, day);
        var instance = new Instance(30, 0);
        Assert.IsNull(instance.Timeline);
        Refuses(ErrorKind.NotFound, "timeline", () => instance.SetAnnualRate(0.08));

        var days = new[] { DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Sunday };
        instance.SetTimeline(january(4).AddHours(15)).WorkingDays = days;
        var timeline = instance.Timeline;
        timeline.AddHoliday(january(5));
        instance.SetAnnualRate(0.08);
        Assert.AreEqual(january(4), timeline.Start);
        Assert.AreEqual(PeriodUnit.Day, timeline.Unit);
        Assert.AreEqual(days, timeline.WorkingDays);
        Assert.AreEqual(new[] { january(5) }, timeline.Holidays);
        Assert.AreEqual(1, timeline.StartPeriod(january(10)));
        Assert.AreEqual(2, timeline.FinishPeriod(january(10)));
        Assert.AreEqual(january(11), timeline.StartDate(2));
        Assert.AreEqual(january(10), timeline.FinishDate(2));
        Refuses(ErrorKind.Input, "holds 7", () => timeline.WorkingDays = new[] { DayOfWeek.Monday, (DayOfWeek)7 });

        instance.AddTask("earn", 2, 100);
        var task = Solver.Solve(instance, Rounds(1)).Tasks[0];
        Assert.AreEqual(new[] { january(4), january(10) }, new[] { task.StartDate, task.FinishDate });
    }

    [Test]
    public static void ReadsWithOptionsAndWrites() => InFolder(folder =>
    {
        const string table = "id,duration,crane,colour\ncafé,2,1,red\n";
        File.WriteAllBytes(folder + "plan.csv", table.Select(letter => (byte)letter).ToArray());
        var options = new ReadOptions
        {
            DeadlineDate = new DateTime(2027, 1, 8),
            StartDate = new DateTime(2027, 1, 4),
            AnnualRate = 0.08,
            Capacities = { ["crane"] = 3 },
            Encoding = "windows-1252",
        };
        var instance = Instance.Read(folder + "plan.csv", options);
        Assert.AreEqual(5, instance.Deadline);
        Assert.AreEqual(1, instance.GetTask("café").GetDemand(instance.GetResource("crane")));
        StringAssert.Contains("colour", instance.Warnings[0]);
        Assert.AreEqual("café", Instance.Parse(table, InputFormat.Csv, options).Tasks[0].Id);
        options.Deadline = 9;
        Refuses(ErrorKind.Input, "9 and DeadlineDate is 2027-01-08", () => Instance.Read(folder + "plan.csv", options));
        options.DeadlineDate = null;
        Assert.AreEqual(9, Instance.Read(folder + "plan.csv", options).Deadline);
        options.DiscountRate = 0.001;
        Refuses(ErrorKind.Input, "0.001 and AnnualRate is 0.08", () => Instance.Read(folder + "plan.csv", options));

        Solver.EnsureWritable(folder + "plan.json");
        instance.Write(folder + "plan.json");
        Assert.AreEqual(instance.ToJson(), Instance.Read(folder + "plan.json").ToJson());
        Refuses(ErrorKind.IO, "absent", () => Solver.EnsureWritable(folder + "absent/plan.json"));
    });

    [Test]
    public static void DrawsCashFlowsFromASeed()
    {
        Func<ulong, Instance> draw = seed => Instance.Parse(
            "3 1\n2\n0 0 1 2\n4 1 1 3\n0 0 0\n",
            InputFormat.Patterson,
            new ReadOptions { CashFlowSeed = seed, DiscountRate = 0.003 });
        Assert.AreNotEqual(draw(1).Tasks[1].CashFlow, draw(2).Tasks[1].CashFlow);
        Assert.AreEqual(0.003, draw(1).DiscountRate);
    }

    [Test]
    public static void BadInputThrowsAndChangesNothing()
    {
        var instance = Case("features.json");
        string before = instance.ToJson();
        Refuses(ErrorKind.Input, "🔩", () => instance.AddTask("🔩", 1));
        Refuses(ErrorKind.NotFound, "paint", () => instance.GetTask("paint"));
        Refuses(ErrorKind.Input, "-1", () => new Instance(-1, 0));
        Assert.Throws<MspacsException>(() => Instance.Parse(new byte[0]));
        Func<TestDelegate, string> message = action => Assert.Throws<ArgumentException>(action).Message;
        Assert.AreEqual("id has a NUL after \"a\"; remove it", message(() => instance.AddTask("a\0b", 1)));
        foreach (string cut in new[] { "ab🔩".Substring(0, 3), "ab" + "🔩c".Substring(1) })
        {
            StringAssert.Contains("Name has half a surrogate pair after \"ab\"", message(() => instance.Name = cut));
            StringAssert.Contains("text has half a surrogate pair after \"ab\"", message(() => Instance.Parse(cut)));
        }
        Assert.Throws<ArgumentNullException>(() => instance.AddTask(null, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => instance.Tasks[6].ToString());
        Assert.Throws<ArgumentException>(() => instance.Tasks[0].SetDemand(instance.Clone().Resources[0], 2));
        Assert.AreEqual(before, instance.ToJson());

        instance.Validate();
        instance.AddPrecedence(instance.Tasks[1], instance.Tasks[0]);
        Refuses(ErrorKind.Input, "cycle", instance.Validate);
    }

    [Test]
    public static void EachThreadGetsItsOwnError()
    {
        var instance = new Instance(1, 0);
        Parallel.For(0, 500, n => Refuses(ErrorKind.NotFound, $"<{n}>", () => instance.GetTask($"<{n}>")));
    }

    [Test]
    public static void ChecksAndValuesASchedule()
    {
        var instance = new Instance(10, 0);
        instance.AddPrecedence(instance.AddTask("dig", 4, -300), instance.AddTask("pour", 3, 900));
        Assert.IsTrue(instance.Check(new Schedule(new[] { 0, 4 })).IsFeasible);

        var early = instance.Check(new Schedule(new[] { 0, 3 }));
        Assert.AreEqual(600, early.Npv);
        Assert.AreEqual(ViolationKind.Link, early.Violations.Single().Kind);
        StringAssert.Contains("pour", early.Violations[0].Message);

        var partial = Schedule.Parse("{\"tasks\": [{\"id\": \"pour\", \"start\": 5}]}", instance);
        Assert.AreEqual(new int?[] { null, 5 }, partial.Starts);
        Assert.IsNull(instance.Check(new Schedule(partial.Starts)).Npv);
    }
}
