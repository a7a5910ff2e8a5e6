/* Written by generate.py; `make tables` writes it again. */
/* clang-format off */
#define WORD_BITS 128
#define GOAL_BITS 117
enum { EXP_TERMS = 12, SINE_TERMS = 15 };
static const coefficient PI = {0, 2, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1}};
static const coefficient HALF_PI = {0, 1, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1}};
static const coefficient TWO_PI = {0, 3, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1}};
static const coefficient EULER = {0, 0, {0x93c467e37db0c7a4, 0xd1be3f810152cb57}};
static const coefficient INVERSE_PI = {0, -1, {0xa2f9836e4e441529, 0xfc2757d1f534ddc1}};
static const coefficient LN2_HEAD = {0, 0, {0xb17217f800000000, 0x0000000000000000}};
static const coefficient LN2_TAIL = {1, -34, {0xb8c21950d871319f, 0xf0342542fc32f366}};

/* 1/2!, 1/3!, ... in fixed point */
static const mantissa FACTORIAL_FRACTIONS[] = {
    {{0x8000000000000000, 0x0000000000000000}}, {{0x2aaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}},
    {{0x0aaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}}, {{0x0222222222222222, 0x2222222222222222}},
    {{0x005b05b05b05b05b, 0x05b05b05b05b05b0}}, {{0x000d00d00d00d00d, 0x00d00d00d00d00d0}},
    {{0x0001a01a01a01a01, 0xa01a01a01a01a01a}}, {{0x00002e3bc74aad8e, 0x671f5583911ca003}},
    {{0x0000049f93edde27, 0xd71cbbc05b4fa99a}}, {{0x0000006b99159fd5, 0x138e3f9d1f92e0df}},
    {{0x00000008f76c77fc, 0x6c4bdaa26d4c3d68}}, {{0x00000000b092309d, 0x43684be51c198e92}},
    {{0x000000000c9cba54, 0x603e4e905d6f8a2f}}, {{0x0000000000d73f9f, 0x399dc0f88ec32b58}},
    {{0x00000000000d73f9, 0xf399dc0f88ec32b6}}, {{0x000000000000ca96, 0x3b81856a53593029}},
    {{0x0000000000000b41, 0x3c31dcbecbbdd802}}, {{0x0000000000000097, 0xa4da340a0ab92651}},
    {{0x0000000000000007, 0x950ae900808941ea}}, {{0x0000000000000000, 0x5c6e3bdb73d5c630}},
    {{0x0000000000000000, 0x04338e5b6dfe14a5}}, {{0x0000000000000000, 0x002ec368262c7034}},
    {{0x0000000000000000, 0x0001f2cf01972f57}}, {{0x0000000000000000, 0x000013f3ccdd1660}},
    {{0x0000000000000000, 0x000000c4742fe352}}, {{0x0000000000000000, 0x0000000746ac70b7}},
    {{0x0000000000000000, 0x0000000042862899}}, {{0x0000000000000000, 0x00000000024b3f31}},
    {{0x0000000000000000, 0x000000000013932c}}, {{0x0000000000000000, 0x000000000000a1a7}},
};

