local besselk = require "besselk"
local expect = require "expect"
local support = require "support"
local MINUS_ZERO = support.MINUS_ZERO
local complex = besselk.complex

local INF = math.huge

local function quad(value) return complex(value, 0, "quad") end

describe("besselk.complex", function()
   it("has Lua numbers as fields", function()
      local z = complex(1, "2.5")
      expect.identical(1.0, z.re)
      expect.identical(2.5, z.im)
      assert.equal("double", z.precision)
      for _, key in ipairs { "r", "re\0", "__index", 1 } do assert.is_nil(z[key]) end
   end)

   it("is complex even when its value is real", function()
      expect.kind("double", complex(1))
      expect.identical(complex(1), complex(1, 0))
   end)

   it("takes a complex a when b is 0 or nil", function()
      expect.identical(complex(1, 2), complex("1+2i"))
      expect.identical(complex(1, 2), complex({ 1, 2 }, 0))
      expect.identical(complex(-1, MINUS_ZERO), complex("-1-0i", 0))
      expect.identical(complex(1, 2), complex("1+2i", nil, "double"))
   end)

   it("keeps infinite parts and signed zeros apart", function()
      assert.equal("1+infi", tostring(complex(1, INF)))
      assert.equal(-INF, 1 / complex(MINUS_ZERO, 1).re)
      assert.equal(-INF, 1 / complex(1, MINUS_ZERO).im)
   end)

   it("rounds to single", function()
      expect.identical(complex("0x1.99999ap-4", INF), complex("0.1", 1e300, "single"))
   end)

   it("takes the precision from its word or its inputs #quad", function()
      local tenth = complex("0.1", 0, "quad")
      assert.equal("quad", tenth.precision)
      expect.identical(0.1, tenth.re)
      expect.identical(tenth, complex("0.1", "quad"))
      expect.identical(quad "0.1+0.1i", complex("0.1", tenth))
      expect.identical(complex(0.1), complex(tenth, 0, "double"))
   end)

   it("refuses misuse", function()
      expect.refusal(1, "a: number expected, got no value", complex)
      expect.refusal(1, "a: must be real unless b is 0 or nil", complex, "1+i", 1)
      expect.refusal(2, "b: must be real", complex, 1, "i")
      expect.refusal(3, "precision: unknown precision 'log'", complex, 1, 2, "log")
      expect.refusal(1, "self: besselk.complex expected, got no value", complex(1).abs)
      expect.refusal(1, "self: besselk.complex expected, got " .. support.FILE_TYPE,
         complex(1).abs, io.stdout)
   end)

   it("is immutable", function()
      local z = complex(1, 2)
      assert.error_matches(function() z.re = 3 end, "immutable")
      assert.error_matches(function() z.other = 3 end, "immutable")
      assert.equal(1, z.re)
   end)
end)

