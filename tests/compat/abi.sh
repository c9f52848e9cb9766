#!/bin/sh
# abi.sh LIBRARY: the header declares what abi.txt promises, and the library exports just that.
set -eu
here=$(dirname "$0")

if ! "$here/declarations.sh" | diff "$here/abi.txt" -; then
    echo "A line marked < is a broken promise. Add one marked > to $here/abi.txt." >&2
    exit 1
fi

promised=$(sed -n '/^typedef/!s/.*\(mspacs_[a-z_]*\)(.*/\1/p' "$here/abi.txt")
exported=$(nm --dynamic --defined-only --format=just-symbols "$1")
unmatched=$(printf '%s\n%s\n' "$promised" "$exported" | sort | uniq -u)
if [ -n "$unmatched" ]; then
    printf 'Promised but not exported, or exported but not promised:\n%s\n' "$unmatched" >&2
    exit 1
fi

# _ZTH... is an optional initialiser of a thread-local, through which no state is shared.
if nm --dynamic --undefined-only "$1" | grep -v ' w _ZTH' | grep -i highs; then
    echo "Another HiGHS in the process could supply these." >&2
    exit 1
fi
