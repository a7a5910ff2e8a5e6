#!/usr/bin/env bash
# mkoctfile.sh SYSTEM ARGUMENT...: stands in for the mkoctfile of Windows or macOS, with $CXX and
# the headers of the Octave that is here. What it links cannot be loaded, but every name of ours has
# to be found. For macOS $C_LINKER links, since zig would first build a whole C++ library.
# shellcheck disable=SC2086 # the compilers and their flags hold several words each
set -eu -o pipefail

system=$1
shift
case "$1 $2" in
'-p LDFLAGS') exit ;;
-p\ *) exec mkoctfile "$@" ;;
-c\ *) exec $CXX -std=gnu++11 $CXXFLAGS -isystem "$(mkoctfile -p OCTINCLUDEDIR)/.." "$@" ;;
esac

output=$2 object=$3 our_library=("${@:4:2}")
if [[ $system == macos ]]; then
    $C_LINKER -shared -undefined dynamic_lookup $LDFLAGS -o "$output" "$object" "${our_library[@]}"
    llvm-nm -m "$output" | grep '_besselk_octave_call (from libbesselk-octave' >/dev/null
else
    # Whatever else the object needs, an imagined octave.dll has.
    imports=$object.def
    { echo EXPORTS && llvm-nm -uj "$object" | sed '/besselk/d; /__cxxabi/d; s/^__imp_//'; } >"$imports"
    x86_64-w64-mingw32-dlltool -D octave.dll -d "$imports" -l "$imports.a"
    $CXX -shared $LDFLAGS -o "$output" "$object" "${our_library[@]}" -lstdc++ -lmsvcrt "$imports.a"
fi
