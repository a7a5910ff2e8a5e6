/* Written by generate.py; `make tables` writes it again. */
/* clang-format off */
#define WORD_BITS 256
#define GOAL_BITS 235
enum { EXP_TERMS = 22, SINE_TERMS = 26 };
static const coefficient PI = {0, 2, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1, 0x29024e088a67cc74, 0x020bbea63b139b22}};
static const coefficient HALF_PI = {0, 1, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1, 0x29024e088a67cc74, 0x020bbea63b139b22}};
static const coefficient TWO_PI = {0, 3, {0xc90fdaa22168c234, 0xc4c6628b80dc1cd1, 0x29024e088a67cc74, 0x020bbea63b139b22}};
static const coefficient EULER = {0, 0, {0x93c467e37db0c7a4, 0xd1be3f810152cb56, 0xa1cecc3af65cc019, 0x0c03df34709affbe}};
static const coefficient INVERSE_PI = {0, -1, {0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041, 0xfe5163abdebbc562}};
static const coefficient LN2_HEAD = {0, 0, {0xb17217f800000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000}};
static const coefficient LN2_TAIL = {1, -34, {0xb8c21950d871319f, 0xf0342542fc32f366, 0x359d2749d7cba291, 0xd1541750611e277e}};

/* 1/k! */
static const coefficient INVERSE_FACTORIALS[] = {
    {0, 1, {0x8000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000}},
    {0, 1, {0x8000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000}},
    {0, 0, {0x8000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000}},
    {0, -2, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}},
    {0, -4, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}},
    {0, -6, {0x8888888888888888, 0x8888888888888888, 0x8888888888888888, 0x8888888888888889}},
    {0, -9, {0xb60b60b60b60b60b, 0x60b60b60b60b60b6, 0x0b60b60b60b60b60, 0xb60b60b60b60b60b}},
    {0, -12, {0xd00d00d00d00d00d, 0x00d00d00d00d00d0, 0x0d00d00d00d00d00, 0xd00d00d00d00d00d}},
    {0, -15, {0xd00d00d00d00d00d, 0x00d00d00d00d00d0, 0x0d00d00d00d00d00, 0xd00d00d00d00d00d}},
    {0, -18, {0xb8ef1d2ab6399c7d, 0x560e4472800b8ef1, 0xd2ab6399c7d560e4, 0x472800b8ef1d2ab6}},
    {0, -21, {0x93f27dbbc4fae397, 0x780b69f5333c725b, 0x0eef82e16caab3e9, 0xd28666fa58e4222b}},
    {0, -25, {0xd7322b3faa271c7f, 0x3a3f25c1bee38f10, 0x15b9788db55562c8, 0x78094ff7c71d48f9}},
    {0, -28, {0x8f76c77fc6c4bdaa, 0x26d4c3d67f425f60, 0x0e7ba5b3ce38ec85, 0xa55b8aa52f68db51}},
    {0, -32, {0xb092309d43684be5, 0x1c198e91d7b4269d, 0x9babdfa238e39942, 0x06980d1a12f73550}},
    {0, -36, {0xc9cba54603e4e905, 0xd6f8a2efd1f27546, 0x68c46d4baebaf84b, 0x75400ef93a3f185b}},
    {0, -40, {0xd73f9f399dc0f88e, 0xc32b58774657f48f, 0x5eaf6383ed943c0c, 0x38ccdcc593768061}},
    {0, -44, {0xd73f9f399dc0f88e, 0xc32b58774657f48f, 0x5eaf6383ed943c0c, 0x38ccdcc593768061}},
    {0, -48, {0xca963b81856a5359, 0x3028cbbb8d7ff53b, 0xa468d621d08b83cf, 0x4484938cc7061e7a}},
    {0, -52, {0xb413c31dcbecbbdd, 0x8024435161554bc3, 0x3ccef73a807c0362, 0xe7924a443f21e233}},
    {0, -56, {0x97a4da340a0ab926, 0x50f61dbdcb3a5abf, 0x5ba0d03143c6bf7b, 0xb588aa546b0f0f54}},
    {0, -61, {0xf2a15d201011283d, 0x4e5695fc785d5dfe, 0xf9014d1b9fa46592, 0xbc0ddd53de7e7eec}},
    {0, -65, {0xb8dc77b6e7ab8c5f, 0x78a37e77372290c2, 0x43d03abfb695a2b8, 0xf0cd9c70a984f2fd}},
    {0, -69, {0x8671cb6dbfc294a2, 0x86485bf99c763abb, 0xd43a59459c0fbc29, 0x694fb797c11adf44}},
    {0, -74, {0xbb0da098b1c0cecb, 0xdc3826ebfb13cc26, 0xb7f82329322c272e, 0x7c42639b7bf8dd96}},
    {0, -79, {0xf96780cb97abbe65, 0x25a033e54ec51033, 0x9ff58436ed90343d, 0xfb032f79faa12772}},
    {0, -83, {0x9f9e66e8b2fd46a7, 0x22520cbbb7885c49, 0xfff94a60980a5edf, 0xfcced6b4777160ed}},
    {0, -88, {0xc4742fe35272cd1c, 0x790285d3580a4a33, 0xb132d1b1f63425ff, 0xfc124354443cc610}},
    {0, -93, {0xe8d58e16e6751905, 0x4d0c78aea13b9a50, 0x3a4f316a9f0e65ed, 0x04d34650e893e143}},
    {0, -97, {0x850c5131a842e9b9, 0xe2e28e1aa546a152, 0x6a7665617f75f119, 0xb99d4cc084e6c9dd}},
    {0, -102, {0x92cfcc5a1ac56bd5, 0xf1873bb378948eb3, 0x37aec824f693cc3f, 0xb2554bdd4333a0f4}},
    {0, -107, {0x9c9962823eb07306, 0x56f6a614c4e2ba58, 0xc3eda2498f8c9599, 0x46c161fd147b5659}},
    {0, -112, {0xa1a6973c1fade217, 0x0f7237d35fe1c89d, 0xb1796db749db7122, 0x598dd0811d668aaf}},
    {0, -117, {0xa1a6973c1fade217, 0x0f7237d35fe1c89d, 0xb1796db749db7122, 0x598dd0811d668aaf}},
    {0, -122, {0x9cc092a6e86a8da9, 0xc166ffd4ba113ea8, 0x6e092492b439a402, 0x475336cac72d21a2}},
    {0, -127, {0x9388118e07ebd09f, 0xc515a57ceb5b8644, 0x2b53e62fb8aeb87a, 0x9d7b7edcf7b20189}},
    {0, -132, {0x86e2ce38b6c8f941, 0x9e3fad3f0311d9d7, 0xed1981ffbecba15a, 0x29957b4daf43a9a2}},
    {0, -138, {0xefcc194861654958, 0x35c6895393adf50e, 0x1749caaa36bf57bc, 0xbbb4696da95bd83c}},
    {0, -143, {0xcf6468e4a742d7a6, 0x3c58ae1ec4e979fe, 0x5954939a2182e418, 0xd9b0c9e24d4883aa}},
    {0, -148, {0xaea565ce061d5748, 0x9e9b85276273c50c, 0x1554b230f3cc8a2f, 0xdfbd4bb118a8daaa}},
    {0, -153, {0x8f4ca24d25d66f00, 0x8223b575a61d5979, 0x81178ba4e24bee1a, 0x272bbad2f369b9fb}},
    {0, -159, {0xe5476a1509571800, 0xd0392255d6955bf5, 0x9b58df6e36dfe35d, 0x0b792aeb1f0f8ff8}},
    {0, -164, {0xb2f30e1ce812063f, 0x12e7e8d8d96e5442, 0xd0a9443d0b9c02a0, 0x08f46c6c951ee0c2}},
    {0, -169, {0x8857a93a986f41b6, 0x26c912ee5c84d27c, 0x0cb1ba162139e99e, 0x80ba3a3a593c18f5}},
    {0, -175, {0xcaeda292bf28916e, 0x5d72b6f79b901b83, 0x0cf0b5b5c64a49da, 0x0cfd5c9e49479643}},
    {0, -180, {0x93958d81ff63527e, 0xcf993f3fb6f47119, 0x7dc6559b78f035b5, 0xdae6cefec0ee3ebc}},
    {0, -186, {0xd1e5c39110323c70, 0x162f48e32655f62f, 0xa1d01ebafba546b2, 0xfe7015538f8bb9ef}},
    {0, -191, {0x9204027b2ca88316, 0x52372792e30425b1, 0xd4bd4d07a3ed68d5, 0x8f9be25063dba2bd}},
    {0, -197, {0xc6d4705093f5cdbc, 0x5a2a6c5b1472955f, 0x16cb4da85c7f3228, 0x40d44483412b1411}},
    {0, -202, {0x848da035b7f933d2, 0xe6c6f2e762f70e3f, 0x6487891ae854cc1a, 0xd5e2d85780c762b6}},
    {0, -208, {0xad21786ff5842eca, 0x51fea0870918e396, 0xb78c7461d6a30023, 0x0ce997f4e6e51337}},
    {0, -214, {0xdd9b7b70966bc102, 0xf85029a29b012350, 0x471a2e91b6933360, 0x108728e78df2041e}},
    {0, -219, {0x8b0c395fbdc119bb, 0x96c8e2e8896a2032, 0x5ecf2c4759757591, 0x9bf069fab36aad40}},
    {0, -225, {0xab22bcc49ac6470e, 0x436d660a81bdb179, 0x123a0f1cbcdf559f, 0x84d91ff97a5be8ec}},
    {0, -231, {0xcea7882c33a6fa07, 0x9036d229ab28afaa, 0x59a1e1f2667cc7ff, 0x6b49cfaad7607eb3}},
};

