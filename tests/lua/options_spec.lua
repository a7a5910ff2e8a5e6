local besselk = require "besselk"
local expect = require "expect"
local support = require "support"

local function with(...) return besselk(0.5, 2, ...) end

describe("options", function()
   -- e^z K is sqrt(pi / 2z) at order 1/2.
   local scaled_log = math.log(math.pi / 4) / 2

   for name, options in pairs {
      ["words"] = { "scaled", "log" },
      ["words in another order"] = { "log", "double", "scaled" },
      ["words in any letter case"] = { "SCALED", "Log" },
      ["repeated words"] = { "log", "scaled", "log" },
      ["a table of fields"] = { { scaled = true, log = true, precision = "double" } },
      ["fields in any letter case"] = { { Scaled = true, LOG = true, Precision = "DOUBLE" } },
      ["fields that are false"] = { { scaled = true, log = true, dz = false, status = false } },
      ["a list of words"] = { { "scaled", "log" } },
      ["words and tables together"] = { { scaled = true }, {}, "log" },
   } do
      it("may be " .. name, function()
         assert.equal(1, select("#", with(support.unpack(options))))
         expect.near(scaled_log, with(support.unpack(options)), 1e-14)
      end)
   end

   it("may be nil, so that a caller can pass its own on", function()
      expect.identical(with(), with(nil))
      expect.identical(with "log", with(nil, "log", nil))
   end)

   it("do nothing more when repeated: dz twice is the first derivative", function()
      expect.near(-1.25 * support.k_half(2), with("dz", "dz"))
   end)

   it("ask for the status in a table too", function()
      assert.equal("ok", select(2, with { status = true }))
   end)

   it("name the precision in three ways #quad", function()
      for _, option in ipairs { "quad", { quad = true }, { precision = "quad" } } do
         expect.kind("quad", with(option))
      end
   end)
end)

describe("options are refused", function()
   it("when unknown, with the list of known ones", function()
      local cause = "options: unknown option 'scale' " ..
         "(known: scaled, log, dz, dnu, ratio, spherical, normalized, " ..
         "single, double, quad, status)"
      expect.refusal(3, cause, with, "scale")
      expect.refusal(4, cause, with, "log", { scale = true })
      expect.refusal(3, cause, with, { scale = false })
      expect.refusal(3, "options[2]: unknown option 'x'", with, { "log", "x" })
      expect.refusal(3, "options: unknown option 'string'", with, "string")
      expect.refusal(3, "options: unknown option ''", with, "")
      expect.refusal(3, "options: unknown option 'log\\x00'", with, "log\0")
      expect.refusal(3, "options.precision: unknown precision 'log'", with, { precision = "log" })
   end)

   it("when they conflict", function()
      for _, words in ipairs {
         { "dz", "dnu" }, { "scaled", "ratio" }, { "ratio", "dz" },
         { "dnu", "ratio" }, { "single", "double" },
      } do
         local cause = ("options: option '%s' cannot be combined with '%s'")
            :format(words[2], words[1])
         expect.refusal(4, cause, with, words[1], words[2])
      end
      expect.refusal(5, "options: option 'dz' cannot be combined with both", with,
         "scaled", "log", "dz")
   end)

   it("when of the wrong type", function()
      expect.refusal(3, "options: word or table expected, got number", with, 1)
      expect.refusal(3, "options: word or table expected, got boolean", with, true)
      expect.refusal(3, "options.scaled: true or false expected, got number", with, { scaled = 0 })
      expect.refusal(3, "options.precision: single, double or quad expected, got number", with,
         { precision = 113 })
      expect.refusal(3, "options[1]: word expected, got boolean", with, { true })
      expect.refusal(3, "options: a word as key expected, got boolean", with, { [true] = true })
   end)
end)
