local expect = require "expect"
local support = require "support"

local function run(name)
   local path = "bindings/lua/examples/" .. name .. ".lua"
   return table.concat(support.printed_lines(support.read_file(path), path), "\n") .. "\n"
end

describe("the example", function()
   it("matern_covariance is right where the plain formula overflows", function()
      -- The power series of the correlation. Its logarithmic terms begin at x^400.
      local function correlation(nu, x)
         local sum, term = 1, 1
         for n = 1, 60 do
            term = -term * x ^ 2 / (4 * n * (nu - n))
            sum = sum + term
         end
         return sum
      end
      local rows, overflows = 0, 0
      for distance, plain, logs in run "matern_covariance":gmatch "\n +([%d.]+) +(%S+) +(%S+)" do
         expect.near(correlation(200, 20 * tonumber(distance)), tonumber(logs), 1e-9)
         rows = rows + 1
         if not tonumber(plain) then overflows = overflows + 1 end
      end
      assert.same({ 6, 6 }, { rows, overflows })
   end)

   it("cancellation recovers in #quad the digits that double loses", function()
      local output = run "cancellation"
      -- 1 - x K_1(x) at x = 1e-7, from mpmath.
      local truth = "8.36701358330837704598530924254547152e-14"
      expect.near(truth, tonumber(output:match "quad +(%S+)"), 2 ^ -52)
      assert.is_true(math.abs(output:match "double +(%S+)" / truth - 1) > 1e-6)
   end)

   it("fit_smoothness recovers the smoothness that made its data", function()
      expect.near(2.5, tonumber(run "fit_smoothness":match "fitted smoothness (%S+)"), 1e-9)
   end)

   it("demo shows both precisions #quad", function()
      local output = run "demo"
      assert.matches(" 2%.8998279809346\n", output)
      assert.matches(" 2%.899827980934577246175567528193%d*\n", output)
   end)
end)
