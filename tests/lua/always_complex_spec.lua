local besselk = require "besselk"
local complex = require "besselk.complex"
local expect = require "expect"
local support = require "support"

---K at 1 is a Lua number, unless that 1 came from a value that is always complex.
---@param z besselk.value
---@return boolean
local function stays_complex(z) return type(besselk(0, z - z + 1, "double")) == "userdata" end

describe("require 'besselk.complex'", function()
   it("makes values as besselk.complex does, by a call or by new", function()
      for _, new in ipairs { complex, complex.new } do
         expect.identical(besselk.complex(1, 2), new(1, 2))
         expect.identical(besselk.complex("0.1+2i", "quad"), new("0.1+2i", "quad"))
         expect.identical(besselk.complex(0.1, 2, "single"), new(0.1, 2, "single"))
         assert.is_true(stays_complex(new(1)) and stays_complex(new(besselk.complex(1))))
         expect.refusal(1, "a: number expected, got no value", new)
         expect.refusal(2, "b: must be real", new, 1, "i")
      end
   end)

   it("has I and pi", function()
      expect.identical(complex(0, 1), complex.I)
      expect.identical(complex(math.pi), complex.pi())
      expect.identical(complex(math.pi, "single"), complex.pi "single")
      expect.identical(complex("3.14159265358979323846264338327950288", "quad"), complex.pi "quad")
      assert.is_true(stays_complex(complex.I) and stays_complex(complex.pi "quad"))
      expect.refusal(1, "precision: unknown precision 'long'", complex.pi, "long")
   end)

   it("works when it is loaded first", function()
      local alone = support.before_first_load(support.opener "besselk.complex")
      assert.equal(-1, (alone.I * alone.I).re)
   end)

   it("leaves besselk.complex as it was", function()
      expect.identical(-4, besselk.complex(1) - 5)
      expect.identical(-1, besselk.complex(complex.I) * "i")
      assert.is_true(besselk.complex(1, 2) == complex(1, 2))
      assert.is_true(besselk.complex(1) < complex(2))
   end)
end)

for _, precision in ipairs { "double", "quad" } do
   local function value(text) return complex(text, 0, precision) end

   local function expect_value(text, z)
      expect.identical(value(text), z)
      assert.is_true(stays_complex(z))
   end

   describe("a value that is always complex, in #" .. precision, function()
      it("stays complex through arithmetic, on either side", function()
         expect_value(-4, value(1) - 5)
         expect_value(6, 5 + value(1))
         expect_value(-1, value "i" * complex.I)
         expect_value(-1, besselk.complex(0, 1) * value "i")
         expect_value(2, "4" / value(2))
         expect_value(8, 2 ^ value(3))
         expect_value(-2, -value(2))
         expect_value("2i", (value(1) - 5) ^ 0.5)
         expect_value("-2i", value "-4-0i" ^ 0.5)
      end)

      it("stays complex through exp, log, sqrt and conj", function()
         expect_value(1, value(0):exp())
         expect_value(0, value(1):log())
         expect_value(2, value(4):sqrt())
         expect_value(2, value(2):conj())
      end)

      it("has real parts, modulus and phase", function()
         local z = value "3+4i"
         for _, x in ipairs { z:real(), z:imag(), z:abs(), z:arg() } do
            expect.kind(precision == "quad" and "quad" or "number", x)
            assert.is_false(stays_complex(x))
         end
      end)

      it("stays complex through every Bessel function, as argument or as order", function()
         local two = value(2)
         for _, name in ipairs(support.FUNCTIONS) do
            local one, map, sequence = support.names_of(name)
            for _, z in ipairs {
               besselk[one](1, two), besselk[one](two, 1), besselk[one](1, two, "single"),
               besselk[map](1, { two })[1], besselk[map](two, { 1, 1 })[2],
               besselk[map]({ 1, 1 }, two)[2], besselk[map]({ 1, two }, 1)[2],
               besselk[sequence](1, 2, two)[2], besselk[sequence](two, 2, 1)[2],
            } do
               assert.is_true(stays_complex(z))
            end
         end
         expect.near(support.k_half(2), besselk(0.5, two), expect.DOUBLE)
         assert.equal(0, besselk(0, two).im)
      end)

      it("changes the type of no other element of a list", function()
         local values = besselk.map({ value(1), 1, 1, 1 }, { 2, 2, value(2), "2+i" })
         assert.same({ true, false, true, false },
            support.list_of(4, function(n) return stays_complex(values[n]) end))
      end)
   end)
end

describe("format", function()
   it("rounds each part of either kind of value to significant digits", function()
      for _, new in ipairs { complex, besselk.complex } do
         assert.equal("0.333-6.67e+04i", new(1 / 3, -2e5 / 3):format(3))
         assert.equal("2", new(2.5):format(1))
         assert.equal("0.1000000000000000055511151231257827021181583404541015625",
            new(0.1):format(100))
         assert.equal("0." .. ("6"):rep(29) .. "7", new("2/3", "quad"):format(30))
      end
   end)

   it("refuses any other count of digits", function()
      local z = complex(1)
      for _, digits in ipairs { 0, 101, 2.5, math.huge, 0 / 0 } do
         expect.refusal(2, "digits: must be a whole number from 1 to 100", z.format, z, digits)
      end
      expect.refusal(2, "digits: number expected, got no value", z.format, z)
   end)
end)