/* 1/Gamma(1 + a) in powers of a */
static const coefficient RECIPROCAL_GAMMA[] = {
    {0, 1, {0x8000000000000000, 0x0000000000000000}}, {0, 0, {0x93c467e37db0c7a4, 0xd1be3f810152cb57}},
    {1, 0, {0xa7e7a01357d16e75, 0xc24856f3bd611d65}}, {1, -4, {0xac0af47d13823e47, 0xa15a643c9c84b042}},
    {0, -2, {0xaa891905a1fdf2ef, 0xd37fb09a1ef84da2}}, {1, -4, {0xacd7881e1a0493df, 0x1b4048388caca42f}},
    {1, -6, {0x9da5794241f10a71, 0xb79e818273539adc}}, {0, -7, {0xec8ce293fb058cad, 0xd1d69dd3dc1e1318}},
    {1, -9, {0x98b889671d153de9, 0x6edba83588e959c7}}, {1, -12, {0xe1b27f378ab1e74c, 0x7c04703c8691b6ed}},
    {0, -12, {0x86453c66cfce8d3c, 0xd83432facdb927f9}}, {1, -15, {0xa8e7457a3f55efed, 0x92173afe34b827db}},
    {1, -19, {0xa7d6a0fe1a7dd901, 0x776ab160dc7ccb6d}}, {0, -19, {0x981284ede06f1640, 0xf6ffcb7e4e64f0b8}},
    {1, -22, {0xdccc33336112e8e8, 0x9722ef2ce809707d}}, {0, -27, {0xd225bdd116b14565, 0x21cc6fd93419dc08}},
    {0, -27, {0xabde1fe1c2199fd9, 0xeafbbf416e76d1e0}}, {1, -29, {0xa25a676e51c47be3, 0x89819c393897ffde}},
    {0, -33, {0xe573b3ae0c30362f, 0xbf7d38399563b603}}, {0, -36, {0x88e832dfd7833a2d, 0x6b19f0b77e71c666}},
    {1, -37, {0x8211dd64651fd552, 0x333c5e6f89fa0414}}, {0, -40, {0x8f900a8991e681c8, 0xf6862a8bddba9233}},
    {1, -45, {0xb965c4752d7373bd, 0x2a90da417f9f6a65}}, {1, -47, {0xc0afb9502f8b79a4, 0xcb318673047d37d7}},
    {0, -49, {0xb0cc248d41de65f1, 0x32c889d719748662}}, {1, -52, {0x88309eef2bd445ea, 0x75ae6e0286820762}},
    {0, -59, {0xaf1ff740ef074e40, 0xfbadaaf6567cf4c3}}, {0, -59, {0xd06e3b87dc524cda, 0x47e432d83c3b6f75}},
    {1, -61, {0x87b1a9a2514f4fc7, 0x46f2322315c0cecd}}, {0, -65, {0xa1ebcd25c8674023, 0x9930ea5f35e39803}},
    {0, -72, {0xa1ad080633da10e6, 0x45ec41d7dc3d48fa}}, {1, -72, {0xf85772f7d97e5ebe, 0xee622174d385ff99}},
    {0, -74, {0x844e695559c4b41b, 0x7594e4f4e974def6}}, {1, -78, {0x8608dac0fdadd3d1, 0xefdaeb2ce1199c4a}},
    {1, -85, {0xe9c8cd6e6f049383, 0x539d9fb35bd008e2}}, {0, -85, {0xb8b2ef563d6b6272, 0x305c94ff6d1f0696}},
    {1, -88, {0xafbc52f10633967b, 0x3cfecbef6c57926f}}, {0, -92, {0xa4836ed5a4369ed0, 0x37eb9454d9e77b77}},
};

/* 1/3, 1/5, ...: enough for atanh t, where |t| <= 1/31 */
static const coefficient INVERSE_ODDS[] = {
    {0, -1, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}}, {0, -2, {0xcccccccccccccccc, 0xcccccccccccccccd}},
    {0, -2, {0x9249249249249249, 0x2492492492492492}}, {0, -3, {0xe38e38e38e38e38e, 0x38e38e38e38e38e4}},
    {0, -3, {0xba2e8ba2e8ba2e8b, 0xa2e8ba2e8ba2e8ba}}, {0, -3, {0x9d89d89d89d89d89, 0xd89d89d89d89d89e}},
    {0, -3, {0x8888888888888888, 0x8888888888888889}}, {0, -4, {0xf0f0f0f0f0f0f0f0, 0xf0f0f0f0f0f0f0f1}},
    {0, -4, {0xd79435e50d79435e, 0x50d79435e50d7943}}, {0, -4, {0xc30c30c30c30c30c, 0x30c30c30c30c30c3}},
    {0, -4, {0xb21642c8590b2164, 0x2c8590b21642c859}}, {0, -4, {0xa3d70a3d70a3d70a, 0x3d70a3d70a3d70a4}},
};

