## Strings of 16-bit characters, as MATLAB passes them: see utf16_mex.c.

%!function units = utf16 (text)
%!  units = typecast (unicode2native (text, "UTF-16LE"), "uint16");
%!endfunction

%!assert (utf16_mex (utf16 ("1/3"), utf16 ("0.1"), utf16 ("quad"), utf16 ("string")),
%!        besselk_mex ("1/3", "0.1", "quad", "string"))
%!assert (utf16_mex (1, {utf16("\xC2\xA0 1\xE2\x88\x92 2i"), 3}), besselk_mex (1, [1-2i, 3]))
%!assert (utf16_mex (1, [utf16("0.25"); utf16("1+2i")]), besselk_mex (1, [0.25; 1+2i]))
%!error <an empty string> utf16_mex (1, uint16 ([]))

## The low byte of U+0131 is the digit 1, and a character beyond U+FFFF takes two units.
%!error <'ı'> utf16_mex (1, utf16 ("ı"))
%!error <'2𝜋'> utf16_mex (1, utf16 ("2𝜋"))
%!error id=besselk:number utf16_mex (1, uint16 ([49, 0xD835]))
