#!/usr/bin/env bash
# merge.sh MISSED_LINES < GCOV_OUTPUT: prints the line coverage of each file of core/, and writes
# the lines that never ran to a file. A line counts once, and is reached if any variant ran it.
set -eu -o pipefail

# Gives FILE:LINE:REACHED:TEXT for each line that holds code. gcov writes COUNT:LINE:TEXT.
merge_variants() {
    awk -F: '
        $2 == 0 && $3 == "Source" {
            file = $4
            while (sub(/[^\/.]+\/\.\.\//, "", file)) continue
        }
        file ~ /^core\// && $1 ~ /^ *(#+|[0-9]+\*?)$/ {
            place = file ":" ($2 + 0)
            if ($1 !~ /#/) reached[place] = 1
            sub(/^[^:]*:[^:]*:/, "")
            text[place] = $0
        }
        END { for (place in text) print place ":" (place in reached) ":" text[place] }' |
        sort -t: -k1,1 -k2,2n
}

merge_variants | awk -F: -v missed="$1" '
    function row(name, ran, all) { printf "%-40s %5d of %5d %6.1f%%\n", name, ran, all, 100 * ran / all }
    BEGIN { printf "" > missed }
    !lines[$1]++ { files[++file_count] = $1 }
    { reached[$1] += $3; total += $3 }
    !$3 { sub(/:0:/, ":"); print > missed }
    END {
        if (!NR) { print "merge.sh: gcov reported no line of core/" > "/dev/stderr"; exit 1 }
        for (i = 1; i <= file_count; i++) row(files[i], reached[files[i]], lines[files[i]])
        row("core", total, NR)
    }'