/* B_2k / (2k (2k - 1)) for k = 1, 2, ...: log Gamma's series in 1/x, 1/x^3, ... */
static const coefficient STIRLING[] = {
    {0, -3, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}}, {1, -8, {0xb60b60b60b60b60b, 0x60b60b60b60b60b6}},
    {0, -10, {0xd00d00d00d00d00d, 0x00d00d00d00d00d0}}, {1, -10, {0x9c09c09c09c09c09, 0xc09c09c09c09c09c}},
    {0, -10, {0xdca8f158c7f91ab8, 0x7539c0372a3c5632}}, {1, -9, {0xfb5586ccc9e3e40f, 0xb5586ccc9e3e40fb}},
    {0, -7, {0xd20d20d20d20d20d, 0x20d20d20d20d20d2}}, {1, -5, {0xf21436587a9cbee1, 0x032547698badcff2}},
    {0, -2, {0xb7f4b1c0f033ffd0, 0xc3b7f4b1c0f03400}}, {1, 1, {0xb23b3808c0f9cf6d, 0xedce7312cc3ea607}},
    {0, 4, {0xd672219167002d3a, 0x7a9c886459c00b4f}}, {1, 8, {0x9cd9292e6660d55b, 0x3f712eb9e07ca39e}},
    {0, 12, {0x8911a740da740da7, 0x40da740da740da74}},
};

/* Row k holds the coefficients of p^k, p^(k+2), ..., p^(3k) in U_k(p) */
#define DEBYE_COEFFICIENTS bk_soft256_debye_coefficients
extern const coefficient DEBYE_COEFFICIENTS[1485] __attribute__((visibility("hidden")));

/* 1, 1/2, 1/3, ... */
#define INVERSE_INTEGERS bk_soft256_inverse_integers
extern const coefficient INVERSE_INTEGERS[711] __attribute__((visibility("hidden")));

/* From each border on, this many terms leave an error under 2^-117. */
typedef struct {
    double border;
    int terms;
} tier;

/* By |z|; the last holds as far as the series' own border */
static const tier SERIES_TIERS[] = {
    {0, 1}, {7.346839692639297e-40, 3}, {9.5367431640625e-07, 5}, {0.001953125, 7}, {0.015625, 9}, {0.0625, 11},
    {0.25, 13}, {0.5, 16}, {1, 20}, {2, 23}, {3, 27}, {4.5, 32},
};
enum { MOST_SERIES_TERMS = 32 };

/* By |z| / max(LARGE_Z_RADIUS, LARGE_Z_PER_SQUARED_ORDER nu^2); odd counts */
static const tier LARGE_Z_TIERS[] = {
    {1, 59}, {1.2, 45}, {1.5, 37}, {2, 31}, {3, 29}, {5, 25},
    {8, 23}, {14, 19}, {30, 17}, {100, 15}, {1000, 11}, {100000.0, 7},
};
enum { MOST_LARGE_Z_TERMS = 59 };

/* By g = |s|^3 / (nu^2 + |z|^2); odd counts */
static const tier DEBYE_TIERS[] = {
    {100, 33}, {120, 29}, {150, 27}, {200, 23}, {300, 19}, {500, 17},
    {1000, 15}, {3000, 11}, {10000.0, 9}, {1000000.0, 5},
};
enum { MOST_DEBYE_TERMS = 33 };

/* By |z| + Re z: the degree of a rational form, or the steps of Miller's algorithm */
static const tier MIDDLE_TIERS[] = {
    {7, 248}, {8, 220}, {9.5, 189}, {11, 166}, {13, 144}, {16, 121},
    {20, 101}, {25, 84}, {32, 70}, {42, 58}, {56, 48}, {80, 38},
    {130, 30}, {250, 23},
};
enum { MOST_MIDDLE_TERMS = 248 };
#define EACH_DEBYE_TIER(call) call(33) call(29) call(27) call(23) call(19) call(17) call(15) call(11) call(9) call(5)

/* Hankel's series serves beyond this modulus */
#define LARGE_Z_RADIUS 44

/* and beyond this multiple of nu^2 */
#define LARGE_Z_PER_SQUARED_ORDER 0.25

/* Below this order, recurrence reaches K sooner than Debye's series */
#define DEBYE_LEAST_ORDER_FOR_K 60

/* From this modulus on, a recurrence may start from Debye's values */
#define TURNING_RADIUS 600

/* I/K is negligible this many times |z|^(1/3) orders beyond |z| */
#define AIRY_SCALES_TO_VANISH 12.5

/* and this many more, which matter for small z */
#define EXTRA_ORDERS 5

/* Stirling's series serves from this argument on */
#define STIRLING_BORDER 40

enum { TAPER_BITS = 121, BITS_OF_A_DOUBLE = 51 };

