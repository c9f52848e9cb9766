#!/bin/sh
# unused-natives.sh FOLDER: fails if a method of Native.java is called from no other source there.
set -eu

declared=$(sed -n 's/.* native [^ ]* \([A-Za-z]*\)(.*/\1/p' "$1/Native.java")
[ -n "$declared" ] || { echo "$1/Native.java declares no native method" >&2; exit 2; }
called=$(cat "$1"/*.java | grep -o 'Native[.:]\+[A-Za-z]*' | sed 's/^Native[.:]*//')

if unused=$(echo "$declared" | grep -vxF "$called"); then
    printf 'These native methods have no counterpart in the Java API:\n%s\n' "$unused" >&2
    exit 1
fi
