/* Written by any_order_fits.py; `make tables` writes it again. */
#ifndef BK_ANY_ORDER_TABLES_H
#define BK_ANY_ORDER_TABLES_H
/* clang-format off */
#define ANY_K_BORDER 0.5
static const int ANY_K_SERIES_DEGREES[] = {14, 14, 13, 11, 10, 7, 5, 3};

/* E and O of K_alpha = E sinh(alpha L)/alpha + O cosh(alpha L), for L = -log x */
static const double ANY_K_SERIES_FITS[][30] = {
    /* x^0 for x <= 0.5, to 2^-56 */
    {0x1.0000000000000p+0, 0x1.dadb014541eb1p-4, 0x1.a88b35e14019ep-1,
     -0x1.3865de38aa222p-2, 0x1.22c2623140b28p-1, -0x1.e016590049b5fp-2,
     0x1.038186109c3f3p-1, -0x1.fc69e4a5fe5ddp-2, 0x1.001801a4b2278p-1,
     -0x1.ff95bca10f686p-2, 0x1.ffe968f38e248p-2, -0x1.ffedbadd97fc0p-2,
     0x1.fffefce1828cdp-2, -0x1.000140a8d3447p-1, 0x1.ff93a60139961p-2,
     -0x1.ff94a1d4cd7fcp-2, 0x1.025c1668a5e88p-1, -0x1.025c36583a042p-1,
     0x1.d9c8999016d93p-2, -0x1.d9c8a98ed7fa9p-2, 0x1.6e34455142741p-1,
     -0x1.6e3447514457fp-1, -0x1.7c5588bab5fabp-2, 0x1.7c5587bb1f623p-2,
     0x1.715cfd4eb2094p+1, -0x1.715cfd56d7fa9p+1, -0x1.c97480d3cb336p+1,
     0x1.c97480d213c27p+1, 0x1.02cbb1e4d1c61p+2, -0x1.02cbb1e539451p+2},
    /* x^2 for x <= 0.5, to 2^-57 */
    {0x1.0000000000000p-2, 0x1.1dadb014541ebp-2, 0x1.f1f34b04f41dcp-2,
     0x1.a3d9d376c9953p-2, 0x1.1a9d8247bcf8ap-1, 0x1.bd356e4f6783bp-2,
     0x1.1f7b18a8365e4p-1, 0x1.bfdbb826ed251p-2, 0x1.1ff3dd5b01017p-1,
     0x1.c0024b8dbe28cp-2, 0x1.1ffe32f08c315p-1, 0x1.c000f729b263ap-2,
     0x1.20035ae30ea4ap-1, 0x1.c0061571b3a71p-2, 0x1.1fc415e3883f5p-1,
     0x1.bfa30351dd1ebp-2, 0x1.22a7dbce23f5ap-1, 0x1.c4219c702ae93p-2,
     0x1.0a80e70ae5706p-1, 0x1.9e8fa3b214e21p-2, 0x1.9bfad2261f3ecp-1,
     0x1.406dc051ce28cp-1, -0x1.abe037bd91faep-2, -0x1.4ccad5ceca225p-2,
     0x1.9f889d0982049p+1, 0x1.43315db3cc05fp+1, -0x1.01518875588c7p+2,
     -0x1.9045f0b62c283p+1, 0x1.23252822439ccp+2, 0x1.c4e47751ea96fp+1},
    /* x^4 for x <= 0.5, to 2^-57 */
    {0x1.ffffffffffff8p-7, 0x1.9dadb014541e7p-6, 0x1.606511878fe65p-5,
     0x1.821f727f2d184p-5, 0x1.dbad3b868285dp-5, 0x1.cc7154ea99b87p-5,
     0x1.02d9e1b834f52p-4, 0x1.e2c7bdeffffd1p-5, 0x1.08abd592ec247p-4,
     0x1.e8acf3cd68fafp-5, 0x1.0a2b677ad33bap-4, 0x1.ea2cd3a89e116p-5,
     0x1.0a76e70d63cf3p-4, 0x1.ea66885f5679dp-5, 0x1.0baf44d8fb245p-4,
     0x1.ec90f431142eap-5, 0x1.00bfea379fc4ep-4, 0x1.d86d0ee785151p-5,
     0x1.4be689c0bb7adp-4, 0x1.31596d4a0074fp-4, -0x1.dcb8a29b51757p-8,
     -0x1.b69489b443eb6p-8, 0x1.238944592321cp-2, 0x1.0c369be65db7ap-2,
     -0x1.6323a87275b2dp-2, -0x1.46ba6795b8658p-2, 0x1.d4b75da45a458p-2,
     0x1.af380e8db70c2p-2},
    /* x^6 for x <= 0.5, to 2^-56 */
    {0x1.c71c71c71bedfp-12, 0x1.bb90e85debb62p-11, 0x1.832ae0fa7f468p-10,
     0x1.d846b0c4e5e5dp-10, 0x1.221fe2609d479p-9, 0x1.2d59711234b9bp-9,
     0x1.4a8a364cc7289p-9, 0x1.44bfc5350726dp-9, 0x1.57811d6a12616p-9,
     0x1.4baf6d70df330p-9, 0x1.5b593133cb0e5p-9, 0x1.4dc169b95e14dp-9,
     0x1.5970f26031379p-9, 0x1.4b7dddabeab13p-9, 0x1.74a8790b791b6p-9,
     0x1.657c4bfffc1f9p-9, 0x1.96a3f928588eep-10, 0x1.860fe0cad22f7p-10,
     0x1.c5497a74139e0p-8, 0x1.b2c966665d1f6p-8, -0x1.d8f7eb6184613p-8,
     -0x1.c5a9cfc9187f7p-8, 0x1.d0bf75bb21c30p-7, 0x1.bdc7552e6a25bp-7},
    /* x^8 for x <= 0.5, to 2^-59 */
    {0x1.c71c71c725ecdp-18, 0x1.f4747696d4232p-17, 0x1.c1b96fc403542p-16,
     0x1.245a86577fa25p-15, 0x1.6b3686da0dfe8p-15, 0x1.882714ecc86aep-15,
     0x1.ac9348cafe0ccp-15, 0x1.afe412b1fbf23p-15, 0x1.c3904f7f406bdp-15,
     0x1.bca3ff9f4cecap-15, 0x1.c8e6eafc8bfdfp-15, 0x1.bec8d763dc708p-15,
     0x1.dbb8ee9b2c9f5p-15, 0x1.d047ebfb95761p-15, 0x1.5e94e972f6d21p-15,
     0x1.5600d04b08dabp-15, 0x1.da6209d447452p-14, 0x1.ceae000f437e8p-14,
     -0x1.9a3a90c51804ap-14, -0x1.9018ecd72211ap-14, 0x1.0b689de40ccd9p-12,
     0x1.04ce62e05323dp-12},
    /* x^10 for x <= 0.5, to 2^-56 */
    {0x1.23456739b64afp-24, 0x1.5d6b138986bc8p-23, 0x1.42c4194d17687p-22,
     0x1.b6c42b9d49da2p-22, 0x1.144f0ce205820p-21, 0x1.323877bff46dfp-21,
     0x1.50479f5c73c45p-21, 0x1.583f943ef49adp-21, 0x1.5a8f81919be97p-21,
     0x1.592429befd462p-21, 0x1.c5131810ab306p-21, 0x1.becf42722eb59p-21,
     -0x1.549e3de73c4cap-26, -0x1.44ecb20777514p-26, 0x1.1923c307b9f57p-19,
     0x1.14851964adf15p-19},
    /* x^12 for x <= 0.5, to 2^-57 */
    {0x1.02e81b8af24e5p-31, 0x1.4c2b4e9ffc9b5p-30, 0x1.3aa6c486f1834p-29,
     0x1.ba830533c4a4dp-29, 0x1.18fc0400a1894p-28, 0x1.3dcd63d0a79b2p-28,
     0x1.77d3a2b65e141p-28, 0x1.84024f70c7717p-28, 0x1.9da2974c5c2cbp-29,
     0x1.a38415bcf536dp-29, 0x1.c371752725cf0p-27, 0x1.bf15288b614f6p-27},
    /* x^14 for x <= 0.5, to 2^-58 */
    {0x1.51e153fb3ff92p-39, 0x1.c9ddc4c0b71adp-38, 0x1.c426fa96e98c5p-37,
     0x1.44e97fa7ed80cp-36, 0x1.4fe299480d9d4p-36, 0x1.8d3afa0af6590p-36,
     0x1.e3582f6a5749ap-35, 0x1.efd7fc4d5f38ap-35},
};