/* 1/Gamma(1 + a) in powers of a */
static const coefficient RECIPROCAL_GAMMA[] = {
    {0, 1, {0x8000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000}},
    {0, 0, {0x93c467e37db0c7a4, 0xd1be3f810152cb56, 0xa1cecc3af65cc019, 0x0c03df34709affbe}},
    {1, 0, {0xa7e7a01357d16e75, 0xc24856f3bd611d64, 0x8ed05db9d08fb45c, 0x2d816c1dbcff260a}},
    {1, -4, {0xac0af47d13823e47, 0xa15a643c9c84b042, 0x1403ab71a9b55a20, 0xdfc931dcb5a0bec3}},
    {0, -2, {0xaa891905a1fdf2ef, 0xd37fb09a1ef84da1, 0xc0b5dd3d08740560, 0xacd16f79bb596b65}},
    {1, -4, {0xacd7881e1a0493df, 0x1b4048388caca42e, 0xb1fd891b10646d87, 0xe04c83b25b6a43ee}},
    {1, -6, {0x9da5794241f10a71, 0xb79e818273539adc, 0x1f3ac55fafb99a05, 0x90e7687fb3af63d9}},
    {0, -7, {0xec8ce293fb058cad, 0xd1d69dd3dc1e1318, 0x6807e2e301f16923, 0x743ebcefe44cfe85}},
    {1, -9, {0x98b889671d153de9, 0x6edba83588e959c6, 0xeac597f79bfe7718, 0x613a428505b73bdf}},
    {1, -12, {0xe1b27f378ab1e74c, 0x7c04703c8691b6ed, 0x6b46c976879d0688, 0xbef3be7fc8ed8f58}},
    {0, -12, {0x86453c66cfce8d3c, 0xd83432facdb927f8, 0xa4b18b2b27b1abb2, 0x0814ad95552dc83b}},
    {1, -15, {0xa8e7457a3f55efed, 0x92173afe34b827da, 0xa78edf4e8468170a, 0xddbbda779fb44b73}},
    {1, -19, {0xa7d6a0fe1a7dd901, 0x776ab160dc7ccb6c, 0x87cf94f98c3903ca, 0x3caa142f06503f14}},
    {0, -19, {0x981284ede06f1640, 0xf6ffcb7e4e64f0b8, 0x72d97c3e089cf725, 0x4fe8b9f038ba5e2e}},
    {1, -22, {0xdccc33336112e8e8, 0x9722ef2ce809707c, 0x9375b64f49bcd39b, 0x3a10a5606f4f606f}},
    {0, -27, {0xd225bdd116b14565, 0x21cc6fd93419dc08, 0x21c575eb65b6e9e9, 0xaeec3bd67d5b2cb6}},
    {0, -27, {0xabde1fe1c2199fd9, 0xeafbbf416e76d1e0, 0x4447e34f48359ff5, 0x6d6d05c40f8da643}},
    {1, -29, {0xa25a676e51c47be3, 0x89819c393897ffde, 0x6aeb2772362e5a55, 0x81b1f949ba5338e8}},
    {0, -33, {0xe573b3ae0c30362f, 0xbf7d38399563b603, 0x5f316fb56ca458b4, 0x819b63a18a3e243d}},
    {0, -36, {0x88e832dfd7833a2d, 0x6b19f0b77e71c665, 0xc0b0146edef531ce, 0xb6b7b3d1a0f4e7ff}},
    {1, -37, {0x8211dd64651fd552, 0x333c5e6f89fa0414, 0x60f9c568f1a795cb, 0xfef81f03828fe68b}},
    {0, -40, {0x8f900a8991e681c8, 0xf6862a8bddba9233, 0x38b667c6aa26d3cc, 0xce3bdcd23ffeb8b3}},
    {1, -45, {0xb965c4752d7373bd, 0x2a90da417f9f6a64, 0x88272d7e1087d023, 0xda0aab694854ccd3}},
    {1, -47, {0xc0afb9502f8b79a4, 0xcb318673047d37d7, 0x7ce1e57f83c634fd, 0x03fac65de719dfb4}},
    {0, -49, {0xb0cc248d41de65f1, 0x32c889d719748662, 0x455fc5bad953d941, 0x15ed9dbb956021cc}},
    {1, -52, {0x88309eef2bd445ea, 0x75ae6e0286820761, 0x900736d9157f2143, 0x590c9c940b79f89c}},
    {0, -59, {0xaf1ff740ef074e40, 0xfbadaaf6567cf4c2, 0xb78d250091dd5fda, 0x9fde180ea26f3314}},
    {0, -59, {0xd06e3b87dc524cda, 0x47e432d83c3b6f75, 0x16623764db77ce73, 0x5833dc334b154cda}},
    {1, -61, {0x87b1a9a2514f4fc7, 0x46f2322315c0cecd, 0x77d920ca2ad87f46, 0x077171899b8497b2}},
    {0, -65, {0xa1ebcd25c8674023, 0x9930ea5f35e39803, 0x09a4ef35f2015b5e, 0x7df0a6481b9af65a}},
    {0, -72, {0xa1ad080633da10e6, 0x45ec41d7dc3d48fa, 0x1c61174270b83fe7, 0x7c856ac39076b5ac}},
    {1, -72, {0xf85772f7d97e5ebe, 0xee622174d385ff98, 0x92c76845181581c9, 0x395c8b05e4f38a08}},
    {0, -74, {0x844e695559c4b41b, 0x7594e4f4e974def6, 0x4b656a73c97a26b1, 0x70af22cf0f81390d}},
    {1, -78, {0x8608dac0fdadd3d1, 0xefdaeb2ce1199c4a, 0x2923276f12eb7628, 0xc0d36853adcc80e7}},
    {1, -85, {0xe9c8cd6e6f049383, 0x539d9fb35bd008e2, 0x5cb9e60cea6589f5, 0xf0b08d1ce0b6bb59}},
    {0, -85, {0xb8b2ef563d6b6272, 0x305c94ff6d1f0696, 0x696adf3ba52ce86d, 0x5fb51d5eb1523c1c}},
    {1, -88, {0xafbc52f10633967b, 0x3cfecbef6c57926e, 0x9cd52de943f150f3, 0xf61e23d5b1b5e140}},
    {0, -92, {0xa4836ed5a4369ed0, 0x37eb9454d9e77b76, 0xc53e238578a0ec32, 0x14451b939a9382a9}},
    {0, -99, {0xbf94411b31884fcf, 0x11cbf2aa9a4f1ce2, 0x99551309a6455464, 0xf81688635fad1279}},
    {1, -99, {0xb679680164dda8eb, 0xfeb0bc08ceca1988, 0x202b2fac83a0bf69, 0xe805dc7dcd29b208}},
    {0, -102, {0xa5c66f2766eecbd9, 0x76467ef3b3195ca0, 0xc451a1511c79b792, 0x2db98b0a262a1d9e}},
    {1, -106, {0x9983b1fef3dfa6f0, 0xe7f816f4c98d9a12, 0x602ea9c128f02100, 0x6290c332f56cd72e}},
    {0, -116, {0xf155ae393ab80504, 0xf4496de7ea0cb108, 0x7ba69b5d58dafab0, 0x7cc0550b07e082ba}},
    {0, -114, {0xf6a8a0eee0895063, 0xc494922043d17eb9, 0xc7296894b8d0bf84, 0x2bc4fca6fda70f6e}},
    {1, -117, {0xe373577c1e96bac4, 0x68fa391342e75cd0, 0x65a46a7dad0c64eb, 0xddd3e72e38ce18d1}},
    {0, -121, {0xda532bf0265afbd6, 0x12cbf01539d158db, 0x7bd85d80db061a3a, 0x9ea1dd8ff482f33b}},
    {1, -127, {0xc1a4a877a1b562b9, 0x4ee61392834fd0bd, 0xfda286d9c2642828, 0xce5a9f5bf6d60f26}},
    {1, -129, {0xe4705674585d1cac, 0xf84cf908dcda61fb, 0xf87c480e3787e4d1, 0xe5a1555269e744d1}},
    {0, -132, {0xe5901d225ec706cb, 0xa96e953b2e188eef, 0x7039c24849452f20, 0x71e10ca697b3c6d3}},
    {1, -136, {0xeb8c4132a716d23b, 0x80d64655a4020ef5, 0x2577b781bb85c626, 0x4f78dc663117dbeb}},
    {0, -141, {0xbf23dc2cc0cd0a10, 0x21abe5923fffbe4a, 0xf0a94c5135c2bb1d, 0x2c6dbff5bb2e13a2}},
    {0, -144, {0x8a6d41b4549afecb, 0x35abd2328181429e, 0xdef60e69d38d3625, 0x4609c318da293ac4}},
    {1, -147, {0xaaa83be13d620663, 0xe448a57cf1ca58a6, 0x9cdb98874e1c72da, 0x51de6191de6e1cf0}},
    {0, -151, {0xc010ce4a8faffb60, 0xb418dd16fa4d7ed3, 0x71a618b9ed5c8b43, 0xb7e2fc91a0f49051}},
    {1, -156, {0xd96dc540482d2e98, 0xc815cca896f7b431, 0xbcc6c1ac7781ea84, 0x788e418646b667de}},
    {1, -161, {0xae328467427e80b1, 0x7db2137639346711, 0x2c4c0d882de9c18d, 0x8cd5cb4207d4f0e3}},
    {0, -163, {0xb8aa950420921a9e, 0x5ef0a593341bc125, 0x8ae6aaffb55fa777, 0x1761ea505cceb6e3}},
    {1, -167, {0xec04ba63de34d65a, 0x2b36bcb5dbae22e5, 0x9ec0604c2d3ba74e, 0xc169786447a3f317}},
    {0, -171, {0xa74fab83a7e70110, 0x68417945b26afcba, 0xa65e009226f734c6, 0x759be3b9ddc8b298}},
    {1, -179, {0xef105868b390f6f5, 0x77e0d92a58ba9c23, 0x8947a0313c22d920, 0x1e866a4a51d261df}},
    {1, -179, {0x8b9bda5ec80de4dc, 0x6f13f53af2ba231b, 0x187c3c3199f8bf98, 0xb571fb2b2c3477f8}},
    {0, -183, {0xd9341b3350819509, 0x4ef220deb23f6fd5, 0x315d24d56d0d3961, 0xc1b450155bbb1692}},
};

