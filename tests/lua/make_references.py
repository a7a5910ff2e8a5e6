"""Prints tests/lua/references.lua, with mpmath (Debian: python3-mpmath).

These values show that each option reaches the right function at the right precision.
Every input is exact in double, so one value serves all precisions.
"""
import mpmath as mp

mp.mp.dps = 80

FUNCTIONS = {
    "k": (mp.besselk, mp.exp),
    "i": (mp.besseli, lambda z: mp.exp(-abs(mp.re(z)))),
}
POINTS = [("2.25", "1.5"), ("-0.75", "3+4j"), ("1.25", "-2.5")]


def forms(function, scale, nu, z):
    value = function(nu, z)
    dz = mp.diff(lambda t: function(nu, z + t), 0)
    dnu = mp.diff(lambda t: function(nu + t, z), 0)
    return {
        "": value,
        "scaled": scale(z) * value,
        "log": mp.log(value),
        "dz": dz,
        "dnu": dnu,
        "ratio": function(nu + 1, z) / value,
        "scaled log": mp.log(scale(z) * value),
        "scaled dz": scale(z) * dz,
        "scaled dnu": scale(z) * dnu,
        "log dz": dz / value,
        "log dnu": dnu / value,
    }


def text(value):
    re, im = mp.re(value), mp.im(value)
    if abs(im) < abs(re) * mp.mpf(10) ** -60:
        return mp.nstr(re, 40)
    return f"{mp.nstr(re, 40)}{'+' if im > 0 else ''}{mp.nstr(im, 40)}i"


print("-- Written by make_references.py.\nreturn {")
for name, (function, scale) in FUNCTIONS.items():
    for nu, z in POINTS:
        for words, value in forms(function, scale, mp.mpf(nu), mp.mpmathify(z)).items():
            print(f'   {{ name = "{name}", nu = "{nu}", z = "{z}", words = "{words}", '
                  f'value = "{text(value)}" }},')
print("}")
