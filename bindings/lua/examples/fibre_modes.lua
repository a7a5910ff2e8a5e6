-- The guided modes of a step-index fibre whose two indices are close. The field of the mode LP(l,m)
-- is J_l(u r) in the core, r < 1, and K_l(w r) in the cladding, with u^2 + w^2 = V^2. The two join
-- smoothly at the mth root u of
--
--    u J_(l+1)(u) = J_l(u) w K_(l+1)(w) / K_l(w).
local besselk = require "besselk"

local CORE_INDEX, CLADDING_INDEX = 1.45, 1.444
local RADIUS, WAVELENGTH = 8, 0.85 -- in micrometres

local SIZE = 2 * math.pi * RADIUS / WAVELENGTH
local V = SIZE * math.sqrt(CORE_INDEX ^ 2 - CLADDING_INDEX ^ 2)

---Which side of the equation is the greater. K's ratio is finite where K itself overflows.
---@param l integer
---@param u number
---@return boolean
local function side(l, u)
   local w = math.max(math.sqrt((V - u) * (V + u)), 1e-300)
   return u * besselk.j(l + 1, u) > besselk.j(l, u) * w * besselk.k(l, w, "ratio")
end

---@param l integer
---@param low number
---@param high number
---@return number root
local function bisect(l, low, high)
   local low_side = side(l, low)
   for _ = 1, 53 do
      local middle = (low + high) / 2
      if side(l, middle) == low_side then low = middle else high = middle end
   end
   return low
end

---The mth zero of J_l, where the 0th is 0.
---@param l integer
---@param m integer
---@return number
local function zero(l, m) return m == 0 and 0 or besselk.zeros_j(l, m, m)[1] end

---A mode is guided once V passes its cutoff, a zero of J_(l-1). For l = 0 that is -J_1, whose zero
---at 0 counts. The root lies between the cutoff and the next zero of J_l.
---@param l integer
---@return number[]
local function roots(l)
   local found = {}
   while true do
      local m = #found + 1
      local cutoff = l == 0 and zero(1, m - 1) or zero(l - 1, m)
      if cutoff >= V then return found end
      found[m] = bisect(l, cutoff, math.min(zero(l, m), V))
   end
end

print(("V = %.6f"):format(V))
print(("%-8s %15s %16s"):format("mode", "u", "effective index"))
for l = 0, math.floor(V) do
   for m, u in ipairs(roots(l)) do
      local index = math.sqrt(CORE_INDEX ^ 2 - (u / SIZE) ^ 2)
      print(("%-8s %15.12f %16.10f"):format(("LP(%d,%d)"):format(l, m), u, index))
   end
end
