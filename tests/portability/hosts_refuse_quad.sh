#!/usr/bin/env bash
# For a build with no 113-bit type: Lua and Octave still give double, and say why not quad.
# $LUA and $RUN_OCTAVE must find that build.
source tests/harness/check.sh

in_lua() { "$LUA" -l besselk -e "print(string.format('%.12f', besselk($1)))"; }
in_octave() { $RUN_OCTAVE --eval "printf ('%.12f\n', besselk_mex ($1))"; }

refuses_quad() {
    local status=0
    "$1" '0.5, 2, "quad"' 2>"$scratch/message" || status=$?
    same 1 "$status"
    grep -F "'quad' is not available" "$scratch/message"
}

# K_1/2(2) = sqrt(pi) / 2 e^-2, DLMF 10.39.2.
k_half=0.119937771968

for host in lua octave; do
    check "$host gives double" same $k_half "$(in_$host '0.5, 2')"
    check "$host reads strings" same $k_half "$(in_$host '"1/2", "2"')"
    check "$host refuses quad" refuses_quad in_$host
done
report hosts
