-- Evaluates each row of the tables in docs/recipes.md, after the definitions on that page, and
-- holds it to its own error bound over its own range.
local complex = require "besselk.complex"
local references = require "references"
local support = require "support"

local PAGE = "docs/recipes.md"
local ROW = "\n| ([^|]-) | `([^|]-)` | (%S+) to (%S+) | ([^|]-) ?| `([^|]-)` |"

local text = support.read_file(PAGE)
local definitions = ""
for code in text:gmatch "```lua\n(.-)```" do definitions = definitions .. code end

---@param expression string
---@return fun(nu: number, x: number): besselk.value
local function compile(expression)
   local code = ("%s return function(nu, x) return %s end"):format(definitions, expression)
   return support.run(code, PAGE, setmetatable({}, { __index = _G }))
end

---@param number string
---@return number
local function read(number) return complex(number).re end

describe("the recipe", function()
   local covered = {}

   for name, recipe, low, high, orders, bound in text:gmatch(ROW) do
      local cases, xs, nus = {}, {}, {}
      for n, case in ipairs(references.recipes) do
         if case.name == name and read(low) <= case.x and case.x <= read(high) then
            cases[#cases + 1], xs[case.x], nus[case.nu], covered[n] = case, true, true, true
         end
      end

      it(("for %s holds from %s to %s"):format(name, low, high), function()
         assert(xs[read(low)] and xs[read(high)], "the references miss an end of the range")
         for nu in orders:gmatch "%d%S*" do assert(nus[read(nu)], "no reference at " .. nu) end
         local value_at, bound_at = compile(recipe), compile(bound)
         for _, case in ipairs(cases) do
            local truth = complex(case.value, "quad")
            local eps = (value_at(case.nu, case.x) / truth - 1):abs().re * 2 ^ 52
            assert(eps <= bound_at(case.nu, case.x),
               ("off by %g eps at order %g and %g"):format(eps, case.nu, case.x))
         end
      end)
   end

   it("tables leave no reference out", function()
      for n, case in ipairs(references.recipes) do assert(covered[n], case.name) end
   end)
end)