/* 1/3, 1/5, ...: enough for atanh t, where |t| <= 1/31 */
static const coefficient INVERSE_ODDS[] = {
    {0, -1, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}},
    {0, -2, {0xcccccccccccccccc, 0xcccccccccccccccc, 0xcccccccccccccccc, 0xcccccccccccccccd}},
    {0, -2, {0x9249249249249249, 0x2492492492492492, 0x4924924924924924, 0x9249249249249249}},
    {0, -3, {0xe38e38e38e38e38e, 0x38e38e38e38e38e3, 0x8e38e38e38e38e38, 0xe38e38e38e38e38e}},
    {0, -3, {0xba2e8ba2e8ba2e8b, 0xa2e8ba2e8ba2e8ba, 0x2e8ba2e8ba2e8ba2, 0xe8ba2e8ba2e8ba2f}},
    {0, -3, {0x9d89d89d89d89d89, 0xd89d89d89d89d89d, 0x89d89d89d89d89d8, 0x9d89d89d89d89d8a}},
    {0, -3, {0x8888888888888888, 0x8888888888888888, 0x8888888888888888, 0x8888888888888889}},
    {0, -4, {0xf0f0f0f0f0f0f0f0, 0xf0f0f0f0f0f0f0f0, 0xf0f0f0f0f0f0f0f0, 0xf0f0f0f0f0f0f0f1}},
    {0, -4, {0xd79435e50d79435e, 0x50d79435e50d7943, 0x5e50d79435e50d79, 0x435e50d79435e50d}},
    {0, -4, {0xc30c30c30c30c30c, 0x30c30c30c30c30c3, 0x0c30c30c30c30c30, 0xc30c30c30c30c30c}},
    {0, -4, {0xb21642c8590b2164, 0x2c8590b21642c859, 0x0b21642c8590b216, 0x42c8590b21642c86}},
    {0, -4, {0xa3d70a3d70a3d70a, 0x3d70a3d70a3d70a3, 0xd70a3d70a3d70a3d, 0x70a3d70a3d70a3d7}},
    {0, -4, {0x97b425ed097b425e, 0xd097b425ed097b42, 0x5ed097b425ed097b, 0x425ed097b425ed09}},
    {0, -4, {0x8d3dcb08d3dcb08d, 0x3dcb08d3dcb08d3d, 0xcb08d3dcb08d3dcb, 0x08d3dcb08d3dcb09}},
    {0, -4, {0x8421084210842108, 0x4210842108421084, 0x2108421084210842, 0x1084210842108421}},
    {0, -5, {0xf83e0f83e0f83e0f, 0x83e0f83e0f83e0f8, 0x3e0f83e0f83e0f83, 0xe0f83e0f83e0f83e}},
    {0, -5, {0xea0ea0ea0ea0ea0e, 0xa0ea0ea0ea0ea0ea, 0x0ea0ea0ea0ea0ea0, 0xea0ea0ea0ea0ea0f}},
    {0, -5, {0xdd67c8a60dd67c8a, 0x60dd67c8a60dd67c, 0x8a60dd67c8a60dd6, 0x7c8a60dd67c8a60e}},
    {0, -5, {0xd20d20d20d20d20d, 0x20d20d20d20d20d2, 0x0d20d20d20d20d20, 0xd20d20d20d20d20d}},
    {0, -5, {0xc7ce0c7ce0c7ce0c, 0x7ce0c7ce0c7ce0c7, 0xce0c7ce0c7ce0c7c, 0xe0c7ce0c7ce0c7ce}},
    {0, -5, {0xbe82fa0be82fa0be, 0x82fa0be82fa0be82, 0xfa0be82fa0be82fa, 0x0be82fa0be82fa0c}},
    {0, -5, {0xb60b60b60b60b60b, 0x60b60b60b60b60b6, 0x0b60b60b60b60b60, 0xb60b60b60b60b60b}},
    {0, -5, {0xae4c415c9882b931, 0x0572620ae4c415c9, 0x882b9310572620ae, 0x4c415c9882b93105}},
    {0, -5, {0xa72f05397829cbc1, 0x4e5e0a72f0539782, 0x9cbc14e5e0a72f05, 0x397829cbc14e5e0a}},
};

