#!/usr/bin/env bash
# run_samples.sh PAGE...: runs every ```c, ```cpp, ```fortran and ```python block of these Markdown
# pages, with $SAMPLE_CC, $SAMPLE_CXX, $SAMPLE_FC, $SAMPLE_LDLIBS and $SAMPLE_PYTHON.
#   - A C block without main is taken as main's body.
#   - A ```text block that follows at once is all that it must print.
#   - A block that opens with ```c synopsis holds declarations, which must agree with the header.
source tests/harness/check.sh

# Writes LINE.LANGUAGE, LINE.synopsis and LINE.expected into a folder; LINE is where the code opens.
extract_blocks() {
    awk -v folder="$2" '
        inside && /^```/     { inside = 0; next }
        inside               { if (file) print > file; next }
        /^```/               { inside = 1; file = "" }
        /^```(c|cpp|fortran|python)$/ { sample = NR; file = folder "/" NR "." substr($0, 4); next }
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

# shellcheck disable=SC2086,SC2206 # each variable holds several words
runs() {
    local name=${1%.*}
    local program=("$name")
    case $1 in
    *.c)
        whole_program "$1" >"$name.program.c"
        $SAMPLE_CC "$name.program.c" $SAMPLE_LDLIBS -o "$name"
        ;;
    *.cpp) $SAMPLE_CXX "$1" $SAMPLE_LDLIBS -o "$name" ;;
    *.fortran) $SAMPLE_FC -ffree-form -x f95 "$1" -x none $SAMPLE_LDLIBS -o "$name" ;;
    *.python) program=($SAMPLE_PYTHON "$1") ;;
    esac
    "${program[@]}" 2>&1 | tee "$name.printed"
    if [[ -f $name.expected ]]; then diff "$name.expected" "$name.printed"; fi
}

agrees_with_header() { $SAMPLE_CC -Werror -fsyntax-only -include besselk.h -x c "$1"; }

shopt -s nullglob
for page in "$@"; do
    folder=$(mktemp -d -p "$scratch")
    extract_blocks "$page" "$folder"
    samples=("$folder"/*.{c,cpp,fortran,python})
    if ((${#samples[@]} == 0)); then check "$page has a sample" false; fi
    for block in "${samples[@]}"; do
        check "$page:${block##*/} runs" runs "$block"
    done
    for block in "$folder"/*.synopsis; do
        check "$page:$(basename "$block" .synopsis) agrees with the header" \
            agrees_with_header "$block"
    done
done
report c-samples
