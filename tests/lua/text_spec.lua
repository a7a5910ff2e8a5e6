local besselk = require "besselk"
local expect = require "expect"
local support = require "support"
local complex = besselk.complex

local INF = math.huge

-- The text, and the real and imaginary parts that it stands for.
local TYPED = {
   { " \t1.5\r\n", 1.5 }, { "\194\160" .. "1.5\194\160", 1.5 }, { "\239\187\191" .. "1.5", 1.5 },
   { "- 1.5", -1.5 },
   { "–1.5", -1.5 }, { "∞", INF }, { "1×10^3", 1000 }, { "1//8", 0.125 }, { "1+j2", 1, 2 },
   { "+1", 1 }, { "1.", 1 }, { ".5", 0.5 }, { "−1.5", -1.5 },
   { "125e-3", 0.125 }, { "125E-3", 0.125 }, { "125D-3", 0.125 }, { "125Q-3", 0.125 },
   { "0x1p-3", 0.125 }, { "1/8", 0.125 },
   { "inf", INF }, { "-INF", -INF }, { "Infinity", INF }, { "INFINITY", INF },
   { "2i", 0, 2 }, { "2j", 0, 2 }, { "2I", 0, 2 }, { "i", 0, 1 }, { "1-i", 1, -1 },
   { "1+2*i", 1, 2 }, { "1 + 2im", 1, 2 }, { "(1+2j)", 1, 2 }, { "(1.5,2)", 1.5, 2 },
}

local function check_typed_forms(precision)
   for _, case in ipairs(TYPED) do
      expect.identical(complex(case[2], case[3], precision), complex(case[1], 0, precision))
   end
   expect.nan(complex("NaN", 0, precision))
end

-- In Turkish the decimal mark is a comma, and the lower case of I is not i.
for _, locale in ipairs { "C", "tr_TR.ISO-8859-9" } do
   describe("in the locale " .. locale, function()
      before_each(function() assert.equal(locale, os.setlocale(locale)) end)
      after_each(function() os.setlocale "C" end)

      it("numbers are read as people type them", function() check_typed_forms "double" end)

      it("numbers are read as people type them in #quad", function() check_typed_forms "quad" end)

      it("a typed number gives the result of its clean form", function()
         for _, case in ipairs(TYPED) do
            local clean = case[3] and { case[2], case[3] } or case[2]
            expect.identical(besselk(0.25, clean), besselk(" 1/4 ", case[1]))
            expect.identical(besselk.map(0.25, { clean })[1], besselk.map(0.25, { case[1] })[1])
         end
      end)

      it("a fraction is rounded once", function()
         assert.equal(1 / 3, complex "0.1/0.3".re)
      end)

      it("numbers are printed with a point", function()
         assert.equal("1.5-0.25i", tostring(complex(1.5, -0.25)))
      end)

      it("option words have any letter case", function()
         expect.identical(besselk(1, 2, "ratio", "single"), besselk(1, 2, "RATIO", "SINGLE"))
      end)

      it("a decimal comma is refused by name", function()
         assert.error_matches(function() besselk(1, "1,5") end, "#2 .*z: .*comma")
      end)

      it("the locale is left alone", function()
         tostring(besselk("0.5", "1.5+i"))
         assert.equal(locale, os.setlocale())
         -- LuaJIT prints numbers by itself, with a point.
         local has_point = locale == "C" or support.is_luajit
         assert.equal(has_point and "0.5" or "0,5", ("%g"):format(0.5))
      end)
   end)
end

describe("text is refused", function()
   for name, case in pairs {
      ["when empty"] = { "", "empty" },
      ["when blank"] = { " \n", "empty" },
      ["with trailing junk"] = { "1.5 km", "'km'" },
      ["with a format in it"] = { "1%s%d", "'%%s%%d'" },
      ["with an embedded NUL"] = { "1\0002", "NUL" },
      ["with a zero denominator"] = { "1/0", "zero" },
      ["past 20,000 characters"] = { ("1"):rep(20001), "20,?000" },
   } do
      it(name, function()
         local text, cause = support.unpack(case)
         assert.error_matches(function() besselk(text, 1) end, "#1 .*%(nu: .*" .. cause)
         assert.error_matches(function() besselk.map(1, { 1, text }) end,
            "#2 .*z%[2%]: .*" .. cause)
      end)
   end

   it("but not at 20,000 characters", function()
      assert.equal(1 / 3, complex("0." .. ("3"):rep(19998)).re)
   end)
end)
