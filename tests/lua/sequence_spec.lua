local besselk = require "besselk"
local expect = require "expect"
local support = require "support"
local sequence = besselk.sequence

-- The 64 eps of a sequence, and the error of what it is compared with.
local BOUND = 64 * 2 ^ -52 + expect.DOUBLE

describe("sequence", function()
   it("gives the closed forms at half-integer orders, across order 0", function()
      local values = sequence(-1.5, 5, 2)
      assert.equal(5, #values)
      for n, factor in ipairs { 1.5, 1, 1, 1.5, 3.25 } do
         expect.kind("number", values[n])
         expect.near(factor * support.k_half(2), values[n], BOUND)
      end
   end)

   it("satisfies the Wronskian with sequence_i, at a complex argument", function()
      local z = besselk.complex(3, 4)
      local k, i = sequence(0.25, 30, z), besselk.sequence_i(0.25, 30, z)
      for n = 1, 29 do expect.near(1 / z, i[n] * k[n + 1] + i[n + 1] * k[n], 4 * BOUND) end
   end)

   it("is complex on the cut", function()
      local values = sequence(0.5, 2, -2)
      expect.near(besselk.complex(0, -math.sqrt(math.pi / 4) * math.exp(2)), values[1], BOUND)
      expect.near(values[1] / 2, values[2], 2 * BOUND)
   end)

   it("gives a status for each order, from underflow to overflow", function()
      local values, statuses = sequence(0, 2000, 800, "status")
      assert.same({ 2000, 2000 }, { #values, #statuses })
      assert.same({ "underflow", "ok", "overflow" },
         { statuses[1], statuses[1200], statuses[2000] })
      assert.same({ 0, math.huge }, { values[1], values[2000] })
   end)

   it("steps the order in #quad", function()
      local values = sequence("1/3", 3, "0.1", "quad")
      expect.kind("quad", values[3])
      expect.near("645.17047377252574812240367912542742", values[3], 4 * expect.QUAD)
   end)

   it("takes any whole count", function()
      assert.same({ {}, {} }, { sequence(0, 0, 1, "status") })
      assert.equal(3, #sequence(0, 3.0, 1))
      assert.equal(3, #sequence(0, "3", 1))
   end)

   it("refuses any other count", function()
      for _, count in ipairs { -1, 2.5, math.huge, 0 / 0 } do
         expect.refusal(2, "count: must be a whole number, 0 or more", sequence, 0, count, 1)
      end
      expect.refusal(2, "count: number expected, got nil", sequence, 0, nil, 1)
   end)

   it("gives derivatives and ratios, where the values themselves overflow too", function()
      local z = besselk.complex(900, 800)
      local ratios = besselk.sequence_j(0, 200, z, "spherical", "ratio")
      local slopes = besselk.sequence_j(0, 200, z, "spherical", "log", "dz")
      local scaled = besselk.sequence_j(0, 200, z, "spherical", "scaled", "dz")
      for n = 0, 199 do
         expect.near(besselk.j(n, z, "spherical", "ratio"), ratios[n + 1], 2 * BOUND)
         expect.near(n / z - ratios[n + 1], slopes[n + 1], 2 * BOUND)
         expect.near(besselk.j(n, z, "spherical", "scaled", "dz"), scaled[n + 1], 2 * BOUND)
      end
   end)

   it("refuses dnu and normalized", function()
      local cause = "option '%s' does not apply to a sequence"
      expect.refusal(4, "options: " .. cause:format "normalized", sequence, 0, 2, 1, "normalized")
      expect.refusal(5, "options.dnu: " .. cause:format "dnu", sequence, 0, 2, 1, "log",
         { dnu = true })
   end)

   it("names a bad order or argument", function()
      expect.refusal(1, "nu: must be real", sequence, "i", 2, 1)
      expect.refusal(3, "z: number expected, got no value", sequence, 0, 2)
   end)
end)
