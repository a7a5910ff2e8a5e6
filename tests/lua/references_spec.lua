local besselk = require "besselk"
local expect = require "expect"
local references = require "references"
local support = require "support"

local function options_of(case, precision)
   local options = { precision = precision }
   for word in case.words:gmatch "%S+" do options[word] = true end
   return options
end

local function check(case, precision, kind)
   local options = options_of(case, precision)
   local one, map, sequence = support.names_of(case.name)
   -- Two Lua numbers take a path of their own.
   local values = {
      besselk[one](case.nu, case.z, options),
      besselk[one](tonumber(case.nu), tonumber(case.z) or case.z, options),
      besselk[map](case.nu, { case.z }, options)[1],
   }
   if not (options.dnu or options.normalized) then
      values[4] = besselk[sequence](case.nu, 1, case.z, options)[1]
   end
   for n, value in ipairs(values) do
      expect.kind(kind, value)
      -- The library promises four times the bound for both of these.
      local has_more_room = n == 4 or options.dnu
      local bound = precision == "quad" and expect.QUAD or expect.DOUBLE
      expect.near(case.value, value, has_more_room and 4 * bound or bound)
   end
end

describe("one value, map and sequence agree with mpmath:", function()
   for _, case in ipairs(references.calls) do
      local call = ("%s(%s, %s) %s"):format(case.name, case.nu, case.z, case.words)
      local is_real = not (case.value:find "i" or case.z:find "j" or case.name:find "h")
      local kind = is_real and "number" or "double"
      it(call .. " in double", function() check(case, "double", kind) end)
      it(call .. " in #quad", function() check(case, "quad", "quad") end)
   end
end)

for _, precision in ipairs { "double", "quad" } do
   local eps = precision == "quad" and 2 ^ -112 or 2 ^ -52

   describe(("Airy's functions in #%s agree with mpmath:"):format(precision), function()
      for _, case in ipairs(references.airy_calls) do
         it(("%s(%s) %s"):format(case.name, case.z, case.words), function()
            local options = options_of(case, precision)
            local is_number = precision == "double" and not (case.value .. case.z):find "[ij]"
            for _, value in ipairs {
               besselk[case.name](case.z, options),
               besselk[case.name](tonumber(case.z) or case.z, options),
               besselk["map_" .. case.name]({ case.z }, options)[1],
            } do
               expect.kind(is_number and "number" or precision, value)
               expect.near(case.value, value, options.dz and 64 * eps or nil)
            end
         end)
      end
   end)

   describe(("zeros in #%s agree with mpmath:"):format(precision), function()
      for _, case in ipairs(references.zeros) do
         it(("number %d of %s %s"):format(case.k, case.name, case.words), function()
            local function zeros(...)
               if case.nu then return besselk["zeros_" .. case.name](case.nu, ...) end
               return besselk["zeros_" .. case.name](...)
            end
            local counted = zeros(case.k, options_of(case, precision))
            assert.equal(case.k, #counted)
            expect.kind(precision == "quad" and "quad" or "number", counted[case.k])
            expect.near(case.value, counted[case.k], 2 * eps)
            expect.identical(counted[case.k], zeros(case.k, case.k, options_of(case, precision))[1])
         end)
      end
   end)
end
