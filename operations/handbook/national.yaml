# Estonia's railway technical operating rules (TKE, regulation 71 of 2020), explained in this project's own words.
emergency:
  - name: {et: "Pääste, kiirabi ja politsei", en: "Rescue, ambulance and police", ru: "Спасатели, скорая помощь и полиция"}
    reach: "112"

explanations:
  "TKE §10(3)":
    et: "Pööret ei kasutata, kui sel on kas või üks üheksast loetletud veast, näiteks tõmmitsast lahti sulgrööbas, 4 mm või suurem pilu või murdunud rööbas."
    en: "A switch is not used if it has even one of nine listed defects, such as a blade off its stretcher bar, a gap of 4 mm or more, or a broken rail."
    ru: "Стрелкой нельзя пользоваться при любой из девяти перечисленных неисправностей: например, остряк отсоединён от тяги, зазор 4 мм и более, излом рельса."
  "TKE §35(4)":
    et: "Igal rongil on number. Ühes suunas sõidavad paarisnumbriga, teises paaritu numbriga rongid."
    en: "Every train has a number. Even numbers run one way and odd numbers the other."
    ru: "У каждого поезда есть номер. В одном направлении идут чётные поезда, в другом — нечётные."
  "TKE §36(1)":
    et: "Liini rongiliiklust juhib üks rongidispetšer. Tema käsud on kohustuslikud ja operatiivkäsud käivad tema kaudu."
    en: "One train dispatcher directs a line. Their orders bind everyone, and operating orders pass through them."
    ru: "Движением на линии руководит один поездной диспетчер. Его приказы обязательны, оперативные приказы идут через него."
  "TKE §36(2)":
    et: "Jaama liikumisi juhib korraga ainult üks inimene. Teine saab lube anda alles siis, kui on vahetuse üle võtnud."
    en: "One person at a time directs a station's movements. Another gives permissions only after taking over."
    ru: "Движением на станции одновременно распоряжается только один человек. Другой даёт разрешения лишь после приёма смены."
  "TKE §36(4)":
    et: "Kõnelused, load, käsud ja raamatud peavad järgima standardit EVS 931 või samaväärseid nõudeid."
    en: "Spoken exchanges, authorities, orders and books must follow the standard EVS 931 or its equal."
    ru: "Переговоры, разрешения, приказы и журналы должны отвечать стандарту EVS 931 или равноценным требованиям."
  "TKE §37(1)":
    et: "Tavaliselt võetakse rong avatud sissesõidufooriga vabale teele, mille jaama akt selleks ette näeb. Peatuseta rong sõidab üldjuhul mööda peateed."
    en: "As a rule a train comes in on a clear entry signal, to a free track that the station's act allows for it. One that does not stop normally takes the main track."
    ru: "Обычно поезд принимают по открытому входному светофору на свободный путь, предусмотренный актом станции. Безостановочный поезд, как правило, идёт по главному пути."
  "TKE §37(2)":
    et: "Kui jaama seadmed seda võimaldavad, võib mootorrongi võtta teele, kus teine juba seisab. Vastassuundadest korraga samale teele ei võeta."
    en: "Where the equipment makes it safe, a multiple unit may join another on its track. Two are never received onto one track from opposite ends at once."
    ru: "Где позволяет оборудование, моторвагонный поезд можно принять на путь, занятый другим таким же. Одновременно с двух сторон на один путь не принимают."
  "TKE §37(3)":
    et: "Pääste- ja töörongi, üksikveduri või teemasina võib võtta tee vabale osale taristu majandaja juhendi järgi."
    en: "Rescue and work trains, light locomotives and track machines may be received onto the free part of a track, by the infrastructure manager's instructions."
    ru: "Восстановительные и рабочие поезда, одиночные локомотивы и путевые машины можно принимать на свободную часть пути по инструкции управляющего инфраструктурой."
  "TKE §37(4)":
    et: "Sissesõidufoor jääb suletuks, kuni matk on valmis ja lukus, tee vaba ning matka ohustavad manöövrid peatatud."
    en: "The entry signal stays closed until the route is set and locked, the track is free, and shunting that could reach the route has stopped."
    ru: "Входной светофор остаётся закрытым, пока маршрут не готов и не замкнут, путь не свободен, а манёвры с выходом на маршрут не прекращены."
  "TKE §37(5)":
    et: "Sissesõidufoori avab see, kes jaama juhib, või tema korraldusel operaator."
    en: "The entry signal is cleared by whoever directs the station, or by an operator on their order."
    ru: "Входной светофор открывает тот, кто управляет станцией, или оператор по его указанию."
  "TKE §37(7)":
    et: "Vastuvõtul on neli sammu: veendu, et tee on vaba, peata matkale ulatuvad manöövrid, valmista matk, ava foor."
    en: "A reception has four steps: see that the track is free, stop shunting that reaches the route, set the route, clear the signal."
    ru: "Приём состоит из четырёх шагов: убедиться в свободности пути, прекратить манёвры с выходом на маршрут, приготовить маршрут, открыть светофор."
  "TKE §37(9)":
    et: "Kui jaama laskub pikk lang ja matku ei lahuta kaitseumbtee ega teede asetus, ei võeta vastassuundadest ronge korraga vastu."
    en: "Where a long descent leads into the station and neither a trap siding nor the layout parts the routes, opposing trains are not received at once."
    ru: "Если к станции ведёт затяжной спуск, а маршруты не разделены тупиком или расположением путей, встречные поезда одновременно не принимают."
  "TKE §37(12)":
    et: "Saabunud rong peab tervenisti mahtuma tee kasulikku pikkusesse. Piirdetulba taha jäänud sabast teatatakse kohe ja rong tõmmatakse edasi."
    en: "An arrived train must stand wholly within the track's useful length. A tail past the fouling post is reported at once, and the train drawn in."
    ru: "Прибывший поезд должен целиком стоять в пределах полезной длины пути. О хвосте за предельным столбиком сразу докладывают, и поезд подтягивают."
  "TKE §37(13)":
    et: "Tsentraliseeritud jaamas vaadatakse rongi mahtumist juhtpuldilt. Kui rong ei mahu, tuleb naaberteede liiklust kaitsta."
    en: "With centralised switches, the panel shows whether the train fits. If it does not, movements on the neighbouring tracks must be protected."
    ru: "При централизации положение поезда проверяют по пульту. Если он не помещается, нужно обезопасить движение по соседним путям."
  "TKE §37(14)":
    et: "Keelava või kustunud sissesõidufooriga võetakse rong vastu vaid erandina, kutsesignaali või eriloaga, taristu majandaja juhendi järgi."
    en: "Passing an entry signal that is at danger or dark is an exception, by calling-on signal or special authority, under the infrastructure manager's instructions."
    ru: "Приём при запрещающем или погасшем входном светофоре — исключение: по пригласительному сигналу или особому разрешению, согласно инструкции управляющего инфраструктурой."
  "TKE §38(1)":
    et: "Rongi ei saadeta jaamavahele ilma vastuvõtva jaama nõusolekuta. Automaatblokeeringu või dispetšeritsentralisatsiooni korral saadetakse dispetšeri korraldusel."
    en: "No train enters a section without the consent of the station ahead. Under automatic block or central control, it goes on the train dispatcher's order."
    ru: "Поезд не отправляют на перегон без согласия принимающей станции. При автоблокировке или диспетчерской централизации отправляют по указанию диспетчера."
  "TKE §38(2)":
    et: "Enne saatmist peab jaamavahe või esimene blokkpiirkond olema vaba, manöövrid peatatud, matk valmis ning tehnohoole ja kommertsülevaatus tehtud. Siis avatakse foor või antakse muu sõiduluba."
    en: "Before a departure the section, or its first block, is free, shunting has stopped, the route is set, and the technical and commercial inspections are done. Then comes the signal or another authority."
    ru: "Перед отправлением перегон или первый блок-участок свободен, манёвры прекращены, маршрут готов, технический и коммерческий осмотры закончены. Затем открывают светофор или выдают иное разрешение."
  "TKE §38(3)":
    et: "Väljasõidufoori avab see, kes jaama juhib, või tema korraldusel operaator."
    en: "The exit signal is cleared by whoever directs the station, or by an operator on their order."
    ru: "Выходной светофор открывает тот, кто управляет станцией, или оператор по его указанию."
  "TKE §38(4)":
    et: "Saatmise üksikasjad on taristu majandaja liiklusjuhendis."
    en: "The details of a departure are left to the infrastructure manager's operating instructions."
    ru: "Подробный порядок отправления задаёт инструкция управляющего инфраструктурой."
  "TKE §39(4)":
    et: "Signaal on käsk. Kustunud või arusaamatu näit tähendab üldjuhul peatumist ja sellest möödutakse vaid erikorra järgi."
    en: "A signal is an order. A dark or unclear one as a rule means stop, and is passed only by the special procedure."
    ru: "Сигнал — это приказ. Погасший или непонятный сигнал, как правило, требует остановки; проезжают его только в особом порядке."
  "TKE §41(1)":
    et: "Jaamas manööverdatakse ainult selle töötaja korraldusel, kellele jaama akt selle ülesande annab."
    en: "Shunting happens only on the order of the person to whom the station's act gives that duty."
    ru: "Манёвры выполняют только по распоряжению работника, на которого это возложено актом станции."
  "TKE §41(2)":
    et: "Manöövrikäsud antakse eelkõige raadio teel. Kasutada võib ka pargisidet ja käsisignaale."
    en: "Shunting orders go by radio first of all. Yard loudspeakers and hand signals may also serve."
    ru: "Маневровые команды передают прежде всего по радио. Допустимы также парковая связь и ручные сигналы."
  "TKE §41(4)":
    et: "Veerem seisab piirdetulpade vahel, et mitte ulatuda naaberteele. Vedurita veerem kinnitatakse pidurkingade või seisupiduriga."
    en: "Rolling stock stands between the fouling posts, clear of the next track. Without a locomotive it is held by shoes or hand brakes."
    ru: "Подвижной состав стоит между предельными столбиками, не мешая соседнему пути. Без локомотива его закрепляют башмаками или ручными тормозами."
  "TKE §41(5)":
    et: "Erilist ettevaatust nõudva ohtliku veose ja töötava veduri vahel peab manöövril olema kolm kattevagunit: tühjad või ohutu, raskesti süttiva veosega."
    en: "In shunting, three barrier wagons part the working locomotive from a dangerous load that needs special care. They are empty, or carry something harmless that hardly burns."
    ru: "При манёврах опасный груз, требующий особой осторожности, отделяют от локомотива тремя вагонами прикрытия: порожними или с безопасным трудногорючим грузом."
  "TKE §42(1)":
    et: "Kaubarongi kaal ja pikkus peavad sobima veduri, teeprofiili ja jaamateedega. Pikkadele ja rasketele rongidele kehtib erikord."
    en: "A freight train's weight and length must suit its locomotive, the gradients and the stations' tracks. Long and heavy trains have a procedure of their own."
    ru: "Вес и длина грузового поезда должны соответствовать локомотиву, профилю и станционным путям. Для длинных и тяжёлых поездов действует особый порядок."
  "TKE §42(3)":
    et: "Kaubarongi ei panda vagunit, mis on üle koormatud, valesti laaditud, viltu, katkise katusega, lahtiste uste, luukide või poortidega, määrdunud ratastega või remondimärketa. Sama kehtib kontrollimata avariivaguni ja erijuhisteta ebagabariitse veose kohta."
    en: "A freight train takes no wagon that is overloaded, badly loaded, leaning, torn in the roof, open at a door, hatch or side, fouled on the treads or without its repair mark. Nor does it take one unchecked after a derailment, or an out-of-gauge load without instructions."
    ru: "В грузовой поезд не ставят вагоны перегруженные, неверно погруженные, с перекосом, повреждённой крышей, открытыми дверями, люками или бортами, загрязнёнными колёсами, без отметки о ремонте. То же касается не осмотренных после схода вагонов и негабарита без указаний."
  "TKE §42(5)":
    et: "Reisirongi ei panda ohtliku, kergsüttiva või haisva veosega vagunit ega vagunit, mille remondi või ülevaatuse tähtaeg on möödas."
    en: "A passenger train takes no wagon with a dangerous, flammable or foul-smelling load, and none overdue for repair or inspection."
    ru: "В пассажирский поезд не ставят вагоны с опасным, легковоспламеняющимся или зловонным грузом и вагоны с истёкшим сроком ремонта или осмотра."
  "TKE §42(6)":
    et: "Riigisisesesse reisirongi, välja arvatud kiirrongi, võib panna kuni kolm kinnist kaubavagunit, kui need peavad rongi kiirusele vastu."
    en: "A domestic passenger train other than an express may take up to three covered freight wagons, if they are fit for its speed."
    ru: "Во внутренний пассажирский поезд, кроме скорого, можно поставить до трёх крытых грузовых вагонов, пригодных для его скорости."
  "TKE §42(7)":
    et: "Inimestega vagunid on kaubarongis koos. Vedurist, sabast ja nihkuda võivast veosest lahutab neid vähemalt üks kattevagun."
    en: "Wagons with people run together in a freight train, at least one barrier wagon from the locomotive, the tail and any load that could shift."
    ru: "Вагоны с людьми ставят в грузовом поезде одной группой, минимум через один вагон прикрытия от локомотива, хвоста и груза, способного сдвинуться."
  "TKE §43":
    et: "Veeremil peavad olema normikohased pidurid. Kuidas neid lülitada ja proovida, ütleb veeremi valdaja juhend."
    en: "Rolling stock must have the brakes that the norms ask for. Its keeper's instructions say how they are connected and tested."
    ru: "Подвижной состав должен иметь тормоза по нормам. Порядок их включения и опробования задаёт инструкция владельца."
  "TKE §48(9)":
    et: "Kui tuleohtliku kaubaga vagun seisab üle ööpäeva, peab vedaja seda ööpäev läbi valvama."
    en: "Once a wagon of flammable goods has stood for more than 24 hours, its carrier must have it guarded day and night."
    ru: "Если вагон с огнеопасным грузом стоит более суток, перевозчик обязан обеспечить его круглосуточную охрану."
  "TKE annex 3 29":
    et: "Manöövrisignaale antakse foori, käe või heliga. Vedurijuht kordab käsisignaali vilega (29.15). Punasest väljasõidu- või matkafoorist möödutakse manöövril jaamakorraldaja korraldusel (29.12) või grupimanöövrifoori valge tulega (29.3)."
    en: "Shunting signals are given by light, hand or sound. The driver repeats a hand signal with the horn (29.15). A shunting move passes a red exit or route signal on the station officer's order (29.12), or on a group shunting signal's white light (29.3)."
    ru: "Маневровые сигналы подают светофором, рукой или звуком. Машинист повторяет ручной сигнал свистком (29.15). Красный выходной или маршрутный светофор при манёврах проезжают по указанию дежурного (29.12) или по белому огню группового светофора (29.3)."
  "TKE annex 3 29.8":
    et: "Mäefoor näitab, kas ja kui kiiresti võib vaguneid üle mäe lükata. Kiirused määrab raudtee valdaja (29.9). Vastuvõtupargi kordusfooris on punase asemel sinine (29.10)."
    en: "The hump signal shows whether, and how fast, wagons may be pushed over. The railway's holder sets the speeds (29.9). A repeater in the reception yard shows blue for red (29.10)."
    ru: "Горочный светофор показывает, можно ли и как быстро вести роспуск. Скорости задаёт владелец дороги (29.9). Повторитель в парке приёма вместо красного горит синим (29.10)."
  "TKE annex 3 30.4":
    et: "Sabasignaal näitab, et rong on terve: kaubarongil punane helkurketas paremal, riigisisesel reisirongil kaks ja rahvusvahelisel kolm punast tuld, üksikveduril üks."
    en: "The tail signal shows that a train is complete: a red reflecting disc on the right of a freight train, two red lights on a domestic passenger train, three on an international one, one on a light locomotive."
    ru: "Хвостовой сигнал показывает, что поезд в полном составе: у грузового красный светоотражающий диск справа, у внутреннего пассажирского два красных огня, у международного три, у одиночного локомотива один."
  "TKE annex 3 32":
    et: "Häiret võib anda iga raudteetöötaja: vile, sireeni, pasuna või löökidega vastu metalli. Pikk heli on tihe löögirida, lühike heli üksik löök."
    en: "Any railway worker may raise an alarm, by whistle, siren, horn or blows on metal. A long sound is a quick run of blows; a short one is a single blow."
    ru: "Тревогу может подать любой железнодорожник: свистком, сиреной, рожком или ударами по металлу. Длинный звук — частые удары, короткий — одиночный удар."

