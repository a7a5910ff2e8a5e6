#!/usr/bin/env bash
# run_c_samples.sh PAGE...: builds and runs every ```c block of these Markdown pages, with
# $SAMPLE_CC and $SAMPLE_LDLIBS.
#   - A block without main is taken as main's body.
#   - A ```text block that follows at once is the output that it must print.
#   - A block that opens with ```c synopsis holds declarations, which must agree with the header.
source tests/harness/check.sh

# Writes LINE.c, LINE.synopsis and LINE.expected into a folder; LINE is where the C block opens.
extract_blocks() {
    awk -v folder="$2" '
        inside && /^```/     { inside = 0; next }
        inside               { if (file) print > file; next }
        /^```/               { inside = 1; file = "" }
        /^```c$/             { sample = NR; file = folder "/" NR ".c"; next }
        /^```c synopsis$/    { file = folder "/" NR ".synopsis" }
        /^```text$/ && sample { file = folder "/" sample ".expected" }
        NF                   { sample = 0 }' "$1"
}

whole_program() {
    if grep -q '^int main' "$1"; then
        cat "$1"
    else
        printf '#include <%s.h>\n' besselk complex math stdio
        sed -n '/^#include/p' "$1"
        printf 'int main(void) {\n%s\n}\n' "$(sed '/^#include/d' "$1")"
    fi
}

# shellcheck disable=SC2086 # the two variables hold several words each
runs() {
    local name=${1%.c}
    whole_program "$1" >"$name.program.c"
    $SAMPLE_CC "$name.program.c" $SAMPLE_LDLIBS -o "$name"
    "$name" >"$name.printed"
    if [[ -f $name.expected ]]; then diff "$name.expected" "$name.printed"; fi
}

agrees_with_header() { $SAMPLE_CC -Werror -fsyntax-only -include besselk.h -x c "$1"; }

shopt -s nullglob
for page in "$@"; do
    folder=$(mktemp -d -p "$scratch")
    extract_blocks "$page" "$folder"
    samples=("$folder"/*.c)
    if ((${#samples[@]} == 0)); then check "$page has a C sample" false; fi
    for block in "${samples[@]}"; do
        check "$page:$(basename "$block" .c) runs" runs "$block"
    done
    for block in "$folder"/*.synopsis; do
        check "$page:$(basename "$block" .synopsis) agrees with the header" \
            agrees_with_header "$block"
    done
done
report c-samples
