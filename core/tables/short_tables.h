/* Written by short_fits.py; `make tables` writes it again. */
/* clang-format off */
enum { K_BORDER = 1, I_BORDER = 8, WAVE_BORDER = 2 };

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

/* sqrt(x) e^x K_n = level + P/Q, in x */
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
static const double I_NEAR_FITS[][16] = {
    /* order 0 for x <= 8, to 2^-59 */
    {0x1.0000000000000p+0, 0x1.0000000000000p-2, 0x1.ffffffffffffep-7,
     0x1.c71c71c71c768p-12, 0x1.c71c71c71bcc1p-18, 0x1.23456789b767fp-24,
     0x1.02e85c07a27b5p-31, 0x1.522a4410966bfp-39, 0x1.522a42114755ap-47,
     0x1.0b314af8f529ap-55, 0x1.55ffc90104b59p-64, 0x1.69e16b75457f6p-73,
     0x1.40c56f873a1fap-82, 0x1.f18d2e6f3e6f2p-92, 0x1.135be53cb85b3p-101,
     0x1.196cff6178becp-110},
    /* order 0.5 for x <= 8, to 2^-60 */
    {0x1.9884533d43651p-1, 0x1.1058377e2cee0p-3, 0x1.b3c058c9e17cdp-8,
     0x1.4c0043a601242p-13, 0x1.271cade8e44d9p-19, 0x1.576730c490bfcp-26,
     0x1.19c442449e0e4p-33, 0x1.577ca8a2eb70ap-41, 0x1.434824c34603ep-49,
     0x1.e3fa6001aa4dap-58, 0x1.26fda85f5b1f9p-66, 0x1.2a8ebf7add440p-75,
     0x1.fc43b048e290ap-85, 0x1.7add1e581ce1cp-94, 0x1.98e636164a806p-104,
     0x1.8d1c5ff8f7f98p-113},
    /* order 1 for x <= 8, to 2^-61 */
    {0x1.0000000000000p-1, 0x1.0000000000000p-4, 0x1.5555555555555p-9,
     0x1.c71c71c71c735p-15, 0x1.6c16c16c168eep-21, 0x1.845c8a0cebe11p-28,
     0x1.27e4fb76fe669p-35, 0x1.522a4404c30b6p-43, 0x1.2c9757d792b0ep-51,
     0x1.ab8203f600857p-60, 0x1.f174cf187c8a9p-69, 0x1.e27a4fb649943p-78,
     0x1.8affa45c9b479p-87, 0x1.1b677e1e1b207p-96, 0x1.2a846e5b5ac21p-106,
     0x1.13c8e00e37f8dp-115},
    /* order 1.5 for x <= 8, to 2^-62 */
    {0x1.1058377e2cee0p-2, 0x1.b3c058c9e17cdp-6, 0x1.f200657901b34p-11,
     0x1.271cade8e490bp-16, 0x1.ad40fcf5a9669p-23, 0x1.a6a663680e5a8p-30,
     0x1.2c8d137cca322p-37, 0x1.434826368d76cp-45, 0x1.103cc11dfb8ffp-53,
     0x1.70beb980c4329p-62, 0x1.9a6c92f8f7656p-71, 0x1.7e221a7fe3e0dp-80,
     0x1.2d556d19c7a87p-89, 0x1.a0cf225217501p-99, 0x1.aca1139a97e4cp-109,
     0x1.796e97535e899p-118},
    /* order 2 for x <= 8, to 2^-64 */
    {0x1.0000000000000p-3, 0x1.5555555555555p-7, 0x1.5555555555555p-12,
     0x1.6c16c16c16c1dp-18, 0x1.e573ac901e3ccp-25, 0x1.bbd77933526c0p-32,
     0x1.27e4fb7744231p-39, 0x1.2c9758e209dd7p-47, 0x1.e0f226caca12ap-56,
     0x1.36ea2af88390ep-64, 0x1.4ba38fc994da5p-73, 0x1.28e549a6902f4p-82,
     0x1.c39d19e73bd3ap-92, 0x1.2d782b2714a1bp-101, 0x1.2ed7e8eb10253p-111,
     0x1.fd0c13929ae8dp-121},
    /* order 2.5 for x <= 8, to 2^-65 */
    {0x1.b3c058c9e17cdp-5, 0x1.f200657901b34p-9, 0x1.baab04dd56d83p-14,
     0x1.ad40fcf5a98c2p-20, 0x1.0827fe2105d6cp-26, 0x1.c2d39d3bc8264p-34,
     0x1.1adf216692d0bp-41, 0x1.103cc1d93eb79p-49, 0x1.9ed67c0998221p-58,
     0x1.0084a9462a70dp-66, 0x1.06ac1f83e57a5p-75, 0x1.c4e166e99878dp-85,
     0x1.4ca103d0fac77p-94, 0x1.ad2b1633d7423p-104, 0x1.a54b4ccf9833fp-114,
     0x1.5284372bc6a70p-123},
    /* order 3 for x <= 8, to 2^-66 */
    {0x1.5555555555555p-6, 0x1.5555555555555p-10, 0x1.1111111111111p-15,
     0x1.e573ac901e577p-22, 0x1.1566abc011503p-28, 0x1.bbd77933508b6p-36,
     0x1.07046dbf77611p-43, 0x1.e0f227cb13f8ap-52, 0x1.5dc7624efbbc4p-60,
     0x1.9e8d8918e4643p-69, 0x1.982c1231d3113p-78, 0x1.534c3520fc0d3p-87,
     0x1.e1e0d9d9af9f1p-97, 0x1.2cc6c46a32fb7p-106, 0x1.20a0ac025a1f3p-116,
     0x1.bc25ff0d419afp-126},
    /* order 3.5 for x <= 8, to 2^-67 */
    {0x1.f200657901b34p-8, 0x1.baab04dd56d83p-12, 0x1.41f0bdb83f28ep-17,
     0x1.0827fe2105e00p-23, 0x1.19c442455b957p-30, 0x1.a84eb21a2496fp-38,
     0x1.dc6a5333a4bcap-46, 0x1.9ed67cb5948b3p-54, 0x1.20953512845bfp-62,
     0x1.4857df6677b5cp-71, 0x1.3750ee2eac53fp-80, 0x1.f3b728a4ba169p-90,
     0x1.577545e1fca34p-99, 0x1.9f4a29fcb85eap-109, 0x1.85b62b426b55bp-119,
     0x1.1f88862b5730bp-128},
    /* order 4 for x <= 8, to 2^-67 */
    {0x1.5555555555555p-9, 0x1.1111111111111p-13, 0x1.6c16c16c16c17p-19,
     0x1.1566abc011567p-25, 0x1.1566abc01153cp-32, 0x1.8a86a49f634afp-40,
     0x1.a4d3e2cc0a55fp-48, 0x1.5dc762c04340ap-56, 0x1.d25f2df6e7e5cp-65,
     0x1.fe3806d5cd732p-74, 0x1.d27bbf77db522p-83, 0x1.69e88daf2c8a8p-92,
     0x1.e20045d056d67p-102, 0x1.1a8b36b4da6c1p-111, 0x1.035a755bf52f5p-121,
     0x1.6f8f929295a15p-131},
};

