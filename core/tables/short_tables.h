/* Written by short_fits.py; `make tables` writes it again. */
/* clang-format off */
enum { K_BORDER = 1, I_BORDER = 10, PHASE_BORDER = 2 };

/* (e^r - 1 - r) / r^2, in r */
static const double EXP_FIT[] = {
    /* from -0.347 to 0.347, to 2^-57 */
    0x1.0000000000005p-1, 0x1.555555555550ep-3, 0x1.5555555551f9bp-5,
     0x1.1111111125041p-7, 0x1.6c16c17fe345ep-10, 0x1.a01a0130703e9p-13,
     0x1.a019a42a6fadep-16, 0x1.71df25b79ff91p-19, 0x1.28a5205e547b9p-22,
     0x1.ad6e280fcf5bfp-26,
};

/* 2 (atanh s - s) / s^3, in s^2 */
static const double LOG_FIT[] = {
    /* from 0 to 0.0295, to 2^-59 */
    0x1.5555555555593p-1, 0x1.999999997fa18p-2, 0x1.249249422ad74p-2,
     0x1.c71c51d55c0abp-3, 0x1.74664a98db9b5p-3, 0x1.39a073b27bba3p-3,
     0x1.2f13392a6adc2p-3,
};

/* (sin r - r) / r^3, in r^2 */
static const double SINE_FIT[] = {
    /* from 0 to 3.1, to 2^-58 */
    -0x1.5555555555553p-3, 0x1.1111111110f78p-7, -0x1.a01a01a004057p-13,
     0x1.71de3a4c37089p-19, -0x1.ae6452352bb9fp-26, 0x1.612335d05dab6p-33,
     -0x1.ae20204221e27p-41, 0x1.84d5ae3278b43p-49,
};

/* The same within an eighth of a turn */
static const double NEAR_SINE_FIT[] = {
    /* from 0 to 0.63, to 2^-57 */
    -0x1.5555555555547p-3, 0x1.111111110f505p-7, -0x1.a01a019ba1ae8p-13,
     0x1.71de3515af48cp-19, -0x1.ae5e18c500258p-26, 0x1.5d7c5c3792c5ap-33,
};

/* (cos r - 1) / r^2 there, in r^2 */
static const double NEAR_COSINE_FIT[] = {
    /* from 0 to 0.63, to 2^-64 */
    -0x1.0000000000000p-1, 0x1.5555555555538p-5, -0x1.6c16c16c13a25p-10,
     0x1.a01a019b077dfp-16, -0x1.27e4f70eee4adp-22, 0x1.1ee9588e440ddp-29,
     -0x1.8f6a5bfbfbf61p-37,
};

/* (atan t - t) / t^3, in t^2 */
static const double ATAN_FIT[] = {
    /* from 0 to 0.04, to 2^-56 */
    -0x1.55555555553c5p-2, 0x1.999999991c619p-3, -0x1.249248ba88c28p-3,
     0x1.c71c1c8173113p-4, -0x1.744ab4193fa5ep-4, 0x1.38e2c07ab727dp-4,
     -0x1.dbde38f0e5057p-5,
};

/* pi in three parts, the first two of 26 bits */
static const double PI_PARTS[] = {0x1.921fb58000000p+1, -0x1.dde9740000000p-26, 0x1.1a62633145c07p-53};

/* K_n = x^n (A_n log x + B_n) + n K_POLE / x, in x^2 */
static const double K_NEAR_FITS[][2][8] = {
    {/* A_0 for x <= 1, to 2^-61 */
    {-0x1.0000000000000p+0, -0x1.0000000000001p-2, -0x1.ffffffffffe5dp-7,
     -0x1.c71c71c7371bap-12, -0x1.c71c71ac8fd76p-18, -0x1.234575dadc1eap-24,
     -0x1.02dfd3413c867p-31, -0x1.5772ea8eefccap-39},
    /* B_0 for x <= 1, to 2^-58 */
    {0x1.dadb014541eb2p-4, 0x1.1dadb014541edp-2, 0x1.9dadb01453f6ep-6,
     0x1.bb90e85e13c84p-11, 0x1.f474766fb8ac7p-17, 0x1.5d6b288554f68p-23,
     0x1.4c1f23b72d745p-30, 0x1.d18db7ab39eb5p-38}},
    {/* A_1 for x <= 1, to 2^-64 */
    {0x1.0000000000000p-1, 0x1.0000000000000p-4, 0x1.55555555554f5p-9,
     0x1.c71c71c728959p-15, 0x1.6c16c16015bebp-21, 0x1.845c96ec642dep-28,
     0x1.27dd5853be634p-35, 0x1.56e00ab98b125p-43},
    /* B_1 for x <= 1, to 2^-62 */
    {-0x1.3b5b6028a83d6p-2, -0x1.5dadb014541ecp-4, -0x1.303ae729ff27ep-8,
     -0x1.d802af7a6fc23p-14, -0x1.a2918212c312fp-20, -0x1.e212b2dccfa2dp-27,
     -0x1.86258adfcb7ddp-34, -0x1.db68b53aad3c0p-42}},
};
static const double K_POLE = 0x1.0000000000000p+0;

