#!/usr/bin/env bash
# The C library for Windows, as built and as installed. $MAKE and $CC must build for Windows.
source tests/harness/check.sh
source tests/install/names.sh

prefix="$scratch/Program Files"
dll=$prefix/bin/libbesselk-1.dll
objdump=$($CC -dumpmachine)-objdump

# Debian's compiler is patched not to need the guard, so no run under Wine would miss it.
every_object_is_guarded() {
    "$MAKE" -nB core | grep -e ' -c ' >"$scratch/commands"
    grep -q -e -mavx2 "$scratch/commands"
    same '' "$(grep -v -e ' -Wa,-muse-unaligned-vector-move ' "$scratch/commands")"
}

installs() {
    "$MAKE" install PREFIX="$prefix"
    same "$(printf '%s\n' bin/libbesselk-1.dll include/besselk.{h,hpp} lib/libbesselk.{a,dll.a} \
        lib/pkgconfig/besselk.pc)" "$(find "$prefix" -type f -printf '%P\n' | LC_ALL=C sort)"
}

exports_of() { $objdump -p "$1" | sed -En '/Name Pointer\] Table/,/^$/s/^\s+\[.*\] //p' | sort; }
imports_of() { $objdump -p "$1" | sed -n 's/.*DLL Name: //p' | sort | xargs; }

# runs_user FOLDER LINK_FLAG...
runs_user() {
    $CC -Wall -Wextra -Werror -I"$prefix/include" tests/install/user.c -L"$prefix/lib" "${@:2}" \
        -o "$1/user.exe"
    tests/portability/wine.sh "$1/user.exe"
}

uses_the_dll() {
    runs_user "$prefix/bin" -lbesselk
    [[ $(imports_of "$prefix/bin/user.exe") == *libbesselk-1.dll* ]]
    rm "$prefix/bin/user.exe"
}

uninstalls() {
    "$MAKE" uninstall PREFIX="$prefix"
    same '' "$(find "$prefix" -type f)"
}

check 'the guard against misaligned spills is on every command line' every_object_is_guarded
check 'make install' installs
check 'the DLL exports the header, and no more' same "$(declared_in core/besselk.h)" \
    "$(exports_of "$dll")"
check "it needs only the system's DLLs" same 'KERNEL32.dll msvcrt.dll' "$(imports_of "$dll")"
check 'a program uses the DLL' uses_the_dll
check 'a program uses the static library' runs_user "$scratch" -static -lbesselk -pthread
check 'make uninstall' uninstalls
report windows-library
