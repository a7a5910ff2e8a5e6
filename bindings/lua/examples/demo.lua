-- What `make demo` shows of Lua: a few calls, each beside its result.
local besselk = require "besselk"

-- Lua 5.1 has its own function for compiling a string.
local compile = rawget(_G, "loadstring") or load

print(("%s, besselk %s, %s code"):format(_VERSION, besselk._VERSION, besselk.isa()))
for _, call in ipairs {
   'besselk(1/3, 0.1)',
   'besselk("1/3", "0.1", "quad")',
   'besselk(0.5, {re = 1, im = 2})',
   'besselk(0.5, "1+2i", "quad")',
   'besselk(750, 1, "log")',
   'besselk(750, 1, "quad")',
   'besselk(750, 1, "normalized")',
   'besselk.i(0, 713)',
   'besselk.j(30, 5)',
   'besselk.h1(1, 2, "spherical")',
   'besselk.map(1.5, {0.1, 0.2, 0.3})',
   'besselk.sequence(0, 3, 2.5)',
} do
   local result = compile("local besselk = ...; return " .. call)(besselk)
   if type(result) == "table" then result = "{" .. table.concat(result, ", ") .. "}" end
   print(("  %-35s %s"):format(call, tostring(result)))
end