/* sqrt(x) e^x K_n = offset + P/Q, in x */
static const double K_FAR_FITS[][2][9] = {
    {/* order 0 for x >= 1, to 2^-55 */
    {-0x1.237ccedfef223p-3, -0x1.8d6fcaf1e6ff2p+1, -0x1.03259de5a0f77p+4,
     -0x1.fabc4e5e21b00p+4, -0x1.b81300fd94400p+4, -0x1.6538a526e8950p+3,
     -0x1.fd9b95a5802f0p+0, -0x1.b5821074e89a9p-4, 0x1.b263fec4e0b00p-9},
    {0x1.5b56437320477p-3, 0x1.9e940ac98c166p+2, 0x1.cc539faaf4c08p+5,
     0x1.80dd907b4dd25p+7, 0x1.251c0c4eb296fp+8, 0x1.b9fa50dd607fcp+7,
     0x1.4f38a768719aap+6, 0x1.e156e1a3dc797p+3, 0x1.0000000000000p+0}},
    {/* order 1 for x >= 1, to 2^-55 */
    {0x1.64e9d06a24f97p-2, 0x1.ee160a99b928bp+2, 0x1.4d154474d79ebp+5,
     0x1.54347b5aefe1dp+6, 0x1.37f733f69a803p+6, 0x1.104c547203a2cp+5,
     0x1.b5ef3eb7cb5d5p+2, 0x1.08f84ad798636p-1, 0x1.b263fec4e0b75p-9},
    {0x1.cbeb4a5157a4bp-6, 0x1.417c301379be9p+1, 0x1.f4428a5ae773dp+4,
     0x1.fdbe85df6cd98p+6, 0x1.bbb820a071309p+7, 0x1.70c2f321cd9f7p+7,
     0x1.2d508c60e6986p+6, 0x1.cae5b431bd0ffp+3, 0x1.0000000000000p+0}},
};
static const double K_FAR_LEVELS[] = {1.25, 1.25};

