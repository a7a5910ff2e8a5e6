/* Written by generate.py; `make tables` writes it again. */
/* clang-format off */
#define WORD_BITS 53
#define GOAL_BITS 55
enum { EXP_TERMS = 6, SINE_TERMS = 8 };
static const coefficient PI = 0x1.921fb54442d18p+1;
static const coefficient HALF_PI = 0x1.921fb54442d18p+0;
static const coefficient TWO_PI = 0x1.921fb54442d18p+2;
static const coefficient EULER = 0x1.2788cfc6fb619p-1;
static const coefficient INVERSE_PI = 0x1.45f306dc9c883p-2;
static const coefficient LN2_HEAD = 0x1.62e42ff000000p-1;
static const coefficient LN2_TAIL = -0x1.718432a1b0e26p-35;

/* 1/k! */
static const coefficient INVERSE_FACTORIALS[] = {
    0x1.0000000000000p+0, 0x1.0000000000000p+0, 0x1.0000000000000p-1, 0x1.5555555555555p-3,
    0x1.5555555555555p-5, 0x1.1111111111111p-7, 0x1.6c16c16c16c17p-10, 0x1.a01a01a01a01ap-13,
    0x1.a01a01a01a01ap-16, 0x1.71de3a556c734p-19, 0x1.27e4fb7789f5cp-22, 0x1.ae64567f544e4p-26,
    0x1.1eed8eff8d898p-29, 0x1.6124613a86d09p-33, 0x1.93974a8c07c9dp-37, 0x1.ae7f3e733b81fp-41,
    0x1.ae7f3e733b81fp-45, 0x1.952c77030ad4ap-49,
};

/* 1/Gamma(1 + a) in powers of a */
static const coefficient RECIPROCAL_GAMMA[] = {
    0x1.0000000000000p+0, 0x1.2788cfc6fb619p-1, -0x1.4fcf4026afa2ep-1, -0x1.5815e8fa27048p-5,
    0x1.5512320b43fbep-3, -0x1.59af103c34092p-5, -0x1.3b4af28483e21p-7, 0x1.d919c527f60b2p-8,
    -0x1.317112ce3a2a8p-10, -0x1.c364fe6f1563dp-13, 0x1.0c8a78cd9f9d2p-13, -0x1.51ce8af47eabep-16,
    -0x1.4fad41fc34fbbp-20, 0x1.302509dbc0de3p-20, -0x1.b9986666c225dp-23, 0x1.a44b7ba22d629p-28,
    0x1.57bc3fc384334p-28, -0x1.44b4cedca388fp-30, 0x1.cae7675c18607p-34, 0x1.11d065bfaf067p-37,
    -0x1.0423bac8ca3fbp-38, 0x1.1f20151323cd0p-41, -0x1.72cb88ea5ae6ep-46, -0x1.815f72a05f16fp-48,
};

/* 1/3, 1/5, ...: enough for atanh t, where |t| <= 1/31 */
static const coefficient INVERSE_ODDS[] = {
    0x1.5555555555555p-2, 0x1.999999999999ap-3, 0x1.2492492492492p-3, 0x1.c71c71c71c71cp-4,
    0x1.745d1745d1746p-4, 0x1.3b13b13b13b14p-4,
};

/* B_2k / (2k (2k - 1)) for k = 1, 2, ...: log Gamma's series in 1/x, 1/x^3, ... */
static const coefficient STIRLING[] = {
    0x1.5555555555555p-4, -0x1.6c16c16c16c17p-9, 0x1.a01a01a01a01ap-11, -0x1.3813813813814p-11,
    0x1.b951e2b18ff23p-11, -0x1.f6ab0d9993c7dp-10, 0x1.a41a41a41a41ap-8,
};

