-- The assertions that the specs share. Each blames the line that called it.
local besselk = require "besselk"

local expect = {}

-- The library's bounds, 16 eps in double and 32 in quad, and one more for the expected value.
expect.DOUBLE = 17 * 2 ^ -52
expect.QUAD = 33 * 2 ^ -112

local function fail(format, ...) error(format:format(...), 3) end

local function parts(value)
   if type(value) == "number" then return value, 0.0 end
   return value.re, value.im
end

-- "number", or the precision of a complex value.
local function kind(value)
   return type(value) == "userdata" and value.precision or type(value)
end

local function describe(value)
   if type(value) == "number" then return ("number %.17g"):format(value) end
   return kind(value) .. " " .. (type(value) == "userdata" and value:format(36) or tostring(value))
end

function expect.kind(expected, value)
   if kind(value) ~= expected then fail("expected a %s, got %s", expected, describe(value)) end
end

-- The same kind and the same bits, but for those of a NaN.
function expect.identical(expected, value)
   if describe(expected) ~= describe(value) then
      fail("expected %s, got %s", describe(expected), describe(value))
   end
end

local function relative_error(expected, value)
   if kind(value) == "quad" then
      expected = besselk.complex(expected, 0, "quad")
      return ((value - expected):abs() / expected:abs()).re
   end
   local x, y = parts(type(expected) == "string" and besselk.complex(expected) or expected)
   local re, im = parts(value)
   local size = math.max(math.abs(x), math.abs(y))
   x, y, re, im = x / size, y / size, re / size, im / size
   return math.sqrt(((re - x) ^ 2 + (im - y) ^ 2) / (x ^ 2 + y ^ 2))
end

-- Within a relative tolerance, by default the bound at the value's own precision.
function expect.near(expected, value, tolerance)
   tolerance = tolerance or (kind(value) == "quad" and expect.QUAD or expect.DOUBLE)
   local is_near = relative_error(expected, value) <= tolerance
   if not is_near then fail("expected %s, got %s", describe(expected), describe(value)) end
end

function expect.nan(value)
   local re = parts(value)
   if re == re then fail("expected NaN, got %s", describe(value)) end
end

-- The call raises an error about this argument, whose cause begins with this text.
function expect.refusal(argument, cause, call, ...)
   local succeeded, message = pcall(call, ...)
   if succeeded then fail("expected the error '%s', got none", cause) end
   local blamed, found = message:match("bad argument #(%d+) to '[^']*' %((.*)%)$")
   if tonumber(blamed) ~= argument or found:sub(1, #cause) ~= cause then
      fail("expected '%s' about argument %d, got: %s", cause, argument, message)
   end
end

return expect
