#!/usr/bin/env bash
# install.sh FILE...: copies these files out of the checkout, installs from the copy in each way that
# docs/lua.md gives, and uses each installation once all sources are gone.
source tests/harness/check.sh

sources=$scratch/sources
copy="$sources/a checkout"
mkdir -p "$copy" "$scratch/bin" "$scratch/home"
cp -R "$@" "$copy"
rockspec=$(basename rockspec/*.rockspec)

# The make that LuaRocks starts must not inherit this one's variables, nor Lua a path.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CORE_LIB LUA PREFIX DESTDIR "${!LUA_@}" "${!GIT_@}"

# --local is for a user other than root, and installs under HOME.
export CCACHE_DIR=${CCACHE_DIR:-$HOME/.cache/ccache}
export HOME=$scratch/home USER=newcomer

# Each of the three trees compiles the whole core, which is quickest without optimisation, unless a
# compiler cache already holds it with the caller's flags.
export CFLAGS=${CFLAGS:--O0} LUAROCKS_CONFIG=$scratch/config.lua
echo "rocks_servers = {}; variables = { CFLAGS = [[$CFLAGS]] }" >"$LUAROCKS_CONFIG"

for tool in octave octave-cli octave-config mkoctfile; do
    printf '#!/bin/sh\ntouch "%s"\nexit 127\n' "$scratch/octave-was-called" >"$scratch/bin/$tool"
    chmod +x "$scratch/bin/$tool"
done
PATH=$scratch/bin:$PATH

# rocks TREE COMMAND...
rocks() { luarocks --lua-version=5.4 --tree="$scratch/$1" "${@:2}"; }
local_tree=home/.luarocks

in_copy() { cd "$copy" && "$@"; }

# commands N: the lines of the manual's Nth shell sample.
commands() { awk -v wanted="$1" '/^```/ { inside = /sh/ && ++n == wanted; next } inside' "$manual"; }
manual=$PWD/docs/lua.md

follows_the_manual() {
    in_copy bash -ec "$(commands 1)" | tee "$scratch/printed"
    grep -q '^0\.4210244382407' "$scratch/printed"
    test -f "$(tail -n 1 "$scratch/printed")/doc/docs/lua.md"
    grep -Eq '^\[[0-9]+/[0-9]+\] compile ' "$scratch/printed"
    same '' "$(grep -e -std=gnu11 "$scratch/printed")"
}

# computes LUA: that interpreter finds both modules, and they work.
computes() {
    "$1" - "$VERSION" <<'LUA'
local complex, besselk = require "besselk.complex", require "besselk"
assert(besselk._VERSION == ...)
local expected = math.sqrt(math.pi / 4) * math.exp(-2)
assert(math.abs(besselk.map(0.5, { 2 })[1] / expected - 1) < 1e-14)
assert(besselk(0, complex(1, "quad")):format(30) == "0.421024438240708333335627379213")
LUA
}

# other_way N LUA [FOLDER]: after the Nth of the other ways, LUA finds the module in that folder.
other_way() {
    cd "$copy"
    eval "$(commands 2 | sed -n "$1p")"
    if (($# > 2)); then export LUA_CPATH="$3/?.so"; fi
    computes "$2"
}

stages_under_destdir() {
    make -C "$copy" install-lua DESTDIR="$scratch/a stage" PREFIX=/usr
    ls "$scratch/a stage"/usr/{lib/lua/5.4/besselk.so,share/doc/besselk/docs/lua.md}
}

check_other_ways() {
    # The core that LuaRocks built serves a plain make too.
    cp -pR "$copy"/build/luarocks/{core,common} "$copy/build"
    check 'the manual has five other ways' same 5 "$(commands 2 | wc -l)"
    check 'a checkout works without installing' other_way 1 lua5.4
    check 'make install-lua' other_way 2 lua5.4 "$HOME/.local/lib/lua/5.4"
    check 'DESTDIR' stages_under_destdir
    check 'make rock' in_copy eval "$(commands 2 | sed -n 3p)"
    check 'the rock installs for Lua 5.1' other_way 4 lua5.1 "$HOME/.luarocks/lib/lua/5.1"
    LUA_CPATH="$HOME/.luarocks/lib/lua/5.1/?.so" check 'LuaJIT loads that module' computes luajit
    check 'other headers give a module for that Lua' other_way 5 lua5.3 build/lua
}

installs_from_git() {
    cp -R "$copy" "$sources/repository"
    cd "$sources/repository"
    git init --quiet
    git add .
    git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
        commit --quiet --message=test
    cd "$sources"
    cp "$copy/rockspec/$rockspec" .
    echo "source = { url = 'git+file://$sources/repository' }" >>"$rockspec"
    rocks git install "$rockspec"
}

installs_source_rock() {
    mv "$copy"/build/rock/*.src.rock "$sources"
    rm -rf "$copy"
    cd "$sources"
    rocks source install ./*.src.rock
}

runs_the_specs() {
    in_copy rocks "$local_tree" test | tee "$scratch/specs"
    grep -Eq '^lua: [1-9][0-9]* passed, 0 failed$' "$scratch/specs"
}

works_from() {
    cd "$scratch"
    LUA_CPATH="$scratch/$1/lib/lua/5.4/?.so" computes lua5.4
    cd "$(rocks "$1" show --rock-dir besselk)"
    ls types/{besselk,complex}.lua doc/{LICENSE,docs/recipes.md,examples/mie_scattering.lua}
    rocks "$1" doc --list besselk | grep docs/lua.md
}

exports_two_names() {
    same $'luaopen_besselk\nluaopen_besselk_complex' \
        "$(nm -D --defined-only --format=just-symbols "$HOME/.luarocks/lib/lua/5.4/besselk.so")"
}

removes_its_files() {
    rocks git remove besselk
    same '' "$(find "$scratch/git" -name 'besselk*')"
}

check 'luarocks lint' in_copy rocks git lint "rockspec/$rockspec"
check 'a rockspec with a git URL installs' installs_from_git
check "the manual's first commands install the rock, with short output" follows_the_manual
check 'luarocks test runs busted' runs_the_specs
check_other_ways
check 'a source rock installs' installs_source_rock
rm -rf "$sources"
for tree in git "$local_tree" source; do
    check "the $tree installation works without its sources" works_from "$tree"
done
check 'the module exports only its entry points' exports_two_names
check 'luarocks remove' removes_its_files
check 'no step needed Octave' test ! -e "$scratch/octave-was-called"
report lua-install