/* P and Q of the seed's excess for x >= 0.5, to 2^-56 */
static const double ANY_K_EXCESS_FITS[][8] = {
    {0x1.7ae1d50249c9ap-6, 0x1.e2ab7c5268861p-9, 0x1.04d033a2ce175p-6,
     -0x1.d8ff35e3b4e9fp-9, 0x1.db150b1892e08p-8, 0x1.3a20feba926d6p-10,
     0x1.ad1402e7d7926p-11, -0x1.2f9413290c81ap-13},
    {0x1.b8232b8f83c85p+0, 0x1.9d76b97e768c5p-2, 0x1.6be98d4c04efdp-1,
     -0x1.9eec17e10e8fbp-3, 0x1.4b4907657b541p-3, 0x1.2995b3938f31fp-5,
     0x1.40f6eb77b2f1ap-7, -0x1.351edc0dbe8fep-9},
    {0x1.b56836ee90298p+4, 0x1.30485f4ba66b7p+3, 0x1.ac0c7afc8af59p+2,
     -0x1.87eaa2a6380e2p+1, 0x1.c6daedb9d11ddp-1, 0x1.6ca8463e47256p-2,
     0x1.ebbf52acef7b7p-6, -0x1.f339a9ed21f55p-7},
    {0x1.366e7e5796c29p+7, 0x1.447b17bbf9167p+6, 0x1.61061fafc0d49p+4,
     -0x1.2196420590dcfp+4, 0x1.c63458eabc2d8p+0, 0x1.70d480e80ad2ep+0,
     0x1.0df474f416571p-5, -0x1.4e4ad75e01edep-5},
    {0x1.85fa5d4721e35p+8, 0x1.3863e49b746dap+8, 0x1.ee038b7dbcd6dp+4,
     -0x1.8bf857c1e596ap+5, 0x1.821c6178a0ed3p+0, 0x1.5c622334024a8p+1,
     0x1.d62cd667df111p-7, -0x1.a506e9eedde18p-5},
    {0x1.e3022d18bf8fcp+8, 0x1.3029daadd7ddep+9, 0x1.3c8c6f0e80981p+4,
     -0x1.112283e26dd0cp+6, 0x1.25aa1898546dbp-1, 0x1.4664f867cdf44p+1,
     0x1.1797cf3a81ab5p-9, -0x1.f78153f0ac23ep-6},
    {0x1.35d5560692044p+8, 0x1.3dc00de19be31p+9, 0x1.72ecb02d9a897p+2,
     -0x1.8a94ad61073aap+5, 0x1.7a267c28a7eedp-4, 0x1.304451537a0d7p+0,
     0x1.37e65cd71c824p-14, -0x1.0462365d2126dp-7},
    {0x1.9bcd75568eccdp+6, 0x1.6bb3bae5e72a4p+8, 0x1.6449c81813098p-1,
     -0x1.28325a971e88dp+4, 0x1.5020b8dfaefaap-8, 0x1.0717816f6aaa9p-2,
     0x1.bf00099709ef1p-17, -0x1.79a7528e66ffcp-11},
    {0x1.08945182abdeep+4, 0x1.bfee50cd04420p+6, 0x1.70bbe75495860p-6,
     -0x1.ad2208484e1e0p+1, 0x1.4032d5be325a5p-13, 0x1.4e96c509ecab1p-6,
     -0x1.2c62d6fcbf8bbp-25, -0x1.a14dafa722d0fp-16},
    {0x1.0000000000000p+0, 0x1.11945182ab52fp+4, 0x0.0p+0,
     -0x1.d1e88314fe3e2p-3, 0x0.0p+0, 0x1.4032cb60eab1bp-13,
     0x0.0p+0, -0x1.2a6b6c2b2533ap-25},
};

