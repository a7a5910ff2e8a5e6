-- Fits the smoothness nu of a Matérn correlation to data, by least squares.
-- "normalized" gives the correlation, and with "dnu" its gradient, at distance 0 too.
local besselk = require "besselk"

-- The data have smoothness 5/2, where the correlation is elementary.
local distances, observed = {}, {}
for n = 1, 41 do
   local x = (n - 1) / 8
   distances[n], observed[n] = x, (1 + x + x ^ 2 / 3) * math.exp(-x)
end

---@param nu number
---@return number step The Gauss-Newton step from nu.
---@return number squares The sum of squares at nu.
local function step_from(nu)
   local model = besselk.map(nu, distances, "normalized")
   local slopes = besselk.map(nu, distances, "normalized", "dnu")
   local gradient, curvature, squares = 0, 0, 0
   for n, slope in ipairs(slopes) do
      local residual = model[n] - observed[n]
      gradient = gradient + residual * slope
      curvature = curvature + slope ^ 2
      squares = squares + residual ^ 2
   end
   return -gradient / curvature, squares
end

local nu = 0.7
for _ = 1, 20 do
   local step, squares = step_from(nu)
   print(("nu = %.10f   sum of squares %.1e"):format(nu, squares))
   nu = nu + step
   if math.abs(step) < 1e-10 then break end
end
print(("fitted smoothness %.10f"):format(nu))
