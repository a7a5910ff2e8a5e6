-- Fits the smoothness nu of a Matérn correlation to data, by least squares:
--
--    C(x) = x^nu K_nu(x) / (2^(nu-1) Gamma(nu)).
--
-- The options "log" and "dnu" together give the gradient of log K, with no finite difference.
local besselk = require "besselk"

-- The data have smoothness 5/2, where C is elementary.
local distances, observed = {}, {}
for n = 1, 40 do
   local x = n / 8
   distances[n], observed[n] = x, (1 + x + x ^ 2 / 3) * math.exp(-x)
end

-- log(x^nu K_nu(x)) at each x, and its derivative in nu.
local function log_numerators(nu, xs)
   local logs, slopes = besselk.map(nu, xs, "log"), besselk.map(nu, xs, "log", "dnu")
   for n, x in ipairs(xs) do
      logs[n], slopes[n] = logs[n] + nu * math.log(x), slopes[n] + math.log(x)
   end
   return logs, slopes
end

-- C(0) = 1, so the divisor is the numerator next to 0. That spares us the gamma and digamma
-- functions, which Lua lacks.
local NEXT_TO_ZERO = 1e-30

-- Returns the Gauss-Newton step from nu, and the sum of squares at nu.
local function step_from(nu)
   local logs, slopes = log_numerators(nu, distances)
   local divisor_logs, divisor_slopes = log_numerators(nu, { NEXT_TO_ZERO })
   local gradient, curvature, squares = 0, 0, 0
   for n = 1, #distances do
      local model = math.exp(logs[n] - divisor_logs[1])
      local slope = model * (slopes[n] - divisor_slopes[1])
      local residual = model - observed[n]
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
