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
---| "scaled" # e^z K, or e^-|Re z| I
---| "log" # the principal logarithm; with a derivative, f'/f
---| "dz" # the derivative in z
---| "dnu" # the derivative in nu
---| "ratio" # the value at nu + 1 over that at nu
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
---@field status? boolean

---@alias besselk.option besselk.word|besselk.word[]|besselk.fields|nil

---@alias besselk.status "ok"|"singular"|"overflow"|"underflow"|"out of reach"|"invalid"

---The modified Bessel functions K and I. Calling the module is calling `besselk.k`.
---@class besselk
---@overload fun(nu: besselk.scalar, z: besselk.scalar, ...: besselk.option): besselk.value, besselk.status?
local besselk = {}

---@type string
besselk._VERSION = ""

---False where the compiler has no 113-bit type.
---@type boolean
besselk.has_quad = true

---K of real order nu at z.
---@param nu besselk.scalar
---@param z besselk.scalar
---@param ... besselk.option
---@return besselk.value value
---@return besselk.status? status Only with the option "status".
---@nodiscard
function besselk.k(nu, z, ...) end

---I of real order nu at z.
---@param nu besselk.scalar
---@param z besselk.scalar
---@param ... besselk.option
---@return besselk.value value
---@return besselk.status? status Only with the option "status".
---@nodiscard
function besselk.i(nu, z, ...) end

---K over lists. A plain array is always a list, and a scalar repeats.
---@param nu besselk.list
---@param z besselk.list
---@param ... besselk.option
---@return besselk.results values Split lists if z is.
---@return besselk.status[]? statuses Only with the option "status".
---@nodiscard
function besselk.map(nu, z, ...) end

---I over lists. A plain array is always a list, and a scalar repeats.
---@param nu besselk.list
---@param z besselk.list
---@param ... besselk.option
---@return besselk.results values Split lists if z is.
---@return besselk.status[]? statuses Only with the option "status".
---@nodiscard
function besselk.map_i(nu, z, ...) end

---K at the orders nu, nu + 1, ..., nu + count - 1.
---@param nu besselk.scalar
---@param count integer
---@param z besselk.scalar
---@param ... besselk.option Any but "dz", "dnu" and "ratio".
---@return besselk.value[] values
---@return besselk.status[]? statuses Only with the option "status".
---@nodiscard
function besselk.sequence(nu, count, z, ...) end

---I at the orders nu, nu + 1, ..., nu + count - 1.
---@param nu besselk.scalar
---@param count integer
---@param z besselk.scalar
---@param ... besselk.option Any but "dz", "dnu" and "ratio".
---@return besselk.value[] values
---@return besselk.status[]? statuses Only with the option "status".
---@nodiscard
function besselk.sequence_i(nu, count, z, ...) end

---The complex value a + bi.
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

return besselk
