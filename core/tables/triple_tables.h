/* Written by generate.py; `make tables` writes it again. */
/* clang-format off */
#define WORD_BITS 136
#define GOAL_BITS 117
enum { EXP_TERMS = 13, SINE_TERMS = 16 };
static const coefficient PI = {0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53, -0x1.f1976b7ed8fbcp-109};
static const coefficient HALF_PI = {0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110};
static const coefficient TWO_PI = {0x1.921fb54442d18p+2, 0x1.1a62633145c07p-52, -0x1.f1976b7ed8fbcp-108};
static const coefficient EULER = {0x1.2788cfc6fb619p-1, -0x1.6cb90701fbfabp-58, -0x1.34a95e3133c51p-112};
static const coefficient INVERSE_PI = {0x1.45f306dc9c883p-2, -0x1.6b01ec5417056p-56, -0x1.6447e493ad4cep-110};
static const coefficient LN2_HEAD = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1.7b57a079a1934p-111};
static const coefficient LN2_TAIL = {0x0.0p+0, 0x0.0p+0, 0x0.0p+0};

/* 1/k! */
static const coefficient INVERSE_FACTORIALS[] = {
    {0x1.0000000000000p+0, 0x0.0p+0, 0x0.0p+0},
    {0x1.0000000000000p+0, 0x0.0p+0, 0x0.0p+0},
    {0x1.0000000000000p-1, 0x0.0p+0, 0x0.0p+0},
    {0x1.5555555555555p-3, 0x1.5555555555555p-57, 0x1.5555555555555p-111},
    {0x1.5555555555555p-5, 0x1.5555555555555p-59, 0x1.5555555555555p-113},
    {0x1.1111111111111p-7, 0x1.1111111111111p-63, 0x1.1111111111111p-119},
    {0x1.6c16c16c16c17p-10, -0x1.f49f49f49f49fp-65, -0x1.27d27d27d27d2p-119},
    {0x1.a01a01a01a01ap-13, 0x1.a01a01a01a01ap-73, 0x1.a01a01a01a01ap-133},
    {0x1.a01a01a01a01ap-16, 0x1.a01a01a01a01ap-76, 0x1.a01a01a01a01ap-136},
    {0x1.71de3a556c734p-19, -0x1.c154f8ddc6c00p-73, 0x1.71de3a556c734p-127},
    {0x1.27e4fb7789f5cp-22, 0x1.cbbc05b4fa99ap-76, -0x1.c6d278883e8f5p-132},
    {0x1.ae64567f544e4p-26, -0x1.c062e06d1f209p-80, 0x1.c7880adcbc46ep-136},
    {0x1.1eed8eff8d898p-29, -0x1.2aec959e14c06p-83, 0x1.2fb0073dd2d9ep-139},
    {0x1.6124613a86d09p-33, 0x1.f28e0cc748ebep-87, -0x1.7b2c4c8a840bcp-141},
    {0x1.93974a8c07c9dp-37, 0x1.05d6f8a2efd1fp-92, 0x1.3aa3346236a5dp-147},
    {0x1.ae7f3e733b81fp-41, 0x1.1d8656b0ee8cbp-97, -0x1.6e142a138f825p-157},
    {0x1.ae7f3e733b81fp-45, 0x1.1d8656b0ee8cbp-101, -0x1.6e142a138f825p-161},
    {0x1.952c77030ad4ap-49, 0x1.ac981465ddc6cp-103, -0x1.588b72e53bc5fp-165},
    {0x1.6827863b97d97p-53, 0x1.eec01221a8b0bp-107, -0x1.568798662118bp-161},
    {0x1.2f49b46814157p-57, 0x1.2650f61dbdcb4p-112, -0x1.69502917cbf3bp-166},
    {0x1.e542ba4020225p-62, 0x1.ea72b4afe3c2fp-120, -0x1.44020dfd65c8cp-174},
    {0x1.71b8ef6dcf572p-66, -0x1.d043ae40c4647p-120, 0x1.486121e81d5fep-176},
    {0x1.0ce396db7f853p-70, -0x1.aebcdbd20331cp-124, -0x1.38a88578b4d75p-178},
    {0x1.761b41316381ap-75, -0x1.3423c7d91404fp-130, 0x1.e6135bfc1194ap-185},
    {0x1.f2cf01972f578p-80, -0x1.9ada5fcc1ab14p-135, 0x1.440ce7fd610dcp-189},
    {0x1.3f3ccdd165fa9p-84, -0x1.58ddadf344487p-139, -0x1.e8ed8001ad67ep-193},
    {0x1.88e85fc6a4e5ap-89, -0x1.71c37ebd16540p-143, 0x1.494676265a364p-197},
    {0x1.d1ab1c2dccea3p-94, 0x1.054d0c78aea14p-149, -0x1.196bf16c33a56p-203},
    {0x1.0a18a2635085dp-98, 0x1.b9e2e28e1aa54p-153, 0x1.a8549a9d99586p-207},
    {0x1.259f98b4358adp-103, 0x1.eaf8c39dd9bc5p-157, -0x1.6e29990a26fb6p-211},
    {0x1.3932c5047d60ep-108, 0x1.832b7b530a627p-162, 0x1.5d2c61f6d124cp-218},
    {0x1.434d2e783f5bcp-113, 0x1.0b87b91be9affp-167, 0x1.c89db1796db75p-224},
    {0x1.434d2e783f5bcp-118, 0x1.0b87b91be9affp-172, 0x1.c89db1796db75p-229},
    {0x1.3981254dd0d52p-123, -0x1.2b1f4c8015a2fp-177, -0x1.d82af23edb6dbp-231},
};