/* B_2k / (2k (2k - 1)) for k = 1, 2, ...: log Gamma's series in 1/x, 1/x^3, ... */
static const coefficient STIRLING[] = {
    {0, -3, {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaab}},
    {1, -8, {0xb60b60b60b60b60b, 0x60b60b60b60b60b6, 0x0b60b60b60b60b60, 0xb60b60b60b60b60b}},
    {0, -10, {0xd00d00d00d00d00d, 0x00d00d00d00d00d0, 0x0d00d00d00d00d00, 0xd00d00d00d00d00d}},
    {1, -10, {0x9c09c09c09c09c09, 0xc09c09c09c09c09c, 0x09c09c09c09c09c0, 0x9c09c09c09c09c0a}},
    {0, -10, {0xdca8f158c7f91ab8, 0x7539c0372a3c5631, 0xfe46ae1d4e700dca, 0x8f158c7f91ab8754}},
    {1, -9, {0xfb5586ccc9e3e40f, 0xb5586ccc9e3e40fb, 0x5586ccc9e3e40fb5, 0x586ccc9e3e40fb56}},
    {0, -7, {0xd20d20d20d20d20d, 0x20d20d20d20d20d2, 0x0d20d20d20d20d20, 0xd20d20d20d20d20d}},
    {1, -5, {0xf21436587a9cbee1, 0x032547698badcff2, 0x1436587a9cbee103, 0x2547698badcff214}},
    {0, -2, {0xb7f4b1c0f033ffd0, 0xc3b7f4b1c0f033ff, 0xd0c3b7f4b1c0f033, 0xffd0c3b7f4b1c0f0}},
    {1, 1, {0xb23b3808c0f9cf6d, 0xedce7312cc3ea607, 0x48b14c1f4aa70223, 0xb3808c0f9cf6dedd}},
    {0, 4, {0xd672219167002d3a, 0x7a9c886459c00b4e, 0x9ea72219167002d3, 0xa7a9c886459c00b5}},
    {1, 8, {0x9cd9292e6660d55b, 0x3f712eb9e07ca39d, 0xb44a9292e6660d55, 0xb3f712eb9e07ca3a}},
    {0, 12, {0x8911a740da740da7, 0x40da740da740da74, 0x0da740da740da740, 0xda740da740da740e}},
    {1, 16, {0x8d0cc570e255bf59, 0xff6eec24b48ff1b3, 0x94d92e2fd250842c, 0x8d541cdbcbc68b5e}},
    {0, 20, {0xa8d1044d3708d1c2, 0x19ee4fdc4469ccae, 0xdcb00698234d582b, 0x96093d5ee562c084}},
    {1, 24, {0xe8844d8a169abbc4, 0x06169abbc406169a, 0xbbc406169abbc406, 0x169abbc406169abc}},
    {0, 29, {0xb694d07b219dbcc4, 0x8676f31219dbcc48, 0x676f31219dbcc486, 0x76f31219dbcc4867}},
    {1, 34, {0xa2288cecf23376ae, 0xa6024d5c49761634, 0xda88c0793f07a1f8, 0xf3066b7ea521c5ce}},
    {0, 39, {0xa1bbcde4ea012735, 0x0b88127350b88127, 0x350b88127350b881, 0x27350b88127350b9}},
    {1, 44, {0xb4005bde03d4642a, 0x243581714af642a2, 0x43581714af642a24, 0x3581714af642a243}},
    {0, 49, {0xde466b7c78fbaae3, 0xc3a9e6daeae46d98, 0xeeecac9e8573ed1e, 0xaac0952d3b2dcf5d}},
    {1, 55, {0x977d762877729bcb, 0x40509f4fd884644b, 0x72037c5e151661b4, 0xcbd569367a8e3a5d}},
    {0, 60, {0xe2e1337f5af0bed9, 0x0b6b0a352d4f335c, 0x83da6597d3226a6f, 0x46ba523a04c2cb44}},
    {1, 66, {0xb9e094058ad89016, 0xb4f92ff986cdeea2, 0x09d8d881ad457156, 0x1f50a7d30f4b3a8d}},
    {0, 72, {0xa5f7eef9e71ac7c8, 0x0326ab4cc8bf3f7c, 0x478f4715b08640e9, 0x0b3d95ed5188a0da}},
};