/* Row k holds the coefficients of p^k, p^(k+2), ..., p^(3k) in U_k(p) */
static const coefficient DEBYE_COEFFICIENTS[] = {
    0x1.0000000000000p+0, 0x1.0000000000000p-3, -0x1.aaaaaaaaaaaabp-3, 0x1.2000000000000p-4,
    -0x1.9aaaaaaaaaaabp-2, 0x1.5638e38e38e39p-2, 0x1.2c00000000000p-4, -0x1.c84cccccccccdp-1,
    0x1.d8b1c71c71c72p+0, -0x1.069ba781948b1p+0, 0x1.cb60000000000p-4, -0x1.2e9a666666666p+1,
    0x1.1940800000000p+3, -0x1.669fc3f35ba78p+3, 0x1.2ada78a021b64p+2, 0x1.d11e000000000p-3,
    -0x1.d79a53a83a83bp+2, 0x1.5447ad6c16c17p+5, -0x1.6f45e11c71c72p+6, 0x1.528b7ca566307p+6,
    -0x1.c364a631dd95fp+4, 0x1.251ee80000000p-1, -0x1.a7dce636db6dbp+4, 0x1.b4618ac15dc91p+7,
    -0x1.5dca313ad82d8p+9, 0x1.08ff639300000p+10, -0x1.7ea050e044d42p+9, 0x1.a923e815a1cf4p+7,
    0x1.ba4c598000000p+0, -0x1.b05d1a13b6db7p+6, 0x1.2c39c95483d71p+10, -0x1.4b9a5a063f1c7p+12,
    0x1.6c3b258dcc4bep+13, -0x1.a8946669c5f9bp+13, 0x1.f7db8e0e6ff83p+12, -0x1.dfdd4a56e48aep+10,
    0x1.84bd1aa980000p+2, -0x1.edea5169e2492p+8, 0x1.bc583a953f412p+12, -0x1.41d14f581555cp+15,
    0x1.dd58770920853p+16, -0x1.8d4416b11fe98p+17, 0x1.7811802863395p+17, -0x1.7ad4992fff6c7p+16,
    0x1.3bb12a52aa2fbp+14, 0x1.8616a64f6c000p+4, -0x1.387a934e97623p+11, 0x1.614589b7ecd85p+15,
    -0x1.43df4b09fcb1fp+18, 0x1.35a8d45f867f0p+20, -0x1.5773d9d00c99dp+21, 0x1.cb623a6199ae4p+21,
    -0x1.6df7ff592a81cp+21, 0x1.404139d5a8d89p+20, -0x1.da73980d20117p+17, 0x1.b8118d37ff700p+6,
    -0x1.b1f0b7d0cbfb1p+13, 0x1.2cf699e52c822p+18, -0x1.540a91065230fp+21, 0x1.958a7e55353d9p+23,
    -0x1.1e9d645493e4cp+25, 0x1.fa2b20232a522p+25, -0x1.1ab04f0d89c04p+26, 0x1.84bccd3f0fa29p+25,
    -0x1.2cb3c31e51931p+24, 0x1.90efaed3176ecp+21, 0x1.13aafea4e5774p+9, -0x1.48256f009b97ep+16,
    0x1.11e5c16c629afp+21, -0x1.7571ceb9ca037p+24, 0x1.0ef6a77985642p+27, -0x1.d8ead78466863p+28,
    0x1.07e453034ac45p+30, -0x1.827ee7a06eeffp+30, 0x1.7268078e48462p+30, -0x1.bff876bd73df6p+29,
    0x1.367d9d22f8e58p+28, -0x1.785a32d50ea99p+25, 0x1.7bc2e57729724p+11, -0x1.0c7a4a7b78e16p+19,
    0x1.096da38dd1835p+24, -0x1.ad5adfbc76170p+27, 0x1.73c2e3e3845c1p+30, -0x1.8733ea609e897p+32,
    0x1.0b89e3d8c9f56p+34, -0x1.ec227ad1733f1p+34, 0x1.338fb49d78209p+35, -0x1.0207616f8514bp+35,
    0x1.1679daa552eedp+34, -0x1.5dab67540d45ep+32, 0x1.84858f40f24dap+29, 0x1.1d47059b0d98ap+14,
    -0x1.d8a2cb8a63829p+21, 0x1.110d4e9701237p+27, -0x1.0258a06e72954p+31, 0x1.06c7289bb5702p+34,
    -0x1.475491eb205f5p+36, 0x1.0c20dd26c89a3p+38, -0x1.2c857cd0fac0cp+39, 0x1.d575cfc9e2c3ap+39,
    -0x1.ff7885a2e2725p+39, 0x1.7d7a79bfd9279p+39, -0x1.73aff169e1ddbp+38, 0x1.aa8a07524069bp+36,
    -0x1.b579e01fd909fp+33, 0x1.d0366d1f2a1fcp+16, -0x1.bd61241f49dd0p+24, 0x1.294f68360d03fp+30,
    -0x1.452fdce361dedp+34, 0x1.7f8bafc20347bp+37, -0x1.16981c00442e8p+40, 0x1.0c7ef86c5c487p+42,
    -0x1.6692d03f4fc93p+43, 0x1.53c36f1e925d7p+44, -0x1.ccd1190f05129p+44, 0x1.bcc7f72fa3f52p+44,
    -0x1.2a8f68053f670p+44, 0x1.091de1749afccp+43, -0x1.18214409fe408p+41, 0x1.0aca592e16b75p+38,
    0x1.96ab69ba805e8p+19, -0x1.bf624170b648dp+27, 0x1.55b4c489b95fdp+33, -0x1.abb30c9d41f8cp+37,
    0x1.214acc7d910afp+41, -0x1.e4231a32338f6p+43, 0x1.0e915e49881c9p+46, -0x1.a71b10ac0f97ep+47,
    0x1.dbb73479600cap+48, -0x1.85ed9a23ccb78p+49, 0x1.d30151d4d5254p+49, -0x1.947f1290b1214p+49,
    0x1.ed9e6cefe60bcp+48, -0x1.92a1f52c0b7a6p+47, 0x1.8a317a4459106p+45, -0x1.5e64de75a4806p+42,
    0x1.7da65df946f8bp+22, -0x1.dd3ad540c4610p+30, 0x1.9d7f5fdd32dd4p+36, -0x1.258c4c70506d6p+41,
    0x1.c337b3c824076p+44, -0x1.ae77ec0689828p+47, 0x1.13bb05a2903aep+50, -0x1.f1df281e71adfp+51,
    0x1.4678cb08b74acp+53, -0x1.3c7354c38a71ap+54, 0x1.c8b65d444fac0p+54, -0x1.e986473674e26p+54,
    0x1.80787763a0616p+54, -0x1.ae03f99bb5229p+53, 0x1.44560eec11e37p+52, -0x1.27d0e84f1180ep+50,
    0x1.ed06d883c7d6cp+46, 0x1.7e002ac418369p+25, -0x1.0d62f0182a1dbp+34, 0x1.06cc4ec342dfcp+40,
    -0x1.a4062c9f3b6c3p+44, 0x1.6bd69bc1a45c4p+48, -0x1.88436f58b2301p+51, 0x1.1d2164f816f87p+54,
    -0x1.25d7cfff31619p+56, 0x1.bb6299640b50dp+57, -0x1.f3b7a856e204cp+58, 0x1.a93af4ed25720p+59,
    -0x1.11eab4c8bb84ap+60, 0x1.099c0c1b7092fp+60, -0x1.7d964d45c558cp+59, 0x1.89e3930b3b6e8p+58,
    -0x1.1446c7ccdc56fp+57, 0x1.d7b29319145e6p+54, -0x1.71f57863fbe5ap+51, 0x1.9635110813867p+28,
    -0x1.40e70cc9eacddp+37, 0x1.5e1f58f95e662p+43, -0x1.38d5a9cde4a3fp+48, 0x1.2f440644dfd67p+52,
    -0x1.6ead1e20cc175p+55, 0x1.2be8ba9dc1b64p+58, -0x1.5d6b4678505fbp+60, 0x1.2bebc10ef5bc7p+62,
    -0x1.83c4878e30c56p+63, 0x1.7ea65ea189174p+64, -0x1.21f77db77fbbap+65, 0x1.5139ecd0f2bf0p+65,
    -0x1.2a7afa9c2e24ap+65, 0x1.8b08bfba4d477p+64, -0x1.7a91e93284aa2p+63, 0x1.f04ac0bdb47ffp+61,
    -0x1.8e2ceacc35af1p+59, 0x1.26f1dd54e5654p+56, 0x1.c951379875fb6p+31, -0x1.92432f1640ffep+40,
    0x1.e7f0ddd514f99p+46, -0x1.e486a604f2a25p+51, 0x1.052efdb460871p+56, -0x1.5fcabf1c85fe0p+59,
    0x1.416740a162443p+62, -0x1.a3e1b7ea9b142p+64, 0x1.962f67888d9bbp+66, -0x1.29e7ea4918b24p+68,
    0x1.5064b96eb6032p+69, -0x1.26f27a4316c27p+70, 0x1.92b241399befbp+70, -0x1.aaaea9f0d29a0p+70,
    0x1.5b4fa5dca4bb1p+70, -0x1.aa112d6e4d78fp+69, 0x1.7d0394b450fcep+68, -0x1.d4cc390208d15p+66,
    0x1.62c4df598a6cap+64, -0x1.f1ebe423d8bc6p+60, 0x1.0fb5f454e2191p+35, -0x1.08a8d4b11ef0ap+44,
    0x1.630057a48c64dp+50, -0x1.85a9fd79ea560p+55, 0x1.d097ffcf01792p+59, -0x1.5a7e07d3b7f63p+63,
    0x1.5f57d2a213933p+66, -0x1.ff081c2fa6eb8p+68, 0x1.145be209a042cp+71, -0x1.c7af841b3594bp+72,
    0x1.2335722245c9fp+74, -0x1.238d12978451ep+75, 0x1.cbadc5639b313p+75, -0x1.1d63cfad68c82p+76,
    0x1.15a27de842b38p+76, -0x1.a2500f17c7e10p+75, 0x1.de3135b7f089ep+74, -0x1.90d2955b24c59p+73,
    0x1.d09cdc05b931dp+71, -0x1.4cb7b02234036p+69, 0x1.bb9f9582f0048p+65, 0x1.53d7328c73eefp+38,
    -0x1.6cc07368b25e4p+47, 0x1.0d361fe641356p+54, -0x1.450d190b38c5ap+59, 0x1.aa77120ebc78dp+63,
    -0x1.5e5e2ff1360e0p+67, 0x1.8815029dd4018p+70, -0x1.3b826f6a04548p+73, 0x1.7ae6a5faa7221p+75,
    -0x1.5c67744c88de4p+77, 0x1.f374e79601349p+78, -0x1.1a6cfde23c054p+80, 0x1.fb86a7f9be001p+80,
    -0x1.6b41ff0a64334p+81, 0x1.9d7c6547fb723p+81, -0x1.73c0764be5ee5p+81, 0x1.049f41920852ap+81,
    -0x1.16e7f82886b93p+80, 0x1.b7f930bf72ed1p+78, -0x1.e213a7129711dp+76, 0x1.47a08b5b03625p+74,
    -0x1.a008d177a2c60p+70,
};

