# yaml-language-server: $schema=../../schema/translation.schema.json
# Polish. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Monitoring

fields:
  brand/wikidata:
    label: Wikidata marki
  camera/angle:
    label: Pochylenie (stopnie poniżej horyzontu)
    terms: [kąt, nachylenie]
  camera/direction:
    label: Kierunek kamery
    placeholder: 90 lub NE lub 338-23 lub 90;270
    terms: [azymut, orientacja, namiar]
  camera/features:
    options:
      nightvision: Noktowizja
      microphone: Mikrofon
      wireless: Bezprzewodowa
    label: Funkcje kamery
  camera/mount:
    options:
      pole:
        title: Słup
        description: Słup lub słupek bez latarni i sygnalizatora.
      wall: Ściana
      ceiling: Sufit
      street_lamp:
        description: Słup lub wysięgnik latarni.
      traffic_signals:
        description: Słup lub wysięgnik sygnalizatora.
      gantry:
        title: Bramownica
        description: Konstrukcja rozpięta nad drogą.
      building:
        title: Budynek
        description: Część budynku inna niż ściana, sufit lub dach.
      roof: Dach
      tree: Drzewo
      doorbell: Dzwonek do drzwi
      mast:
        title: Maszt
        description: Wyższy niż słup, często kratowy lub z odciągami.
      tower: Wieża
      bridge: Most
      fence: Ogrodzenie
      atm: Bankomat
  camera/recording:
    label: Nagrywa
  camera/type:
    options:
      fixed:
        description: Zawsze patrzy w tę samą stronę.
      panning:
        description: Widocznie obraca się na uchwycie.
      dome:
        description: Ma okrągłą obudowę, która może ukrywać, dokąd patrzy.
  direction_surveillance:
    terms: [azymut, orientacja, namiar]
  electricity:
    terms: [zasilanie, panel słoneczny]
    options:
      solar:
        title: Słoneczne
        description: Działa na własnym panelu słonecznym.
      grid:
        title: Sieciowe
        description: Podłączone do sieci elektrycznej.
  est_height:
    label: Szacowana wysokość (metry)
  operator/short:
    label: Skrót nazwy operatora
  operator/wikidata:
    label: Wikidata operatora
  owner:
    label: Właściciel
  ref/sous-surveillance_net:
    label: Identyfikator Sous-Surveillance.net
  source/date:
    label: Data źródła
  source/description:
    label: Źródło opisu
  source/position:
    label: Źródło położenia
  source/url:
    label: URL źródła
  surveillance/brand:
    label: Marka urządzenia
  surveillance/brand/wikidata:
    label: Wikidata marki urządzenia
  surveillance/manufacturer:
    label: Producent urządzenia
  surveillance/mount:
    label: Mocowanie
  surveillance/operator:
    label: Operator urządzenia
  surveillance/signed:
    label: Oznaczone tabliczką
  surveillance/type:
    label: Rodzaj urządzenia
    options:
      camera:
        description: Nagrywa lub pokazuje obraz obszaru.
      ALPR:
        description: Odczytuje i zapisuje tablice przejeżdżających pojazdów. To nie fotoradar ani rejestrator przejazdu na czerwonym świetle.
      gunshot_detector:
        description: Mikrofon nasłuchujący strzałów.
      guard:
        description: Osoba, która pełni tu straż.
  surveillance/zone:
    options:
      traffic:
        title: Ruch drogowy
        description: Pojazdy na drodze.
      parking: Parking
      entrance:
        title: Wejście
        description: Drzwi, brama lub wjazd.
      town:
        title: Miasto
        description: Ulice i place ogólnie, nie tylko ruch na nich.
      building: Budynek
      shop: Sklep
      bank: Bank
      public_transport_platform: Peron lub przystanek
      public_transport:
        title: Transport publiczny
        description: Przystanki, tory lub pojazdy, nie tylko peron.
      station: Dworzec
      park: Park
      residential: Teren mieszkalny
      parking_entrance: Wjazd na parking
      gate: Brama
      atm: Bankomat
  surveillance_device:
    label: Publiczny, na zewnątrz czy wewnątrz
    options:
      public:
        title: Publiczny
        description: Obserwuje miejsce publiczne, np. ulicę lub plac.
      outdoor:
        title: Zewnętrzny
        description: Obserwuje prywatny teren na zewnątrz, np. podwórze lub prywatny parking.
      indoor:
        title: Wewnętrzny
        description: Obserwuje wnętrze budynku.
      private:
        title: Prywatny
        description: Obserwuje miejsce prywatne, wewnątrz lub na zewnątrz.
      webcam:
        title: Kamera internetowa
        description: Udostępnia obraz wszystkim w internecie.
  unsigned_ref/US/eff:
    label: Identyfikator EFF
  url:
    label: Powiązana strona WWW

presets:
  abandoned/man_made/surveillance:
    name: Porzucone urządzenie dozorowe
  disused/man_made/surveillance:
    name: Nieużywane urządzenie dozorowe
    terms: [nieaktywne, nieczynne, wyłączone, zasłonięta kamera]
  man_made/surveillance:
    aliases: [Urządzenie dozorowe]
    terms: [czujnik, monitoring, ochrona]
  man_made/surveillance/ALPR:
    aliases: [ALPR, ANPR, Czytnik tablic rejestracyjnych]
    terms: [artr, lpr, odczyt tablic, rozpoznawanie tablic]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock kamera]
  man_made/surveillance/camera:
    aliases: [Kamera, CCTV, Kamera przemysłowa, Kamera PTZ]
    terms: [kamera internetowa, kamera kopułkowa, monitoring, ptz, wideo]
  man_made/surveillance/camera/doorbell:
    name: Dzwonek z kamerą
    aliases: [Wideodzwonek, Dzwonek Ring]
    terms: [inteligentny dzwonek, ring, wideodomofon]
  man_made/surveillance/guard:
    name: Ochroniarz
    aliases: [Strażnik]
    terms: [dozorca, ochrona, wartownik]
  man_made/surveillance/gunshot_detector:
    aliases: [Lokalizator strzałów]
    terms: [czujnik akustyczny, mikrofon, raven, wykrywanie strzałów]
  removed/man_made/surveillance:
    name: Usunięte urządzenie dozorowe
  was/man_made/surveillance:
    name: Dawne urządzenie dozorowe