/* Row k holds the coefficients of p^k, p^(k+2), ..., p^(3k) in U_k(p) */
#define DEBYE_COEFFICIENTS bk_soft256_debye_coefficients
extern const coefficient DEBYE_COEFFICIENTS[1485] __attribute__((visibility("hidden")));

/* 1, 1/2, 1/3, ... */
#define INVERSE_INTEGERS bk_soft256_inverse_integers
extern const coefficient INVERSE_INTEGERS[710] __attribute__((visibility("hidden")));

/* From each border on, this many terms leave an error under 2^-235. */
typedef struct {
    double border;
    int terms;
} tier;

/* By |z|; the last holds as far as the series' own border */
static const tier SERIES_TIERS[] = {
    {0, 1}, {5.527147875260445e-76, 3}, {9.094947017729282e-13, 10}, {0.001953125, 15}, {0.0625, 23}, {0.5, 32},
    {2, 43}, {5, 57},
};
enum { MOST_SERIES_TERMS = 57 };

/* By |z| / max(LARGE_Z_RADIUS, LARGE_Z_PER_SQUARED_ORDER nu^2); odd counts */
static const tier LARGE_Z_TIERS[] = {
    {1, 113}, {1.2, 87}, {1.5, 73}, {2, 61}, {3, 51}, {5, 43},
    {14, 35}, {100, 25}, {100000.0, 13},
};
enum { MOST_LARGE_Z_TERMS = 113 };