/* I_nu / x^nu, in x^2 */
static const double I_NEAR_FITS[][17] = {
    /* order 0 for x <= 10, to 2^-56 */
    {0x1.0000000000000p+0, 0x1.0000000000000p-2, 0x1.0000000000006p-6,
     0x1.c71c71c71c55bp-12, 0x1.c71c71c71f6efp-18, 0x1.2345678982198p-24,
     0x1.02e85c0b48fd7p-31, 0x1.522a43bd36a77p-39, 0x1.522a472e293e6p-47,
     0x1.0b3111ed5f942p-55, 0x1.5603626a64302p-64, 0x1.69b71e6b03deep-73,
     0x1.422c264c258f8p-82, 0x1.e0d5f6cc56972p-92, 0x1.55e676e6d6621p-101,
     0x1.eb1249706d6d5p-112, 0x1.5691a9ab23c7cp-120},
    /* order 0.5 for x <= 10, to 2^-57 */
    {0x1.9884533d43651p-1, 0x1.1058377e2cee0p-3, 0x1.b3c058c9e17d3p-8,
     0x1.4c0043a601165p-13, 0x1.271cade8e5c96p-19, 0x1.576730c46673fp-26,
     0x1.19c44247719fbp-33, 0x1.577ca863ba7a6p-41, 0x1.4348289107795p-49,
     0x1.e3fa0c7d9a391p-58, 0x1.2700416ad45a0p-66, 0x1.2a70971589b84p-75,
     0x1.fe3daa286845cp-85, 0x1.6f2febb063c05p-94, 0x1.f511aaf121ef0p-104,
     0x1.6615af895af5fp-114, 0x1.d386907acb9c2p-123},
    /* order 1 for x <= 10, to 2^-58 */
    {0x1.0000000000000p-1, 0x1.0000000000000p-4, 0x1.5555555555558p-9,
     0x1.c71c71c71c685p-15, 0x1.6c16c16c17b43p-21, 0x1.845c8a0ccbee1p-28,
     0x1.27e4fb791687ap-35, 0x1.522a43d6b831fp-43, 0x1.2c975a92cd939p-51,
     0x1.ab81c8be27e32p-60, 0x1.f17873f6ea7cbp-69, 0x1.e250684a92f6dp-78,
     0x1.8c5c47431a2ccp-87, 0x1.136aafc6f9d74p-96, 0x1.6929f54f238d2p-106,
     0x1.00d55e16cb92cp-116, 0x1.3a4e5225afb87p-125},
    /* order 1.5 for x <= 10, to 2^-59 */
    {0x1.1058377e2cee0p-2, 0x1.b3c058c9e17cdp-6, 0x1.f200657901b36p-11,
     0x1.271cade8e48c9p-16, 0x1.ad40fcf5aa3fdp-23, 0x1.a6a66367f717fp-30,
     0x1.2c8d137e4aa48p-37, 0x1.43482615f88f4p-45, 0x1.103cc3071d3b7p-53,
     0x1.70be907de7270p-62, 0x1.9a6f1367aa5f3p-71, 0x1.7e058df7cd106p-80,
     0x1.2e415b685fb64p-89, 0x1.96101d8c1b524p-99, 0x1.003abccf817aap-108,
     0x1.6a65e669ce403p-119, 0x1.a0a3f019cc74cp-128},
    /* order 2 for x <= 10, to 2^-60 */
    {0x1.0000000000000p-3, 0x1.5555555555555p-7, 0x1.5555555555556p-12,
     0x1.6c16c16c16bedp-18, 0x1.e573ac901ed7fp-25, 0x1.bbd779334209ap-32,
     0x1.27e4fb784f96fp-39, 0x1.2c9758cb9dc15p-47, 0x1.e0f22965bcfd3p-56,
     0x1.36ea0f3c4ba90p-64, 0x1.4ba53de70a275p-73, 0x1.28d23a92b825fp-82,
     0x1.c4d67903c9cb0p-92, 0x1.265d84b222db0p-101, 0x1.660935dd50f93p-111,
     0x1.f734f4916449cp-122, 0x1.1061265ebeb31p-130},
    /* order 2.5 for x <= 10, to 2^-61 */
    {0x1.b3c058c9e17cdp-5, 0x1.f200657901b34p-9, 0x1.baab04dd56d84p-14,
     0x1.ad40fcf5a98a0p-20, 0x1.0827fe21060cap-26, 0x1.c2d39d3bbce8dp-34,
     0x1.1adf2167485e2p-41, 0x1.103cc1ca29896p-49, 0x1.9ed67dc6bffa8p-58,
     0x1.008496e265cbdp-66, 0x1.06ad3b1931aa8p-75, 0x1.c4c864239e9a4p-85,
     0x1.4d6dc65d5673ep-94, 0x1.a3eb2a1dfa5cep-104, 0x1.eceb7161aaad9p-114,
     0x1.57f09b67e7c18p-124, 0x1.5f70c50754fcbp-133},
    /* order 3 for x <= 10, to 2^-62 */
    {0x1.5555555555555p-6, 0x1.5555555555555p-10, 0x1.1111111111111p-15,
     0x1.e573ac901e560p-22, 0x1.1566abc011748p-28, 0x1.bbd77933490a9p-36,
     0x1.07046dbfefa32p-43, 0x1.e0f227b73b9b0p-52, 0x1.5dc763721bdbbp-60,
     0x1.9e8d712a8f789p-69, 0x1.982d819f6de47p-78, 0x1.533c10b88454ap-87,
     0x1.e2e84cb966ffbp-97, 0x1.26d7d5c36822fp-106, 0x1.4e74224f154f8p-116,
     0x1.cf15c3bd529b6p-127, 0x1.bfa384a811c9bp-136},
    /* order 3.5 for x <= 10, to 2^-63 */
    {0x1.f200657901b34p-8, 0x1.baab04dd56d83p-12, 0x1.41f0bdb83f28ep-17,
     0x1.0827fe2105df8p-23, 0x1.19c442455bad4p-30, 0x1.a84eb21a1fb13p-38,
     0x1.dc6a533440b11p-46, 0x1.9ed67ca8c8a5ep-54, 0x1.209535cd5b35fp-62,
     0x1.4857d01a535bbp-71, 0x1.3751d843cadd3p-80, 0x1.f3a2a64995f9fp-90,
     0x1.581c38dbbedc5p-99, 0x1.97c932894111cp-109, 0x1.bf8e095c2c026p-119,
     0x1.332f477f06d87p-129, 0x1.198ac1bdbededp-138},
    /* order 4 for x <= 10, to 2^-64 */
    {0x1.5555555555555p-9, 0x1.1111111111111p-13, 0x1.6c16c16c16c17p-19,
     0x1.1566abc011562p-25, 0x1.1566abc011633p-32, 0x1.8a86a49f6024fp-40,
     0x1.a4d3e2cc6dfc4p-48, 0x1.5dc762b821147p-56, 0x1.d25f2ee35d14ep-65,
     0x1.fe37f38bfd5f8p-74, 0x1.d27ce5b6b2fd2p-83, 0x1.69dbb2417c1eap-92,
     0x1.e2d122d0d8daep-102, 0x1.15dbe0492432bp-111, 0x1.2767d6c284834p-121,
     0x1.91b7dcc21c4c2p-132, 0x1.5de2f9fe4fbe0p-141},
    /* order 4.5 for x <= 10, to 2^-65 */
    {0x1.baab04dd56d83p-11, 0x1.41f0bdb83f28ep-15, 0x1.8c3bfd3188cfep-21,
     0x1.19c442455b995p-27, 0x1.09312f50563e4p-34, 0x1.654fbe66d8ffbp-42,
     0x1.6afbad1b7587dp-50, 0x1.20953556a1b88p-58, 0x1.7162d40093311p-67,
     0x1.8525b7c24628bp-76, 0x1.57864c38cd390p-85, 0x1.01e18c8bf0addp-94,
     0x1.4da0e9ffb340bp-104, 0x1.754308ed49b04p-114, 0x1.80d3c5e923189p-124,
     0x1.03093edc4bc74p-134, 0x1.adb794579a29bp-144},
    /* order 5 for x <= 10, to 2^-66 */
    {0x1.1111111111111p-12, 0x1.6c16c16c16c17p-17, 0x1.a01a01a01a01ap-23,
     0x1.1566abc011565p-29, 0x1.ed284dc73b4e7p-37, 0x1.3b9eea191ab9ap-44,
     0x1.320e7666088a5p-52, 0x1.d25f2e4df721ep-61, 0x1.1eff7f2e76714p-69,
     0x1.238db1d2a81fap-78, 0x1.f1961c20492cap-88, 0x1.69dd236e8b59ep-97,
     0x1.c65a105fc9ca1p-107, 0x1.ee7a9e1a0830fp-117, 0x1.eedf131335993p-127,
     0x1.499c76ba8193ep-137, 0x1.04d5eba3766f6p-146},
};