/* From each border on, this many terms leave an error under 2^-55. */
typedef struct {
    double border;
    int terms;
} tier;

/* By |z|; the last holds as far as the series' own border */
static const tier SERIES_TIERS[] = {
    {0, 4}, {0.03125, 7}, {0.5, 11},
};
enum { MOST_SERIES_TERMS = 11 };

/* By |z| / max(LARGE_Z_RADIUS, LARGE_Z_PER_SQUARED_ORDER nu^2); odd counts */
static const tier LARGE_Z_TIERS[] = {
    {1, 27}, {1.5, 17}, {3, 11}, {12, 9},
};
enum { MOST_LARGE_Z_TERMS = 27 };

/* By g = |s|^3 / (nu^2 + |z|^2); odd counts */
static const tier DEBYE_TIERS[] = {
    {32, 21}, {42, 17}, {64, 13}, {128, 9}, {400, 7}, {2500, 5},
};
enum { MOST_DEBYE_TERMS = 21 };

/* By |z| + Re z: the degree of a rational form, or the steps of Miller's algorithm */
static const tier MIDDLE_TIERS[] = {
    {1.5, 17}, {4, 12}, {10, 9},
};
enum { MOST_MIDDLE_TERMS = 17 };
#define EACH_DEBYE_TIER(call) call(21) call(17) call(13) call(9) call(7) call(5)

