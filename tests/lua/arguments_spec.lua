local besselk = require "besselk"
local expect = require "expect"
local support = require "support"
local MINUS_ZERO = support.MINUS_ZERO
local complex, with_methods = besselk.complex, support.with_methods

-- From mpmath, like every long number in the specs.
local K_HALF_AT_1_2I =
   "-0.256547620542220793704988625137560471-0.171037561737582317763736301682030311i"
local K_THIRD_AT_TENTH = "2.89982798093457724617556752819369031"

local function forms_of(re, im)
   return {
      ["a string"] = ("%g%+gi"):format(re, im),
      ["a complex value"] = complex(re, im),
      ["re and im"] = { re = re, im = im },
      ["r and i"] = { r = re, i = im },
      ["a pair"] = { re, im },
      ["a pair of strings"] = { tostring(re), tostring(im) },
      ["a pair of complex values"] = { complex(re), complex(im) },
      ["inherited fields"] = setmetatable({}, { __index = { re = re, im = im } }),
      ["a strict pair"] = support.strict { re, im },
      ["strict fields"] = support.strict { r = re, i = im },
      ["a complex of LuaJIT"] = support.is_luajit and require "ffi".new("complex", re, im) or nil,
      ["methods"] = with_methods(re, im),
      ["methods beside a field r"] = setmetatable({ r = 9 }, { __index = with_methods(re, im) }),
      ["a userdata of another type"] =
         support.before_first_load(support.opener "besselk").complex(re, im),
   }
end

describe("an argument", function()
   for name, z in pairs(forms_of(1, 2)) do
      it("may be " .. name, function()
         expect.near(K_HALF_AT_1_2I, besselk(0.5, z))
         expect.near(K_HALF_AT_1_2I, besselk.map(0.5, { z })[1])
         expect.near(K_HALF_AT_1_2I, besselk.sequence(0.5, 1, z)[1])
         expect.identical(complex(1, 2), complex(z))
      end)

      it("may be " .. name .. " in #quad", function()
         local value = besselk(0.5, z, "quad")
         expect.kind("quad", value)
         expect.near(K_HALF_AT_1_2I, value)
      end)
   end

   it("may be an integer or a float", function()
      expect.near(support.k_half(2), besselk(0.5, 2))
      expect.identical(besselk(3.0, 2.0), besselk(3, 2))
   end)

   it("is left as it was", function()
      local z = { "1", 2 }
      besselk(0.5, z)
      assert.same({ "1", 2 }, z)
   end)
end)

describe("an order", function()
   for name, nu in pairs(forms_of(0.5, 0)) do
      it("may be " .. name .. " with no imaginary part", function()
         expect.identical(besselk(0.5, 2), besselk(nu, 2))
      end)
   end

   for name, nu in pairs(forms_of(0.5, 1)) do
      it("may not be " .. name .. " with an imaginary part", function()
         expect.refusal(1, "nu: must be real", besselk.k, nu, 2)
      end)
   end

   it("may have an imaginary part of -0", function()
      expect.identical(besselk(0.5, 2), besselk({ 0.5, MINUS_ZERO }, 2))
   end)
end)

describe("the precision of the inputs #quad", function()
   it("is the chosen one for strings", function()
      expect.near(K_THIRD_AT_TENTH, besselk("1/3", "0.1", "quad"))
      expect.identical(besselk(1 / 3, 0.1), besselk("1/3", "0.1"))
   end)

   it("makes quad the default, for strings before a quad value too", function()
      local tenth = complex("0.1", 0, "quad")
      for _, value in ipairs {
         besselk("1/3", tenth),
         besselk(complex("1/3", 0, "quad"), "0.1"),
         besselk("1/3", { re = tenth, im = 0 }),
         besselk("1/3", with_methods(tenth, 0)),
         besselk.sequence("1/3", 1, tenth)[1],
      } do
         expect.kind("quad", value)
         expect.near(K_THIRD_AT_TENTH, value)
      end
   end)

   it("gives way to a precision that is named", function()
      expect.identical(besselk(0.5, 0.1), besselk(0.5, complex("0.1", 0, "quad"), "double"))
   end)

   it("keeps every bit of an integer in quad, and rounds it in double", function()
      local odd = "9007199254740993"
      for _, n in ipairs { odd, support.has_integers and tonumber(odd) or nil } do
         assert.equal(odd, tostring(complex(n, 0, "quad")))
         assert.equal(2 ^ 53, complex(n).re)
         expect.identical(besselk.j(0, 2 ^ 53), besselk.j(0, n))
         expect.identical(besselk.map_j(0, { 2 ^ 53 })[1], besselk.map_j(0, { n })[1])
      end
   end)

   it("keeps the sign of a zero in quad", function()
      assert.equal("-1-0i", tostring(complex(-1, MINUS_ZERO, "quad")))
   end)
end)

describe("a bad argument is named, with the cause:", function()
   local k = besselk.k

   it("a missing one", function()
      expect.refusal(1, "nu: number expected, got no value", k)
      expect.refusal(2, "z: number expected, got no value", k, 1)
      expect.refusal(1, "nu: number expected, got nil", k, nil, 1)
   end)

   it("one of the wrong type", function()
      expect.refusal(2, "z: number expected, got boolean", k, 1, true)
      expect.refusal(2, "z: number expected, got function", k, 1, print)
      expect.refusal(2, "z: number expected, got thread", k, 1, coroutine.create(forms_of))
      expect.refusal(2, "z: number expected, got " .. support.FILE_TYPE, k, 1, io.stdout)
   end)

   it("a table that is no number", function()
      expect.refusal(2, "z: a table must be {re = x, im = y}", k, 1, {})
      expect.refusal(2, "z: a table must be {re = x, im = y}", k, 1, { x = 1, y = 2 })
      expect.refusal(2, "z: number expected for the imaginary part, got nil", k, 1, { re = 1 })
      expect.refusal(2, "z: number expected for the real part, got boolean", k, 1, { true, 1 })
      expect.refusal(2, "z: the real part is itself complex", k, 1, { "i", 1 })
      expect.refusal(2, "z: number expected for the real part, got nil", k, 1, with_methods())
   end)

   it("a table that holds itself", function()
      local z = { im = 0 }
      z.re = z
      expect.refusal(2, "z: the real part is a table", k, 1, z)
   end)

   it("a list, which is pointed to map", function()
      local advice = "; for lists use besselk.map"
      expect.refusal(2, "z: number expected, got a list of 3" .. advice, k, 1, { 1, 2, 3 })
      expect.refusal(2, "z: number expected, got a list of 1" .. advice .. "_i",
         besselk.i, 1, { 1 })
      expect.refusal(1, "nu: must be real, and a pair is complex" .. advice, k, { 1, 2 }, 1)
      expect.refusal(2, "z: the real part is a table" .. advice, k, 1, { re = { 1 }, im = { 2 } })
   end)

   it("in a call of the module itself, which is not counted", function()
      expect.refusal(1, "nu: number expected, got no value", besselk)
      expect.refusal(2, "z: number expected, got no value", besselk, 1)
      local _, message = pcall(function() return (besselk(1, true)) end)
      assert.matches("arguments_spec.lua:%d+: bad argument #2 to 'besselk' %(z: ", message)
   end)

   it("but an error in a method comes through as it is", function()
      local raised = {}
      local z = { real = function() error(raised) end, imag = print }
      assert.equal(raised, select(2, pcall(k, 1, z)))
   end)
end)
