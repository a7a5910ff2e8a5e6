local besselk = require "besselk"
local expect = require "expect"
local probe = require "probe"
local support = require "support"
local MINUS_ZERO = support.MINUS_ZERO
local map, complex, k_half, list_of = besselk.map, besselk.complex, support.k_half, support.list_of

-- Longer than one of the stretches in which a list goes through the core.
local LONG = 66001

-- A list and a call for one value may each be off by the bound.
local function expect_as_alone(value, nu, z)
   local alone = besselk(nu, z)
   assert.equal(type(alone), type(value))
   expect.near(alone, value, 2 * expect.DOUBLE)
end

describe("map", function()
   it("repeats an order", function()
      local values = map(0.5, { 0.1, 2, 30 })
      assert.equal(3, #values)
      for n, x in ipairs { 0.1, 2, 30 } do expect.near(k_half(x), values[n]) end
   end)

   it("repeats an argument in any form but a pair", function()
      for _, z in ipairs {
         2, "1+2i", complex(1, 2), { re = 1, im = 2 }, { r = 1, i = 2 }, support.with_methods(1, 2),
      } do
         local values = map({ 0, 1, 2.5 }, z)
         assert.equal(3, #values)
         for n, nu in ipairs { 0, 1, 2.5 } do expect_as_alone(values[n], nu, z) end
      end
   end)

   it("pairs two lists, and takes an array of two as a list", function()
      local values = map({ 0.5, 1.5 }, { 1, 2 })
      expect.near(k_half(1), values[1])
      expect.near(1.5 * k_half(2), values[2])
   end)

   it("gives a list of one for two scalars", function()
      assert.same(map(0.5, { 2 }), map(0.5, 2))
   end)

   it("gives empty lists for empty ones", function()
      assert.same({ {}, {} }, { map(1, {}, "status") })
      assert.same({}, map({}, 1))
      assert.same({ re = {}, im = {} }, map(1, { re = {}, im = {} }))
   end)

   it("gives each element the type that it would have alone", function()
      local zs = { 1, "2", -3, { 4, 0 }, 5, complex(1, 2), "3j", 6.5 }
      local values = map("1/3", zs)
      for n, z in ipairs(zs) do expect_as_alone(values[n], "1/3", z) end
   end)

   it("gives a status for each element, and a bad one spoils no other", function()
      local values, statuses = map({ 0, 200, 0, 0 / 0, 0.5 }, { 0, 1, 800, 1, 2 }, "status")
      assert.same({ "singular", "overflow", "underflow", "invalid", "ok" }, statuses)
      assert.same({ math.huge, math.huge, 0 }, { support.unpack(values, 1, 3) })
      expect.kind("number", values[4])
      expect.nan(values[4])
      expect.near(k_half(2), values[5])
   end)

   it("keeps every element of long lists in its place", function()
      local xs = list_of(LONG, function(n) return n / 256 end)
      local values = map(list_of(LONG, function(n) return 0.5 + n % 2 end), xs)
      assert.equal(LONG, #values)
      for n, x in ipairs(xs) do expect.near(k_half(x) * (1 + n % 2 / x), values[n]) end
   end)

   it("shares a long list among threads, where more than one is allowed", function()
      local xs = list_of(LONG, function(n) return n / 256 end)
      assert.equal(probe.allowed_threads > 1, probe.uses_threads(map, 2.3, xs))
      local few = { support.unpack(xs, 1, 1000) }
      assert.equal(probe.allowed_threads > 1, probe.uses_threads(map, 2.3, few, "quad"))
   end)

   it("carries no imaginary part from one stretch to the next", function()
      local zs = list_of(LONG, function(n) return n % 50003 == 7 and "2+i" or 2 end)
      local real, not_real = map(0.5, 2)[1], map(0.5, "2+i")[1]
      for n, value in ipairs(map(0.5, zs)) do
         if value ~= (zs[n] == 2 and real or not_real) then error("wrong at " .. n) end
      end
   end)

   it("reads a list through __len and __index", function()
      local computed = setmetatable({}, {
         __len = function() return 3 end,
         __index = function(_, n) return 2 * n end,
      })
      assert.same(map(0.5, { 2, 4, 6 }), map(0.5, computed))
   end)

   it("reads a list whose __index raises an error for other keys", function()
      local strict = support.strict
      assert.same(map({ 1, 2 }, { 3, 4 }), map(strict { 1, 2 }, strict { 3, 4 }))
      assert.same({}, map(1, strict {}))
      assert.same(map(1, { re = { 2 }, im = { 3 } }),
         map(1, strict { r = strict { 2 }, i = strict { 3 } }))
      local proxy = setmetatable({}, { __len = function() return 2 end, __index = strict { 3, 4 } })
      assert.same(map(1, { 3, 4 }), map(1, proxy))
   end)

   it("reads a list whose __index gives a default", function()
      local padded = setmetatable({ 3, 4 }, { __index = function() return 0 end })
      assert.same(map(1, { 3, 4 }), map(1, padded))
   end)

   it("takes an array with the methods or fields of a complex number as one number", function()
      local methods = { real = function(z) return z[1] end, imag = function(z) return z[2] end }
      local function fields(z, key) return rawget(z, ({ re = 1, im = 2 })[key] or 0) end
      for _, index in ipairs { methods, fields } do
         assert.same(map(1, "3+4i"), map(1, setmetatable({ 3, 4 }, { __index = index })))
      end
   end)

   it("lets an error in reading an element through", function()
      local short = setmetatable({}, { __len = function() return 2 end,
         __index = support.strict { 3 } })
      assert.error_matches(function() map(1, short) end, "no field 2")
   end)

   it("survives a collection and a nested call while it reads", function()
      local z = { imag = function() return 0 end }
      function z.real()
         collectgarbage()
         return #map(1, { 7, 8 })
      end
      for _, value in ipairs(map(0.5, { 2, z, 2 })) do expect.near(k_half(2), value) end
   end)

   it("leaves its inputs alone", function()
      local nus, zs = { 1, "2" }, { "3", 4 }
      map(nus, zs)
      assert.same({ { 1, "2" }, { "3", 4 } }, { nus, zs })
   end)

   it("turns to #quad for a quad value anywhere, and reads the strings again", function()
      local zs = list_of(LONG, function(n) return n == 1 and "0.1" or 0 end)
      zs[#zs] = complex("0.1", 0, "quad")
      local values = map("1/2", zs)
      expect.kind("quad", values[1])
      expect.near("3.58616683879726014452680823015043412", values[1])
      expect.identical(values[1], values[#zs])
   end)
end)

describe("split lists", function()
   it("give split lists of numbers", function()
      local values, statuses = map({ 0, 1 }, { re = { 1, 2 }, im = { 3, 4 } }, "status")
      local whole = map({ 0, 1 }, { "1+3i", "2+4i" })
      assert.same({ re = { whole[1].re, whole[2].re }, im = { whole[1].im, whole[2].im } }, values)
      assert.same({ "ok", "ok" }, statuses)
   end)

   it("may be r and i, and may repeat one part", function()
      local expected = map(1, { re = { 2, 2 }, im = { 3, 3 } })
      assert.same(expected, map(1, { r = { 2, 2 }, i = { 3, "3" } }))
      assert.same(expected, map(1, { re = 2, im = { 3, 3 } }))
      assert.same(expected, map(1, { re = { 2, 2 }, im = 3 }))
   end)

   it("keep both banks of the cut", function()
      local values = map(1.25, { re = -2, im = { 0.0, MINUS_ZERO } })
      assert.is_true(values.im[1] < 0)
      assert.equal(-values.im[1], values.im[2])
   end)

   it("may be long", function()
      local ys = list_of(LONG, function(n) return n / 256 end)
      local values = map(0.5, { re = 1, im = ys }, "scaled")
      assert.same({ LONG, LONG }, { #values.re, #values.im })
      for n, y in ipairs(ys) do
         expect.near((math.pi / 2 / complex(1, y)):sqrt(), complex(values.re[n], values.im[n]))
      end
   end)

   it("may hold the orders", function()
      assert.same(map({ 1, 2 }, 3), map({ re = { 1, 2 }, im = { 0, 0 } }, 3))
   end)

   it("hold real quad values in #quad", function()
      local values = map(0.5, { re = { 1 }, im = { 2 } }, "quad")
      expect.kind("quad", values.im[1])
      expect.near("-0.256547620542220793704988625137560471-0.171037561737582317763736301682030311i",
         complex(values.re[1], values.im[1]))
   end)
end)

describe("map refuses", function()
   it("a bad element, by its index", function()
      expect.refusal(2, "z[2]: number expected, got boolean", map, 1, { 1, true, 3 })
      expect.refusal(2, "z[2]: number expected, got nil", map, 1,
         setmetatable({ 1, nil, 3 }, { __len = function() return 3 end }))
      expect.refusal(2, "z[1]: number expected, got a list of 3", map, 1, { { 1, 2, 3 } })
      expect.refusal(1, "nu[3]: must be real", map, { 1, 2, "i" }, 1)
      expect.refusal(2, "z.im[2]: must be real", map, 1, { re = { 1, 2 }, im = { 1, "i" } })
      expect.refusal(1, "nu.im[2]: must be zero", map, { re = { 1, 2 }, im = { 0, 1 } }, 1)
      expect.refusal(2, ("z[%d]: "):format(LONG), map, 1,
         list_of(LONG, function(n) return n < LONG and 0 or "x" end))
   end)

   it("lists of different lengths", function()
      expect.refusal(2, "z: has length 1, but nu has length 2", map, { 1, 2 }, { 1 })
      expect.refusal(2, "z: re has length 2, but im has length 1", map, 1,
         { re = { 1, 2 }, im = { 1 } })
   end)

   it("what is neither a number nor a list", function()
      expect.refusal(2, "z: number or list expected", map, 1)
      expect.refusal(2, "z: the table is not a list", map, 1, { x = 1 })
      expect.refusal(2, "z.im: number expected, got nil", map, 1, { re = { 1 } })
      expect.refusal(2, "z: the list has a negative length", map, 1,
         setmetatable({}, { __len = function() return -1 end }))
   end)

   it("a bad scalar beside an empty list", function()
      expect.refusal(1, "nu: number expected, got boolean", map, true, {})
      expect.refusal(2, "z: number expected, got boolean", map, {}, true)
   end)
end)