/* 1/Gamma(1 + a) in powers of a */
static const coefficient RECIPROCAL_GAMMA[] = {
    {0x1.0000000000000p+0, 0x0.0p+0, 0x0.0p+0},
    {0x1.2788cfc6fb619p-1, -0x1.6cb90701fbfabp-58, -0x1.34a95e3133c51p-112},
    {-0x1.4fcf4026afa2ep-1, 0x1.8a3db7a90c42ap-56, -0x1.1d648ed05db9dp-112},
    {-0x1.5815e8fa27048p-5, 0x1.b85ea59bc3638p-60, -0x1.2c108500eadc7p-114},
    {0x1.5512320b43fbep-3, 0x1.77e9bfd84d0f8p-57, -0x1.ec978fd288b0cp-112},
    {-0x1.59af103c34092p-5, -0x1.ef8da0241c465p-59, -0x1.9485d63fb1236p-113},
    {-0x1.3b4af28483e21p-7, -0x1.38dbcf40c139bp-61, 0x1.8ca47c18a7541p-115},
    {0x1.d919c527f60b2p-8, -0x1.a91714b11611fp-62, -0x1.ece797f81d1d0p-119},
    {-0x1.317112ce3a2a8p-10, 0x1.0b48922be53b9p-64, -0x1.2b38dd58b2fefp-118},
    {-0x1.c364fe6f1563dp-13, 0x1.6707f71f86f2ep-69, -0x1.b6ed6b46c9768p-124},
    {0x1.0c8a78cd9f9d2p-13, -0x1.6193e5e682992p-67, -0x1.b601d6d39d353p-122},
    {-0x1.51ce8af47eabep-16, 0x1.26de8c501cb48p-75, -0x1.3ed53c76fa742p-130},
    {-0x1.4fad41fc34fbbp-20, -0x1.01776ab160dc8p-75, 0x1.9a49bc1835834p-130},
    {0x1.302509dbc0de3p-20, -0x1.bf09003481b1ap-75, 0x1.3c2e1cb65f0f8p-129},
    {-0x1.b9986666c225dp-23, -0x1.d12e45de59d01p-79, -0x1.707c9375b64f5p-134},
    {0x1.a44b7ba22d629p-28, -0x1.4d6f19c81365fp-82, -0x1.88fdf78ea2852p-137},
    {0x1.57bc3fc384334p-28, -0x1.30a82205f48c5p-86, 0x1.a3c0888fc69e9p-140},
    {-0x1.44b4cedca388fp-30, -0x1.f1c4c0ce1c9c5p-84, 0x1.000432a29b11cp-138},
    {0x1.cae7675c18607p-34, -0x1.d04082c7c66aap-89, 0x1.db01af98b7dabp-144},
    {0x1.11d065bfaf067p-37, 0x1.16b58cf85bbf4p-91, -0x1.c73347e9fd722p-145},
    {-0x1.0423bac8ca3fbp-38, 0x1.56e661d0c83b0p-92, 0x1.7efae7c18ea5cp-147},
    {0x1.1f20151323cd0p-41, 0x1.c8f6862a8bddcp-96, -0x1.5b7331d2660e5p-150},
    {-0x1.72cb88ea5ae6ep-46, -0x1.de95486d20bfdp-100, 0x1.2b36efb1a503ep-158},
    {-0x1.815f72a05f16fp-48, -0x1.a4cb318673048p-103, 0x1.6414418f0d404p-158},
    {0x1.6198491a83bcdp-50, -0x1.07669bbb14734p-104, -0x1.6f33b7540748ap-158},
    {-0x1.10613dde57a89p-53, 0x1.0ac528c8febccp-107, -0x1.03b0c8039b6c9p-163},
    {0x1.5e3fee81de0eap-60, -0x1.bf04525509a98p-115, -0x1.859ea4396d7fbp-170},
    {0x1.a0dc770fb8a4ap-60, -0x1.92dc0de693e1ep-114, -0x1.2422ba677226dp-169},
    {-0x1.0f635344a29eap-62, 0x1.c5c86e6ee7520p-120, -0x1.9d9aefb241945p-174},
    {0x1.43d79a4b90ce8p-66, 0x1.1cc98752f9af2p-124, -0x1.9ff3d96c43283p-179},
    {0x1.435a100c67b42p-73, 0x1.cc8bd883afb88p-129, -0x1.5b82f1cf745ecp-183},
    {-0x1.f0aee5efb2fccp-73, 0x1.41119dde8b2c8p-128, -0x1.7fe624b1da114p-182},
    {0x1.089cd2aab3897p-75, -0x1.f245358d858b4p-129, -0x1.6421369352b18p-183},
    {-0x1.0c11b581fb5bap-79, -0x1.e8f7ed7596709p-133, 0x1.98ed75b736244p-188},
    {-0x1.d3919adcde092p-86, -0x1.c1a9cecfd9adfp-140, 0x1.fee3b468c33e6p-194},
    {0x1.7165deac7ad6cp-86, 0x1.39182e4a7fb69p-140, -0x1.f2d32d2a4188bp-198},
    {-0x1.5f78a5e20c673p-89, 0x1.84c301341093bp-144, -0x1.e49ba7354b7a5p-198},
    {0x1.4906ddab486d4p-93, -0x1.2fc8146bab262p-148, 0x1.deddb14f88e16p-202},
};

