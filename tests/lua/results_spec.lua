local besselk = require "besselk"
local expect = require "expect"
local support = require "support"
local MINUS_ZERO = support.MINUS_ZERO
local complex = besselk.complex

local INF, NAN = math.huge, 0 / 0

describe("a result", function()
   it("is the same from besselk and besselk.k", function()
      expect.near(support.k_half(2), besselk.k(0.5, 2))
      expect.identical(besselk.k(0.5, 2), besselk(0.5, 2))
      expect.identical(besselk.k(0.5, "1+i", "log"), besselk(0.5, "1+i", "log"))
   end)

   it("comes alone unless the status is asked for", function()
      for _, call in ipairs { besselk, besselk.k, besselk.i, besselk.map, besselk.map_i } do
         assert.equal(1, select("#", call(200, 1)))
         assert.equal(1, select("#", call(200, "1+i", "log")))
         assert.equal(2, select("#", call(200, 1, "status")))
      end
      assert.equal(1, select("#", besselk.sequence(0, 3, 1)))
      assert.equal(2, select("#", besselk.sequence_i(0, 3, 1, "status")))
   end)

   it("is a float for a real argument with a real value", function()
      assert.equal(tostring(1.0), tostring(besselk.i(0, 0)))
      expect.kind("number", besselk(1, "2"))
      expect.kind("number", besselk.i(1, -2))
      expect.near(-besselk.i(1, 2), besselk.i(1, -2))
   end)

   it("is complex for a real argument on the cut", function()
      expect.near(complex(0, -math.sqrt(math.pi / 4) * math.exp(2)), besselk(0.5, -2))
   end)

   it("is complex for a complex argument, even on the real axis", function()
      for _, z in ipairs { complex(2), { 2, 0 }, "2+0i" } do
         expect.kind("double", besselk(0.5, z))
         expect.near(support.k_half(2), besselk(0.5, z))
         assert.equal(0, besselk(0.5, z).im)
      end
   end)

   it("lies on the bank that the sign of zero picks", function()
      local upper = besselk(1.25, -2)
      assert.is_true(upper.im < 0)
      for _, z in ipairs { { -2, 0 }, "-2+0i", -complex(2) } do
         expect.identical(upper, besselk(1.25, z))
      end
      for _, z in ipairs { { -2, MINUS_ZERO }, "-2-0i", complex(-2, MINUS_ZERO),
         complex(-2):conj() } do
         expect.identical(upper:conj(), besselk(1.25, z))
      end
   end)

   it("is finite as a log or scaled where the plain value is not", function()
      expect.near("4731.83082239991346064220392367965991", besselk(750, 1, "log"))
      expect.near(math.sqrt(math.pi / 2e10), besselk(0.5, 1e10, "scaled"))
      expect.near("6.70042455918640250179569375505444084e+307", besselk.i(1, 713))
   end)

   it("has the whole exponent range in #quad", function()
      local value, status = besselk(200, 1, "quad", "status")
      expect.near("3.16433304919412016967780614302488822e+432", value)
      assert.same({ INF, "ok" }, { value.re, status })
   end)

   it("prints every digit in #quad", function()
      assert.matches("^0%.421024438240708333335627379212%d%d+$", tostring(besselk(0, 1, "quad")))
   end)
end)