/* sqrt(x) e^-x I_n, in 1/x */
static const double I_FAR_FITS[][21] = {
    /* order 0 for x >= 10, to 2^-58 */
    {0x1.9884533d43651p-2, 0x1.9884533d43634p-5, 0x1.cb94dda66527dp-6,
     0x1.debb0c66f6438p-6, 0x1.6e8b10492ed17p-5, 0x1.717cc51c50efep-4,
     0x1.2225ff84e71e7p-2, -0x1.23ce9be8b642fp+2, 0x1.6b87a2e5819aap+8,
     -0x1.1ffc6604305a7p+14, 0x1.5c398b5f5b1cdp+19, -0x1.42a685e00b617p+24,
     0x1.cd70e9c856534p+28, -0x1.fda5d59956208p+32, 0x1.b0880253dd42fp+36,
     -0x1.16c2ba4b75690p+40, 0x1.0b41180c158a6p+43, -0x1.704422986c36fp+45,
     0x1.57e9985d8481ap+47, -0x1.852b3c413801fp+48, 0x1.92791f742e1a2p+48},
    /* order 1 for x >= 10, to 2^-58 */
    {0x1.9884533d43651p-2, -0x1.32633e6df2869p-3, -0x1.7efc0e0a8e513p-5,
     -0x1.4f1c88eed9d98p-5, -0x1.d744d47d386f7p-5, -0x1.c3abcbdc0b22ep-4,
     -0x1.54f7cf119efa1p-2, 0x1.47df59696b182p+2, -0x1.948f7ec960facp+8,
     0x1.3d1d9a88d0606p+14, -0x1.7c343e328595ep+19, 0x1.5dcb80126f2b8p+24,
     -0x1.f143b2af18042p+28, 0x1.11301c8d71345p+33, -0x1.cd9bdd821150bp+36,
     0x1.2850827602aeep+40, -0x1.1b12bc4d576e4p+43, 0x1.84d0f74e19dd8p+45,
     -0x1.6a0d2f50e2c28p+47, 0x1.989cfaab74cf0p+48, -0x1.a58f8247b7469p+48},
    /* order 2 for x >= 10, to 2^-57 */
    {0x1.9884533d43651p-2, -0x1.7efc0e096f360p-1, 0x1.4f1c8c48966a8p-2,
     0x1.f6aacf5279775p-4, 0x1.0331fe04955d8p-3, 0x1.a3bd6e69d1acdp-3,
     0x1.1483989e322c0p-1, -0x1.b9d51fc282346p+2, 0x1.0d9753cc479e5p+9,
     -0x1.9bd34edc9f1a9p+14, 0x1.e38f723d8d244p+19, -0x1.b5115cc18b2bbp+24,
     0x1.31f3a6eae5acep+29, -0x1.4bb29ca1fc620p+33, 0x1.14edc7c044bd8p+37,
     -0x1.5fc3c326e3e95p+40, 0x1.4cd214ec9e9b0p+43, -0x1.c5239987ff38fp+45,
     0x1.a28b0ab1ceba4p+47, -0x1.d4d86756226aap+48, 0x1.e05924fc5cb58p+48},
    /* order 3 for x >= 10, to 2^-57 */
    {0x1.9884533d43651p-2, -0x1.bed0bb0b01b13p+0, 0x1.79001dd13a154p+1,
     -0x1.59957063effefp+0, -0x1.18ca1725be15bp-1, -0x1.3b6316d314c72p-1,
     -0x1.373864ddf2644p+0, 0x1.0bf282b5a526cp+3, -0x1.686b0d02775f6p+9,
     0x1.0f335d4cc7210p+15, -0x1.3af7bbb1108ddp+20, 0x1.19992c2f14d67p+25,
     -0x1.861372428e4fbp+29, 0x1.a2832d67af93bp+33, -0x1.59d5a75ffd0c3p+37,
     0x1.b2d728069a226p+40, -0x1.9746e69237955p+43, 0x1.12782263e6cb8p+46,
     -0x1.f5f0882ccd3f5p+47, 0x1.16519077495ebp+49, -0x1.1a4f3a80391b4p+49},
    /* order 4 for x >= 10, to 2^-56 */
    {0x1.9884533d43651p-2, -0x1.922241f04e5c0p+1, 0x1.599570aa89c1dp+3,
     -0x1.18c96b91c5df4p+4, 0x1.073ce60d1cab2p+3, 0x1.bf4ec54b629aap+1,
     0x1.15e79a04bd178p+2, -0x1.1ca9c85df74e1p+3, 0x1.0f833abc65bc6p+10,
     -0x1.8ed618cfa29a4p+15, 0x1.c828d85f6d361p+20, -0x1.91987d444812fp+25,
     0x1.120084d07db75p+30, -0x1.21aaffe202b9cp+34, 0x1.d7cdecc7b4726p+37,
     -0x1.245c04b06177ap+41, 0x1.0dea07398c94fp+44, -0x1.669a35494ec01p+46,
     0x1.433763a358ae1p+48, -0x1.615355b5de098p+49, 0x1.614d6d8abda47p+49},
    /* order 5 for x >= 10, to 2^-55 */
    {0x1.9884533d43650p-2, -0x1.3bf65861621bap+2, 0x1.c14245aa715a4p+4,
     -0x1.5efbc669cd33cp+6, 0x1.17b0a029216e5p+7, -0x1.09b1cfdb6a5e4p+6,
     -0x1.d6478974dfdc4p+4, -0x1.df0d609771e23p+2, -0x1.cc9d1e17e53dbp+10,
     0x1.445168d8f0963p+16, -0x1.6bee66f3c04c2p+21, 0x1.3a21692056270p+26,
     -0x1.a47622c1da158p+30, 0x1.b41da76f2eeabp+34, -0x1.5c85cf80667f4p+38,
     0x1.a7df624ea3733p+41, -0x1.8002bfa5ec38cp+44, 0x1.f4961eb35d6d6p+46,
     -0x1.baa263aa01344p+48, 0x1.daa32a20dc7e0p+49, -0x1.d1867992670a4p+49},
};
static const double INVERSE_ROOT_TWO_PI = 0x1.9884533d43651p-2;

