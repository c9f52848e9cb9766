#!/bin/sh
# declarations.sh: prints each constant, type and function of the header on one line, sorted.
set -eu
header="$(dirname "$0")/../../include/mspacs.h"
{
    grep '^#define MSPACS_[A-Z_]* ' "$header"
    sed '/^#/d' "$header" | ${CC:-cc} -E -P -x c - | sed '/^extern "C" {/d; /^}/d' |
        tr -s ' \n' ' ' | tr ';' '\n' | sed -e 's/^ //' -e '/^$/d' -e 's/$/;/'
} | LC_ALL=C sort
