#!/usr/bin/env bash
# build.sh BUILD: what a person sees of the build, in a copy of the checkout whose path has a space.
# The copy takes the core's objects from BUILD, since they are slow to make.
source tests/harness/check.sh

copy="$scratch/a checkout"
mkdir -p "$copy/build" "$scratch/an include folder"
cp -a Makefile LICENSE README.md .busted bindings core docs rockspec tests "$copy"
cp -a "$1/core" "$copy/build"
cd "$copy" || exit
sed -i "s|^$1/|build/|" build/core/*/*.d
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD V

# remake ARGUMENT...: makes the core again, after one source has changed.
remake() {
    touch core/calls/names.c
    make "$@" core 2>&1
}

counts_its_files() {
    remake >"$scratch/lines"
    same '[1/4] compile core/calls/names.o' "$(head -n 1 "$scratch/lines")"
    same "$(printf '[%d/4]\n' 1 2 3 4)" "$(cut -d ' ' -f 1 "$scratch/lines")"
}

shows_commands() { [[ $(remake V=1) == *' -c core/calls/names.c '* ]]; }

finds_an_include_folder() {
    echo '#warning found' >"$scratch/an include folder/extra.h"
    remake CPPFLAGS="-I'$scratch/an include folder' -include extra.h" >"$scratch/lines"
    grep -F '#warning found' "$scratch/lines"
    grep -F '[4/4]' "$scratch/lines"
    touch "$scratch/an include folder/extra.h"
    [[ $(make core) == *names.o* ]]
}

drops_unsafe_flags() {
    make -nB all CFLAGS='-Ofast -ffast-math' LDFLAGS='-Ofast -ffast-math' >"$scratch/commands"
    grep -q -e ' -O3 ' "$scratch/commands"
    same '' "$(grep -e -Ofast -e ' -ffast-math' "$scratch/commands")"
}

help_names_real_targets() {
    make help | sed -En '3,$s/  .*//p' | tr -s ', ' '\n' | sort >"$scratch/named"
    grep -qx test "$scratch/named"
    { make -pq help || true; } | grep -oP '^[a-z0-9-]+(?=:)' | sort -u >"$scratch/targets"
    same '' "$(comm -23 "$scratch/named" "$scratch/targets")"
}

demo_runs() {
    make CFLAGS=-O0 demo >"$scratch/lines"
    grep -F '] link lua/besselk' "$scratch/lines"
    same '' "$(grep -E '^\[[0-9]+/[0-9]+\] .{70}| -o build/' "$scratch/lines")"
    grep -E '^\[([0-9]+)/\1\]' "$scratch/lines"
}

check 'make -s is silent' same '' "$(remake -s)"
check 'one line for each file, with a count' counts_its_files
check 'V=1 shows the commands' shows_commands
check 'an include folder with a space' finds_an_include_folder
check '-ffast-math and -Ofast reach no command' drops_unsafe_flags
check 'make help names real targets' help_names_real_targets
check 'make demo, in short lines' demo_runs
check 'make rock dist' make rock dist
report build