/* J_n / x^n, in -x^2 */
static const double J_NEAR_FITS[][10] = {
    /* order 0 for x <= 2, to 2^-61 */
    {0x1.0000000000000p+0, 0x1.0000000000000p-2, 0x1.fffffffffffcdp-7,
     0x1.c71c71c71b43cp-12, 0x1.c71c71c6aa26dp-18, 0x1.2345677098358p-24,
     0x1.02e8554803246p-31, 0x1.5227ffc69f983p-39, 0x1.51b3c8209bc25p-47,
     0x1.fb5d25b70e877p-56},
    /* order 1 for x <= 2, to 2^-65 */
    {0x1.0000000000000p-1, 0x1.0000000000000p-4, 0x1.555555555554ep-9,
     0x1.c71c71c71c195p-15, 0x1.6c16c16bf3c60p-21, 0x1.845c89fcf212fp-28,
     0x1.27e4f7065942cp-35, 0x1.5228baa44130fp-43, 0x1.2c44d8a68e6fap-51,
     0x1.983dd8d61cffbp-60},
};

/* J_n / x^n from order 2, in (n + 1)^2 - x^2 */
static const double J_HIGHER_FITS[][15] = {
    /* order 2 for x <= 3, to 2^-98 */
    {0x1.ba7379276c606p-5, 0x1.771672025da57p-8, 0x1.ab4eea2b1cc66p-13,
     0x1.ef20e5108f712p-19, 0x1.5da0774649069p-25, 0x1.4d809d8cb724bp-32,
     0x1.cb66ff7b2cbedp-40, 0x1.deec0812046dap-48, 0x1.87482f9038a79p-56,
     0x1.01670cdc5cff4p-64, 0x1.16a1df082686ap-73, 0x1.f91f6c1363db9p-83,
     0x1.8515bc5014d95p-92, 0x1.013a24503ab21p-101, 0x1.3d4f237155ebfp-111},
    /* order 3 for x <= 4, to 2^-88 */
    {0x1.b87edeefdf250p-8, 0x1.1fe04c2fdb3d5p-11, 0x1.0e8372dfaeab5p-16,
     0x1.0c15677ea5d9cp-22, 0x1.4b86bb487f113p-29, 0x1.199fd1a3aaaa3p-36,
     0x1.5defa6ac26a93p-44, 0x1.4c6af3945e939p-52, 0x1.f30bf697bc97bp-61,
     0x1.2fb27052d3b37p-69, 0x1.31e15ac80127ep-78, 0x1.03426b2a37ab0p-87,
     0x1.772b84e032f59p-97, 0x1.d17b51f3c5a27p-107, 0x1.1d299414eec32p-116},
    /* order 4 for x <= 5, to 2^-80 */
    {0x1.483082796d7a6p-11, 0x1.5e7f355afd99ep-15, 0x1.196ccd5cf48a3p-20,
     0x1.e911081e53580p-27, 0x1.0dd2c5bb5d372p-33, 0x1.9e5a3813aec6fp-41,
     0x1.d61293aad0520p-49, 0x1.9b038ea7d124ap-57, 0x1.1de2315b4709ap-65,
     0x1.443f61bcc8cd0p-74, 0x1.31ce5a45d3d4ap-83, 0x1.e7717a4bb8e98p-93,
     0x1.4d122164e1b0ap-102, 0x1.83ba5b9e88356p-112, 0x1.dfb0022b2acbbp-122},
    /* order 5 for x <= 6, to 2^-74 */
    {0x1.869cec4330dcdp-15, 0x1.619b164e3ed3ap-19, 0x1.f10d2eeb4c022p-25,
     0x1.817d625d1aee1p-31, 0x1.80de4ed24db0fp-38, 0x1.0e262f47082b0p-45,
     0x1.1a7844a4841a8p-53, 0x1.ca508d1458582p-62, 0x1.296f3c3de5841p-70,
     0x1.3c41c8950c9d7p-79, 0x1.18c68220deb9ap-88, 0x1.a6c47a0491c8ap-98,
     0x1.1232e5750381bp-107, 0x1.2a8b528d0ff2ap-117, 0x1.7b333385b32ddp-127},
    /* order 6 for x <= 7, to 2^-69 */
    {0x1.82f75f1f998a1p-19, 0x1.308c4fa651b53p-23, 0x1.7d5e7e137bf2ep-29,
     0x1.0b912d05cc97fp-35, 0x1.e8aa9c0911e42p-43, 0x1.3c63ef46fec04p-50,
     0x1.3339a06a0d8bap-58, 0x1.d188686cb3c58p-67, 0x1.1b7dda1bb8e56p-75,
     0x1.1c009e302a4aap-84, 0x1.dcd243ea441aap-94, 0x1.5464f580a19d1p-103,
     0x1.a54e7c0e1a2b2p-113, 0x1.aa2764290ba3bp-123, 0x1.1ac7b7b6206d7p-132},
    /* order 7 for x <= 8, to 2^-65 */
    {0x1.484880d583393p-23, 0x1.c9a2c4940c854p-28, 0x1.02b4877d12985p-33,
     0x1.4bde760e4e29cp-40, 0x1.17957bac799e5p-47, 0x1.50607ff884981p-55,
     0x1.313b9c2990050p-63, 0x1.b24af7a266050p-72, 0x1.f2b30291abf23p-81,
     0x1.d8b5ce1474277p-90, 0x1.78a8c8001fa6ep-99, 0x1.ff7ee6a5515bdp-109,
     0x1.2fd11061c7672p-118, 0x1.1a43eb3b3213bp-128, 0x1.8f365e0a47f2bp-138},
    /* order 8 for x <= 9, to 2^-62 */
    {0x1.e701c352c7665p-28, 0x1.30eb40728b030p-32, 0x1.3a90ad53a9af4p-38,
     0x1.740aeefae1ab9p-45, 0x1.233408f077020p-52, 0x1.477d1fe00a196p-60,
     0x1.1726dc01c8349p-68, 0x1.76aa172b92830p-77, 0x1.974a6122af3fbp-86,
     0x1.6e9ea26ed9d1fp-95, 0x1.1637bb99f189ap-104, 0x1.6827fd6164738p-114,
     0x1.9d96e723af1c9p-124, 0x1.5ad39a4286a36p-134, 0x1.0b7b35a99c3b8p-143},
    /* order 9 for x <= 10, to 2^-58 */
    {0x1.40e6127c8af48p-32, 0x1.6d036f6caa62ap-37, 0x1.5a8aced5386a0p-43,
     0x1.7c8692ac6939ap-50, 0x1.165abfbe612d2p-57, 0x1.2618247b8d90ep-65,
     0x1.d912c82f17b31p-74, 0x1.2ca6434831c58p-82, 0x1.367f464ccaeb3p-91,
     0x1.0a409de5511cap-100, 0x1.820b2f66e4666p-110, 0x1.dcff5ddbac55cp-120,
     0x1.0b28f4d56ea2ep-129, 0x1.89fb6b913b05bp-140, 0x1.552a81499ae5cp-149},
};