/* 1/3, 1/5, ...: enough for atanh t, where |t| <= 1/31 */
static const coefficient INVERSE_ODDS[] = {
    {0x1.5555555555555p-2, 0x1.5555555555555p-56, 0x1.5555555555555p-110},
    {0x1.999999999999ap-3, -0x1.999999999999ap-57, 0x1.999999999999ap-111},
    {0x1.2492492492492p-3, 0x1.2492492492492p-57, 0x1.2492492492492p-111},
    {0x1.c71c71c71c71cp-4, 0x1.c71c71c71c71cp-58, 0x1.c71c71c71c71cp-112},
    {0x1.745d1745d1746p-4, -0x1.745d1745d1746p-59, 0x1.745d1745d1746p-114},
    {0x1.3b13b13b13b14p-4, -0x1.3b13b13b13b14p-58, 0x1.3b13b13b13b14p-112},
    {0x1.1111111111111p-4, 0x1.1111111111111p-60, 0x1.1111111111111p-116},
    {0x1.e1e1e1e1e1e1ep-5, 0x1.e1e1e1e1e1e1ep-61, 0x1.e1e1e1e1e1e1ep-117},
    {0x1.af286bca1af28p-5, 0x1.af286bca1af28p-59, 0x1.af286bca1af28p-113},
    {0x1.8618618618618p-5, 0x1.8618618618618p-59, 0x1.8618618618618p-113},
    {0x1.642c8590b2164p-5, 0x1.642c8590b2164p-60, 0x1.642c8590b2164p-115},
    {0x1.47ae147ae147bp-5, -0x1.eb851eb851eb8p-61, -0x1.47ae147ae147bp-115},
};

