-- The arguments and results of the calls for zeros. references_spec has their values.
local besselk = require "besselk"
local complex = require "besselk.complex"
local expect = require "expect"
local zeros_j = besselk.zeros_j

describe("a list of zeros", function()
   it("has the closed form at order 1/2, through several pieces", function()
      local zeros = zeros_j(0.5, 1000)
      assert.equal(1000, #zeros)
      for k, zero in ipairs(zeros) do expect.near(k * math.pi, zero, 2 * 2 ^ -52) end
      expect.near(math.pi / 2, zeros_j(-0.5, 1)[1], 2 ^ -52)
   end)

   it("runs from the first index to the last, with the same bits", function()
      local all, some = zeros_j(30, 700), zeros_j(30, 101, 700)
      assert.equal(600, #some)
      for n, zero in ipairs(some) do expect.identical(all[100 + n], zero) end
   end)

   it("reaches index 2^53", function()
      expect.near(2 ^ 53 * math.pi, zeros_j(0.5, 2 ^ 53 - 1, 2 ^ 53)[2], 2 ^ -52)
   end)

   it("may be empty", function()
      assert.same({ {}, {} }, { zeros_j(0, 0, "status") })
      assert.same({}, zeros_j(0, 5, 2))
   end)

   it("tells the last index from an option", function()
      assert.same({ zeros_j(0, 3)[3] }, zeros_j("0", "3", "3"))
      assert.same(zeros_j(0, 2, "dz"), zeros_j(0, 1, complex(2), nil, { dz = true }))
      assert.equal(3, #besselk.zeros_ai(3, nil, "double"))
   end)

   it("follows the precision and the kind of its order #quad", function()
      expect.near(complex.pi "quad", zeros_j(complex("1/2", "quad"), 1)[1], 2 ^ -112)
      expect.kind("double", zeros_j(complex(0.5), 1)[1])
      expect.identical(complex.pi "single".re, zeros_j(0.5, 1, "single")[1])
   end)

   it("has a status for each zero, and NaN for an order that has none", function()
      assert.same({ "ok", "ok" }, select(2, zeros_j(0, 2, "status")))
      for nu, status in pairs { nan = "invalid", inf = "invalid", ["1e13"] = "out of reach" } do
         local zeros, statuses = zeros_j(nu, 2, "status")
         expect.nan(zeros[2])
         assert.same({ status, status }, statuses)
      end
   end)
end)

describe("a call for zeros refuses", function()
   local FROM_ONE = "must be a whole number from 1 to 2^53, got "

   it("an index that is 0, a fraction or past 2^53, and names it", function()
      expect.refusal(2, "first: " .. FROM_ONE .. "0", zeros_j, 1, 0, 3)
      expect.refusal(3, "last: " .. FROM_ONE .. "2.5", zeros_j, 1, 1, 2.5)
      expect.refusal(3, "last: " .. FROM_ONE .. "9007199254740993", zeros_j, 1, 2 ^ 53,
         "9007199254740993")
      expect.refusal(1, "first: " .. FROM_ONE .. "nan", besselk.zeros_bi, "nan", 1)
      expect.refusal(2, "count: must be a whole number from 0 to 2^53, got -1", zeros_j, 1, -1)
      expect.refusal(2, "count: number expected, got no value", zeros_j, 1)
   end)

   it("an order that is complex, or negative for a derivative", function()
      expect.refusal(1, "nu: must be real", zeros_j, "i", 1)
      expect.refusal(1, "nu: must be 0 or more", besselk.zeros_y, -0.5, 1, "dz")
   end)

   it("the other forms", function()
      for _, word in ipairs { "scaled", "log", "dnu", "ratio", "normalized" } do
         local cause = ("options: option '%s' does not apply to zeros"):format(word)
         expect.refusal(3, cause, zeros_j, 1, 1, word)
      end
      expect.refusal(2, "options: option 'spherical' does not apply to Ai", besselk.zeros_ai, 1,
         "spherical")
   end)
end)
