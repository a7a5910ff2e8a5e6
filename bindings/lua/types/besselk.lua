---@meta besselk
-- Annotations for the Lua language server. docs/lua.md is the reference.

---An immutable complex number, in double or in quad.
---@class besselk.complex
---@field re number The real part, rounded to double.
---@field im number The imaginary part, rounded to double.
---@field precision "double"|"quad"
---@operator add(besselk.scalar): besselk.value
---@operator sub(besselk.scalar): besselk.value
---@operator mul(besselk.scalar): besselk.value
---@operator div(besselk.scalar): besselk.value
---@operator pow(besselk.scalar): besselk.value
---@operator unm: besselk.value
---@operator concat(string|besselk.value): string
local complex = {}

---A Lua number when real and in double; otherwise a complex value.
---@alias besselk.value number|besselk.complex

---@alias besselk.part number|string|besselk.complex

---A complex number of another library.
---@class besselk.foreign
---@field real fun(self: any): besselk.part
---@field imag fun(self: any): besselk.part

---One number. A string such as "1/3" or "1+2i" is read at the chosen precision.
---@alias besselk.scalar
---| besselk.part
---| { re: besselk.part, im: besselk.part }
---| { r: besselk.part, i: besselk.part }
---| [besselk.part, besselk.part]
---| besselk.foreign

---@alias besselk.parts besselk.part|besselk.part[]

---@alias besselk.split
---| { re: besselk.parts, im: besselk.parts }
---| { r: besselk.parts, i: besselk.parts }

---@alias besselk.list besselk.scalar|besselk.scalar[]|besselk.split

---@alias besselk.results besselk.value[]|{ re: besselk.value[], im: besselk.value[] }

---@alias besselk.precision
---| "single" # the double result, rounded once
---| "double"
---| "quad" # 113 bits

---@alias besselk.word
---| besselk.precision
---| "scaled" # e^z K; e^-|Re z| I; e^-|Im z| J or Y; e^-iz H1; e^iz H2; e^zeta Ai; e^-|Re zeta| Bi
---| "log" # the principal logarithm; with a derivative, f'/f
---| "dz" # the derivative in z
---| "dnu" # the derivative in nu
---| "ratio" # the value at nu + 1 over that at nu
---| "spherical" # sqrt(pi/2) z^(-1/2) times the function of order nu + 1/2
---| "normalized" # K, I or J over its leading term, so 1 at z = 0
---| "normalised"
---| "status" # return the status too

---@class besselk.fields
---@field precision? besselk.precision
---@field single? boolean
---@field double? boolean
---@field quad? boolean
---@field scaled? boolean
---@field log? boolean
---@field dz? boolean
---@field dnu? boolean
---@field ratio? boolean
---@field spherical? boolean
---@field normalized? boolean
---@field normalised? boolean
---@field status? boolean

---@alias besselk.option besselk.word|besselk.word[]|besselk.fields|nil

---@alias besselk.status "ok"|"singular"|"overflow"|"underflow"|"out of reach"|"invalid"

---@alias besselk.one_value fun(nu: besselk.scalar, z: besselk.scalar, ...: besselk.option): besselk.value, besselk.status?

---A plain array is always a list, and a scalar repeats. The results are split lists if z is.
---@alias besselk.map fun(nu: besselk.list, z: besselk.list, ...: besselk.option): besselk.results, besselk.status[]?

---The options are any but "dnu" and "normalized".
---@alias besselk.sequence fun(nu: besselk.scalar, count: integer, z: besselk.scalar, ...: besselk.option): besselk.value[], besselk.status[]?

---The forms are "scaled", "log" and "dz".
---@alias besselk.airy fun(z: besselk.scalar, ...: besselk.option): besselk.value, besselk.status?

---@alias besselk.airy_map fun(z: besselk.list, ...: besselk.option): besselk.results, besselk.status[]?

---The Bessel functions K, I, J, Y, H1 and H2, and Airy's. Calling the module is calling `besselk.k`.
---@class besselk
---@overload fun(nu: besselk.scalar, z: besselk.scalar, ...: besselk.option): besselk.value, besselk.status?
local besselk = {}

---@type string
besselk._VERSION = ""

---Quad works on every system.
---@type boolean
besselk.has_quad = true

---K of real order nu at z.
---@type besselk.one_value
besselk.k = nil

---K over lists.
---@type besselk.map
besselk.map = nil

---K at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence = nil