/* B_2k / (2k (2k - 1)) for k = 1, 2, ...: log Gamma's series in 1/x, 1/x^3, ... */
static const coefficient STIRLING[] = {
    {0x1.5555555555555p-4, 0x1.5555555555555p-58, 0x1.5555555555555p-112},
    {-0x1.6c16c16c16c17p-9, 0x1.f49f49f49f49fp-64, 0x1.27d27d27d27d2p-118},
    {0x1.a01a01a01a01ap-11, 0x1.a01a01a01a01ap-71, 0x1.a01a01a01a01ap-131},
    {-0x1.3813813813814p-11, 0x1.fb1fb1fb1fb20p-65, -0x1.3813813813814p-119},
    {0x1.b951e2b18ff23p-11, 0x1.5c3a9ce01b952p-65, -0x1.d4e700dca8f16p-121},
    {-0x1.f6ab0d9993c7dp-10, 0x1.f82553c999b0ep-64, 0x1.bf04aa7933362p-121},
    {0x1.a41a41a41a41ap-8, 0x1.0690690690690p-62, 0x1.a41a41a41a41ap-116},
    {-0x1.e4286cb0f5398p-6, 0x1.1efcdab896745p-61, 0x1.1806f5e4d3c2bp-116},
    {0x1.6fe96381e0680p-3, -0x1.79e2405a71f88p-61, 0x1.9ffe861dbfa59p-117},
    {-0x1.6476701181f3ap+0, 0x1.24246319da678p-56, 0x1.59f8b74eb3e0bp-111},
    {0x1.ace44322ce006p+3, -0x1.62c2b1bbcdd32p-51, 0x1.69d3d4e44322dp-113},
    {-0x1.39b2525cccc1bp+7, 0x1.52604768a30fcp-47, 0x1.ae3125dab6b69p-103},
    {0x1.12234e81b4e82p+11, -0x1.2c5f92c5f92c6p-43, 0x1.b4e81b4e81b4fp-101},
};

/* Row k holds the coefficients of p^k, p^(k+2), ..., p^(3k) in U_k(p) */
#define DEBYE_COEFFICIENTS bk_triple_debye_coefficients
extern const coefficient DEBYE_COEFFICIENTS[595] __attribute__((visibility("hidden")));

/* 1, 1/2, 1/3, ... */
#define INVERSE_INTEGERS bk_triple_inverse_integers
extern const coefficient INVERSE_INTEGERS[249] __attribute__((visibility("hidden")));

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

/* By the number of terms */
static const taper FACTORIAL_TAPERS[] = {
    [13] = TAPER(4, 9, 13), [16] = TAPER(6, 11, 16),
};

/* By the number of terms */
static const taper ARC_TAPERS[] = {
    [12] = TAPER(3, 8, 12),
};

static const coefficient HALF_PI_TAIL = {0x0.0p+0, 0x0.0p+0, 0x0.0p+0};
static const coefficient TWO_OVER_PI = {0x1.45f306dc9c883p-1, -0x1.6b01ec5417056p-55, -0x1.6447e493ad4cep-109};