/* By the number of terms */
static const taper SERIES_TAPERS[] = {
    [1] = TAPER(1, 1, 1), [3] = TAPER(1, 2, 3), [5] = TAPER(1, 4, 5),
    [7] = TAPER(2, 5, 7), [9] = TAPER(2, 6, 9), [11] = TAPER(3, 8, 11),
    [13] = TAPER(4, 9, 13), [16] = TAPER(5, 11, 16), [20] = TAPER(7, 14, 20),
    [23] = TAPER(9, 17, 23), [27] = TAPER(12, 21, 27), [32] = TAPER(16, 26, 32),
};

/* By the number of terms */
static const taper LARGE_Z_TAPERS[] = {
    [59] = TAPER(14, 29, 59), [45] = TAPER(12, 27, 45), [37] = TAPER(11, 25, 37),
    [31] = TAPER(10, 23, 31), [29] = TAPER(8, 20, 29), [25] = TAPER(7, 17, 25),
    [23] = TAPER(6, 15, 23), [19] = TAPER(5, 14, 19), [17] = TAPER(4, 12, 17),
    [15] = TAPER(3, 10, 15), [11] = TAPER(3, 7, 11), [7] = TAPER(2, 5, 7),
};

/* By the number of terms */
static const taper DEBYE_TAPERS[] = {
    [99] = TAPER(9, 99, 99), [87] = TAPER(9, 87, 87), [81] = TAPER(6, 66, 81),
    [69] = TAPER(6, 54, 69), [57] = TAPER(6, 42, 57), [51] = TAPER(6, 33, 51),
    [45] = TAPER(3, 27, 45), [33] = TAPER(3, 21, 33), [27] = TAPER(3, 18, 27),
    [15] = TAPER(1, 9, 15),
};

/* By the number of terms */
static const taper MIDDLE_TAPERS[] = {
    [248] = TAPER(9, 96, 248), [220] = TAPER(8, 86, 220), [189] = TAPER(7, 74, 189),
    [166] = TAPER(6, 65, 166), [144] = TAPER(6, 57, 144), [121] = TAPER(5, 48, 121),
    [101] = TAPER(4, 41, 101), [84] = TAPER(4, 35, 84), [70] = TAPER(4, 29, 70),
    [58] = TAPER(3, 25, 58), [48] = TAPER(3, 21, 48), [38] = TAPER(2, 18, 38),
    [30] = TAPER(2, 14, 30), [23] = TAPER(2, 11, 23),
};

/* By the number of terms */
static const taper GAMMA_TAPERS[] = {
    [19] = TAPER(6, 13, 19),
};

static const coefficient HALF_PI_TAIL = {0, BK_ZERO_EXPONENT, {0}};
static const coefficient TWO_OVER_PI = {0, 0, {0xa2f9836e4e441529, 0xfc2757d1f534ddc1}};

