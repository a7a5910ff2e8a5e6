-- What J, Y, H and the related functions add to the rules for K. references_spec has their values.
local besselk = require "besselk"
local expect = require "expect"
local support = require "support"

local INF = math.huge

---@return besselk.value[] values From the call for one value, from map and from sequence.
local function in_three_ways(name, nu, z, ...)
   local one, map, sequence = support.names_of(name)
   return {
      besselk[one](nu, z, ...), besselk[map](nu, { z }, ...)[1],
      besselk[sequence](nu, 1, z, ...)[1],
   }
end

describe("at a real argument", function()
   for _, case in ipairs {
      { "J and Y are numbers", "number", { "j", "y" }, 0.3, 2 },
      { "J of whole order is a number below 0", "number", { "j" }, 3, -2 },
      { "J and Y of other orders are complex below 0", "double", { "j", "y" }, 0.3, -2 },
      { "spherical functions of whole order are numbers below 0", "number", { "i", "j", "y", "k" },
         2, -5, "spherical" },
      { "the logarithm of a negative J is complex", "double", { "j" }, 0, 3, "log" },
      { "H is complex", "double", { "h1", "h2" }, 0, 2 },
      { "H is complex where it is 0", "double", { "h1", "h2" }, 0, INF },
      { "H is complex where it is NaN", "double", { "h1", "h2" }, 0, 0 / 0 },
   } do
      local claim, kind, names, nu, x, word = support.unpack(case)
      it(claim, function()
         for _, name in ipairs(names) do
            for _, value in ipairs(in_three_ways(name, nu, x, word)) do expect.kind(kind, value) end
         end
      end)
   end

   it("split lists give H as J and Y", function()
      local h = besselk.map_h1(30, { re = { 5 }, im = 0 })
      expect.near(besselk.j(30, 5), h.re[1], 4096 * 2 ^ -52)
      expect.near(besselk.y(30, 5), h.im[1], 2 * expect.DOUBLE)
   end)
end)

describe("the related functions", function()
   it("are exactly 1 at 0", function()
      for _, name in ipairs { "k", "i", "j" } do
         assert.same({ 1, "ok" }, { besselk[name](2.5, 0, "normalized", "status") })
      end
      assert.same({ 1, 1 }, { besselk.j(0, 0, "spherical"), besselk.i(0, 0, "spherical") })
   end)

   it("take either spelling", function()
      expect.identical(besselk(2, 3, "normalized"), besselk(2, 3, { normalised = true }))
   end)

   it("give NaN for an order outside their range", function()
      for name, nu in pairs { k = 0, i = -1, j = -1 } do
         local value, status = besselk[name](nu, 1, "normalized", "status")
         expect.nan(value)
         assert.equal("invalid", status)
      end
   end)

   it("are refused where they have no meaning", function()
      for _, name in ipairs { "y", "h1", "h2" } do
         local cause = "options: option 'normalized' does not apply to " .. name:upper()
         expect.refusal(3, cause, besselk[name], 1, 2, "normalized")
         expect.refusal(3, cause, besselk["map_" .. name], 1, { 2 }, "normalized")
      end
      for _, word in ipairs { "spherical", "ratio" } do
         expect.refusal(4, "options: option 'normalized' cannot be combined with '" .. word,
            besselk.j, 1, 2, word, "normalized")
      end
   end)
end)

describe("a list in place of a number", function()
   it("is pointed to the function's own map", function()
      for _, name in ipairs(support.FUNCTIONS) do
         local one, map = support.names_of(name)
         assert.error_matches(function() besselk[one](1, { 1 }) end, "besselk%." .. map .. "%)")
      end
   end)
end)