/* Hankel's series serves beyond this modulus */
#define LARGE_Z_RADIUS 20

/* and beyond this multiple of nu^2 */
#define LARGE_Z_PER_SQUARED_ORDER 1

/* Below this order, recurrence reaches K sooner than Debye's series */
#define DEBYE_LEAST_ORDER_FOR_K 12

/* From this modulus on, a recurrence may start from Debye's values */
#define TURNING_RADIUS 256

/* I/K is negligible this many times |z|^(1/3) orders beyond |z| */
#define AIRY_SCALES_TO_VANISH 7.5

/* and this many more, which matter for small z */
#define EXTRA_ORDERS 2

/* Stirling's series serves from this argument on */
#define STIRLING_BORDER 16

static const double HALF_PI_TAIL = 0x1.1a62633145c07p-54;
static const double SHORT_HALF_PI_HEAD = 0x1.921fb54443000p+0;
static const double SHORT_HALF_PI_TAIL = -0x1.73dcb3b399d74p-43;

/* log(1 + j/16)/2 */
static const double HALF_LOG_HEADS[] = {
    0x0.0p+0, 0x1.f0a30c0100000p-6, 0x1.e27076e2a0000p-5, 0x1.5ff3070a80000p-4,
    0x1.c8ff7c79b0000p-4, 0x1.1675cabab8000p-3, 0x1.4618bc21c8000p-3, 0x1.739d7f6bc0000p-3,
    0x1.9f323ecbf8000p-3, 0x1.c8ff7c79a8000p-3, 0x1.f128f5faf0000p-3, 0x1.0be72e4254000p-2,
    0x1.1e85f5e704000p-2, 0x1.307d7334f0000p-2, 0x1.41d8fe8468000p-2, 0x1.52a2d265bc000p-2,
};

