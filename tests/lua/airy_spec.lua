-- What a function without an order changes in a call. references_spec has the values.
local besselk = require "besselk"
local complex = require "besselk.complex"
local expect = require "expect"

describe("Airy's functions", function()
   it("satisfy the Wronskian over split lists", function()
      local z = { re = { -20, -1, 0, 2 }, im = 0.25 }
      local function at(n, map, word)
         local values = map(z, word)
         return complex(values.re[n], values.im[n])
      end
      for n = 1, #z.re do
         expect.near(1 / math.pi, at(n, besselk.map_ai) * at(n, besselk.map_bi, "dz")
            - at(n, besselk.map_ai, "dz") * at(n, besselk.map_bi), 1e-13)
      end
   end)

   it("give statuses and limits", function()
      assert.same({ 0, "underflow" }, { besselk.ai(200, "status") })
      assert.same({ { math.huge, 0 }, { "overflow", "ok" } },
         { besselk.map_bi({ 200, -math.huge }, "status") })
      assert.same({ 0, "underflow" }, { besselk.ai(50, "single", "status") })
      assert.equal("invalid", select(2, besselk.ai(0 / 0, "status")))
   end)

   it("follow the precision and the kind of their argument #quad", function()
      expect.identical(besselk.ai("0.1", "quad"), besselk.ai(complex("0.1", "quad")))
      expect.kind("quad", besselk.map_bi { 1, complex(1, "quad") }[1])
      expect.kind("double", besselk.bi(complex(1)))
      assert.same({ {}, 1 }, { besselk.map_ai {}, #besselk.map_ai(1) })
   end)

   it("count z as their first argument", function()
      expect.refusal(1, "z: number expected, got no value", besselk.ai)
      expect.refusal(1, "z: number or list expected, got nil", besselk.map_ai)
      expect.refusal(1, "z[2]: number expected, got boolean", besselk.map_bi, { 1, true })
      expect.refusal(2, "options: word or table expected, got number", besselk.ai, 0, 1)
      assert.error_matches(function() besselk.bi { 1, 2, 3 } end, "besselk%.map_bi%)")
   end)

   it("refuse the words that need an order", function()
      for _, word in ipairs { "dnu", "ratio", "spherical", "normalized" } do
         local cause = ("options: option '%s' does not apply to "):format(word)
         expect.refusal(2, cause .. "Ai", besselk.ai, 1, word)
         expect.refusal(2, cause .. "Bi", besselk.map_bi, { 1 }, word)
      end
   end)
end)