/* P and Q of the seed's t for x >= 0.5, to 2^-58 */
static const double ANY_K_T_FITS[][8] = {
    {0x1.3bdb709706090p-3, 0x1.da9fed7d55d6dp-5, 0x1.1dfebdf3ce988p-2,
     0x1.a632339d45d06p-3, 0x1.2dfd906fe9591p-4, 0x1.bc80b21f4c800p-4,
     0x1.0591c24dc3d93p-9, 0x1.35043af288b8cp-7},
    {0x1.f2984f2b893bap+2, 0x1.ea3a6088c374ap+1, 0x1.9fe87da24761cp+2,
     0x1.9f27227e60ca2p+2, 0x1.96b4592ffa5d3p-1, 0x1.b01553293f898p+0,
     0x1.f62c73837dd02p-8, 0x1.067e0948e2063p-4},
    {0x1.72077de77c1abp+6, 0x1.dfd8034d76df6p+5, 0x1.42deec2937cdep+5,
     0x1.b5919a3c0813ep+5, 0x1.361b79970b573p+1, 0x1.dc72af4c1113dp+2,
     0x1.5017e77fcbd8cp-7, 0x1.0a9b46f864941p-3},
    {0x1.9de49dc5eadd0p+8, 0x1.6b0a75c304769p+8, 0x1.86925eb2c223ep+6,
     0x1.6f72020ebe5d0p+7, 0x1.77a9dfae0d738p+1, 0x1.a489c63fbbc1ep+3,
     0x1.aa93637a704abp-8, 0x1.c90c6050c4154p-4},
    {0x1.a7ba6d2ec6206p+9, 0x1.03c48cd102425p+10, 0x1.ac862432bcd5bp+6,
     0x1.21ab35bf76d62p+8, 0x1.9bfbd0491f5edp+0, 0x1.545b093480ecdp+3,
     0x1.113d6c248122fp-9, 0x1.77a839536302fp-5},
    {0x1.b56ee1f1783bfp+9, 0x1.85bcf1594da2fp+10, 0x1.c6891b86b9aeep+5,
     0x1.cf673c96b6589p+7, 0x1.a7dc916b9f996p-2, 0x1.0aa5a2816bc3dp+2,
     0x1.18fa202b11258p-12, 0x1.2568a7f831f1dp-7},
    {0x1.db6c36b3d938dp+8, 0x1.430a4c8b26abbp+10, 0x1.d3795e17c2014p+3,
     0x1.821a5b818283ap+6, 0x1.76452d33bb3fbp-5, 0x1.9220b927b6bb6p-1,
     -0x1.9d46549769d4cp-16, 0x1.139e0b177e2a0p-11},
    {0x1.0f149bbb845d4p+7, 0x1.2cbbc1b642f27p+9, 0x1.b0deb504c2da3p+0,
     0x1.47b5fd8a28e99p+4, 0x1.ac8d0e829d8c0p-11, 0x1.041559c202216p-4,
     -0x1.7d99920ecd0c6p-20, -0x1.179a2cf402223p-14},
    {0x1.2e1c915c081a3p+4, 0x1.33b82de756bbap+7, 0x1.14e7014b79e93p-4,
     0x1.011692699b1afp+1, -0x1.5730b330a7cbfp-13, 0x1.56c3694395c41p-11,
     0x1.067c26618357ep-24, -0x1.718384d6fd616p-20},
    {0x1.0000000000000p+0, 0x1.3e1c915c02f74p+4, 0x0.0p+0,
     0x1.14e70156e44c6p-4, 0x0.0p+0, -0x1.5730db57a3228p-13,
     0x0.0p+0, 0x1.07fd84e655b56p-24},
};

enum { I_EXACT_TERMS = 12 };

/* log(sqrt(2 pi) 12!) as a double-double */
static const double I_LOG_CONSTANT[] = {
    0x1.4e7f9a5182739p+4,
    0x1.db3da7a625570p-53,
};

#endif