/* sqrt(x) e^-x I_n, in 1/x */
static const double I_FAR_FITS[][23] = {
    /* order 0 for x >= 8, to 2^-55 */
    {0x1.9884533d43650p-2, 0x1.9884533d452bfp-5, 0x1.cb94dd99f4700p-6,
     0x1.debb1b949778ep-6, 0x1.6e87d46bb6c51p-5, 0x1.70fef1e9a3477p-4,
     0x1.5bc9a8a95ab24p-2, -0x1.919ba8c1ca32cp+3, 0x1.05ea109a102c3p+10,
     -0x1.cc8bb7354cc10p+15, 0x1.2e02134100f68p+21, -0x1.2dde1db89f948p+26,
     0x1.d2f909816d8dap+30, -0x1.19df12b71772fp+35, 0x1.0a696ed9af306p+39,
     -0x1.89a5d4face447p+42, 0x1.c3a96860979a3p+45, -0x1.8d5c60a5d0cc7p+48,
     0x1.06805dd51ba8cp+51, -0x1.f7639dfbf66d0p+52, 0x1.4a760968fdc18p+54,
     -0x1.099cd88994d14p+55, 0x1.8a3c41b678873p+54},
    /* order 1 for x >= 8, to 2^-55 */
    {0x1.9884533d43651p-2, -0x1.32633e6df2fc6p-3, -0x1.7efc0e046469cp-5,
     -0x1.4f1c8ff127fd3p-5, -0x1.d7429ac00377fp-5, -0x1.c2bd9c908d3a3p-4,
     -0x1.9dab215f90ee7p-2, 0x1.cf6f6523baf44p+3, -0x1.270197a38f63ap+10,
     0x1.fe8bba53074d7p+15, -0x1.4afa8b11000f2p+21, 0x1.47ec8f62ea9e9p+26,
     -0x1.f7b5f447d79b0p+30, 0x1.2e4638647b95cp+35, -0x1.1c4836cf37e28p+39,
     0x1.a2413c96c2e6fp+42, -0x1.de1762c239184p+45, 0x1.a335068b9fd5cp+48,
     -0x1.141a1f9d9134ap+51, 0x1.08040387725ccp+53, -0x1.59c7774214a59p+54,
     0x1.154b29ac807bap+55, -0x1.9ab6427ff2d22p+54},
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

/* x M_n^2 = level + P/Q, in x^2 */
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

/* x (theta_n - x + (2n + 1) pi/4) = level + P/Q, in x^2 */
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
