-- The Matérn covariance of unit variance and range:
--
--    C(d) = 2 (x/2)^nu K_nu(x) / Gamma(nu),   x = sqrt(2 nu) d.
--
-- Its factors overflow at a high smoothness nu, and meet as 0 times infinity at d = 0. The option
-- "normalized" gives the product itself.
local besselk = require "besselk"

---@param nu number
---@param distances number[]
---@return number[]
local function matern(nu, distances)
   local xs = {}
   for n, distance in ipairs(distances) do xs[n] = math.sqrt(2 * nu) * distance end
   return besselk.map(nu, xs, "normalized")
end

local DISTANCES = { 0, 0.01, 0.1, 0.5, 1, 2 }
local rough, smooth, smoother = matern(0.5, DISTANCES), matern(200, DISTANCES),
   matern(1e6, DISTANCES)

-- C is exp(-d) at nu = 1/2, and tends to the Gaussian as nu grows.
print(("%8s %15s %15s %15s %15s"):format("distance", "nu = 1/2", "nu = 200", "nu = 1e6", "Gauss"))
for n, d in ipairs(DISTANCES) do
   print(("%8.2f %15.12f %15.12f %15.12f %15.12f")
      :format(d, rough[n], smooth[n], smoother[n], math.exp(-d ^ 2 / 2)))
end
