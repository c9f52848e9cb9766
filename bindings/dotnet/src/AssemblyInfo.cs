using System.Reflection;

[assembly: AssemblyTitle("mspacs for .NET")]
// A test holds this to the library's version.
[assembly: AssemblyVersion("0.1.0")]