makerPresets:
  ALPR: Czytnik tablic {maker}
  camera: Kamera {maker}
  gunshot_detector: Detektor strzałów {maker}

messages:
  fix.set: Ustaw {tags}
  fix.remove: Usuń {keys}
  fix.replace: Zamień {keys} na {tags}
  rule.man-made-missing.title: Urządzenie bez man_made=surveillance
  rule.man-made-missing.explanation: Mapy i edytory znajdują urządzenia po man_made=surveillance i pomijają te bez tego tagu.
  rule.man-made-missing.message: Ten obiekt ma tagi urządzenia monitoringu, ale nie ma man_made=surveillance.
  rule.man-made-missing.taken: Ten obiekt ma tagi urządzenia monitoringu, ale to {key}={value}. Dodaj urządzenie jako osobny węzeł.
  rule.type-missing.title: Brak typu urządzenia
  rule.type-missing.explanation: Bez surveillance:type nie da się odróżnić kamery od czytnika tablic czy strażnika.
  rule.type-missing.message: To urządzenie nie ma {key}.
  rule.type-spelling.title: Błędnie zapisany typ urządzenia
  rule.type-spelling.explanation: Mapy porównują typ litera po literze, więc przy innej pisowni nie widzą urządzenia.
  rule.type-spelling.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.type-spelling.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.type-list.title: Kilka typów urządzenia
  rule.type-list.explanation: Mapy nie odczytują listy typów. Czytnik tablic to tylko ALPR, a każde urządzenie dostaje własny węzeł.
  rule.type-list.message: '{key}={value} ukrywa czytnik tablic rejestracyjnych na liście.'
  rule.type-in-wrong-key.title: Typ urządzenia w złym kluczu
  rule.type-in-wrong-key.explanation: Rodzaj urządzenia podaje się w surveillance:type. Klucz surveillance mówi, jakie miejsce jest obserwowane.
  rule.type-in-wrong-key.message: '{key}={value} określa rodzaj urządzenia, który należy podać w surveillance:type.'
  rule.camera-tag-without-camera.title: Tag kamery na urządzeniu bez kamery
  rule.camera-tag-without-camera.explanation: Urządzenia tego rodzaju nie mają obiektywu. Albo typ jest błędny, albo tag został po innym szablonie.
  rule.camera-tag-without-camera.message: '{key} opisuje kamerę, a to jest surveillance:type={kind}.'
  rule.direction-negative.title: Ujemny kierunek
  rule.direction-negative.explanation: Azymut liczy się zgodnie z ruchem wskazówek zegara od 0 do 360. Poniżej zera większość map nic nie rysuje.
  rule.direction-negative.message: '{key}={value} zawiera azymut poniżej zera.'
  rule.direction-spelling.title: Kierunek w nietypowym zapisie
  rule.direction-spelling.explanation: Mapy oczekują samych stopni lub angielskich skrótów stron świata wielkimi literami, rozdzielonych średnikiem bez spacji.
  rule.direction-spelling.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.direction-unclear.title: Niejasny kierunek
  rule.direction-unclear.explanation: 'Kierunek to strona, w którą patrzy obiektyw: stopnie (90), angielski skrót strony świata (NE), zakres zgodny z ruchem wskazówek zegara (338-23), 0-360 dla pełnego koła lub kilka z nich (90;270).'
  rule.direction-unclear.message: '{key}={value} nie da się odczytać jako kierunku.'
  rule.direction-unclear.full-turn: '{key}={value} może oznaczać jeden azymut albo pełne koło.'
  rule.direction-unclear.too-large: '{key}={value} to więcej niż pełny obrót. Może to być lista, która straciła separatory.'
  rule.direction-unclear.comma: '{key}={value} może być listą albo liczbą z przecinkiem dziesiętnym.'
  rule.direction-unclear.traffic: '{key}={value} mówi, dokąd jadą pojazdy, a nie dokąd patrzy obiektyw.'
  rule.direction-unclear.relative: '{key}={value} odnosi się do linii, więc mapy urządzeń nie potrafią tego odczytać. Potrzebują azymutu.'
  rule.direction-conflict.title: Dwa różne kierunki
  rule.direction-conflict.explanation: Jedne mapy czytają najpierw direction, inne camera:direction, więc pokazują to urządzenie zwrócone w różne strony.
  rule.direction-conflict.message: '{key}={value} nie zgadza się z {other}.'
  rule.direction-missing.title: Czytnik tablic bez kierunku
  rule.direction-missing.explanation: Mapy i nawigacje ustalają po kierunku, którą drogę obserwuje czytnik.
  rule.direction-missing.message: Ten czytnik tablic nie ma kierunku.
  rule.direction-missing.shared: Ten węzeł jest też czymś innym, więc direction={direction} może nie dotyczyć czytnika. Jego azymut podaje się w {key}.
  rule.vendor-in-brand.title: Producent w brand
  rule.vendor-in-brand.explanation: Firmę, która wyprodukowała urządzenie, podaje się w manufacturer. Klucz brand służy do sieci, np. sklepów i banków.
  rule.vendor-in-brand.message: '{key}={value} wygląda na producenta, którego należy podać w manufacturer.'
  rule.vendor-as-operator.title: Producent jako operator
  rule.vendor-as-operator.explanation: Operator to właściciel nagrań, np. policja lub sklep. Rzadko jest nim producent, choć to się zdarza.
  rule.vendor-as-operator.message: '{key}={value} to producent urządzeń. Czy jest też operatorem tego urządzenia?'
  rule.vendor-in-wrong-key.title: Producent w złym kluczu
  rule.vendor-in-wrong-key.explanation: Mapy szukają producenta w manufacturer, a w tym kluczu oczekują innych wartości.
  rule.vendor-in-wrong-key.message: '{key}={value} wygląda na producenta, którego należy podać w manufacturer.'
  rule.vendor-spelling.title: Producent w innej pisowni
  rule.vendor-spelling.explanation: Mapy liczą i filtrują urządzenia według dokładnej nazwy producenta.
  rule.vendor-spelling.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.vendor-spelling.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.vendor-conflict.title: Dwóch różnych producentów
  rule.vendor-conflict.explanation: Mapy odczytują producenta z kilku kluczy, więc różnie opisują to urządzenie.
  rule.vendor-conflict.message: '{key}={value} nie zgadza się z {other}.'
  rule.vendor-wikidata-mismatch.title: Nazwa i identyfikator Wikidata nie pasują do siebie
  rule.vendor-wikidata-mismatch.explanation: Identyfikator z literówką to poprawny identyfikator czegoś innego. Błędna może być nazwa albo identyfikator.
  rule.vendor-wikidata-mismatch.message: '{other} ma zwykle identyfikator {suggestion}, a nie {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} to identyfikator firmy {vendor}, a ten obiekt ma {other}.'
  rule.vendor-wikidata-missing.title: Producent bez identyfikatora Wikidata
  rule.vendor-wikidata-missing.explanation: Identyfikator wskazuje producenta niezależnie od pisowni, a jego szablon pasuje tylko wtedy, gdy go podano.
  rule.vendor-wikidata-missing.message: '{vendor} ma identyfikator Wikidata {suggestion}, który można podać w {key}.'
  rule.vendor-name-missing.title: Identyfikator Wikidata bez nazwy producenta
  rule.vendor-name-missing.explanation: Większość map czyta tylko nazwę, a sam identyfikator trudno sprawdzić.
  rule.vendor-name-missing.message: '{other} to identyfikator firmy {vendor}, ale brakuje {key}.'
  rule.wikidata-format.title: Niepoprawny identyfikator Wikidata
  rule.wikidata-format.explanation: Identyfikator Wikidata to wielka litera Q i cyfry, nic więcej.
  rule.wikidata-format.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.wikidata-format.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.wikidata-format.unreadable: '{key}={value} nie jest identyfikatorem Wikidata.'
  rule.model-mismatch.title: Model innego rodzaju lub producenta
  rule.model-mismatch.explanation: Producenci sprzedają podobne do siebie czytniki tablic, kamery i mikrofony. Błędny jest model albo drugi tag.
  rule.model-mismatch.message: '{key}={value} to model z {expected}, a ten obiekt ma {other}.'
  rule.tags-in-value.title: Tagi wklejone do wartości
  rule.tags-in-value.explanation: Każdy tag potrzebuje własnego klucza i wartości. Wklejonych do jednego pola nie da się odczytać.
  rule.tags-in-value.message: 'Wartość {key} zawiera inne tagi: {value}'
  rule.key-spelling.title: Błędnie zapisany klucz
  rule.key-spelling.explanation: Mapy i edytory pomijają klucze, których nie znają.
  rule.key-spelling.message: Klucz {key} prawdopodobnie oznacza {suggestion}.
  rule.deprecated-tag.title: Przestarzały tag
  rule.deprecated-tag.explanation: Społeczność przyjęła inny sposób tagowania.
  rule.deprecated-tag.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.deprecated-tag.other: Tag {key}={value} jest przestarzały.
  rule.value-spelling.title: Błędnie zapisana wartość
  rule.value-spelling.explanation: Mapy i edytory porównują wartości litera po literze.
  rule.value-spelling.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.value-spelling.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.value-separator.title: Zły separator
  rule.value-separator.explanation: Kilka wartości rozdziela się średnikiem, bez spacji.
  rule.value-separator.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.value-separator.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.value-in-wrong-key.title: Wartość w złym kluczu
  rule.value-in-wrong-key.explanation: Ta wartość jest znana, ale pod innym kluczem, i mapy szukają jej tylko tam.
  rule.value-in-wrong-key.message: '{key}={value} prawdopodobnie należy podać w {suggestion}.'
  rule.value-unknown.title: Nieznana wartość
  rule.value-unknown.explanation: Ten klucz ma stałą listę wartości, a innych mapy nie rozumieją.
  rule.value-unknown.message: '{key}={value} nie jest żadną z wartości: {options}.'
  rule.value-out-of-range.title: Liczba spoza zakresu
  rule.value-out-of-range.explanation: Ta liczba nie pasuje do tego klucza. Na przykład camera:angle to pochylenie, a nie azymut ani szerokość pola widzenia.
  rule.value-out-of-range.message: '{key}={value} nie mieści się między {min} a {max}.'
  rule.value-discouraged.title: Wartość nieprecyzyjna lub nieudokumentowana
  rule.value-discouraged.explanation: Ta wartość jest popularna i nie jest błędem, ale udokumentowana mówi więcej.
  rule.value-discouraged.message: 'Tag {key}={value} jest nieprecyzyjny. Dokładniejsze wartości: {options}.'
  rule.value-discouraged.undocumented: 'Tag {key}={value} jest częsty, ale nieudokumentowany. Udokumentowane wartości: {options}.'
  rule.placeholder-value.title: Wartość zastępcza
  rule.placeholder-value.explanation: Pomiń to, czego nie wiesz. Mapy pokazują wartość zastępczą jak prawdziwą nazwę lub wartość.
  rule.placeholder-value.message: '{key}={value} mówi tylko, że wartość jest nieznana.'
  rule.name-is-description.title: Nazwa, która tylko opisuje urządzenie
  rule.name-is-description.explanation: Niewiele urządzeń ma nazwę. Rodzaj, producent i model mają własne klucze.
  rule.name-is-description.message: '{key}={value} opisuje urządzenie, zamiast je nazywać.'
  rule.duplicate-device.title: Prawdopodobny duplikat
  rule.duplicate-device.explanation: Dwa urządzenia tego samego rodzaju, kilka metrów od siebie i zwrócone w tę samą stronę, to często jedno dodane dwa razy. Jeśli istnieją oba, podaj każdemu jego kierunek lub ref.
  rule.duplicate-device.message: To może być to samo urządzenie co {other}, oddalone o {metres} m.
  rule.device-on-way.title: Urządzenie na linii lub obszarze
  rule.device-on-way.explanation: Urządzenie stoi w jednym miejscu, a większość map czyta tylko węzły. Przenieś jego tagi na osobny węzeł, a drogę lub obszar zostaw bez zmian.
  rule.device-on-way.message: Tagi urządzenia są na linii lub obszarze. Powinny być na węźle.
  banner.practice.title: Tryb ćwiczeń
  banner.practice.text: Nic nie trafia do OpenStreetMap. Zmiany są zapisywane na {server} i znikną po zatrzymaniu tego serwera.
  banner.dev.title: Serwer testowy
  banner.dev.text: Zmiany są zapisywane na {server}, a nie na prawdziwej mapie.
  banner.live.title: Prawdziwa mapa
  banner.live.text: Zmiany są zapisywane na {server}, gdzie widzą je wszyscy.
  banner.custom.title: Własny serwer
  banner.custom.text: Zmiany są zapisywane na {server}.
  banner.stopped: Serwer edytora został zatrzymany. Uruchom go ponownie, aby kontynuować.
  practice.saved: Zapisano na serwerze ćwiczeniowym. Twoje zmiany znikną po jego zatrzymaniu.
  save.title: Wyślij swoje zmiany
  save.uploading: Wysyłanie zmian na {server}…
  save.done: Zmiany zapisane
  save.view: Zobacz zestaw zmian
  reload.errors: Pakiet zawiera błędy. Edytor zachowuje ostatnią poprawną wersję.
  reload.failed: 'Nie udało się wczytać zmienionego pakietu: {cause}'
  checks.title: Urządzenia monitoringu
  checks.tip: Znajdź kamery, czytniki tablic i inne urządzenia z błędnymi lub niejasnymi tagami
  checks.issue: '{feature}: {message}'
  checks.annotation: Poprawiono tagi urządzenia.
  checks.duplicate.delete: Usuń nowe urządzenie
  checks.duplicate.tell-apart: Jeśli istnieją oba, nadaj każdemu własny kierunek lub położenie
  compass.name: Kompas
  compass.faces: Patrzy na {point}
  compass.faces-range: Patrzy na {point}, szerokość {width}°
  compass.faces-all-round: Widzi dookoła
  compass.not-set: Nie podano jeszcze kierunku
  compass.hint: Przeciągnij po kompasie, aby wskazać, dokąd patrzy obiektyw.
  compass.mixed: Te urządzenia się różnią. Wycelowanie nada wszystkim ten sam kierunek.
  compass.unreadable: „{value}” nie da się odczytać jako kierunku. Kompas nie zmieni tej wartości, dopóki jej nie poprawisz lub nie usuniesz.
  compass.bearing: Azymut
  compass.bearing-of: Azymut {number} z {count}
  compass.range-start: Początek zakresu
  compass.range-end: Koniec zakresu
  compass.degrees: '{degrees}°, {point}'
  compass.add: Dodaj azymut
  compass.remove: Usuń ten azymut
  compass.narrow: Zwęź zakres
  compass.widen: Rozszerz do zakresu
  compass.all-round: Dookoła
  compass.drag-on-map: Przeciągnij, aby wycelować urządzenie
  compass.annotation: Zmieniono kierunek urządzenia.
  compass.letter.N: 'N'
  compass.letter.E: E
  compass.letter.S: S
  compass.letter.W: W
  compass.point.N: północ
  compass.point.NNE: północo-północny wschód
  compass.point.NE: północny wschód
  compass.point.ENE: wschodo-północny wschód
  compass.point.E: wschód
  compass.point.ESE: wschodo-południowy wschód
  compass.point.SE: południowy wschód
  compass.point.SSE: południo-południowy wschód
  compass.point.S: południe
  compass.point.SSW: południo-południowy zachód
  compass.point.SW: południowy zachód
  compass.point.WSW: zachodo-południowy zachód
  compass.point.W: zachód
  compass.point.WNW: zachodo-północny zachód
  compass.point.NW: północny zachód
  compass.point.NNW: północo-północny zachód
  device.tool: Urządzenie
  device.tool.tip: Dodaj kamerę, czytnik tablic lub inne urządzenie jako osobny węzeł.
  device.tool.hint: Kliknij lub dotknij miejsca, w którym stoi urządzenie. Możesz też przesunąć je strzałkami pod krzyżyk i nacisnąć Enter.
  device.tool.hint-touch: Dotknij miejsca, w którym stoi urządzenie, albo przycisku „Dodaj tu, gdzie stoję”.
  device.added: Dodano urządzenie.
  device.another: Kolejne takie
  device.another.tip: Dodaj urządzenie tego samego typu, z tym samym producentem, operatorem i mocowaniem
  device.still-there: Nadal jest
  device.still-there.tip: Zapisz, że to urządzenie było dziś na miejscu
  device.still-there.done: Potwierdzono, że urządzenie nadal jest.
  device.still-there.notice: Zapisano jako widziane {date}.
  device.gone: Już nie ma
  device.gone.tip: Usuń to urządzenie z mapy. To, co dzieli z nim węzeł, zostaje
  device.disused: Wyłączone
  device.disused.tip: Jest na miejscu, ale wyłączone lub zasłonięte
  device.disused.done: Oznaczono urządzenie jako wyłączone.
  device.in-use: Znów działa
  device.in-use.tip: Urządzenie znów pracuje
  device.in-use.done: Oznaczono urządzenie jako działające.
  symbol.reader: Czytnik tablic
  symbol.camera: Kamera
  symbol.gunshot: Detektor strzałów
  symbol.guard: Ochroniarz
  symbol.disused: Wyłączone
  symbol.other: Inne lub nieznane
  guide.title: Mapowanie urządzenia
  guide.place: Naciśnij „Urządzenie” (klawisz {toolKey}) i kliknij tam, gdzie ono stoi.
  guide.place-touch: Dotknij „Dodaj tu, gdzie stoję”. Albo dotknij „Urządzenie”, a potem miejsca, w którym ono stoi.
  guide.choose: Wybierz typ. Producenta wybierz tylko wtedy, gdy go rozpoznajesz.
  guide.aim: Obróć kompas tam, gdzie patrzy obiektyw. Czego nie wiesz, zostaw puste.
  guide.save: Naciśnij „Kolejne takie”, aby dodać następne, a na koniec „Zapisz”.
  guide.time.title: Urządzenie, które już jest na mapie
  guide.time: Zaznacz je i naciśnij „Nadal jest”, „Już nie ma” lub „Wyłączone”. Gdy urządzenia leżą w jednym miejscu, kolejne kliknięcie zaznacza następne. Wyszukiwarka znajduje je według typu, producenta lub operatora.
  guide.hosts.title: Latarnie, słupy i sygnalizacja
  guide.hosts: Nowe urządzenie dostaje własny węzeł, także na latarni lub słupie. Biała kropka oznacza urządzenie, które dzieli węzeł z takim obiektem. Formularz podaje wtedy jego nazwę i zmienia tylko urządzenie, usunięcie zostawia ten obiekt, a „Rozdziel” daje każdemu osobny węzeł.
  guide.keyboard.title: Klawiaturą
  guide.keyboard: Naciśnij {toolKey}, przesuń mapę strzałkami (dokładniej z Shiftem) i naciśnij Enter. Wybierz typ, wpisz kierunek i naciśnij Esc. Potem {anotherKey} dodaje kolejne takie samo.
  host.shared: 'To urządzenie dzieli węzeł z obiektem: {host}'
  host.shared.device-form: Pola poniżej zmieniają tylko urządzenie.
  host.shared.host-form: Kompas i przyciski dotyczą urządzenia, a pola tego obiektu.
  host.edit-host: Edytuj obiekt
  host.edit-device: Edytuj urządzenie
  host.split: Rozdziel
  host.split.tip: Nadaj urządzeniu własny węzeł obok obiektu
  host.split.done: Oddzielono urządzenie od obiektu.
  host.doubtful: '{tag} może dotyczyć tego obiektu.'
  host.give: Dotyczy urządzenia
  host.give.done: Przypisano urządzeniu tag wspólnego węzła.
  host.beside: '„{host}” pozostaje bez zmian. Urządzenie ma obok własny węzeł: przeciągnij go tam, gdzie stoi.'
  host.beside.other: „{host}” pozostaje bez zmian. „{thing}” ma obok własny węzeł.
  host.replace: Zastąp „{host}” tym urządzeniem
  host.replace.done: Zastąpiono obiekt urządzeniem.
  host.dropped: 'Ta zmiana usunęła: {tags}'
  host.remove.tip: Usuń urządzenie. To, co dzieli z nim węzeł, zostaje.
  host.remove.done: Usunięto urządzenie.
  host.stays: Urządzenie usunięto. „{host}” zostaje.
  host.stays.doubtful: 'Te tagi zostają przy obiekcie: {tags}'
  host.left: 'Nie przesunięto: {host}. Urządzenie ma teraz własny węzeł.'
  host.left.rejoin: Przesuń także ten węzeł
  host.move.both: Przesuń oba
  host.move.only: Przesuń tylko urządzenie
  host.move.apart: Zostaw węzeł urządzenia na miejscu
  host.remove.all: Usuń cały węzeł
  host.remove.only: Usuń tylko urządzenie
  host.copy.without: 'Kopia pomija to, co dotyczy tylko oryginału: {tags}'
  host.way: 'Tagi urządzenia są na tej linii lub obszarze: {host}'
  host.way.form: Urządzenie powinno być węzłem. Pola poniżej nie należą do urządzenia.
  host.way.split: Przenieś urządzenie na węzeł
  host.ask: To zmieni nie tylko urządzenie.
  host.ask.yes: Zrób to mimo to
  host.merge.refused: Urządzenie zachowuje własny węzeł. Można je scalić tylko z innym urządzeniem.
  host.merge: Scal je ze starszym urządzeniem
  host.merge.dropping: Scal je ze starszym urządzeniem, pomijając {tags}
  host.merge.done: Scalono dwa urządzenia.
  host.merge.only: Scal tylko urządzenia
  host.revive: 'Znów działa: to jest to samo urządzenie'
  host.revive.done: Przywrócono urządzenie do użytku zamiast nowego.
  host.node: Węzeł
  host.save.title: Zmiany w obiektach innych niż urządzenia
  host.save.removed: 'Usunięto: {host}'
  host.save.changed: 'Zmieniono: {host}'
  host.save.moved: 'Przesunięto: {host}'
  host.save.reshaped: 'Zmieniono kształt: {host}'
  host.save.members: 'Zmieniono człony: {host}'
  host.save.deviceless: 'Zostaje bez urządzenia: {host}'
  checks.speed-camera.delete: 'To ten fotoradar: usuń nowe urządzenie'
  checks.road.split: Odłącz urządzenie od drogi
  rule.device-on-road.message: To urządzenie jest węzłem obiektu {other}.
  rule.device-on-road.explanation: Urządzenie stoi obok drogi lub nad nią i ma własny węzeł. Jako część drogi przesuwa się, gdy ktoś ją poprawia.
  rule.disused-nearby.message: Czy to jest to samo urządzenie co {other}, oddalone o {metres} m i wyłączone?
  rule.disused-nearby.explanation: Urządzenie, które znów działa, zachowuje swój węzeł, a z nim historię. Jeśli widać oba, zignoruj to.
  rule.device-nearby.message: Czy to to samo urządzenie co {other}, oddalone o {metres} m i skierowane w tę samą stronę?
  rule.device-nearby.explanation: Urządzenie bywa zmapowane kilka metrów od miejsca, w którym stoi. Jeśli na miejscu są dwa, zignoruj to.
  rule.speed-camera-nearby.message: Czy to to samo co {other}, {metres} m stąd?
  rule.speed-camera-nearby.explanation: Fotoradary są często brane za czytniki tablic i odwrotnie. Jeśli na miejscu są oba, zignoruj to.
  overview.kind.reader: Czytniki tablic
  overview.kind.camera: Kamery
  overview.kind.gunshot: Detektory wystrzałów
  overview.kind.guard: Ochroniarze
  overview.kind.disused: Nieużywane urządzenia
  overview.kind.other: Inne urządzenia
  overview.attention: Do sprawdzenia
  overview.count: '{what}: {count}'
  overview.loading: Wczytywanie urządzeń…
  overview.failed: Nie udało się wczytać urządzeń. {cause}
  overview.retry: Spróbuj ponownie
  overview.practice: Urządzenia z mapy ćwiczeniowej.
  overview.snapshot: Stan z dnia {date}.
  overview.snapshot.undated: Dane bez daty, z pliku zapisanego {date}.
  overview.loaded-only: Tylko urządzenia wczytane dotąd przez edytor.
  overview.overpass: Dane Overpass z {date}.
  overview.overpass.ask: Pobierz urządzenia z tego widoku z Overpass
  overview.overpass.asking: Odpytywanie Overpass…
  overview.overpass.wait: Overpass można odpytać ponownie za {seconds} s
  overview.overpass.server: Serwer Overpass
  overview.overpass.address: Adres serwera Overpass musi zaczynać się od https://.
  overview.overpass.unreachable: Overpass nie odpowiedział.
  overview.overpass.unreadable: Odpowiedź Overpass jest niepełna lub nie zawiera danych mapy.
  overview.overpass.repeated: Overpass przyjmuje to samo zapytanie tylko trzy razy w ciągu kilku minut. Poczekaj lub przesuń mapę.
  overview.overpass.busy: 'Overpass jest zajęty. Odpowiedź: {reason}'
  overview.overpass.gave-up: 'Overpass przerwał pracę; spróbuj mniejszego obszaru. Odpowiedź: {reason}'
  overview.overpass.refused: 'Overpass odmówił. Odpowiedź: {reason}'
  todo.title: Urządzenia
  todo.next: Dalej
  todo.next.tip: Uznaj to urządzenie za gotowe i otwórz najbliższe do zrobienia
  todo.skip: Pomiń
  todo.skip.tip: Zostaw to urządzenie na później i otwórz najbliższe do zrobienia
  todo.progress: 'Gotowe: {done} · Pominięte: {skipped} · Do zrobienia: {left}'
  todo.unskip: Przywróć pominięte
  todo.restart: Zacznij od nowa
  todo.restart.confirm: Zapomnieć, które urządzenia z tej listy są gotowe lub pominięte? Twoje zmiany pozostaną.
  todo.fit: Pokaż wszystkie na mapie
  todo.more: Pokaż więcej
  todo.none: Przy tych filtrach nie ma już nic do zrobienia.
  todo.fix: Zastosuj bezpieczne poprawki
  todo.fix.none: Brak bezpiecznych poprawek dla tego urządzenia.
  todo.fix.annotation: Zastosowano bezpieczne poprawki urządzenia.
  todo.unselected: Naciśnij Dalej albo wybierz urządzenie z listy lub na mapie.
  todo.photo: Zdjęcie w serwisie {site}
  todo.checked: 'Sprawdzono: {date}'
  todo.filters: Filtry
  todo.filter.task: Pokaż
  todo.filter.attention: Urządzenia do sprawdzenia
  todo.filter.findings: Urządzenia z dowolną uwagą, także informacyjną
  todo.filter.fixable: Urządzenia z bezpieczną poprawką
  todo.filter.all: Wszystkie urządzenia
  todo.filter.kind: Rodzaj
  todo.filter.maker: Producent
  todo.filter.operator: Operator
  todo.filter.any: Dowolny
  todo.filter.unknown: Nie podano
  todo.filter.years: Niesprawdzane od (lat)
  todo.filter.area: Tylko w widocznym teraz obszarze
  todo.opening: Wczytywanie urządzenia z serwera…
  todo.gone: Tego urządzenia nie ma na mapie serwera, więc zniknęło z listy.
  todo.changed: To urządzenie zmieniło się od utworzenia listy. Widzisz jego obecny stan.
  todo.unreachable: Nie udało się wczytać urządzenia z serwera. Spróbuj ponownie lub je pomiń.
  todo.storage.unreadable: Nie udało się odczytać zapisanych postępów, więc lista zaczyna się od nowa.
  todo.storage.full: Przeglądarka nie może zapisać postępów; znikną po odświeżeniu strony.
  todo.comment.added: dodano {count}
  todo.comment.removed: usunięto {count}
  todo.comment.merged.one: scalono 1 duplikat
  todo.comment.merged: scalono duplikaty ({count})
  todo.comment.split.one: oddzielono 1 od innego obiektu
  todo.comment.split: oddzielono {count} od innych obiektów
  todo.comment.disused: oznaczono jako nieużywane {count}
  todo.comment.revived: przywrócono do użytku {count}
  todo.comment.confirmed: potwierdzono {count}
  todo.comment.moved: przesunięto {count}
  todo.comment.retagged: zmieniono tagi {count} ({keys})
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Usunięte obiekty z urządzeniem: {count}'
  todo.comment.else.changed: 'Obiekty z urządzeniem o zmienionych tagach: {count}'
  todo.comment.else.moved: 'Przesunięte obiekty z urządzeniem: {count}'
  todo.comment.else.reshaped: 'Linie i obszary o zmienionym kształcie: {count}'
  todo.comment.else.deviceless: 'Relacje pozostawione bez urządzenia: {count}'
  todo.comment.others: 'Inne zmienione obiekty: {count}'
  phone.more: Więcej narzędzi
  phone.sheet: Podnieś lub opuść formularz
  position.add: Dodaj tu, gdzie stoję
  position.waiting: Ustalanie twojej pozycji…
  position.rough: Twoja pozycja ma na razie dokładność tylko {metres} m. Oczekiwanie na lepszą…
  position.anyway: Dodaj tam mimo to
  position.placed: Dokładność {metres} m. Przeciągnij punkt na urządzenie.
  position.insecure: Przeglądarki udostępniają lokalizację tylko stronom otwartym przez HTTPS.
  position.refused: Ta strona nie może używać twojej lokalizacji. Zezwól na to w przeglądarce albo umieść urządzenie ręcznie.
  position.missing: Telefon nie może ustalić swojej pozycji. Poczekaj albo umieść urządzenie ręcznie.
  heading.use: Użyj mojego kierunku
  heading.how: Trzymaj telefon płasko, z dala od metalu, i skieruj górę ekranu tam, dokąd patrzy obiektyw. Albo stań naprzeciw obiektywu i wskaż go.
  heading.same-way: Obiektyw patrzy w tę stronę
  heading.facing: Stoję naprzeciw obiektywu
  heading.waiting: Oczekiwanie na kompas…
  heading.true-north: Przeliczono na północ geograficzną.
  heading.accuracy: Przeliczono na północ geograficzną. Dokładność {degrees}°.
  heading.insecure: Przeglądarki udostępniają kompas tylko stronom otwartym przez HTTPS.
  heading.refused: Ta strona nie może używać kompasu. Zezwól w przeglądarce na ruch i orientację albo wyceluj ręcznie.
  heading.missing: Nie ma kompasu albo przeglądarka go blokuje. Wyceluj ręcznie.
  heading.relative: Ten telefon wykrywa obrót, ale nie wie, gdzie jest północ. Wyceluj ręcznie.
  heading.uncalibrated: Kompas nie jest skalibrowany. Odsuń się od metalu i zakreśl telefonem ósemkę.
  heading.tilted: Trzymaj telefon bardziej płasko.
  heading.near-pole: Tak blisko bieguna magnetycznego kompas jest bezużyteczny. Wyceluj ręcznie.
  upload.try-again: Spróbuj ponownie
  upload.arrived: Ostatnio wysłane zmiany jednak dotarły na serwer, jako zestaw zmian {id}.
  upload.no-answer: Serwer nie odpowiedział.
  upload.refused: 'Serwer odpowiedział: {reason}'
  upload.logged-out: Twoje logowanie jest już nieważne.
  upload.hidden-change: Ktoś inny właśnie zmienił jeden z tych samych obiektów, a serwer jeszcze tej zmiany nie pokazuje. Spróbuj ponownie za minutę.
  upload.still-open: Nie udało się zamknąć ostatnio wysłanego zestawu zmian, być może dlatego, że należy do innego konta. Zamknie się sam w ciągu godziny.
  upload.frozen-backup: Pamięć przeglądarki przestała działać, więc zmiany mogłyby zostać wysłane dwa razy. Pobierz je przez link na ekranie zapisu, a potem odśwież stronę.
  upload.unsent: Twoje zmiany nie zostały wysłane.
  upload.unknown: Nie wiadomo jeszcze, czy ostatnio wysłane zmiany dotarły.
  upload.kept: Twoje zmiany są zachowane w tej przeglądarce.
  upload.not-kept: Ta karta nie może przechować kopii twoich zmian. Nie zamykaj jej, dopóki nie zostaną wysłane.
  upload.later: Nie teraz
  upload.nothing-left: Nie zostało nic do wysłania.
  upload.log-in: Zaloguj się ponownie
  upload.only-points: Do tego czasu możesz tylko dodawać urządzenia i inne punkty.
  upload.guarded: To musi poczekać, aż będzie wiadomo, czy ostatnio wysłane zmiany dotarły. Możesz dalej dodawać urządzenia i inne punkty.
  upload.check: Sprawdź teraz
  upload.checking: Sprawdzanie ostatnio wysłanych zmian na serwerze…
  upload.rest: Zmiany wprowadzone od tego czasu nie są jeszcze wysłane.
  upload.not-arrived: Ostatnio wysłane zmiany nie dotarły na serwer.
  upload.annotation: Zachowano zmianę wprowadzoną po ostatnim wysłaniu.
  upload.other-tab: Inna karta tego edytora ma zmiany, które nie są jeszcze wysłane.
  upload.skipped: Niektóre usunięcia w zestawie zmian {id} nie zostały wykonane.
  upload.skipped.why: Te obiekty były już usunięte albo nadal używa ich jakaś linia lub relacja.
  upload.copies: Przeglądarka wysłała zmiany więcej niż raz, więc zestaw zmian {id} zawiera kopie.
  upload.copies.how: Ich usunięcie to zmiana jak każda inna i najpierw zobaczysz ją na ekranie zapisu.
  upload.copies.remove: Usuń kopie
  upload.copies.keep: Zostaw je
  upload.copies.annotation: Usunięto kopie powstałe przez powtórne wysłanie.
  upload.copies.unlisted: Serwer nie może jeszcze podać listy kopii. Spróbuj ponownie za minutę.
  upload.copies.left: Niektóre kopie zostały, bo one lub ich oryginały były od tego czasu edytowane.
  upload.aside: Niektórych twoich zmian nie udało się przenieść.
  upload.aside.why: Powstały po wysłaniu zestawu zmian {id} i mogą od niego zależeć. Nie są wysłane. Plik może zawierać nowe obiekty, które już są na mapie, więc przed użyciem porównaj go z mapą.
  upload.aside.discard: Odrzuć je
  upload.conflict.changed: Ten obiekt został przez ciebie usunięty, ale w międzyczasie zmienił go użytkownik {user}.
  upload.conflict.transferred: Ten obiekt został przez ciebie scalony lub rozdzielony, ale w międzyczasie zmienił go użytkownik {user}. Zachowanie twojej wersji usunie te zmiany urządzenia.
  upload.conflict.moved: 'Obiekt został przesunięty przez: {user}.'
  upload.conflict.bound: 'Ten sam wybór dotyczy twoich zmian w tych obiektach: {names}'
  compass.hint-touch: Dotknij kompasu tam, dokąd patrzy obiektyw, albo przeciągnij uchwyt.
  rule.direction-unclear.minus-one: '{key}={value} może być azymutem albo oznaczać, że jest on nieznany.'
  rule.direction-unclear.position: '{key}={value} wygląda jak szerokość i długość geograficzna.'
  rule.direction-unclear.language: '{key}={value} wygląda na kierunek świata w innym języku. Mapy odczytują tylko angielskie.'
  rule.value-in-wrong-key.item: W {key}={value} wartość {item} prawdopodobnie należy podać w {suggestion}.
  rule.value-unknown.number: '{key}={value} to liczba, a ten klucz przyjmuje słowa, takie jak: {options}.'
  rule.number-format.title: Błędnie zapisana liczba
  rule.number-format.explanation: Liczbę zapisuje się z kropką dziesiętną, a nie z przecinkiem. Kąty podaje się w stopniach, a długości w metrach, więc jednostka jest zbędna.
  rule.number-format.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.number-format.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.number-format.unreadable: '{key}={value} nie jest liczbą.'
  rule.date-format.title: Błędnie zapisana data
  rule.date-format.explanation: Datę zaczyna się od roku, jak w 2025-03-12, bo kolejność dnia i miesiąca zależy od kraju.
  rule.date-format.message: '{key}={value} nie jest datą w postaci RRRR-MM-DD.'
  rule.date-in-future.title: Data w przyszłości
  rule.date-in-future.explanation: Nikt nie mógł widzieć urządzenia w dniu, który jeszcze nie nadszedł. Być może rok jest błędny albo zamieniono dzień z miesiącem.
  rule.date-in-future.message: '{key}={value} jest w przyszłości.'
  rule.url-format.title: To nie adres internetowy
  rule.url-format.explanation: Mapy tworzą z tej wartości odnośnik, który wymaga pełnego adresu z https://.
  rule.url-format.message: '{key}={value} nie jest pełnym adresem internetowym.'
  rule.lifecycle-conflict.title: Jednocześnie używane i nieużywane
  rule.lifecycle-conflict.explanation: Mapy pokazują wszystko, co ma man_made=surveillance. Urządzenie wyłączone lub usunięte ma ten klucz tylko z przedrostkiem.
  rule.lifecycle-conflict.message: '{key}={value} oznacza, że to urządzenie nie jest używane, ale ma ono też man_made=surveillance.'
  rule.type-in-text.title: Typ urządzenia tylko w dowolnym tekście
  rule.type-in-text.explanation: Mapy odczytują rodzaj urządzenia tylko z surveillance:type. Czytnika tablic oznaczonego jako kamera nie ma na żadnej mapie czytników.
  rule.type-in-text.message: '{key}={value} wskazuje, że to {suggestion}.'
  rule.direction-repeated.title: Powtórzony kierunek
  rule.direction-repeated.explanation: Na liście każdy kierunek wystarczy podać raz. Powtórzony to często wartość domyślna, której nikt nie ustawił.
  rule.direction-repeated.message: '{key}={value} zawiera ten sam kierunek więcej niż raz.'
  rule.vendor-as-subject.title: Odnośnik do producenta zamiast do urządzenia
  rule.vendor-as-subject.explanation: Klucze wikidata i wikipedia są dla strony o tym właśnie obiekcie. Identyfikator producenta wpisuje się w manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} dotyczy firmy {vendor}, a nie tego urządzenia.'
  rule.photo-format.title: Błędnie zapisany tag zdjęcia
  rule.photo-format.explanation: Mapy tworzą odnośnik z każdego tagu zdjęcia. Klucz image przyjmuje pełny adres internetowy, wikimedia_commons nazwę strony z przedrostkiem, a mapillary i panoramax tylko identyfikator zdjęcia.
  rule.photo-format.message: '{key}={value} nie ma postaci, jakiej ten klucz wymaga dla zdjęcia.'
  rule.photo-format.likely: '{key}={value} prawdopodobnie oznacza {suggestion}.'
  rule.photo-source.title: Zdjęcie z niedozwolonego źródła
  rule.photo-source.explanation: Warunki niektórych map zabraniają kopiowania z nich, a odnośnik do takiej mapy nie jest zdjęciem. Jeśli urządzenie naniesiono na jej podstawie, trzeba je sprawdzić w terenie lub na wolnym zdjęciu.
  rule.photo-source.message: '{key} prowadzi do serwisu {source}, którego nie wolno używać jako źródła dla OpenStreetMap.'
  rule.surveillance-denied.title: Urządzenie, które przeczy dozorowi
  rule.surveillance-denied.explanation: Tag surveillance=no jest dla miejsca bez dozoru. Na urządzeniu ten klucz mówi, jakiego rodzaju miejsce ono obserwuje.
  rule.surveillance-denied.message: '{key}={value} przeczy tagowi man_made=surveillance.'
  rule.position-unset.title: Położenie 0, 0
  rule.position-unset.explanation: Aplikacja, która nie zna położenia, zapisuje zera, przez co urządzenie trafia na Atlantyk. Przenieś je tam, gdzie stoi.
  rule.position-unset.message: To urządzenie leży na szerokości 0 i długości 0, na otwartym morzu.
  rule.vendor-outside-region.title: Producent poza swoimi regionami
  rule.vendor-outside-region.explanation: Niektóre aplikacje wpisują domyślnego producenta, przez co urządzenia trafiły do krajów, w których ich producent żadnych nie ma. Podawaj tylko rozpoznanego producenta.
  rule.vendor-outside-region.message: Nic nie wiadomo o tym, by {vendor} tu działał (stan na {date}). Czy producent jest właściwy?
  review.why: Zalecane jest sprawdzenie zmian, bo edytowane urządzenie znajduje się w nieoczekiwanym miejscu.
  rule.value-capitalised.title: Wartość z wielką literą
  rule.value-capitalised.explanation: Wartości inne niż nazwy zapisuje się małymi literami, aby u różnych mapujących były takie same.
  rule.value-capitalised.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
  rule.vendor-short-name.title: Skrócona nazwa producenta
  rule.vendor-short-name.explanation: Skrócona nazwa jest poprawna, ale pełna jest liczona razem z innymi urządzeniami producenta.
  rule.vendor-short-name.message: '{key}={value} zwykle zapisuje się jako {suggestion}.'
