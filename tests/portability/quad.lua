-- Quad from Lua, for builds in which the specs do not run. It fails by an error.
local besselk = require "besselk"

local function starts(digits, value)
   assert(tostring(value):sub(1, #digits) == digits, ("%s is not %s..."):format(value, digits))
end

local K0_AT_1 = "0.42102443824070833333562737921260"
assert(besselk.has_quad)
starts(K0_AT_1, besselk(0, 1, "quad"))

-- K_(3/2)(z) = (1 + 1/z) K_(1/2)(z), DLMF 10.49.12.
local ratio = besselk("3/2", "0.3", "quad") / besselk("1/2", "0.3", "quad")
starts("4.333333333333333333333333333333", ratio)
starts("12.3333333333333333333333333333", ratio * 4 - 5)

local ones = {}
for n = 1, 200 do ones[n] = 1 end
starts(K0_AT_1, besselk.map(0, ones, "quad")[#ones])
starts(K0_AT_1:sub(1, 14), besselk.map(0, ones)[#ones])
print "quad-from-lua: 1 passed, 0 failed"
