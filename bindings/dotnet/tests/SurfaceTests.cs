using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Mspacs;
using NUnit.Framework;

// Compiled programs depend on each line of surface.txt, so lines are added to it, and never changed or removed.
internal static class SurfaceTests
{
    private const string Listing = "bindings/dotnet/tests/surface.txt";
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Test]
    public static void ThePublicSurfaceIsTheListedOne()
    {
        var listed = File.ReadAllLines(Listing);
        var actual = typeof(Solver).Assembly.GetExportedTypes().SelectMany(Lines).ToList();
        var gone = listed.Except(actual).Select(line => "Put this back: " + line);
        var added = actual.Except(listed).Select(line => $"Hide this, or add it to {Listing}: {line}");
        var differences = gone.Concat(added).ToList();
        Assert.IsTrue(differences.Count == 0, string.Join("\n", differences));
    }

    private static IEnumerable<string> Lines(Type type)
    {
        if (type.IsEnum)
        {
            return Enum.GetValues(type).Cast<Enum>().Select(value => $"{type.Name}.{value} = {value:D}");
        }
        var bases = type.GetInterfaces().Except(type.BaseType.GetInterfaces()).Select(Name);
        var methods = type.GetConstructors().Concat<MethodBase>(type.GetMethods(Declared)).Select(Signature);
        var fields = type.GetFields(Declared).Select(field => $"{field.Name}: {Name(field.FieldType)}");
        return methods.Concat(fields).Select(member => $"{type.Name}.{member}")
            .Concat(new[] { $"{type.Name}: {Name(type.BaseType)} {string.Join(" ", bases)}".TrimEnd() });
    }

    private static string Signature(MethodBase method)
    {
        var parameters = method.GetParameters().Select(parameter =>
            $"{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}");
        string result = method is MethodInfo info ? ": " + Name(info.ReturnType) : "";
        string kind = method.IsStatic ? " static" : "";
        return $"{method.Name.TrimStart('.')}({string.Join(", ", parameters)}){result}{kind}";
    }

    private static string Name(Type type) => Regex.Replace(type.ToString(), @"\w+\.|`\d", "");
}