/* Y_n = x^n (A_n log x + B_n) + n Y_POLE / x, in x^2 */
static const double Y_NEAR_FITS[][2][10] = {
    {/* A_0 for x <= 2, to 2^-61 */
    {0x1.45f306dc9c883p-1, -0x1.45f306dc9c882p-3, 0x1.45f306dc9c862p-7,
     -0x1.21bb9452517fep-12, 0x1.21bb9452097d5p-18, -0x1.72db9f01c3472p-25,
     0x1.49a6bdbdef506p-32, -0x1.ae8dccbf4b486p-40, 0x1.adf9d3c5985f8p-48,
     -0x1.42ff73f2cdaf1p-56},
    /* B_0 for x <= 2, to 2^-59 */
    {-0x1.2e4d699cbd01fp-4, 0x1.6bbcb41034286p-3, -0x1.075b1bbf41344p-6,
     0x1.1a6206b7b8a76p-11, -0x1.3e997941b097ep-17, 0x1.bce4a5d9f9ca7p-24,
     -0x1.a6ee6e5cc8895p-31, 0x1.2391e527283f3p-38, -0x1.309ddf2bf3df5p-46,
     0x1.dba8c9e756dd6p-55}},
    {/* A_1 for x <= 2, to 2^-65 */
    {0x1.45f306dc9c883p-2, -0x1.45f306dc9c883p-5, 0x1.b2995e7b7b5fbp-10,
     -0x1.21bb945252082p-15, 0x1.cf9286e9f0d61p-22, -0x1.ee7a296e006d7p-29,
     0x1.78be93e263600p-36, -0x1.ae8ebb3276218p-44, 0x1.7e5083b000441p-52,
     -0x1.03e5c065dddfdp-60},
    /* B_1 for x <= 2, to 2^-64 */
    {-0x1.91866143cbc8ap-3, 0x1.bd3975c75b4a7p-5, -0x1.835b97894be4fp-9,
     0x1.2c7dbffcde4c1p-14, -0x1.0a780ac7581edp-20, 0x1.32e5a4cf8adc2p-27,
     -0x1.f0ce2ca17ce67p-35, 0x1.2a4ca9686decfp-42, -0x1.1425da573f9dep-50,
     0x1.84db1c66b32f8p-59}},
};
static const double Y_POLE = -0x1.45f306dc9c883p-1;

