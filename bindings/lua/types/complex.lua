---@meta besselk.complex
-- Annotations for the Lua language server. docs/lua.md is the reference.

---A complex value whose results are such values too, even when they are real.
---@class besselk.always_complex: besselk.complex
---@field conj fun(self: besselk.always_complex): besselk.always_complex
---@field exp fun(self: besselk.always_complex): besselk.always_complex
---@field log fun(self: besselk.always_complex): besselk.always_complex
---@field sqrt fun(self: besselk.always_complex): besselk.always_complex
---@field sin fun(self: besselk.always_complex): besselk.always_complex
---@field cos fun(self: besselk.always_complex): besselk.always_complex
---@field tan fun(self: besselk.always_complex): besselk.always_complex
---@field sinh fun(self: besselk.always_complex): besselk.always_complex
---@field cosh fun(self: besselk.always_complex): besselk.always_complex
---@field tanh fun(self: besselk.always_complex): besselk.always_complex
---@operator add(besselk.scalar): besselk.always_complex
---@operator sub(besselk.scalar): besselk.always_complex
---@operator mul(besselk.scalar): besselk.always_complex
---@operator div(besselk.scalar): besselk.always_complex
---@operator pow(besselk.scalar): besselk.always_complex
---@operator unm: besselk.always_complex

---Complex values that stay complex. Calling the module is calling `new`.
---@class besselk.complex_module
---@overload fun(a: besselk.scalar, b?: besselk.scalar, precision?: besselk.precision): besselk.always_complex
local complex = {}

---The imaginary unit.
---@type besselk.always_complex
complex.I = nil

---The complex value a + bi.
---@param a besselk.scalar May be complex when b is 0 or nil.
---@param b? besselk.scalar
---@param precision? besselk.precision
---@return besselk.always_complex
---@overload fun(a: besselk.scalar, precision: besselk.precision): besselk.always_complex
---@nodiscard
function complex.new(a, b, precision) end

---Pi, by default in double.
---@param precision? besselk.precision
---@return besselk.always_complex
---@nodiscard
function complex.pi(precision) end

return complex
