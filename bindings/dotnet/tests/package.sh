#!/bin/sh
# package.sh NUPKG VERSION RUNTIME DOTNET: installs the package in a folder outside the checkout,
# and builds and runs the example there on Mono and on .NET Core.
set -eu
version=$2 runtime=$3 dotnet=$(realpath "$4")
binding=$(realpath "$(dirname "$0")/..")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
mkdir "$folder/feed" "$folder/app"
cp "$1" "$folder/feed"
cp "$binding/examples/Depot.cs" "$folder/app"
cd "$folder/app"
unset LD_LIBRARY_PATH

# Mono: the commands of docs/dotnet.md.
sed -n "s|/path/to/mspacs/dist|'$folder/feed'|; /^nuget install/,/^mono /p" \
    "$binding/../../docs/dotnet.md" >steps.sh
HOME=$folder sh -e steps.sh >steps.log
grep -x 'fence starts at 38' steps.log
test -s Mspacs/THIRD-PARTY-NOTICES.txt
rm Depot.exe Mspacs.Net.dll libmspacs.so

# Mono: the project that NuGet's client writes, with the package's targets.
cat >Depot.csproj <<'END'
<Project ToolsVersion="4.0" DefaultTargets="Build" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <OutputPath>mono</OutputPath>
    <AssemblyName>Depot</AssemblyName>
    <TargetFrameworkVersion>v4.6.1</TargetFrameworkVersion>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
  </PropertyGroup>
  <ItemGroup>
    <Compile Include="Depot.cs" />
    <Reference Include="Mspacs.Net"><HintPath>Mspacs/lib/netstandard2.0/Mspacs.Net.dll</HintPath></Reference>
  </ItemGroup>
  <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
  <Import Project="Mspacs/build/Mspacs.targets" />
</Project>
END
xbuild /nologo /verbosity:quiet Depot.csproj >build.log || { cat build.log; exit 1; }
mono mono/Depot.exe | grep -x 'fence starts at 38'

# .NET Core: the layout and the deps.json that the SDK writes.
mkdir core
cp -r mono/Depot.exe mono/Mspacs.Net.dll Mspacs/runtimes core
cp "$binding/tests/runtimeconfig.json" core/Depot.runtimeconfig.json
cat >core/Depot.deps.json <<END
{
  "runtimeTarget": {"name": ".NETCoreApp,Version=v3.1"},
  "targets": {".NETCoreApp,Version=v3.1": {
    "Depot/1.0.0": {"runtime": {"Depot.exe": {}}},
    "Mspacs/$version": {
      "runtime": {"lib/netstandard2.0/Mspacs.Net.dll": {}},
      "runtimeTargets": {"runtimes/$runtime/native/libmspacs.so": {"rid": "$runtime", "assetType": "native"}}
    }
  }},
  "libraries": {
    "Depot/1.0.0": {"type": "project", "serviceable": false, "sha512": ""},
    "Mspacs/$version": {"type": "package", "serviceable": true, "sha512": ""}
  }
}
END
"$dotnet" core/Depot.exe | grep -x 'fence starts at 38'
