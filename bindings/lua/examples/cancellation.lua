-- Whittle's variogram is 1 - x K_1(x). At a short distance x the product is so close to 1 that the
-- subtraction cancels 13 digits. Double has 16 to lose, and quad has 34.
local besselk = require "besselk"

-- Quad values have the operators of numbers, so one function serves both precisions.
local function variogram(x) return 1 - x * besselk(1, x) end

local in_double = variogram(1e-7)
local in_quad = variogram(besselk.complex("1e-7", 0, "quad")).re

-- The first term of the series about 0 has no cancellation, and is good to 14 digits here.
local EULER = 0.5772156649015329
local series = -1e-7 ^ 2 / 2 * (math.log(1e-7 / 2) + EULER - 0.5)

print("1 - x K_1(x) at x = 1e-7")
print(("  double  %.16e"):format(in_double))
print(("  quad    %.16e"):format(in_quad))
print(("  series  %.13e"):format(series))