/* By g = |s|^3 / (nu^2 + |z|^2); odd counts */
static const tier DEBYE_TIERS[] = {
    {300, 53}, {400, 47}, {600, 41}, {1000, 35}, {2000, 29}, {5000, 25},
    {20000.0, 19}, {100000.0, 17}, {1000000.0, 13}, {1000000000.0, 9},
};
enum { MOST_DEBYE_TERMS = 53 };

/* By |z| + Re z: the degree of a rational form, or the steps of Miller's algorithm */
static const tier MIDDLE_TIERS[] = {
    {10, 710}, {13, 558}, {18, 416}, {25, 312}, {40, 210}, {64, 146},
    {100, 106}, {200, 70}, {500, 47},
};
enum { MOST_MIDDLE_TERMS = 710 };
#define EACH_DEBYE_TIER(call) call(53) call(47) call(41) call(35) call(29) call(25) call(19) call(17) call(13) call(9)

/* Hankel's series serves beyond this modulus */
#define LARGE_Z_RADIUS 88

/* and beyond this multiple of nu^2 */
#define LARGE_Z_PER_SQUARED_ORDER 0.25

/* Below this order, recurrence reaches K sooner than Debye's series */
#define DEBYE_LEAST_ORDER_FOR_K 120

/* From this modulus on, a climb may start from Debye's values */
#define TURNING_RADIUS 1800

/* I/K is negligible this many times |z|^(1/3) orders beyond |z| */
#define AIRY_SCALES_TO_VANISH 20

/* and this many more, which matter for small z */
#define EXTRA_ORDERS 8

/* Stirling's series serves from this argument on */
#define STIRLING_BORDER 80

static const coefficient HALF_PI_TAIL = {0, BK_ZERO_EXPONENT, {0}};
static const coefficient TWO_OVER_PI = {0, 0, {0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041, 0xfe5163abdebbc562}};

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
