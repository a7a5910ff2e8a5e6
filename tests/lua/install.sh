#!/usr/bin/env bash
# install.sh FILE...: copies these files out of the checkout, installs the rock from the copy in
# each of the three ways, and uses each installation once all sources are gone.
source tests/harness/check.sh

sources=$scratch/sources
copy=$sources/besselk
mkdir -p "$copy" "$scratch/bin"
cp -R "$@" "$copy"
rockspec=$(basename rockspec/*.rockspec)

# The make that LuaRocks starts must not inherit this one's variables, nor Lua a path.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CORE_LIB "${!LUA_@}" "${!GIT_@}"

# Each way compiles the whole core, which is quickest without optimisation.
export LUAROCKS_CONFIG=$scratch/config.lua
echo 'rocks_servers = {}; variables = { CFLAGS = "-O0" }' >"$LUAROCKS_CONFIG"

for tool in octave octave-cli octave-config mkoctfile; do
    printf '#!/bin/sh\ntouch "%s"\nexit 127\n' "$scratch/octave-was-called" >"$scratch/bin/$tool"
    chmod +x "$scratch/bin/$tool"
done
PATH=$scratch/bin:$PATH

# rocks TREE COMMAND...
rocks() { luarocks --lua-version=5.4 --tree="$scratch/$1" "${@:2}"; }

in_copy() { cd "$copy" && "$@"; }

installs_from_git() {
    cd "$copy"
    git init --quiet
    git add .
    git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
        commit --quiet --message=test
    cd "$sources"
    cp "$copy/rockspec/$rockspec" .
    echo "source = { url = 'git+file://$copy' }" >>"$rockspec"
    rocks git install "$rockspec"
}

installs_source_rock() {
    make -C "$copy" rock
    mv "$copy"/build/rock/*.src.rock "$sources"
    rm -rf "$copy"
    cd "$sources"
    rocks source install ./*.src.rock
}

runs_the_specs() {
    in_copy rocks make test | tee "$scratch/specs"
    grep -Eq '^lua: [1-9][0-9]* passed, 0 failed$' "$scratch/specs"
}

works_from() {
    cd "$scratch"
    LUA_CPATH="$scratch/$1/lib/lua/5.4/?.so" "$LUA" - "$VERSION" <<'LUA'
local besselk = require "besselk"
assert(besselk._VERSION == ...)
local expected = math.sqrt(math.pi / 4) * math.exp(-2)
assert(math.abs(besselk.map(0.5, { 2 })[1] / expected - 1) < 1e-14)
if besselk.has_quad then
   assert(tostring(besselk(0, 1, "quad")):find "^0.421024438240708333335627379212")
end
LUA
    test -f "$(rocks "$1" show --rock-dir besselk)/types/besselk.lua"
}

exports_one_name() {
    same luaopen_besselk \
        "$(nm -D --defined-only --format=just-symbols "$scratch/make/lib/lua/5.4/besselk.so")"
}

removes_its_files() {
    rocks make remove besselk
    same '' "$(find "$scratch/make" -name 'besselk*')"
}

check 'luarocks lint' in_copy rocks make lint "rockspec/$rockspec"
check 'a rockspec with a git URL installs' installs_from_git
check 'luarocks make installs' in_copy rocks make make
check 'luarocks test runs busted' runs_the_specs
check 'a source rock installs' installs_source_rock
rm -rf "$sources"
for tree in git make source; do
    check "the $tree installation works without its sources" works_from "$tree"
done
check 'the module exports only its entry point' exports_one_name
check 'luarocks remove' removes_its_files
check 'no step needed Octave' test ! -e "$scratch/octave-was-called"
report lua-install
