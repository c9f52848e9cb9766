#!/bin/sh
# excerpts.sh PAGE SOURCE...: each line of the page's C and CMake samples stands in a source file.
set -eu
page=$1
shift

fence='```'
samples=$(sed -n "/^$fence\(c\|cmake\)\$/,/^$fence\$/{/^$fence/d;s/^ *//;/./p;}" "$page")
[ -n "$samples" ] || { echo "$page has no sample" >&2; exit 1; }
if printf '%s\n' "$samples" | grep -vxF "$(sed 's/^ *//' "$@")"; then
    echo "These lines of $page are not in $*" >&2
    exit 1
fi