/* x M_n^2 = offset + P/Q, in x^2 */
static const double MODULUS_FITS[][2][11] = {
    {/* order 0 for x >= 2, to 2^-60 */
    {-0x1.e0375683bae4fp+22, -0x1.3a9c0df3aa360p+25, -0x1.6c645ea6edcf5p+25,
     -0x1.06fd0e3473609p+24, -0x1.200fc4bd8a1c0p+20, 0x1.94031b52529a3p+18,
     0x1.3bef85021d8ddp+16, 0x1.5be0729dfbeedp+12, 0x1.5a59983c6c64ep+7,
     0x1.3267d7deb629fp+1, 0x1.7cc1b727220a9p-7},
    {0x1.feb444c5583f5p+24, 0x1.ba340ff7ec135p+28, 0x1.303b8496214fap+30,
     0x1.23b7f9eb7639ap+30, 0x1.e736257969168p+28, 0x1.8bac9b14753edp+26,
     0x1.4a092c45efad6p+23, 0x1.1f64f6f5f5a2ep+19, 0x1.feed614171137p+13,
     0x1.a9b7bcae2d58bp+7, 0x1.0000000000000p+0}},
    {/* order 1 for x >= 2, to 2^-59 */
    {0x1.294b103628d7ep+24, 0x1.ac6f7ee4b0e3dp+26, 0x1.3022f9feca1b9p+27,
     0x1.4e6a4a916e766p+26, 0x1.5a222cd224f3ep+24, 0x1.76c96b8d6c1fdp+21,
     0x1.c1a9ac99499fdp+17, 0x1.30826cfa5ed7ap+13, 0x1.c58d40735f535p+7,
     0x1.517de394297b7p+1, 0x1.7cc1b727220aap-7},
    {0x1.d6c7e69d515e5p+22, 0x1.91e6ac12114dcp+27, 0x1.62f1349b044c0p+29,
     0x1.89b67572c7885p+29, 0x1.6b7e0456b8f04p+28, 0x1.3e5a92429feb9p+26,
     0x1.19f213f236192p+23, 0x1.01ecbe41233a1p+19, 0x1.ddfe44c407678p+13,
     0x1.9cbb36de18a1bp+7, 0x1.0000000000000p+0}},
};
static const double MODULUS_LEVELS[] = {0.625, 0.625};