signals:
  - title: {et: "Häiresignaalid", en: "Alarm signals", ru: "Сигналы тревоги"}
    signals:
      - clause: TKE annex 3 32.3
        sound: "— • • •"
        meaning: {et: "Üldhäire", en: "General alarm", ru: "Общая тревога"}
        given: {et: "Üks pikk ja kolm lühikest heli, korduvalt. Liiklust ohustav rike, õnnetus või muu abivajadus.", en: "One long and three short sounds, repeated. For a fault that threatens traffic, an accident, or any call for help.", ru: "Один длинный и три коротких звука, повторяя. При угрожающей движению неисправности, аварии или когда нужна помощь."}
      - clause: TKE annex 3 32.4
        sound: "— • •"
        meaning: {et: "Tulekahju", en: "Fire", ru: "Пожар"}
        given: {et: "Üks pikk ja kaks lühikest heli, korduvalt.", en: "One long and two short sounds, repeated.", ru: "Один длинный и два коротких звука, повторяя."}
      - clause: TKE annex 3 32.6
        meaning: {et: "Eluohtlikult saastatud ala", en: "Dangerously contaminated area", ru: "Опасно заражённый участок"}
        given: {et: "Silt „SAASTATUD“ kuni 50 m enne ala, jaamavahel ka 1200 m kaugusel. Ala läbitakse kaitsevahenditega ja suurima lubatud kiirusega.", en: "A board “SAASTATUD” within 50 m of the area, and between stations another at 1,200 m. It is passed in protective gear, at the highest permitted speed.", ru: "Указатель «SAASTATUD» не далее 50 м от участка, на перегоне ещё один за 1200 м. Участок проезжают в средствах защиты с наибольшей разрешённой скоростью."}
  - title: {et: "Manöövrite käsi- ja helisignaalid", en: "Hand and sound signals in shunting", ru: "Ручные и звуковые сигналы при манёврах"}
    signals:
      - clause: TKE annex 3 29.13.4
        sound: "• • •"
        meaning: {et: "Seis", en: "Stop", ru: "Стой"}
        given: {et: "Ringid kollase või punase lipuga, öösel mis tahes tulega. Kolm lühikest heli.", en: "Circles with a yellow or red flag, at night with any light. Three short sounds.", ru: "Круги жёлтым или красным флагом, ночью любым огнём. Три коротких звука."}
      - clause: TKE annex 3 29.13.1
        sound: "—"
        meaning: {et: "Edasi", en: "Forward", ru: "Вперёд"}
        given: {et: "Kollane lipp, öösel valge tuli, liigub pea kohal. Üks pikk heli.", en: "A yellow flag, at night a white light, waved overhead. One long sound.", ru: "Взмахи жёлтым флагом, ночью белым огнём, над головой. Один длинный звук."}
      - clause: TKE annex 3 29.13.2
        sound: "— —"
        meaning: {et: "Tagasi", en: "Back", ru: "Назад"}
        given: {et: "Kollane lipp, öösel valge tuli, liigub põlvede kõrgusel. Kaks pikka heli.", en: "A yellow flag, at night a white light, waved at knee height. Two long sounds.", ru: "Взмахи жёлтым флагом, ночью белым огнём, у колен. Два длинных звука."}
      - clause: TKE annex 3 29.13.3
        sound: "• •"
        meaning: {et: "Aeglaselt", en: "Slowly", ru: "Тише"}
        given: {et: "Kollane lipp, öösel valge tuli, liigub küljel üles-alla. Kaks lühikest heli.", en: "A yellow flag, at night a white light, moved up and down at the side. Two short sounds.", ru: "Жёлтый флаг, ночью белый огонь, движется сбоку вверх и вниз. Два коротких звука."}
  - title: {et: "Manöövrifoorid", en: "Shunting signals", ru: "Маневровые светофоры"}
    signals:
      - clause: TKE annex 3 29.1.1
        meaning: {et: "Manööverdada võib", en: "Shunting is allowed", ru: "Манёвры разрешены"}
        given: {et: "Üks valge tuli, ka väljasõidu- või matkafooris (29.2).", en: "One white light, also on an exit or route signal (29.2).", ru: "Один белый огонь, в том числе на выходном или маршрутном светофоре (29.2)."}
      - clause: TKE annex 3 29.1.2
        meaning: {et: "Manööverdada ei tohi", en: "Shunting is forbidden", ru: "Манёвры запрещены"}
        given: {et: "Üks sinine tuli, mõnel pool punane (29.6).", en: "One blue light, in some places a red one (29.6).", ru: "Один синий огонь, местами красный (29.6)."}
      - clause: TKE annex 3 29.7
        meaning: {et: "Tee ees on vaba", en: "The track ahead is free", ru: "Путь впереди свободен"}
        given: {et: "Kaks valget tuld. Sõita võib piirkiirusega.", en: "Two white lights. The full permitted speed may be used.", ru: "Два белых огня. Можно ехать с установленной скоростью."}
      - clause: TKE annex 3 29.4
        meaning: {et: "Manöövriga võib jaama piiri taha sõita", en: "Shunting may pass the station's limit", ru: "Разрешён выезд за границу станции"}
        given: {et: "Jaama poole näitav valge tuli sissesõidufoori mastil.", en: "A white light on the entry signal's mast, facing the station.", ru: "Белый огонь на мачте входного светофора, обращённый к станции."}
  - title: {et: "Mäefoor", en: "Hump signals", ru: "Горочный светофор"}
    signals:
      - clause: TKE annex 3 29.8.1
        meaning: {et: "Lükka suurima kiirusega", en: "Push at the highest set speed", ru: "Роспуск с наибольшей скоростью"}
        given: {et: "Üks roheline tuli.", en: "One green light.", ru: "Один зелёный огонь."}
      - clause: TKE annex 3 29.8.3
        meaning: {et: "Lükka keskmise kiirusega", en: "Push at the middle speed", ru: "Роспуск со средней скоростью"}
        given: {et: "Kollane ja roheline tuli.", en: "A yellow and a green light.", ru: "Жёлтый и зелёный огни."}
      - clause: TKE annex 3 29.8.2
        meaning: {et: "Lükka väikseima kiirusega", en: "Push at the lowest set speed", ru: "Роспуск с наименьшей скоростью"}
        given: {et: "Üks kollane tuli.", en: "One yellow light.", ru: "Один жёлтый огонь."}
      - clause: TKE annex 3 29.8.4
        meaning: {et: "Seis", en: "Stop", ru: "Стой"}
        given: {et: "Üks punane tuli.", en: "One red light.", ru: "Один красный огонь."}
      - clause: TKE annex 3 29.8.5
        meaning: {et: "Tõmba mäelt tagasi", en: "Draw back off the hump", ru: "Осадить с горки"}
        given: {et: "Punane tuli ja valge täht T. Veerem viiakse väljatõmbeteele või vastuvõtuparki.", en: "A red light with a white letter T. The wagons go back to the lead track or the reception yard.", ru: "Красный огонь и белая буква T. Состав убирают на вытяжной путь или в парк приёма."}
