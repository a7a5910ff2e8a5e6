#!/usr/bin/env bash
# What the build takes from its environment, where other tools keep variables of their own.
source tests/harness/check.sh

cp -a Makefile LICENSE README.md bindings core docs rockspec tests "$scratch"
cd "$scratch" || exit
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

# The variables that docs/building.md lets the environment set, and those of make itself.
heeded=(CC CXX AR CPPFLAGS CFLAGS LDFLAGS V DESTDIR PREFIX {LIB,INCLUDE,BIN}DIR INSTALL_NAME_TOOL
    LUA LUA_{CFLAGS,LIBRARY} LUA_{MODULE,TYPES,DOC}_DIR OCTAVE MKOCTFILE PYTHON BUSTED 'MAKE.*')

commands() {
    env "$@" make -j1 -nB all install install-lua uninstall rock dist pictures reference \
        bench-core test-core test-common test-lua test-octave
    env "$@" make -n clean
}

# Sets every other variable that a make file reads.
ignores_the_rest() {
    local others
    mapfile -t others < <(grep -rhoP --include=Makefile --include='*.mk' '\$\(\K[A-Z]\w*(?=[):])' . |
        sort -u | grep -vxf <(printf '%s\n' "${heeded[@]}") | sed 's/$/=from-elsewhere/')
    [[ ${others[*]} == *' BUILD='* ]]
    commands >plain
    commands "${others[@]}" | diff plain -
}

# cleans_only FOLDER ARGUMENT...
cleans_only() {
    mkdir -p build named x86_64-conda-linux-gnu
    BUILD=x86_64-conda-linux-gnu make "${@:2}" clean
    same "$1" "$(for folder in build named x86_64-conda-linux-gnu; do
        [[ -d $folder ]] || echo $folder
    done)"
}

refuses() { [[ $(make -n "$@" 2>&1) == *'BUILD must name one folder'* ]]; }

heeds_the_usual() {
    CC='gcc -DOF_CC' CPPFLAGS=-DOF_CPPFLAGS CFLAGS=-DOF_CFLAGS LDFLAGS=-Lof-ldflags \
        DESTDIR=/stage PREFIX=/prefix LIBDIR=/libraries make -nB install >printed
    for word in -DOF_{CC,CPPFLAGS,CFLAGS} -Lof-ldflags /stage/prefix/include /stage/libraries; do
        grep -q -e "$word" printed
    done
}

x86_32_gets_sse2() {
    make -nB core CC='gcc -m32' CFLAGS=-O2 | grep -e ' -c ' >printed
    same '' "$(grep -v -e ' -msse2 -mfpmath=sse ' printed)"
}

check "make clean spares the environment's BUILD" cleans_only build
check 'even under make -e' cleans_only build -e
check 'BUILD counts on the command line' cleans_only named BUILD=named
check 'an empty BUILD is refused' refuses BUILD=
check 'a BUILD with a space is refused' refuses 'BUILD=a b'
check 'the compiler, its flags and the folders to install in are heeded' heeds_the_usual
check 'no other variable changes a command' ignores_the_rest
if [[ $(uname -m) == x86_64 ]]; then check 'a 32-bit x86 build gets SSE2' x86_32_gets_sse2; fi
report environment
