-- Mie scattering of light by a sphere of relative refractive index m, which absorbs if Im m > 0.
-- The size x is its circumference in wavelengths.
local besselk = require "besselk"
local complex = require "besselk.complex"

---@param m besselk.always_complex
---@param x number
---@return number extinction The cross sections, over the sphere's own.
---@return number scattering
local function efficiencies(m, x)
   -- The usual 4 x^(1/3) terms beyond x leave an error of 5e-11 in a large sphere.
   local terms = math.ceil(x + 8 * x ^ (1 / 3) + 2)

   -- Element n of each list has order n.
   local j = besselk.sequence_j(1, terms, x, "spherical")
   local dj = besselk.sequence_j(1, terms, x, "spherical", "dz")
   local h = besselk.sequence_h1(1, terms, x, "spherical")
   local dh = besselk.sequence_h1(1, terms, x, "spherical", "dz")
   -- Inside the sphere j may overflow, but only j_(n+1) / j_n is needed.
   local inner_ratios = besselk.sequence_j(1, terms, m * x, "spherical", "ratio")

   ---@param n integer
   ---@param slope besselk.always_complex What the outer wave must match at the surface.
   ---@return besselk.always_complex
   local function coefficient(n, slope)
      local factor = slope - 1 / x
      return (factor * j[n] - dj[n]) / (factor * h[n] - dh[n])
   end

   local extinction, scattering = 0, 0
   for n = 1, terms do
      local slope = (n + 1) / (m * x) - inner_ratios[n] -- the logarithmic derivative of z j(z)
      local a, b = coefficient(n, slope / m), coefficient(n, slope * m)
      extinction = extinction + (2 * n + 1) * (a + b).re
      scattering = scattering + (2 * n + 1) * (a:abs() ^ 2 + b:abs() ^ 2)
   end
   return 2 * extinction / x ^ 2, 2 * scattering / x ^ 2
end

-- Bohren and Huffman's sphere, then cases 10, 14 and 16 of Wiscombe's MIEV0. The published values
-- are as quoted in tests/test_mie.py of github.com/scottprahl/miepython.
local SPHERES = {
   { m = "1.55", x = 2 * math.pi * 0.525 / 0.6328, published = "3.10543" },
   { m = "1.33+1e-5i", x = 100, published = "2.096594" },
   { m = "1.5+1i", x = 1, published = "0.6634538" },
   { m = "1.5+1i", x = 10000, published = "1.236575" },
   { m = "1.5+1i", x = 5000, published = "none" },
}

print(("%-11s %9s %16s %16s  %s"):format("m", "x", "extinction", "scattering", "published"))
for _, sphere in ipairs(SPHERES) do
   local extinction, scattering = efficiencies(complex(sphere.m), sphere.x)
   print(("%-11s %9.3f %16.13f %16.13f  %s")
      :format(sphere.m, sphere.x, extinction, scattering, sphere.published))
end