describe("a numerical condition gives a status and no error:", function()
   for _, case in ipairs {
      { "i", 0, 0, 1, "ok" },
      { "k", 1, 0, INF, "singular" },
      { "k", 200, 1, INF, "overflow" },
      { "i", 1, -800, -INF, "overflow" },
      { "k", 0, 800, 0, "underflow" },
   } do
      local name, nu, z, value, status = support.unpack(case)
      it(("%s(%g, %g) is %s"):format(name, nu, z, status), function()
         assert.same({ value, status }, { besselk[name](nu, z, "status") })
         assert.equal(value, besselk[name](nu, z))
      end)
   end

   it("the limits at infinity", function()
      assert.same({ 0, INF, INF }, { besselk(0, INF), besselk.i(0, "inf"), besselk(INF, 1) })
   end)

   it("NaN, which stays real for a real argument", function()
      for _, inputs in ipairs { { NAN, 1 }, { 1, NAN }, { 1, "nan" }, { { 1, NAN }, 1 } } do
         local value, status = besselk(inputs[1], inputs[2], "status")
         expect.kind("number", value)
         expect.nan(value)
         assert.equal("invalid", status)
      end
      expect.kind("number", besselk(NAN, 1))
      expect.kind("double", besselk(1, { 1, NAN }))
      expect.nan(besselk(1, { 1, NAN }))
   end)

   it("a huge order", function()
      local value, status = besselk(1e300, 1, "status")
      assert.is_true(status == "overflow" and value == INF or
         status == "out of reach" and value ~= value)
   end)
end)

describe("single", function()
   -- To 24 bits, or to a multiple of the least subnormal. No x here is a tie.
   local function rounded(x)
      local exponent = math.floor(math.log(math.abs(x)) / math.log(2))
      local unit = 2 ^ math.max(exponent - 23, -149)
      return math.floor(x / unit + 0.5) * unit
   end

   it("is the double result rounded once", function()
      expect.identical(rounded(support.k_half(0.1)), besselk(0.5, "0.1", "single"))
      local value = besselk(0.3, "1+2i")
      expect.identical(complex(rounded(value.re), rounded(value.im)),
         besselk(0.3, "1+2i", "single"))
   end)

   it("is printed with the fewest digits that identify a single", function()
      local always = require "besselk.complex"
      assert.equal("0.1+0.33333334i", tostring(complex(0.1, 1 / 3, "single")))
      assert.equal("pi = 3.1415927", "pi = " .. always.pi "single")
      -- The ratio at order 1/2 is 1 + 1/z.
      assert.equal("1.1-0.3i", tostring(besselk(0.5, "1+3i", "ratio", "single")))
      assert.equal("1.1-0.3i", tostring(besselk.map(0.5, { "1+3i" }, "ratio", "single")[1]))
      assert.equal("1.1", tostring(besselk(0.5, always(10), "ratio", "single")))
      for _, value in ipairs(besselk.sequence(0.3, 20, "1+2i", "single")) do
         expect.identical(value, complex(tostring(value), "single"))
      end
   end)

   it("is a double in all else", function()
      local tenth = complex(0, 0.1, "single")
      assert.equal("double", tenth.precision)
      assert.equal("0+0.10000000149011612i", tostring(complex(tenth)))
      assert.equal("0+0.10000000149011612i", tostring(tenth * 1))
      assert.equal("number", type(tenth * tenth))
      assert.equal(tostring(besselk(1, { 0, tenth.im })), tostring(besselk(1, tenth)))
   end)

   it("has the status of its own range", function()
      assert.same({ INF, "overflow" }, { besselk(50, 1, "single", "status") })
      assert.same({ 0, "underflow" }, { besselk(0, 200, "single", "status") })
      assert.same({ rounded(support.k_half(95)), "underflow" },
         { besselk(0.5, 95, "single", "status") })
   end)

   it("never underflows as a logarithm", function()
      -- The ratio at order 1/2 is 1 + 1/z.
      assert.same({ 0, "ok" }, { besselk(0.5, 1e60, "log", "ratio", "single", "status") })
      assert.same({ { 0 }, { "ok" } }, { besselk.map_i(0, { 1e-30 }, "log", "single", "status") })
   end)

   it("applies to lists and sequences", function()
      assert.same({ { rounded(support.k_half(2)), INF }, { "ok", "overflow" } },
         { besselk.map({ 0.5, 50 }, { 2, 1 }, "single", "status") })
      assert.same({ rounded(support.k_half(2)) }, besselk.sequence(0.5, 1, 2, "single"))
   end)
end)