for _, precision in ipairs { "double", "quad" } do
   local function value(text) return complex(text, 0, precision) end

   -- What a real result should be at this precision.
   local function real(x) return precision == "quad" and value(x) or x + 0.0 end

   describe("arithmetic in #" .. precision, function()
      local a, b = value "3+4i", value "1-2i"

      it("has the operators", function()
         expect.identical(value "4+2i", a + b)
         expect.identical(value "2+6i", a - b)
         expect.identical(value "11-2i", a * b)
         expect.identical(value "-1+2i", a / b)
         expect.identical(value "-3-4i", -a)
         expect.identical(value "-117+44i", a ^ 3)
         expect.identical(value "-0.5i", value "1+i" ^ -2)
         expect.near(
            "-21.0831396906890219491181402581030021-24.0002107094125670218826442224040585i", a ^ b)
         expect.near("2+i", a ^ 0.5)
         expect.identical(value "2i", value(-4) ^ 0.5)
         expect.near("1+1.73205080756887729352744634150587237i", value(-8) ^ "1/3")
      end)

      it("takes any form of number on either side", function()
         expect.identical(value "5+4i", 2 + a)
         expect.identical(value "-1-4i", 2 - a)
         expect.identical(value "1.5+2i", a / 2)
         expect.identical(value "3-4i", 25 / a)
         expect.identical(value "4+5i", "1+i" + a)
         expect.identical(value "-4+3i", a * { re = 0, im = 1 })
         expect.near(
            "-7.46149661468856913029023382274003504+2.88549272551344730212952372102431297i", 2 ^ a)
      end)

      it("has the methods", function()
         expect.identical(real(3), a:real())
         expect.identical(real(4), a:imag())
         expect.identical(real(5), a:abs())
         expect.identical(value "3-4i", a:conj())
         expect.identical(value "2+i", a:sqrt())
         expect.near("0.927295218001612232428512462922428804", a:arg())
         expect.near(
            "-13.1287830814621580803275551453741284-15.2007844630679545622034810233427378i",
            a:exp())
         expect.near(
            "1.60943791243410037460075933322618764+0.927295218001612232428512462922428804i",
            a:log())
      end)

      it("has the circular and hyperbolic functions", function()
         -- At -2.5 and at 3 + 4i, from mpmath.
         for name, values in pairs {
            sin = { "-0.598472144103956494051854702186162272",
               "3.85373803791937732161752894046373067-27.0168132580039344880975437549921523i" },
            cos = { "-0.801143615546933714833502790467351664",
               "-27.0349456030742246476948026682709135-3.85115333481177753656333712305312457i" },
            tan = { "0.747022297238660279355352687825274558",
               "-0.000187346204629478426224255637728218104+0.999355987381473141391649630320133062i"
            },
            sinh = { "-6.05020448103978732145032363835040319",
               "-6.54812004091100164776681101883532474-7.6192317203214102084871357368043118i" },
            cosh = { "6.132289479663686116619852312817563",
               "-6.58066304055115643256074412653880362-7.58155274274654435371634528653842601i" },
            tanh = { "-0.986614298151430288881276039237349639",
               "1.00070953606723293932958547240417275+0.00490825806749606025907878692993276684i" },
         } do
            local at_real = a[name](value(-2.5))
            expect.identical(real(at_real), at_real)
            expect.near(values[1], at_real)
            expect.near(values[2], a[name](a))
         end
      end)

      it("keeps those finite where they are, and accurate next to 0", function()
         expect.identical(real(1), value "1e5+i":tanh())
         expect.identical(value "-i", value "-1e5i":tan())
         expect.identical(real(INF), value(1e5):cosh())
         expect.identical(value "1e-200+1e-300i", value "1e-200+1e-300i":sin())
         expect.identical(real "1e-200", value "1e-200":sinh())
         expect.nan(value(INF):sin())
      end)

      it("gives high whole powers exactly on the axes and diagonals", function()
         expect.identical(real(-1), value "i" ^ (2 ^ 53 + 2))
         expect.identical(real(1), value "-i" ^ 1e300)
         expect.identical(value "i", value "-i" ^ -(2 ^ 52 + 1))
         expect.identical(real(1), value "-1-0i" ^ 100000)
         expect.identical(real(2 ^ 1000), value "1+i" ^ 2000)
         expect.identical(complex(2 ^ -1001, 2 ^ -1001, precision), value "1-i" ^ -2001)
         expect.identical(complex(0, -2 ^ -1001, precision), value "-0.5+0.5i" ^ 2002)
         expect.identical(value "0-infi", value "3i" ^ 100003)
         expect.near("3.22641229951431461095176195477169996e+153i", value "1.125i" ^ 3001)
      end)

      it("keeps the direction of a power that leaves the range on the way", function()
         expect.identical(value "0-infi", value "1e100i" ^ 99)
         expect.identical(value "-inf-infi", value "3e100+4e100i" ^ 99)
         expect.identical(real(2 ^ -1040), value "4i" ^ -520)
      end)

      it("gives a real result as a real value", function()
         expect.identical(real(25), a * a:conj())
         expect.identical(real(0), a - a)
         expect.identical(real(1), a ^ 0)
         expect.identical(real(-1), value "i" ^ 2)
         expect.identical(real(-1), value "-i" * value "-i")
         expect.identical(real(-1), value "i" / value "-i")
         expect.identical(real(-8), value(-2) ^ 3)
         expect.identical(real(-2), -value(2))
         expect.identical(real(2), value(2):conj())
         expect.identical(real(2), value(4):sqrt())
         expect.identical(real(INF), value(INF) * 2)
         expect.identical(real(INF), value(1) / 0)
      end)

      it("keeps to the bank of the cut", function()
         expect.identical(value "2i", value(-4):sqrt())
         expect.identical(value "-2i", value "-4-0i":sqrt())
         expect.identical(value "-8-0i", 2 * value "-4-0i")
         expect.identical(value "-4-0i", value(-4):conj())
         assert.equal(-math.pi, value "-1-0i":log().im)
      end)

      it("has equality", function()
         assert.is_true(a == value "3+4i")
         assert.is_true(a == complex(3, 4))
         assert.is_true(value "-1-0i" == value(-1))
         assert.is_false(a == a:conj())
         assert.is_false(a == io.stdout)
         assert.is_false(value(1) == 1)
         assert.is_false(value "nan" == value "nan")
      end)

      it("orders real values, and no others", function()
         local one, two, nan = value(1), value(2), value "nan"
         assert.same({ true, true, false, false, false, false },
            { one < two, one <= one, two < one, one < one, nan < one, nan >= one })
         if support.compares_any_types then
            assert.same({ true, true, true, false }, { 1 < two, one <= 1, two > "1/3", 3 <= two })
         end
         expect.refusal(1, "left operand: must be real", function() return a < one end)
         expect.refusal(2, "right operand: must be real", function() return one <= a end)
      end)

      it("names a bad operand", function()
         expect.refusal(2, "right operand: number expected, got nil", function() return a + nil end)
         expect.refusal(1, "left operand: number expected, got boolean",
            function() return true * a end)
      end)

      it("prints short text, without the imaginary part of a real value", function()
         for _, text in ipairs { "0.1", "1+2i", "-1.5-0.25i", "-1-0i", "1e-300", "-inf", "nan" } do
            assert.equal(text, tostring(value(text)))
         end
         assert.equal("a = 3+4i, 1", "a = " .. a .. ", " .. 1)
      end)

      it("prints text that reads back exactly", function()
         math.randomseed(1)
         local function random_part()
            return (math.random() - 0.5) * 2 ^ math.random(-1070, 1020)
         end
         for _ = 1, 200 do
            local z = complex(random_part(), random_part(), precision) / 3
            assert.is_true(value(z) == value(tostring(z)))
         end
      end)
   end)
end

describe("a #quad value", function()
   it("keeps all 113 bits", function()
      assert.equal(2 ^ -112, (quad(1) + 2 ^ -112 - 1).re)
      assert.equal(0, (quad(1) + 2 ^ -113 - 1).re)
      assert.is_true(quad(1) + 2 ^ -112 > quad(1))
      assert.is_false(quad "0.1" == complex(0.1))
   end)

   it("keeps the whole exponent range", function()
      assert.equal("1e+4000", tostring(quad "1e4000"))
      assert.equal(0.25, (quad "0x1p16000" * "0x1p-16002").re)
      assert.equal("1+1e-4000i", tostring(quad(1) + "1e-4000i"))
   end)

   it("makes the other operand quad", function()
      expect.identical(quad "1+i", complex(0, 1) + quad(1))
      expect.identical(quad "1/3", "1/3" * quad(1))
   end)
end)
