#!/bin/sh
# limits.sh MSPACS FOLDER: a file that is one past a limit is refused by name, in 256 MiB of address space.
set -eu
mspacs=$1 file=$2/limit.json

# refused COUNT ITEMS BEFORE AFTER: the file is BEFORE, a list of COUNT + 1 entries, and AFTER.
refused() {
    { printf '%s[' "$3"; yes '{},' | head -n "$1"; printf '{}]%s' "$4"; } >"$file"
    status=0
    prlimit --as=$((256 << 20)) "$mspacs" solve "$file" 2>"$file.log" || status=$?
    if [ $status != 2 ] || ! grep -q "limit of $1 $2" "$file.log"; then
        echo "$2: status $status" | cat - "$file.log" >&2
        exit 1
    fi
}

refused 100000 tasks '{"tasks":' '}'
refused 2000000 links '{"precedences":' '}'
refused 1000 resources '{"resources":' '}'
refused 1000 stocks '{"stocks":' '}'
refused 1000 'work calendars' '{"work_calendars":' '}'
refused 1000000 modes '{"tasks":[{"modes":' '}]}'
refused 1000000 breaks '{"work_calendars":[{"breaks":' '}]}'
refused 2000000 'members of spans' '{"spans":[{"tasks":' '}]}'
