#!/usr/bin/env bash
# Reads what was built for macOS in $BUILD with $CC, since nothing here can run it.
source tests/harness/check.sh
source tests/install/names.sh

library=$BUILD/libbesselk.dylib
module=$BUILD/lua/besselk.so
prefix="$scratch/a prefix"

exports_of() { llvm-nm -gUj "$1" | sed -n 's/^_\([a-z]\)/\1/p' | sort; }
name_of() { llvm-objdump --macho --dylib-id "$1" | tail -n 1; }

# The host provides Lua, and nothing else may be left for it to provide.
leaves_only_lua_undefined() {
    llvm-nm -mu "$module" | grep -v '(from lib' >"$scratch/names"
    grep -q _lua_pushnumber "$scratch/names"
    same '' "$(grep -Ev ' _luaL?_' "$scratch/names")"
}

installs() {
    "$MAKE" install PREFIX="$prefix" INSTALL_NAME_TOOL=llvm-install-name-tool-14
    same "$prefix/lib/libbesselk.1.dylib" "$(name_of "$prefix/lib/libbesselk.dylib")"
}

links_user() { $CC -Wall -Wextra -Werror -Icore tests/install/user.c "$1" -o "$scratch/user"; }

check 'the library has its name' same @rpath/libbesselk.1.dylib "$(name_of "$library")"
# A Mac has no type for the typed quad functions.
check 'it exports the header, and no more' \
    same "$(declared_in core/besselk.h | grep -Ev 'q(_batch|_sequence)?$')" \
    "$(exports_of "$library" | grep -v '^dyld_')"
check 'a program links with it' links_user "$library"
check 'a program links with the static library' links_user "$BUILD/libbesselk.a"
check 'make install gives it its full path' installs
check 'the module exports its entry point' grep -x luaopen_besselk <(exports_of "$module")
check 'the module leaves only Lua undefined' leaves_only_lua_undefined
report macos