/* 2/pi, far enough for twice the largest quad */
static const uint64_t TWO_OVER_PI_BITS[] = {
    0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041, 0xfe5163abdebbc561,
    0xb7246e3a424dd2e0, 0x06492eea09d1921c, 0xfe1deb1cb129a73e, 0xe88235f52ebb4484,
    0xe99c7026b45f7e41, 0x3991d639835339f4, 0x9c845f8bbdf9283b, 0x1ff897ffde05980f,
    0xef2f118b5a0a6d1f, 0x6d367ecf27cb09b7, 0x4f463f669e5fea2d, 0x7527bac7ebe5f17b,
    0x3d0739f78a5292ea, 0x6bfb5fb11f8d5d08, 0x56033046fc7b6bab, 0xf0cfbc209af4361d,
    0xa9e391615ee61b08, 0x6599855f14a06840, 0x8dffd8804d732731, 0x06061556ca73a8c9,
    0x60e27bc08c6b47c4, 0x19c367cddce8092a, 0x8359c4768b961ca6, 0xddaf44d15719053e,
    0xa5ff07053f7e33e8, 0x32c2de4f98327dbb, 0xc33d26ef6b1e5ef8, 0x9f3a1f35caf27f1d,
    0x87f121907c7c246a, 0xfa6ed5772d30433b, 0x15c614b59d19c3c2, 0xc4ad414d2c5d000c,
    0x467d862d71e39ac6, 0x9b0062337cd2b497, 0xa7b4d55537f63ed7, 0x1810a3fc764d2a9d,
    0x64abd770f87c6357, 0xb07ae715175649c0, 0xd9d63b3884a7cb23, 0x24778ad623545ab9,
    0x1f001b0af1dfce19, 0xff319f6a1e666157, 0x9947fbacd87f7eb7, 0x652289e83260bfe6,
    0xcdc4ef09366cd43f, 0x5dd7de16de3b5892, 0x9bde2822d2e88628, 0x4d58e232cac616e3,
    0x08cb7de050c017a7, 0x1df35be01834132e, 0x6212830148835b8e, 0xf57fb0adf2e91e43,
    0x4a48d36710d8ddaa, 0x425faece616aa428, 0x0ab499d3f2a6067f, 0x775c83c2a3883c61,
    0x78738a5a8cafbdd7, 0x6f63a62dcbbff4ef, 0x818d67c12645ca55, 0x36d9cad2a8288d61,
    0xc277c9121426049b, 0x4612c459c444c5c8, 0x91b24df31700ad43, 0xd4e5492910d5fdfc,
    0xbe00cc941eeece70, 0xf53e1380f1ecc3e7, 0xb328f8c79405933e, 0x71c1b3092ef3450b,
    0x9c12887b20ab9fb5, 0x2ec292472f327b6d, 0x550c90a7721fe76b, 0x96cb314a1679e279,
    0x4189dff49794e884, 0xe6e29731996bed88, 0x365f5f0efdbbb49a, 0x486ca46742727132,
    0x5d8db8159f09e5bc, 0x25318d3974f71c05, 0x30010c0d68084b58, 0xee2c90aa4702e774,
    0x24d6bda67df77248, 0x6eef169fa6948ef6, 0x91b45153d1f20acf, 0x3398207e4bf56863,
    0xb25f3edd035d407f, 0x8985295255c06437, 0x10d86d324832754c, 0x5bd4714e6e5445c1,
    0x090b69f52ad56614, 0x9d072750045ddb3b, 0xb4c576ea17f9877d, 0x6b49ba271d296996,
    0xacccc65414ad6ae2, 0x9089d98850722cbe, 0xa4049407777030f3, 0x27fc00a871ea49c2,
    0x663de06483dd9797, 0x3fa3fd94438c860d, 0xde41319d39928c70, 0xdde7b7173bdf082b,
    0x3715a0805c93805a, 0x921110d8e80faf80, 0x6c4bffdb0f903876, 0x185915a562bbcb61,
    0xb989c7bd401004f2, 0xd2277549f6b6ebbb, 0x22dbaa140a2f2689, 0x768364333b091a94,
    0x0eaa3a51c2a31dae, 0xedaf12265c4dc26d, 0x9c7a2d9756c0833f, 0x03f6f0098c402b99,
    0x316d07b43915200c, 0x5bc3d8c492f54bad, 0xc6a5ca4ecd37a736, 0xa9e69492ab6842dd,
    0xde6319ef8c76528b, 0x6837dbfcaba1ae31, 0x15dfa1ae00dafb0c, 0x664d64b705ed3065,
    0x29bf56573aff47b9, 0xf96af3be75df9328, 0x3080abf68c6615cb, 0x040622fa1de4d9a4,
    0xb33d8f1b5709cd36, 0xe9424ea4be13b523, 0x331aaaf0a8654fa5, 0xc1d20f3f0bcd785b,
    0x76f923048b7b7217, 0x8953a6c6e26e6f00, 0xebef584a9bb7dac4, 0xba66aacfcf761d02,
    0xd12df1b1c1998c77, 0xadc3da4886a05df7, 0xf480c62ff0ac9aec, 0xddbc5c3f6dded01f,
    0xc790b6db2a3a25a3, 0x9aaf009353ad0457, 0xb6b42d297e804ba7, 0x07da0eaa76a1597b,
    0x2a12162db7dcfde5, 0xfafedb89fdbe896c, 0x76e4fca90670803e, 0x156e85ff87fd073e,
    0x2833676186182aea, 0xbd4dafe7b36e6d8f, 0x3967955bbf3148d7, 0x8416df30432dc735,
    0x6125ce70c9b8cb30, 0xfd6cbfa200a4e46c, 0x05a0dd5a476f21d2, 0x1262845cb9496170,
    0xe0566b0152993755, 0x50b7d51ec4f1335f, 0x6e13e4305da92e85, 0xc3b21d3632a1a4b7,
    0x08d4b1ea21f716e4, 0x698f77ff2780030c, 0x2d408da0cd4f99a5, 0x20d3a2b30a5d2f42,
    0xf9b4cbda11d0be7d, 0xc1db9bbd17ab81a2, 0xca5c6a0817552e55, 0x0027f0147f8607e1,
    0x640b148d4196debe, 0x872afddab6256b34, 0x897bfef3059ebfb9, 0x4f6a68a82a4a5ac4,
    0x4fbcf82d985ad795, 0xc7f48d4d0da63a20, 0x5f57a4b13f149538, 0x800120cc86dd71b6,
    0xdec9f560bf11654d, 0x6b0701acb08cd0c0, 0xb24855510efb1ec3, 0x72953b06a33540c0,
    0x7bdc06cc45e0fa29, 0x4ec8cad641f3e8de, 0x647cd8649b31bed9, 0xc397a4d45877c5e3,
    0x6913daf03c3aba46, 0x18465f7555f5bdd2, 0xc6926e5d2eaced44, 0x0e423e1c87c461e9,
    0xfd29f3d6e7ca7c22, 0x35916fc5e0088dd7, 0xffe26a6ec6fdb0c1, 0x0893745d7cb2ad6b,
    0x9d6ecd7b723e6a11, 0xc6a9cff7df7329ba, 0xc9b55100b70db2e2, 0x24ba74607de58ad8,
    0x742c150d0c188194, 0x667e162901767a9f, 0xbefdfdef4556367e, 0xd913d9ecb9ba8bfc,
    0x97c427a831c36ef1, 0x36c59456a8d8b5a8, 0xb40ecccf2d891234, 0x576f89562ce3ce99,
    0xb920d6aa5e6b9c2a, 0x3ecc5f114a0bfdfb, 0xf4e16d3b8e2c86e2, 0x84d4e9a9b4fcd1ee,
    0xefc9352e61392f44, 0x2138c8d91b0afc81, 0x6a4afbd81c2f84b4, 0x538c994ecc2254dc,
    0x552ad6c6c096190b, 0xb8701a649569605a, 0x26ee523f0f117f11, 0xb5f4f5cbfc2dbc34,
    0xeebc34cc5de8605e, 0xdd9b8e67ef3392b8, 0x17c99b5861bc57e1, 0xc68351103ed84871,
    0xdddd1c2da118af46, 0x2c21d7f359987ad9, 0xc0549efa864ffc06, 0x56ae79e536228922,
    0xad38dc9367aae855, 0x3826829be7caa40d, 0x51b133990ed7a948, 0x0569f0b265a7887f,
    0x974c8836d1f9b392, 0x214a827b21cf98dc, 0x9f405547dc3a74e1, 0x42eb67df9dfe5fd4,
    0x5ea4677b7aacbaa2, 0xf65523882b55ba41, 0x086e59862a218347, 0x39e6e389d49ee540,
    0xfb49e956ffca0f1c, 0x8a59c52bfa94c5c1, 0xd3cfc50fae5adb86, 0xc5476243853b8621,
    0x94792c8761107b4c, 0x2a1a2c8012bf4390, 0x2688893c78e4c4a8, 0x7bdbe5c23ac4eaf4,
    0x268a67f7bf920d2b, 0xa365b1933d0b7cbd, 0xdc51a463dd27dde1, 0x6919949a9529a828,
    0xce68b4ed09209f44, 0xca984e638270237c, 0x7e32b90f8ef5a7e7, 0x561408f1212a9db5,
    0x4d7e6f5119a5abf9, 0xb5d6df8261dd9602, 0x36169f3ac4a1a283, 0x6ded727a8d39a9b8,
    0x825c326b5b2746ed, 0x34007700d255f4fc, 0x4d59018071e0e13f, 0x89b295f364a8f1ae,
    0xa74b38fc4ceab2bb, 0x47270babc3a734ba, 0x6052dd34f8563aeb, 0x7e8a31bb365895b7,
};