/* x (theta_n - x + (2n + 1) pi/4) = offset + P/Q, in x^2 */
static const double PHASE_FITS[][2][11] = {
    {/* order 0 for x >= 2, to 2^-56 */
    {0x1.0bbafa096265ep+24, 0x1.5ad6d152eb88ep+26, 0x1.a7f1ec67baa9ep+26,
     0x1.8107a30f0a381p+25, 0x1.38ea1992b9191p+23, 0x1.f1e742da03590p+19,
     0x1.920a89d71a032p+15, 0x1.4619dc39db143p+10, 0x1.ebc17926533d4p+3,
     0x1.0aaaaaaaaa336p-4, 0x1.95617a011784ep-60},
    {0x1.94cae7eb33e6ep+27, 0x1.ddb79167ad777p+30, 0x1.faf9ec7576a18p+31,
     0x1.8ab2f8512970ap+31, 0x1.136d0e822010ap+30, 0x1.7cda06c6bdc1ap+27,
     0x1.120a04a0e3f0fp+24, 0x1.9fdbd4f8c724bp+19, 0x1.44b2ad731b7d1p+14,
     0x1.de8605b628467p+7, 0x1.0000000000000p+0}},
    {/* order 1 for x >= 2, to 2^-57 */
    {-0x1.123c772a1322ep+25, -0x1.61300c6674432p+27, -0x1.b52191a069852p+27,
     -0x1.95c5761d5dbbbp+26, -0x1.52e140e4ba117p+24, -0x1.15e05d00d4470p+21,
     -0x1.cf0d7117fed68p+16, -0x1.837e9f611a925p+11, -0x1.2d1af4d148533p+5,
     -0x1.4fffffffffa82p-3, -0x1.3129084abd524p-59},
    {0x1.ecbd7a37c918ep+26, 0x1.262fa9db69ad2p+30, 0x1.4ec3779a493c7p+31,
     0x1.18f74425c00cap+31, 0x1.a42afe17f1d1ep+29, 0x1.34c733498576bp+27,
     0x1.d4bbb472d627cp+23, 0x1.74add52be8d69p+19, 0x1.2f3121d21dfd2p+14,
     0x1.cf593a8a7699cp+7, 0x1.0000000000000p+0}},
};
static const double PHASE_LEVELS[] = {-0.125, 0.375};

/* e^x times the Matern correlation of order n + 1/2, in x (DLMF 10.49.12) */
static const double MATERN_POLYNOMIALS[][13] = {
    {0x1.0000000000000p+0},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.5555555555555p-2},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.999999999999ap-2,
     0x1.1111111111111p-4},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.b6db6db6db6dbp-2,
     0x1.8618618618618p-4, 0x1.3813813813814p-7},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.c71c71c71c71cp-2,
     0x1.c71c71c71c71cp-4, 0x1.0410410410410p-6, 0x1.1566abc011567p-10},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.d1745d1745d17p-2,
     0x1.f07c1f07c1f08p-4, 0x1.4afd6a052bf5bp-6, 0x1.08cabb37565e2p-9,
     0x1.937e11175f095p-14},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.d89d89d89d89ep-2,
     0x1.0690690690690p-3, 0x1.7de952f2466a4p-6, 0x1.6ea28d118b474p-9,
     0x1.b287c3a303e2bp-13, 0x1.f09b28ba4d955p-18},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.ddddddddddddep-2,
     0x1.1111111111111p-3, 0x1.a41a41a41a41ap-6, 0x1.c01c01c01c01cp-9,
     0x1.45e5d2ba42ea0p-12, 0x1.29f6b20961c00p-16, 0x1.08db48ebe51c7p-21},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.e1e1e1e1e1e1ep-2,
     0x1.1919191919192p-3, 0x1.c1c1c1c1c1c1cp-6, 0x1.0101010101010p-8,
     0x1.a5c001a5c001ap-12, 0x1.e20001e20001ep-16, 0x1.5e8ba44745d2dp-20,
     0x1.f28db670be53bp-26},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.e50d79435e50dp-2,
     0x1.1f7047dc11f70p-3, 0x1.d96da388960f5p-6, 0x1.1c0e9551f3a2dp-8,
     0x1.f8fd7b3c5bcc1p-12, 0x1.49ca1c3c50d8ep-15, 0x1.306bcb4b5e521p-19,
     0x1.68cb9b9bb2285p-24, 0x1.a3d5a71b92cd3p-30},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.e79e79e79e79ep-2,
     0x1.2492492492492p-3, 0x1.ecc07b301ecc0p-6, 0x1.3299e6401329ap-8,
     0x1.2090d8b4c6bdcp-11, 0x1.9c3ca34b650f1p-15, 0x1.b7b825a5c1213p-19,
     0x1.4f06351093257p-23, 0x1.49deba27f3581p-28, 0x1.3fdfbc45c52eap-34},
    {0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.e9bd37a6f4deap-2,
     0x1.28cfc4a33f129p-3, 0x1.fcd1e360fe68fp-6, 0x1.45a50c670938fp-8,
     0x1.3fee80f4f29acp-11, 0x1.e783d0b234bb0p-15, 0x1.1ec6024ab59b3p-18,
     0x1.fdd1cb2f7bbe9p-23, 0x1.4648d3f56deaap-27, 0x1.0f328eed3d6fep-32,
     0x1.bd0ac3296b624p-39},
};
