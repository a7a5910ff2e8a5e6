-- The fall of the water level round a pumped well, in metres, at times from a minute to 12 days.
-- Its Laplace transform is Q K_0(r sqrt(p S / T)) / (2 pi T p). Stehfest's method inverts that from
-- real p alone, but its weights alternate in sign and reach 1e20: more than double can cancel.
local besselk = require "besselk"
local complex = require "besselk.complex"

-- As text, so that each precision reads them in full.
local Q = "0.01" -- pumping rate, m^3/s
local T = "2e-3" -- transmissivity, m^2/s
local S = "1e-4" -- storativity
local R = "30" -- distance from the well, m
local TERMS = 32

---@param precision besselk.precision
---@return besselk.always_complex[]
local function stehfest_weights(precision)
   local half, weights, factorial = TERMS / 2, {}, { [0] = complex(1, precision) }
   for n = 1, TERMS do factorial[n] = n * factorial[n - 1] end
   for n = 1, TERMS do
      local sum = 0
      for k = math.ceil(n / 2), math.min(n, half) do
         sum = sum + complex(k, precision) ^ half * factorial[2 * k] / (factorial[half - k]
            * factorial[k] * factorial[k - 1] * factorial[n - k] * factorial[2 * k - n])
      end
      weights[n] = (-1) ^ (n + half) * sum
   end
   return weights
end

---@param p besselk.always_complex
---@return besselk.always_complex
local function transform(p)
   return Q * besselk(0, R * (p * S / T):sqrt()) / (2 * complex.pi(p.precision) * T * p)
end

---@param t number
---@param precision besselk.precision
---@return besselk.always_complex
local function inverted(t, precision)
   local step, sum = complex(2, precision):log() / t, 0
   for n, weight in ipairs(stehfest_weights(precision)) do
      sum = sum + weight * transform(n * step)
   end
   return step * sum
end

---Theis's closed form, with the exponential integral from its series, DLMF 6.6.2.
---@param t number
---@return besselk.always_complex
local function theis(t)
   local u = complex(R, "quad") ^ 2 * S / T / (4 * t)
   local integral, term = -u:log() - "0.5772156649015328606065120900824024", -1
   for n = 1, 25 do
      term = -term * u / n
      integral = integral + term / n
   end
   return Q * integral / (4 * complex.pi "quad" * T)
end

---@param value besselk.always_complex
---@param truth besselk.always_complex
---@return number
local function correct_digits(value, truth)
   return math.max(0, -math.log((value / truth - 1):abs().re) / math.log(10))
end

print(("%8s %21s %11s %21s %14s %8s")
   :format("time, s", "Theis, m", "double, m", "quad, m", "digits: double", "quad"))
for _, t in ipairs { 60, 600, 3600, 86400, 1000000 } do
   local truth, in_double, in_quad = theis(t), inverted(t, "double"), inverted(t, "quad")
   print(("%8d %21s %11s %21s %14.1f %8.1f"):format(t, truth:format(18), in_double:format(4),
      in_quad:format(18), correct_digits(in_double, truth), correct_digits(in_quad, truth)))
end
