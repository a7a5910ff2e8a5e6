/* GCC copies a double from one AVX register to another with `vmovsd a, a, b`. That instruction
 * merges two registers, so it adds a cycle or two to each step of a recurrence, and a tenth to the
 * time of a single call. No flag changes this. The macro below has the assembler write
 * `vmovapd a, b`, which gives the same bits and takes no cycle. */
#ifndef BK_REGISTER_MOVES_H
#define BK_REGISTER_MOVES_H

#if __GNUC__ >= 10 && defined(__ELF__) && defined(__x86_64__) && defined(__AVX__)
/* The prefix {load} reaches the instruction past the macro. Link-time optimisation may join several
 * copies of this text, hence the guard. */
__asm__(".ifndef .Lhas_register_moves\n"
        ".set .Lhas_register_moves, 1\n"
        ".macro vmovsd a, b, rest:vararg\n"
        "  .ifb \\rest\n"
        "    {load} vmovsd \\a, \\b\n"
        "  .else\n"
        "    .ifc \\a,\\b\n"
        "      vmovapd \\a, \\rest\n"
        "    .else\n"
        "      {load} vmovsd \\a, \\b, \\rest\n"
        "    .endif\n"
        "  .endif\n"
        ".endm\n"
        ".endif");
#endif

#endif
