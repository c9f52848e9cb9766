#!/bin/sh
# releases.sh COMMIT FOLDER LIBRARY-FOLDER: builds a release's examples against its own headers and
# classes, which come from git, and runs them on today's library, jars and assembly.
set -eu
commit=$1 folder=$2 library=$3
top=$(pwd)
rm -rf "$folder"
mkdir -p "$folder"
git archive "$commit" include examples bindings tests/cases | tar -x -C "$folder"
cd "$folder"
export LD_LIBRARY_PATH="$library"

cc -Iinclude examples/c/depot.c -L"$library" -lmspacs -o c-depot
./c-depot | grep -x 'dig at 0, pour at 5, NPV 588.11'

for example in depot background; do
    c++ -std=c++17 -Iinclude -Ibindings/cpp/include "bindings/cpp/examples/$example.cpp" \
        -L"$library" -lmspacs -pthread -o "$example"
done
./depot | grep 'fence starts at'
echo | ./background tests/cases/hard.json | grep '"stop_reason": "cancelled"'

# The old sources come first on the compiler's path, so today's jar supplies only MPXJ.
find bindings/java -name module-info.java -delete
jar=$top/dist/mspacs-plan.jar
javac -encoding UTF-8 -Xprefer:source -implicit:none -proc:none -d classes -classpath "$jar" \
    -sourcepath bindings/java/core/src/main/java:bindings/java/plan/src/main/java bindings/java/examples/*.java
java -classpath "classes:$jar" Depot
java -classpath "classes:$jar" Reschedule bindings/java/examples/fit-out.xml new.xml
test -s new.xml

# Once with its own assembly over today's library, and once with today's assembly.
mcs -sdk:4.6.1 -langversion:7 -codepage:utf8 -target:library -out:Mspacs.Net.dll -recurse:'bindings/dotnet/src/*.cs'
mcs -r:Mspacs.Net.dll -out:Depot.exe bindings/dotnet/examples/Depot.cs
mono Depot.exe
cp "$top/build/dotnet/Mspacs.Net.dll" .
mono Depot.exe

"$library/mspacs" solve examples/warehouse.json --iterations 1 --output warehouse.json >/dev/null
"$library/mspacs" check examples/warehouse.json warehouse.json
echo "The examples of $commit run"
