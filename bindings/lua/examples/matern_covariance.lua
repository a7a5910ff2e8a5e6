-- The Matérn covariance of unit variance and range, at a smoothness nu of 200:
--
--    C(d) = x^nu K_nu(x) / (2^(nu-1) Gamma(nu)),   x = sqrt(2 nu) d.
--
-- C lies between 0 and 1, but its factors overflow. Their logarithms do not.
local besselk = require "besselk"

local NU = 200
local DISTANCES = { 0.01, 0.1, 0.2, 0.5, 1, 2 }

-- Lua has no gamma function, but Gamma(nu) is (nu-1)! at a whole nu.
local log_divisor = (NU - 1) * math.log(2)
for n = 2, NU - 1 do log_divisor = log_divisor + math.log(n) end

local xs = {}
for n, distance in ipairs(DISTANCES) do xs[n] = math.sqrt(2 * NU) * distance end
local ks = besselk.map(NU, xs)
local log_ks = besselk.map(NU, xs, "log")

print(("%8s %14s %14s %14s"):format("distance", "plain formula", "through log", "limit nu = inf"))
for n, x in ipairs(xs) do
   local plain = x ^ NU * ks[n] / math.exp(log_divisor)
   local through_log = math.exp(NU * math.log(x) + log_ks[n] - log_divisor)
   local gaussian = math.exp(-DISTANCES[n] ^ 2 / 2)
   print(("%8.2f %14.10f %14.10f %14.10f"):format(DISTANCES[n], plain, through_log, gaussian))
end
