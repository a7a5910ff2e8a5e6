local besselk = require "besselk"
local expect = require "expect"
local references = require "references"

local function options_of(case, precision)
   local options = { precision = precision }
   for word in case.words:gmatch "%S+" do options[word] = true end
   return options
end

local function check(case, precision, kind)
   local options = options_of(case, precision)
   local suffix = case.name == "i" and "_i" or ""
   local values = {
      besselk[case.name](case.nu, case.z, options),
      besselk["map" .. suffix](case.nu, { case.z }, options)[1],
   }
   if not (options.dz or options.dnu or options.ratio) then
      values[3] = besselk["sequence" .. suffix](case.nu, 1, case.z, options)[1]
   end
   for n, value in ipairs(values) do
      expect.kind(kind, value)
      -- The library promises four times the bound for both of these.
      local has_more_room = n == 3 or options.dnu
      local bound = precision == "quad" and expect.QUAD or expect.DOUBLE
      expect.near(case.value, value, has_more_room and 4 * bound or bound)
   end
end

describe("a single call, map and sequence agree with mpmath:", function()
   for _, case in ipairs(references) do
      local call = ("%s(%s, %s) %s"):format(case.name, case.nu, case.z, case.words)
      local is_real = not case.value:find "i" and not case.z:find "j"
      local kind = is_real and "number" or "double"
      it(call .. " in double", function() check(case, "double", kind) end)
      it(call .. " in #quad", function() check(case, "quad", "quad") end)
   end
end)