---I of real order nu at z.
---@type besselk.one_value
besselk.i = nil

---I over lists.
---@type besselk.map
besselk.map_i = nil

---I at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence_i = nil

---J of real order nu at z.
---@type besselk.one_value
besselk.j = nil

---J over lists.
---@type besselk.map
besselk.map_j = nil

---J at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence_j = nil

---Y of real order nu at z.
---@type besselk.one_value
besselk.y = nil

---Y over lists.
---@type besselk.map
besselk.map_y = nil

---Y at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence_y = nil

---H1 of real order nu at z.
---@type besselk.one_value
besselk.h1 = nil

---H1 over lists.
---@type besselk.map
besselk.map_h1 = nil

---H1 at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence_h1 = nil

---H2 of real order nu at z.
---@type besselk.one_value
besselk.h2 = nil

---H2 over lists.
---@type besselk.map
besselk.map_h2 = nil

---H2 at the orders nu, nu + 1, ..., nu + count - 1.
---@type besselk.sequence
besselk.sequence_h2 = nil

---Airy's function Ai at z.
---@type besselk.airy
besselk.ai = nil

---Ai over a list.
---@type besselk.airy_map
besselk.map_ai = nil

---Airy's function Bi at z.
---@type besselk.airy
besselk.bi = nil

---Bi over a list.
---@type besselk.airy_map
besselk.map_bi = nil

---The first positive zeros of J, or with "dz" of J'. "spherical" applies too.
---@param nu besselk.scalar
---@param count integer
---@param ... besselk.option
---@return besselk.value[]
---@return besselk.status[]?
---@overload fun(nu: besselk.scalar, first: integer, last: integer, ...: besselk.option): besselk.value[], besselk.status[]?
function besselk.zeros_j(nu, count, ...) end

---The first positive zeros of Y, or with "dz" of Y'. "spherical" applies too.
---@param nu besselk.scalar
---@param count integer
---@param ... besselk.option
---@return besselk.value[]
---@return besselk.status[]?
---@overload fun(nu: besselk.scalar, first: integer, last: integer, ...: besselk.option): besselk.value[], besselk.status[]?
function besselk.zeros_y(nu, count, ...) end

---The first zeros of Ai along the negative axis, or with "dz" of Ai'.
---@param count integer
---@param ... besselk.option
---@return besselk.value[]
---@return besselk.status[]?
---@overload fun(first: integer, last: integer, ...: besselk.option): besselk.value[], besselk.status[]?
function besselk.zeros_ai(count, ...) end

---The first zeros of Bi along the negative axis, or with "dz" of Bi'.
---@param count integer
---@param ... besselk.option
---@return besselk.value[]
---@return besselk.status[]?
---@overload fun(first: integer, last: integer, ...: besselk.option): besselk.value[], besselk.status[]?
function besselk.zeros_bi(count, ...) end

---The complex value a + bi, whose real results are Lua numbers.
---@param a besselk.scalar May be complex when b is 0 or nil.
---@param b? besselk.scalar
---@param precision? besselk.precision
---@return besselk.complex
---@overload fun(a: besselk.scalar, precision: besselk.precision): besselk.complex
---@nodiscard
function besselk.complex(a, b, precision) end

---The instruction set in use.
---@return "generic"|"avx2"|"avx512"
function besselk.isa() end

---The real part, at the value's own precision.
---@return besselk.value
function complex:real() end

---The imaginary part, at the value's own precision.
---@return besselk.value
function complex:imag() end

---The modulus.
---@return besselk.value
function complex:abs() end

---The phase, from -pi to pi.
---@return besselk.value
function complex:arg() end

---The conjugate.
---@return besselk.value
function complex:conj() end

---The exponential.
---@return besselk.value
function complex:exp() end

---The principal logarithm.
---@return besselk.value
function complex:log() end

---The principal square root.
---@return besselk.value
function complex:sqrt() end

---The sine.
---@return besselk.value
function complex:sin() end

---The cosine.
---@return besselk.value
function complex:cos() end

---The tangent.
---@return besselk.value
function complex:tan() end

---The hyperbolic sine.
---@return besselk.value
function complex:sinh() end

---The hyperbolic cosine.
---@return besselk.value
function complex:cosh() end

---The hyperbolic tangent.
---@return besselk.value
function complex:tanh() end

---Each part rounded to significant digits.
---@param digits integer From 1 to 100.
---@return string
function complex:format(digits) end

return besselk
