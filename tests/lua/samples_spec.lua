-- Runs every ```lua block of the pages below, each by itself, with `besselk` already loaded.
--   - Each comment "--> text" is the next line that the block prints, and it prints no other.
--   - Any run of blanks matches any other.
--   - Where Lua has no integers, it prints 5.0 as 5.
--   - "..." stands for further digits, so that a sample need not depend on the last bits.
local besselk = require "besselk"
local support = require "support"

local PAGES = { "README.md", "docs/lua.md", "docs/recipes.md" }

local function fold_blanks(line) return (line:gsub("%s+", " "):match "^ ?(.-) ?$") end

local function pattern_of(expected)
   if not support.has_integers then expected = expected:gsub("%.0%f[^%d.]", "") end
   return "^" .. fold_blanks(expected):gsub("%p", "%%%0"):gsub("%%%.%%%.%%%.", "%%d*") .. "$"
end

local function check_sample(code, name)
   local printed = support.printed_lines(code, name, { besselk = besselk })
   local count = 0
   for expected in code:gmatch "%-%->([^\n]*)" do
      count = count + 1
      local line = fold_blanks(printed[count] or "(nothing)")
      assert(line:find(pattern_of(expected)), ("expected%s, got %s"):format(expected, line))
   end
   assert(#printed == count, "no --> comment shows this line: " .. tostring(printed[count + 1]))
end

describe("the sample checker", function()
   it("accepts the lines that are shown", function()
      assert.has_no_error(function() check_sample("print(1 / 3, 'a') --> 0.33... a", "good") end)
   end)

   it("refuses a wrong line, a missing one and an extra one", function()
      for _, code in ipairs { "print(0.25) --> 0.3...", "print(12) --> 1", "--> 1", "print(1)" } do
         assert.has_error(function() check_sample(code, "bad") end)
      end
   end)
end)

for _, page in ipairs(PAGES) do
   describe(page .. " #quad", function()
      local text = support.read_file(page)

      it("has a Lua sample", function() assert.matches("```lua\n", text) end)

      for start, code in text:gmatch "()```lua\n(.-)```" do
         local _, lines_before = text:sub(1, start):gsub("\n", "")
         it("runs the sample at line " .. lines_before + 1, function()
            check_sample(("\n"):rep(lines_before + 1) .. code, page)
         end)
      end
   end)
end
