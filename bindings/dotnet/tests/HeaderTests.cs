using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Mspacs;
using NUnit.Framework;

// No compiler compares the binding with mspacs.h, so these do.
internal static class HeaderTests
{
    private static readonly string Header = Regex.Replace(File.ReadAllText("include/mspacs.h"), "//.*", "");

    private static readonly Dictionary<string, string> Types = new Dictionary<string, string>
    {
        ["int32_t"] = "Int32", ["uint32_t"] = "UInt32", ["int64_t"] = "Int64", ["uint64_t"] = "UInt64",
        ["size_t"] = "UIntPtr", ["mspacs_result"] = "Int32", ["mspacs_status"] = "SolutionStatus",
    };

    [Test]
    public static void EachFunctionIsDeclaredWithItsSignature()
    {
        var native = typeof(Solver).Assembly.GetType("Mspacs.Interop.Native");
        var functions = Regex.Matches(Header, @"^(\w[\w ]*[ *])(mspacs_\w+)\(([^)]*)\);", RegexOptions.Multiline);
        Assert.AreEqual(functions.Count, native.GetMethods(BindingFlags.NonPublic | BindingFlags.Static).Length);
        foreach (Match function in functions)
        {
            var method = native.GetMethod(function.Groups[2].Value, BindingFlags.NonPublic | BindingFlags.Static);
            var declared = new[] { method.ReturnType }.Concat(method.GetParameters().Select(p => p.ParameterType));
            var parameters = function.Groups[3].Value.Split(',').Where(parameter => parameter != "void");
            var expected = new[] { function.Groups[1].Value }.Concat(parameters).Select(PatternFor);
            StringAssert.IsMatch(
                $"^{string.Join(" ", expected)}$", string.Join(" ", declared.Select(type => type.Name)), method.Name);
        }
    }

    [Test]
    public static void EachConstantIsInItsEnum()
    {
        var enums = new Dictionary<string, Type>
        {
            ["ERROR"] = typeof(ErrorKind), ["LINK"] = typeof(LinkType), ["PERIOD"] = typeof(PeriodUnit),
            ["INPUT"] = typeof(InputFormat), ["OUTPUT"] = typeof(OutputFormat), ["MIP"] = typeof(MipSolver),
            ["VIOLATION"] = typeof(ViolationKind), ["ALGORITHM"] = typeof(Algorithm), ["STOP"] = typeof(StopReason),
            ["STATUS"] = typeof(SolutionStatus), ["CONFLICT"] = typeof(ConflictKind),
        };
        // The binding has null for no conflict, and never passes a null pointer that the library would refuse.
        var constants = Regex.Matches(Header, @"#define MSPACS_(?!CONFLICT_NONE|ERROR_NULL)([A-Z]+)_(\w+) (\d+)");
        Assert.AreEqual(constants.Count, enums.Values.Sum(type => Enum.GetNames(type).Length));
        foreach (Match constant in constants)
        {
            var type = enums[constant.Groups[1].Value];
            string name = Enum.GetName(type, int.Parse(constant.Groups[3].Value));
            name = type == typeof(LinkType) ? Regex.Replace(name, "To|[a-z]", "") : name.ToUpperInvariant();
            Assert.AreEqual(constant.Groups[2].Value.Replace("_", ""), name);
        }
    }

    [Test]
    public static void TheAssemblyHasTheVersionOfTheLibrary()
    {
        Assert.AreEqual(Solver.Version, typeof(Solver).Assembly.GetName().Version.ToString(3));
    }

    // The names of the .NET types that may stand for a C declaration.
    private static string PatternFor(string declaration)
    {
        var parts = Regex.Match(declaration, @"(const )?(\w+) (\**)").Groups;
        string type = parts[2].Value, stars = parts[3].Value;
        string name = Types.ContainsKey(type)
            ? Types[type]
            : Regex.Replace(type.Replace("mspacs_", ""), "(?:^|_)(.)", word => word.Groups[1].Value.ToUpperInvariant());
        if (stars == "") return name;
        if (stars == "**") return type == "char" ? "StringHandle&" : name + "Handle&";
        if (type == "char" || type == "void") return @"(Byte\[\]|IntPtr)";
        return Header.Contains("struct " + type + " ") ? $"({name}Handle|IntPtr)" : name + @"(&|\[\])";
    }
}
