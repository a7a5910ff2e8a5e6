local expect = require "expect"
local references = require "references"
local support = require "support"

local function run(name)
   local path = "bindings/lua/examples/" .. name .. ".lua"
   return table.concat(support.printed_lines(support.read_file(path), path), "\n") .. "\n"
end

describe("the example", function()
   it("matern_covariance is right from distance 0 on, at each smoothness", function()
      -- The power series of the correlation. Its logarithmic terms begin at x^(2 nu).
      local function correlation(nu, x)
         local sum, term = 1, 1
         for n = 1, 60 do
            term = -term * x ^ 2 / (4 * n * (nu - n))
            sum = sum + term
         end
         return sum
      end
      local rows, row = 0, (" +(%S+)"):rep(4)
      for d, rough, smooth, smoother in run "matern_covariance":gmatch("\n" .. row) do
         expect.near(math.exp(-d), tonumber(rough), 1e-11)
         expect.near(correlation(200, 20 * d), tonumber(smooth), 1e-11)
         expect.near(correlation(1e6, math.sqrt(2e6) * d), tonumber(smoother), 1e-11)
         rows = rows + 1
      end
      assert.equal(6, rows)
   end)

   it("mie_scattering gives the published efficiencies, to a unit of their last digit", function()
      -- Extinction and scattering, from the source that the example names. It lacks one.
      local published = {
         { "3.10543", "3.10543" }, { false, "2.096594" }, { "2.336321", "0.6634538" },
         { "2.004368", "1.236575" },
      }
      local rows = 0
      for extinction, scattering, shown in run "mie_scattering":gmatch "(%S+) +(%S+) +(%d%S+)\n" do
         rows = rows + 1
         assert.equal(published[rows][2], shown)
         for n, value in ipairs { extinction, scattering } do
            local truth = published[rows][n]
            if truth then assert.near(tonumber(truth), tonumber(value), 10 ^ (2 - #truth)) end
         end
      end
      assert.equal(#published, rows)
   end)

   it("mie_scattering sums far enough at size 5000", function()
      local extinction, scattering = run "mie_scattering":match " 5000%.000 +(%S+) +(%S+)"
      expect.near(references.mie[1].extinction, tonumber(extinction), 1e-13)
      expect.near(references.mie[1].scattering, tonumber(scattering), 1e-13)
   end)

   it("fibre_modes finds every mode that mpmath finds, and no other", function()
      local count = 0
      for name, u, index in run "fibre_modes":gmatch "(LP%S+) +(%S+) +(%S+)" do
         count = count + 1
         assert.equal(references.fibre_modes[count].name, name)
         expect.near(references.fibre_modes[count].u, tonumber(u), 1e-12)
         assert.is_true(1.444 < tonumber(index) and tonumber(index) < 1.45)
      end
      assert.equal(#references.fibre_modes, count)
   end)

   it("cancellation recovers in #quad the digits that double loses", function()
      local output = run "cancellation"
      -- 1 - x K_1(x) at x = 1e-7, from mpmath.
      local truth = "8.36701358330837704598530924254547152e-14"
      expect.near(truth, tonumber(output:match "quad +(%S+)"), 2 ^ -52)
      assert.is_true(math.abs(output:match "double +(%S+)" / truth - 1) > 1e-6)
   end)

   it("well_drawdown gets from #quad the digits that double loses", function()
      -- Theis's solution at each time, from mpmath.
      local truths = {
         "0.5076348048547202277875329",
         "1.359982305495935978731032",
         "2.066717611067887150474125",
         "3.330034431648777084912725",
         "4.304320772626017521100446",
      }
      local rows = 0
      for theis, in_double, in_quad in run "well_drawdown":gmatch "\n +%d+ +(%S+) +(%S+) +(%S+)" do
         rows = rows + 1
         expect.near(truths[rows], tonumber(theis), 2 ^ -52)
         expect.near(truths[rows], tonumber(in_quad), 1e-13)
         assert.is_true(math.abs(in_double / truths[rows] - 1) > 0.1)
      end
      assert.equal(#truths, rows)
   end)

   it("fit_smoothness recovers the smoothness that made its data", function()
      expect.near(2.5, tonumber(run "fit_smoothness":match "fitted smoothness (%S+)"), 1e-9)
   end)

   it("demo shows both precisions #quad", function()
      local output = run "demo"
      assert.matches(" 2%.899827980934%d%d?%d?%d?\n", output)
      assert.matches(" 2%.899827980934577246175567528193%d*\n", output)
   end)
end)
