#!/usr/bin/env bash
# Installs the C library as a distribution would, then uses it from outside the checkout.
source tests/harness/check.sh
source tests/install/names.sh

prefix="$scratch/a prefix"
stage="$scratch/staging area"
shared=libbesselk.so.$VERSION
soname=libbesselk.so.1
export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig

files_under() { find "$1" ! -type d -printf '%P\n' | LC_ALL=C sort; }

stages_its_files() {
    (umask 077 && "$MAKE" install DESTDIR="$stage" PREFIX="$prefix")
    same "$(printf '%s\n' include/besselk.{h,hpp} lib/{libbesselk.a,libbesselk.so} \
        lib/{"$soname","$shared"} lib/pkgconfig/besselk.pc)" "$(files_under "$stage$prefix")"
    same '' "$(find "$stage$prefix" -type f ! -perm -004)"
    test ! -e "$prefix"
    cp -a "$stage$prefix" "$prefix"
}

uninstalls_only_its_files() {
    touch "$stage$prefix/lib/libother.so"
    "$MAKE" uninstall DESTDIR="$stage" PREFIX="$prefix"
    same lib/libother.so "$(files_under "$stage$prefix")"
}

exports_the_header() {
    same "$(declared_in "$prefix/include/besselk.h")" \
        "$(nm -D --defined-only --format=just-symbols "$prefix/lib/$shared" | sort)"
}

# An archive cannot hide its internal names, so they carry a prefix.
archive_names_have_prefixes() {
    nm -g --defined-only --format=just-symbols "$prefix/lib/libbesselk.a" >"$scratch/names"
    same '' "$(grep -Ev '^(besselk_|bk_)' "$scratch/names")"
}

called_by() { nm -D --undefined-only --format=just-symbols "$1" | grep ^besselk_ | sort; }

# build_user FLAGS COMPILER...
build_user() {
    cp tests/install/user.c "$scratch"
    cd "$scratch"
    # shellcheck disable=SC2162 # pkg-config puts a backslash before a space in a path
    read -a flags <<<"$1"
    "${@:2}" -Wall -Wextra -Werror user.c "${flags[@]}" -lm -o user
}

works_shared() {
    build_user "$(pkg-config --cflags --libs besselk)" "$@"
    [[ $(readelf -d user) == *"[$soname]"* ]]
    LD_LIBRARY_PATH=$prefix/lib ./user
}

works_static() {
    build_user "$(pkg-config --static --cflags --libs besselk)" "$@" -static
    ./user
}

# runs SOURCE COMPILER...: a source finds the header that lies beside it, or else the installed one.
runs() {
    "${@:2}" -Wall -Wextra -Werror -I"$prefix/include" "$1" -L"$prefix/lib" -lbesselk -lm \
        -o "$scratch/program"
    LD_LIBRARY_PATH=$prefix/lib "$scratch/program"
}

# The program calls every function that takes a complex double, so none lacks its overload.
takes_std_complex() {
    runs tests/install/user.cpp "$@" -pedantic
    same "$(tr -d '\n' <core/besselk.h | grep -oP '\w+(?=\([^)]*besselk_complex z)' | sort)" \
        "$(called_by "$scratch/program")"
}

runs_with_todays_header() {
    cp "$1" "$scratch"
    runs "$scratch/${1##*/}" "$2"
}

# With the programs of the releases before it, this one's calls every function of its header.
serves_release() {
    runs "$1/user.c" gcc
    called_by "$scratch/program" >>"$scratch/called"
    same "$(declared_in "$1/besselk.h")" "$(sort -u "$scratch/called")"
    runs_with_todays_header "$1/user.c" gcc
}

takes_folders_apart() {
    local headers="$scratch/my headers" libraries="$scratch/o'clock libraries"
    "$MAKE" install PREFIX="$scratch/unused" INCLUDEDIR="$headers" LIBDIR="$libraries"
    build_user "$(PKG_CONFIG_LIBDIR=$libraries/pkgconfig pkg-config --cflags --libs besselk)" gcc
    LD_LIBRARY_PATH=$libraries ./user
    test ! -e "$scratch/unused"
}

check 'install puts its files under DESTDIR, readable by all' stages_its_files
check 'uninstall removes them and nothing else' uninstalls_only_its_files
check 'pkg-config knows the version' same "$VERSION" "$(pkg-config --modversion besselk)"
check 'the shared library exports the functions of the header, and no more' exports_the_header
check 'the static library keeps to its prefixes' archive_names_have_prefixes
check 'C99 with GCC' works_shared gcc -std=c99 -pedantic
check 'C11 with Clang' works_shared clang -std=c11 -pedantic
check 'C++11 with GCC' works_shared g++ -x c++ -std=c++11 -pedantic
check 'C++17 with Clang' works_shared clang++ -x c++ -std=c++17 -pedantic
check 'std::complex with GCC' takes_std_complex g++ -std=c++11
check 'std::complex with Clang' takes_std_complex clang++ -std=c++17
check 'C, linked statically' works_static gcc
for release in tests/install/release-*; do
    check "a program of ${release##*/} runs, with its own header and with today's" \
        serves_release "$release"
done
check 'a C++ program of release-1.1.0' runs_with_todays_header tests/install/release-1.1.0/user.cpp g++
check 'INCLUDEDIR and LIBDIR' takes_folders_apart
report install