/* The rest of each */
static const double HALF_LOG_TAILS[] = {
    0x0.0p+0, 0x1.62a6617cc9717p-42, 0x1.e5cbd3d50fffcp-42, -0x1.b0b0de3077d7ep-42,
    -0x1.97794f689f843p-42, 0x1.30701ce63eab9p-42, -0x1.09ec17a426426p-42, -0x1.7fcb18ed9d603p-42,
    0x1.84bf2b68d766fp-43, 0x1.a21ac25d81ef3p-43, 0x1.bb2cd720ec44cp-45, -0x1.57d49676844ccp-42,
    0x1.a07bd8b34be7cp-47, 0x1.0be1fb590a1f5p-42, -0x1.aa33736867a17p-43, 0x1.6abb9df22bc57p-44,
};

/* atan(j/16) */
static const double ATAN_HEADS[] = {
    0x0.0p+0, 0x1.ff55bb72c0000p-5, 0x1.fd5ba9aac0000p-4, 0x1.7b97b4bce8000p-3,
    0x1.f5b75f92c8000p-3, 0x1.3627737080000p-2, 0x1.6f61941e4c000p-2, 0x1.a64eec3cc4000p-2,
    0x1.dac670561c000p-2, 0x1.0657e94db4000p-1, 0x1.1e00babdf0000p-1, 0x1.345f01cce4000p-1,
    0x1.4978fa326a000p-1, 0x1.5d5898716a000p-1, 0x1.700a7c5784000p-1, 0x1.819d0b7158000p-1,
};

/* The rest of each */
static const double ATAN_TAILS[] = {
    0x0.0p+0, 0x1.fbd38db2c9e4bp-42, 0x1.7b6e32c89798ap-43, -0x1.27eecb84f4b07p-42,
    0x1.bac55b71e7bd8p-48, -0x1.43432c74a896dp-42, 0x1.ef08e71546424p-42, -0x1.c034937b06d43p-42,
    -0x1.2c25d480ddd0ap-44, -0x1.e60756d257d8dp-42, -0x1.4c0c946f943d3p-45, -0x1.08977ef7641c7p-42,
    -0x1.1edb7ccaf01abp-45, -0x1.39fbff5c6d0e8p-43, 0x1.8cf39e596d2a9p-43, 0x1.49990227758b1p-42,
};