/* log(1 + j/16): the high parts, the middle, the low */
static const double LOGS[] = {
    0x0.0p+0, 0x1.f0a30c01162a6p-5, 0x1.e27076e2af2e6p-4, 0x1.5ff3070a793d4p-3,
    0x1.c8ff7c79a9a22p-3, 0x1.1675cababa60ep-2, 0x1.4618bc21c5ec2p-2, 0x1.739d7f6bbd007p-2,
    0x1.9f323ecbf984cp-2, 0x1.c8ff7c79a9a22p-2, 0x1.f128f5faf06edp-2, 0x1.0be72e4252a83p-1,
    0x1.1e85f5e7040d0p-1, 0x1.307d7334f10bep-1, 0x1.41d8fe84672aep-1, 0x1.52a2d265bc5abp-1,
    0x0.0p+0, 0x1.85f325c5bbacdp-59, -0x1.61578001e0162p-60, -0x1.bc60efafc6f6ep-58,
    -0x1.4f689f8434012p-57, 0x1.ce63eab883717p-61, 0x1.f42decdeccf1dp-56, -0x1.8c76ceb014b04p-56,
    -0x1.a92e513217f5cp-59, -0x1.4f689f8434012p-56, -0x1.328df13bb38c3p-56, -0x1.259da11330801p-55,
    0x1.ef62cd2f9f1e3p-56, 0x1.fb590a1f566dap-57, 0x1.9192f30bd1806p-55, -0x1.1883750ea4d0ap-57,
    0x0.0p+0, -0x1.0ece597165991p-113, 0x1.55db94ebc4018p-116, -0x1.1406554719540p-113,
    0x1.a24ae3b2f53a1p-111, 0x1.1f833e82521e1p-119, -0x1.77d446996da00p-111, -0x1.0d2a910f7918bp-111,
    0x1.0c0cfa41ff669p-113, 0x1.a24ae3b2f53a1p-110, 0x1.d73d592445d0ap-110, 0x1.a6d90d9beefcdp-110,
    0x1.7cb9f293d205ep-110, -0x1.08f3fa47f6664p-111, -0x1.0d58eede45763p-110, -0x1.58412f6df095bp-112,
};

/* atan(j/16): the high parts, the middle, the low */
static const double ATANS[] = {
    0x0.0p+0, 0x1.ff55bb72cfdeap-5, 0x1.fd5ba9aac2f6ep-4, 0x1.7b97b4bce5b02p-3,
    0x1.f5b75f92c80ddp-3, 0x1.362773707ebccp-2, 0x1.6f61941e4def1p-2, 0x1.a64eec3cc23fdp-2,
    0x1.dac670561bb4fp-2, 0x1.0657e94db30d0p-1, 0x1.1e00babdefeb4p-1, 0x1.345f01cce37bbp-1,
    0x1.4978fa3269ee1p-1, 0x1.5d58987169b18p-1, 0x1.700a7c5784634p-1, 0x1.819d0b7158a4dp-1,
    0x0.0p+0, -0x1.c934d86d23f1dp-60, -0x1.cd37686760c17p-59, 0x1.347b0b4f881cap-58,
    0x1.8ab6e3cf7afbdp-57, -0x1.963a544b672d8p-57, -0x1.c63aae6f6e918p-56, -0x1.24dec1b50b7ffp-56,
    0x1.a2b7f222f65e2p-56, -0x1.d5b495f6349e6p-56, -0x1.928df287a668fp-58, 0x1.1021137c71102p-55,
    0x1.2419a87f2a458p-56, 0x1.0028e4bc5e7cap-57, -0x1.8c34d25aadef6p-56, -0x1.bf76229d3b917p-56,
    0x0.0p+0, -0x1.f2aece63ed30ap-116, -0x1.dc421d31aa09bp-113, -0x1.c5bc36297f94cp-113,
    0x1.0bf2d53fd481cp-113, -0x1.4335fdd6dc1ecp-111, -0x1.bb7cc27bc6885p-113, -0x1.8ec991ffbf22ep-113,
    -0x1.5cbf247afa9e3p-111, 0x1.45703c4557362p-110, 0x1.ba3c8c533f033p-115, 0x1.fe779b5c8de0cp-109,
    -0x1.29b08e07bcbb1p-111, 0x1.038501ba15a32p-111, 0x1.110f4f5ebb304p-110, 0x1.7d126ac77433dp-111,
};
