# yaml-language-server: $schema=../../schema/translation.schema.json
# German. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Überwachung

fields:
  brand/wikidata:
    label: Marken-Wikidata
  camera/angle:
    label: Neigung (Grad unter dem Horizont)
    terms: [winkel, neigungswinkel]
  camera/direction:
    label: Kamerarichtung
    placeholder: 90 oder NE oder 338-23 oder 90;270
    terms: [ausrichtung, azimut, blickrichtung]
  camera/features:
    options:
      nightvision: Nachtsicht
      microphone: Mikrofon
      wireless: Drahtlos
    label: Kameraausstattung
  camera/mount:
    options:
      pole:
        title: Mast
        description: Ein Mast oder Pfosten, der keine Lampe und keine Ampel trägt.
      wall: Wand
      ceiling: Decke
      street_lamp:
        description: Der Mast oder Ausleger einer Straßenlampe.
      traffic_signals:
        description: Der Mast oder Ausleger einer Ampel.
      gantry:
        title: Schilderbrücke
        description: Ein Träger, der die Straße überspannt.
      building:
        title: Gebäude
        description: Ein anderer Gebäudeteil als Wand, Decke oder Dach.
      roof: Dach
      tree: Baum
      doorbell: Türklingel
      mast:
        title: Hoher Mast
        description: Höher als ein gewöhnlicher Mast, oft aus Gitterwerk oder abgespannt.
      tower: Turm
      bridge: Brücke
      fence: Zaun
      atm: Geldautomat
  camera/recording:
    label: Zeichnet auf
  camera/type:
    options:
      fixed:
        description: Blickt immer in dieselbe Richtung.
      panning:
        description: Dreht sich sichtbar auf ihrer Halterung.
      dome:
        description: Sitzt in einem runden Gehäuse, das die Blickrichtung verbergen kann.
  direction_surveillance:
    terms: [ausrichtung, azimut, blickrichtung]
  electricity:
    terms: [strom, solarmodul]
    options:
      solar:
        title: Solar
        description: Läuft mit einem eigenen Solarmodul.
      grid:
        title: Stromnetz
        description: An das Stromnetz angeschlossen.
  est_height:
    label: Geschätzte Höhe (Meter)
  operator/short:
    label: Betreiberkürzel
  operator/wikidata:
    label: Betreiber-Wikidata
  owner:
    label: Eigentümer
  ref/sous-surveillance_net:
    label: Sous-Surveillance.net-ID
  source/date:
    label: Datum der Quelle
  source/description:
    label: Quelle der Beschreibung
  source/position:
    label: Quelle der Position
  source/url:
    label: Quell-URL
  surveillance/brand:
    label: Gerätemarke
  surveillance/brand/wikidata:
    label: Gerätemarken-Wikidata
  surveillance/manufacturer:
    label: Gerätehersteller
  surveillance/mount:
    label: Befestigung
  surveillance/operator:
    label: Gerätebetreiber
  surveillance/signed:
    label: Durch Schild angekündigt
  surveillance/type:
    label: Art des Geräts
    options:
      camera:
        description: Zeichnet Bilder eines Bereichs auf oder zeigt sie an.
      ALPR:
        description: Liest und speichert die Kennzeichen vorbeifahrender Fahrzeuge. Kein Geschwindigkeits- oder Rotlichtblitzer.
      gunshot_detector:
        description: Ein Mikrofon, das auf Schüsse horcht.
      guard:
        description: Eine Person, die hier Wache hält.
  surveillance/zone:
    options:
      traffic:
        title: Verkehr
        description: Fahrzeuge auf einer Straße.
      parking: Parkplatz
      entrance:
        title: Eingang
        description: Eine Tür, ein Tor oder eine Einfahrt.
      town:
        title: Stadtraum
        description: Straßen und Plätze insgesamt, nicht nur ihr Verkehr.
      building: Gebäude
      shop: Geschäft
      bank: Bank
      public_transport_platform: Bahn- oder Bussteig
      public_transport:
        title: Öffentlicher Verkehr
        description: Haltestellen, Gleise oder Fahrzeuge, nicht nur ein Bahn- oder Bussteig.
      station: Bahnhof
      park: Park
      parking_entrance: Parkplatzeinfahrt
      gate: Tor
      atm: Geldautomat
  surveillance_device:
    label: Öffentlich, außen oder innen
    options:
      public:
        title: Öffentlich
        description: Überwacht einen öffentlichen Ort, etwa eine Straße oder einen Platz.
      outdoor:
        title: Außenbereich
        description: Überwacht Privatgelände im Freien, etwa einen Hof oder einen privaten Parkplatz.
      indoor:
        title: Innenraum
        description: Überwacht das Innere eines Gebäudes.
      private:
        title: Privat
        description: Überwacht einen privaten Ort, drinnen oder draußen.
      webcam:
        title: Webcam
        description: Zeigt ihre Bilder öffentlich im Internet.
  unsigned_ref/US/eff:
    label: EFF-ID
  url:
    label: Zugehörige Webseite

presets:
  abandoned/man_made/surveillance:
    name: Aufgegebenes Überwachungsgerät
  disused/man_made/surveillance:
    name: Stillgelegtes Überwachungsgerät
    terms: [abgedeckt, abgeschaltet, außer betrieb, inaktiv]
  man_made/surveillance:
    aliases: [Überwachungsgerät]
    terms: [sensor, sicherheit, überwachungseinrichtung]
  man_made/surveillance/ALPR:
    aliases: [ALPR, ANPR, Kennzeichenleser, Kennzeichenscanner]
    terms: [kennzeichenerfassung, kennzeichenerkennung, nummernschild]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock kamera]
  man_made/surveillance/camera:
    aliases: [Kamera, Videoüberwachung, Sicherheitskamera, PTZ-Kamera]
    terms: [cctv, domekamera, ptz, sicherheit, video, webcam]
  man_made/surveillance/camera/doorbell:
    name: Türklingelkamera
    aliases: [Video-Türklingel, Ring-Türklingel]
    terms: [gegensprechanlage, ring, türkamera]
  man_made/surveillance/guard:
    name: Wachposten
    aliases: [Wache]
    terms: [sicherheitsdienst, wachmann, wächter]
  man_made/surveillance/gunshot_detector:
    aliases: [Schussdetektor]
    terms: [akustiksensor, mikrofon, raven, schusserkennung]
  removed/man_made/surveillance:
    name: Entferntes Überwachungsgerät
  was/man_made/surveillance:
    name: Ehemaliges Überwachungsgerät

makerPresets:
  ALPR: '{maker} Kennzeichenleser'
  camera: '{maker} Kamera'
  gunshot_detector: '{maker}-Schussortungsgerät'

messages:
  fix.set: '{tags} setzen'
  fix.remove: '{keys} entfernen'
  fix.replace: '{keys} durch {tags} ersetzen'
  rule.man-made-missing.title: Gerät ohne man_made=surveillance
  rule.man-made-missing.explanation: Karten und Editoren finden Überwachungsgeräte über man_made=surveillance und übersehen alle anderen.
  rule.man-made-missing.message: Dieses Objekt hat die Tags eines Überwachungsgeräts, aber kein man_made=surveillance.
  rule.man-made-missing.taken: Dieses Objekt hat die Tags eines Überwachungsgeräts, ist aber {key}={value}. Trage das Gerät als eigenen Knoten ein.
  rule.type-missing.title: Gerätetyp fehlt
  rule.type-missing.explanation: Ohne surveillance:type lässt sich eine Kamera nicht von einem Kennzeichenleser oder einer Wache unterscheiden.
  rule.type-missing.message: Diesem Gerät fehlt {key}.
  rule.type-spelling.title: Falsch geschriebener Gerätetyp
  rule.type-spelling.explanation: Karten vergleichen den Typ buchstabengenau. In jeder anderen Schreibweise ist das Gerät für sie unsichtbar.
  rule.type-spelling.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.type-spelling.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.type-list.title: Mehrere Gerätetypen
  rule.type-list.explanation: Karten lesen keine Liste von Typen. Ein Kennzeichenleser ist nur ALPR, und getrennte Geräte bekommen je einen Knoten.
  rule.type-list.message: '{key}={value} versteckt einen Kennzeichenleser in einer Liste.'
  rule.type-in-wrong-key.title: Gerätetyp im falschen Schlüssel
  rule.type-in-wrong-key.explanation: Die Art des Geräts gehört in surveillance:type. Der Schlüssel surveillance sagt, was für ein Ort überwacht wird.
  rule.type-in-wrong-key.message: '{key}={value} nennt eine Geräteart, die in surveillance:type gehört.'
  rule.camera-tag-without-camera.title: Kamera-Tag an einem Gerät ohne Kamera
  rule.camera-tag-without-camera.explanation: Diese Art von Gerät hat kein Objektiv. Entweder ist der Typ falsch, oder das Tag stammt noch von einer anderen Vorlage.
  rule.camera-tag-without-camera.message: '{key} beschreibt eine Kamera, aber dies ist surveillance:type={kind}.'
  rule.direction-negative.title: Negative Richtung
  rule.direction-negative.explanation: Richtungen zählen im Uhrzeigersinn von 0 bis 360. Unter null zeichnen die meisten Karten nichts.
  rule.direction-negative.message: '{key}={value} enthält eine Richtung unter null.'
  rule.direction-spelling.title: Richtung in unüblicher Schreibweise
  rule.direction-spelling.explanation: Karten erwarten reine Gradzahlen oder englische Himmelsrichtungen in Großbuchstaben, getrennt durch ein Semikolon ohne Leerzeichen.
  rule.direction-spelling.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.direction-unclear.title: Unklare Richtung
  rule.direction-unclear.explanation: 'Die Richtung ist die Blickrichtung des Objektivs: Grad (90), eine englische Himmelsrichtung (NE), ein Bereich im Uhrzeigersinn (338-23), 0-360 für rundum oder mehrere davon (90;270).'
  rule.direction-unclear.message: '{key}={value} lässt sich nicht als Richtung lesen.'
  rule.direction-unclear.full-turn: '{key}={value} kann eine einzelne Richtung oder rundum bedeuten.'
  rule.direction-unclear.too-large: '{key}={value} ist mehr als eine volle Umdrehung. Vielleicht ist es eine Liste, der die Trennzeichen fehlen.'
  rule.direction-unclear.comma: '{key}={value} kann eine Liste oder eine Zahl mit Dezimalkomma sein.'
  rule.direction-unclear.traffic: '{key}={value} nennt die Fahrtrichtung des Verkehrs, nicht die Blickrichtung des Objektivs.'
  rule.direction-unclear.relative: '{key}={value} bezieht sich auf eine Linie, deshalb können Gerätekarten es nicht lesen. Sie brauchen eine Kompassrichtung.'
  rule.direction-conflict.title: Zwei verschiedene Richtungen
  rule.direction-conflict.explanation: Manche Karten lesen zuerst direction, andere camera:direction, und zeigen das Gerät daher verschieden ausgerichtet.
  rule.direction-conflict.message: '{key}={value} widerspricht {other}.'
  rule.direction-missing.title: Kennzeichenleser ohne Richtung
  rule.direction-missing.explanation: Karten und Routenplaner erkennen an der Richtung, welche Straße ein Kennzeichenleser überwacht.
  rule.direction-missing.message: Dieser Kennzeichenleser hat keine Richtung.
  rule.direction-missing.shared: Dieser Knoten ist auch etwas anderes, daher gehört direction={direction} vielleicht nicht zum Kennzeichenleser. Dessen Richtung gehört in {key}.
  rule.vendor-in-brand.title: Hersteller in brand
  rule.vendor-in-brand.explanation: Die Firma, die ein Gerät gebaut hat, gehört in manufacturer. Der Schlüssel brand ist für Ketten wie Geschäfte und Banken.
  rule.vendor-in-brand.message: '{key}={value} scheint den Hersteller zu nennen, der in manufacturer gehört.'
  rule.vendor-as-operator.title: Hersteller als Betreiber
  rule.vendor-as-operator.explanation: Betreiber ist, wem die Aufnahmen gehören, etwa der Polizei oder einem Geschäft. Das ist selten der Hersteller, kommt aber vor.
  rule.vendor-as-operator.message: '{key}={value} nennt einen Gerätehersteller. Betreibt er dieses Gerät auch?'
  rule.vendor-in-wrong-key.title: Hersteller im falschen Schlüssel
  rule.vendor-in-wrong-key.explanation: Karten suchen den Hersteller in manufacturer und erwarten in diesem Schlüssel andere Werte.
  rule.vendor-in-wrong-key.message: '{key}={value} scheint den Hersteller zu nennen, der in manufacturer gehört.'
  rule.vendor-spelling.title: Hersteller in anderer Schreibweise
  rule.vendor-spelling.explanation: Karten zählen und filtern Geräte nach dem genauen Namen ihres Herstellers.
  rule.vendor-spelling.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.vendor-spelling.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.vendor-conflict.title: Zwei verschiedene Hersteller
  rule.vendor-conflict.explanation: Karten lesen den Hersteller aus verschiedenen Schlüsseln und widersprechen sich daher bei diesem Gerät.
  rule.vendor-conflict.message: '{key}={value} widerspricht {other}.'
  rule.vendor-wikidata-mismatch.title: Name und Wikidata-ID passen nicht zusammen
  rule.vendor-wikidata-mismatch.explanation: Eine vertippte ID ist die gültige ID von etwas anderem. Falsch kann der Name oder die ID sein.
  rule.vendor-wikidata-mismatch.message: '{other} hat üblicherweise die ID {suggestion}, nicht {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} ist die ID von {vendor}, aber hier steht {other}.'
  rule.vendor-wikidata-missing.title: Hersteller ohne Wikidata-ID
  rule.vendor-wikidata-missing.explanation: Die ID bezeichnet den Hersteller unabhängig von der Schreibweise, und seine eigene Vorlage passt nur mit ihr.
  rule.vendor-wikidata-missing.message: '{vendor} hat die Wikidata-ID {suggestion}, die in {key} stehen kann.'
  rule.vendor-name-missing.title: Wikidata-ID ohne Herstellernamen
  rule.vendor-name-missing.explanation: Die meisten Karten lesen nur den Namen, und eine bloße ID lässt sich schlecht prüfen.
  rule.vendor-name-missing.message: '{other} ist die ID von {vendor}, aber {key} fehlt.'
  rule.wikidata-format.title: Fehlerhafte Wikidata-ID
  rule.wikidata-format.explanation: Eine Wikidata-ID ist ein großes Q mit Ziffern dahinter und sonst nichts.
  rule.wikidata-format.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.wikidata-format.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.wikidata-format.unreadable: '{key}={value} ist keine Wikidata-ID.'
  rule.model-mismatch.title: Modell einer anderen Art oder eines anderen Herstellers
  rule.model-mismatch.explanation: Hersteller verkaufen Kennzeichenleser, Kameras und Mikrofone, die sich ähneln. Das Modell oder das andere Tag ist falsch.
  rule.model-mismatch.message: '{key}={value} ist ein Modell mit {expected}, aber hier steht {other}.'
  rule.tags-in-value.title: Tags in einen Wert eingefügt
  rule.tags-in-value.explanation: Jedes Tag braucht einen eigenen Schlüssel und Wert. In ein einziges Feld eingefügt, ist keines lesbar.
  rule.tags-in-value.message: 'Der Wert von {key} enthält andere Tags: {value}'
  rule.key-spelling.title: Falsch geschriebener Schlüssel
  rule.key-spelling.explanation: Karten und Editoren ignorieren Schlüssel, die sie nicht kennen.
  rule.key-spelling.message: Mit dem Schlüssel {key} ist wohl {suggestion} gemeint.
  rule.deprecated-tag.title: Veraltetes Tag
  rule.deprecated-tag.explanation: Die Community hat sich auf ein anderes Tagging geeinigt.
  rule.deprecated-tag.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.deprecated-tag.other: '{key}={value} ist veraltet.'
  rule.value-spelling.title: Falsch geschriebener Wert
  rule.value-spelling.explanation: Karten und Editoren vergleichen Werte buchstabengenau.
  rule.value-spelling.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.value-spelling.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.value-separator.title: Falsches Trennzeichen
  rule.value-separator.explanation: Mehrere Werte werden durch ein Semikolon ohne Leerzeichen getrennt.
  rule.value-separator.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.value-separator.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.value-in-wrong-key.title: Wert im falschen Schlüssel
  rule.value-in-wrong-key.explanation: Dieser Wert ist bekannt, aber unter einem anderen Schlüssel, und Karten suchen ihn nur dort.
  rule.value-in-wrong-key.message: '{key}={value} gehört wohl in {suggestion}.'
  rule.value-unknown.title: Unbekannter Wert
  rule.value-unknown.explanation: Dieser Schlüssel hat eine feste Liste von Werten, und Karten verstehen keine anderen.
  rule.value-unknown.message: '{key}={value} ist keiner dieser Werte: {options}.'
  rule.value-out-of-range.title: Zahl außerhalb des Bereichs
  rule.value-out-of-range.explanation: Die Zahl kann für diesen Schlüssel nicht stimmen. So ist camera:angle die Neigung, nicht die Richtung oder der Bildwinkel.
  rule.value-out-of-range.message: '{key}={value} liegt nicht zwischen {min} und {max}.'
  rule.value-discouraged.title: Ungenauer oder undokumentierter Wert
  rule.value-discouraged.explanation: Der Wert ist verbreitet und kein Fehler, aber ein dokumentierter sagt mehr aus.
  rule.value-discouraged.message: '{key}={value} ist ungenau. Genauere Werte sind: {options}.'
  rule.value-discouraged.undocumented: '{key}={value} ist verbreitet, aber undokumentiert. Dokumentierte Werte sind: {options}.'
  rule.placeholder-value.title: Platzhalter als Wert
  rule.placeholder-value.explanation: Lass weg, was du nicht weißt. Karten zeigen einen Platzhalter wie einen echten Namen oder Wert an.
  rule.placeholder-value.message: '{key}={value} sagt nur, dass der Wert unbekannt ist.'
  rule.name-is-description.title: Name, der das Gerät nur beschreibt
  rule.name-is-description.explanation: Nur wenige Geräte haben einen Namen. Für Art, Hersteller und Modell gibt es eigene Schlüssel.
  rule.name-is-description.message: '{key}={value} beschreibt das Gerät, statt es zu benennen.'
  rule.duplicate-device.title: Wahrscheinliches Duplikat
  rule.duplicate-device.explanation: Zwei gleichartige Geräte, die wenige Meter auseinander stehen und gleich ausgerichtet sind, sind oft ein doppelt eingetragenes. Gibt es beide, gib jedem seine Richtung oder sein ref.
  rule.duplicate-device.message: Dies ist vielleicht dasselbe Gerät wie {other}, {metres} m entfernt.
  rule.device-on-way.title: Gerät an einer Linie oder Fläche
  rule.device-on-way.explanation: Ein Gerät steht an einer Stelle, und die meisten Karten lesen nur Knoten. Setze seine Tags auf einen eigenen Knoten und lass die Straße oder Fläche, wie sie war.
  rule.device-on-way.message: Die Tags eines Geräts stehen an einer Linie oder Fläche. Sie gehören an einen Knoten.
  banner.practice.title: Übungsmodus
  banner.practice.text: Nichts wird an OpenStreetMap gesendet. Änderungen werden auf {server} gespeichert und bleiben, bis dieser Server beendet wird.
  banner.dev.title: Testserver
  banner.dev.text: Änderungen werden auf {server} gespeichert, nicht in der echten Karte.
  banner.live.title: Echte Karte
  banner.live.text: Änderungen werden auf {server} gespeichert, wo alle sie sehen.
  banner.custom.title: Eigener Server
  banner.custom.text: Änderungen werden auf {server} gespeichert.
  banner.stopped: Der Server des Editors wurde beendet. Starte ihn neu, um weiterzumachen.
  practice.saved: Auf dem Übungsserver gespeichert. Deine Änderungen bleiben, bis er beendet wird.
  save.title: Änderungen hochladen
  save.uploading: Änderungen werden auf {server} hochgeladen …
  save.done: Änderungen gespeichert
  save.view: Änderungssatz ansehen
  reload.errors: Das Paket enthält Fehler. Der Editor behält die letzte fehlerfreie Version.
  reload.failed: 'Das geänderte Paket konnte nicht geladen werden: {cause}'
  checks.title: Überwachungsgeräte
  checks.tip: Kameras, Kennzeichenleser und andere Geräte mit falschen oder unklaren Tags finden
  checks.issue: '{feature}: {message}'
  checks.annotation: Tags eines Geräts korrigiert.
  checks.duplicate.delete: Das neue Gerät löschen
  checks.duplicate.tell-apart: Gibt es beide, gib jedem seine eigene Richtung oder Position
  compass.name: Kompass
  compass.faces: Blickt nach {point}
  compass.faces-range: Blickt nach {point}, {width}° breit
  compass.faces-all-round: Sieht rundum
  compass.not-set: Noch keine Richtung
  compass.hint: Ziehe auf dem Kompass, um zu zeigen, wohin das Objektiv blickt.
  compass.mixed: Diese Geräte unterscheiden sich. Ausrichten gibt allen dieselbe Richtung.
  compass.unreadable: „{value}“ lässt sich nicht als Richtung lesen. Der Kompass ändert nichts daran, bis du den Wert korrigierst oder löschst.
  compass.bearing: Richtung
  compass.bearing-of: Richtung {number} von {count}
  compass.range-start: Anfang des Bereichs
  compass.range-end: Ende des Bereichs
  compass.degrees: '{degrees}°, {point}'
  compass.add: Richtung hinzufügen
  compass.remove: Diese Richtung entfernen
  compass.narrow: Bereich verengen
  compass.widen: Zu einem Bereich erweitern
  compass.all-round: Rundum
  compass.drag-on-map: Ziehen, um das Gerät auszurichten
  compass.annotation: Richtung eines Geräts geändert.
  compass.letter.N: 'N'
  compass.letter.E: O
  compass.letter.S: S
  compass.letter.W: W
  compass.point.N: Norden
  compass.point.NNE: Nordnordost
  compass.point.NE: Nordost
  compass.point.ENE: Ostnordost
  compass.point.E: Osten
  compass.point.ESE: Ostsüdost
  compass.point.SE: Südost
  compass.point.SSE: Südsüdost
  compass.point.S: Süden
  compass.point.SSW: Südsüdwest
  compass.point.SW: Südwest
  compass.point.WSW: Westsüdwest
  compass.point.W: Westen
  compass.point.WNW: Westnordwest
  compass.point.NW: Nordwest
  compass.point.NNW: Nordnordwest
  device.tool: Gerät
  device.tool.tip: Eine Kamera, einen Kennzeichenleser oder ein anderes Gerät als eigenen Knoten hinzufügen.
  device.tool.hint: Klicke oder tippe dorthin, wo das Gerät steht. Oder schiebe die Stelle mit den Pfeiltasten unter das Kreuz und drücke die Eingabetaste.
  device.tool.hint-touch: Tippe dorthin, wo das Gerät steht, oder auf „An meinem Standort“.
  device.added: Ein Gerät hinzugefügt.
  device.another: Noch so eines
  device.another.tip: Ein Gerät mit gleichem Typ, Hersteller, Betreiber und gleicher Befestigung hinzufügen
  device.still-there: Noch da
  device.still-there.tip: Festhalten, dass du dieses Gerät heute gesehen hast
  device.still-there.done: Festgehalten, dass ein Gerät noch da ist.
  device.still-there.notice: Als am {date} gesehen eingetragen.
  device.gone: Weg
  device.gone.tip: Dieses Gerät von der Karte entfernen. Was seinen Knoten teilt, bleibt
  device.disused: Abgeschaltet
  device.disused.tip: Es ist da, aber abgeschaltet oder abgedeckt
  device.disused.done: Ein Gerät als abgeschaltet markiert.
  device.in-use: Wieder in Betrieb
  device.in-use.tip: Es läuft wieder
  device.in-use.done: Ein Gerät wieder in Betrieb gesetzt.
  symbol.reader: Kennzeichenleser
  symbol.camera: Kamera
  symbol.gunshot: Schussdetektor
  symbol.guard: Wachposten
  symbol.disused: Abgeschaltet
  symbol.other: Anderes oder unbekannt
  guide.title: Ein Gerät eintragen
  guide.place: Drücke „Gerät“ (Taste {toolKey}) und klicke dorthin, wo das Gerät steht.
  guide.place-touch: Tippe auf „An meinem Standort“. Oder tippe auf „Gerät“ und dann dorthin, wo es steht.
  guide.choose: Wähle den Typ. Wähle einen Hersteller nur, wenn du ihn erkennst.
  guide.aim: Drehe den Kompass in die Blickrichtung des Objektivs. Lass leer, was du nicht weißt.
  guide.save: Drücke „Noch so eines“ für das nächste und „Speichern“, wenn du fertig bist.
  guide.time.title: Ein schon eingetragenes Gerät
  guide.time: Wähle es aus und drücke „Noch da“, „Weg“ oder „Abgeschaltet“. Liegen Geräte übereinander, wählt ein weiterer Klick das nächste. Das Suchfeld findet Geräte nach Typ, Hersteller oder Betreiber.
  guide.hosts.title: Laternen, Masten und Ampeln
  guide.hosts: Ein neues Gerät bekommt einen eigenen Knoten, auch an einer Laterne oder einem Mast. Ein weißer Punkt zeigt ein Gerät, das seinen Knoten mit einem solchen Träger teilt. Das Formular nennt dann den Träger und ändert nur das Gerät, Löschen lässt den Träger stehen, und „Trennen“ gibt beiden einen eigenen Knoten.
  guide.keyboard.title: Mit der Tastatur
  guide.keyboard: Drücke {toolKey}, verschiebe die Karte mit den Pfeiltasten (fein mit Umschalt) und drücke die Eingabetaste. Wähle den Typ, tippe die Richtung und drücke Esc. Mit {anotherKey} fügst du dann ein gleiches hinzu.
  host.shared: 'Dieses Gerät teilt seinen Knoten mit: {host}'
  host.shared.device-form: Die Felder unten ändern nur das Gerät.
  host.shared.host-form: Kompass und Schaltflächen gehören zum Gerät, die Felder zum Träger.
  host.edit-host: Träger bearbeiten
  host.edit-device: Gerät bearbeiten
  host.split: Trennen
  host.split.tip: Dem Gerät einen eigenen Knoten neben dem Träger geben
  host.split.done: Ein Gerät von seinem Träger getrennt.
  host.doubtful: '{tag} könnte zum Träger gehören.'
  host.give: Gehört zum Gerät
  host.give.done: Ein Tag eines geteilten Knotens dem Gerät zugeordnet.
  host.beside: '„{host}“ bleibt unverändert. Das Gerät hat daneben einen eigenen Knoten: Ziehe ihn dorthin, wo es steht.'
  host.beside.other: „{host}“ bleibt unverändert. „{thing}“ hat daneben einen eigenen Knoten.
  host.replace: „{host}“ durch dieses Gerät ersetzen
  host.replace.done: Ein Objekt durch ein Gerät ersetzt.
  host.dropped: 'Bei dieser Änderung entfallen: {tags}'
  host.remove.tip: Das Gerät entfernen. Was seinen Knoten teilt, bleibt.
  host.remove.done: Ein Gerät entfernt.
  host.stays: Das Gerät wurde entfernt. „{host}“ bleibt.
  host.stays.doubtful: 'Diese Tags bleiben beim Träger: {tags}'
  host.left: 'Nicht verschoben: {host}. Das Gerät hat jetzt einen eigenen Knoten.'
  host.left.rejoin: Diesen Knoten mit verschieben
  host.move.both: Beide verschieben
  host.move.only: Nur das Gerät verschieben
  host.move.apart: Den Knoten des Geräts zurücklassen
  host.remove.all: Den ganzen Knoten löschen
  host.remove.only: Nur das Gerät entfernen
  host.copy.without: 'Der Kopie fehlt, was nur für das Original gilt: {tags}'
  host.way: 'Die Tags eines Geräts stehen an dieser Linie oder Fläche: {host}'
  host.way.form: Ein Gerät gehört an einen Knoten. Die Felder unten sind nicht die des Geräts.
  host.way.split: Das Gerät auf einen Knoten setzen
  host.ask: Das würde mehr als das Gerät ändern.
  host.ask.yes: Trotzdem ausführen
  host.merge.refused: Ein Gerät behält seinen eigenen Knoten. Es lässt sich nur mit einem anderen Gerät vereinigen.
  host.merge: Mit dem älteren Gerät vereinigen
  host.merge.dropping: Mit dem älteren Gerät vereinigen, ohne {tags}
  host.merge.done: Zwei Geräte vereinigt.
  host.merge.only: Nur die Geräte vereinigen
  host.revive: 'Wieder in Betrieb: Es ist dasselbe Gerät'
  host.revive.done: Ein Gerät wieder in Betrieb gesetzt, anstelle eines neuen.
  host.node: Der Knoten
  host.save.title: Änderungen an anderem als Geräten
  host.save.removed: 'Entfernt: {host}'
  host.save.changed: 'Geändert: {host}'
  host.save.moved: 'Verschoben: {host}'
  host.save.reshaped: 'Umgeformt: {host}'
  host.save.members: 'Mitglieder geändert: {host}'
  host.save.deviceless: 'Bleibt ohne Gerät: {host}'
  checks.speed-camera.delete: 'Es ist der Blitzer: das neue Gerät löschen'
  checks.road.split: Das Gerät von der Straße lösen
  rule.device-on-road.message: Dieses Gerät ist ein Knoten von {other}.
  rule.device-on-road.explanation: Ein Gerät steht neben oder über einer Straße und hat einen eigenen Knoten. Als Teil der Straße wandert es mit, wenn jemand sie neu zeichnet.
  rule.disused-nearby.message: Ist dies dasselbe Gerät wie {other}, das {metres} m entfernt und abgeschaltet ist?
  rule.disused-nearby.explanation: Ein Gerät, das wieder läuft, behält seinen Knoten und damit seine Geschichte. Hast du beide gesehen, ignoriere dies.
  rule.device-nearby.message: Ist dies dasselbe Gerät wie {other}, das {metres} m entfernt ist und in dieselbe Richtung zeigt?
  rule.device-nearby.explanation: Ein Gerät ist oft ein paar Meter neben seinem Standort eingetragen. Hast du zwei gesehen, ignoriere dies.
  rule.speed-camera-nearby.message: Ist dies dasselbe wie {other}, {metres} m entfernt?
  rule.speed-camera-nearby.explanation: Blitzer werden oft für Kennzeichenleser gehalten und umgekehrt. Hast du beide gesehen, ignoriere dies.
  overview.kind.reader: Kennzeichenleser
  overview.kind.camera: Kameras
  overview.kind.gunshot: Schussdetektoren
  overview.kind.guard: Wachposten
  overview.kind.disused: Stillgelegte Geräte
  overview.kind.other: Andere Geräte
  overview.attention: Zu prüfen
  overview.count: '{what}: {count}'
  overview.loading: Geräte werden geladen …
  overview.failed: Die Geräte konnten nicht geladen werden. {cause}
  overview.retry: Erneut versuchen
  overview.practice: Geräte der Übungskarte.
  overview.snapshot: 'Datenstand: {date}'
  overview.snapshot.undated: Datenstand unbekannt; die Datei wurde am {date} gespeichert.
  overview.loaded-only: Nur die Geräte, die der Editor bisher geladen hat.
  overview.overpass: Overpass-Daten vom {date}.
  overview.overpass.ask: Geräte dieses Ausschnitts von Overpass holen
  overview.overpass.asking: Overpass wird abgefragt …
  overview.overpass.wait: Overpass kann in {seconds} s wieder abgefragt werden
  overview.overpass.server: Overpass-Server
  overview.overpass.address: Die Adresse des Overpass-Servers muss mit https:// beginnen.
  overview.overpass.unreachable: Overpass hat nicht geantwortet.
  overview.overpass.unreadable: Die Antwort von Overpass ist unvollständig oder enthält keine Kartendaten.
  overview.overpass.repeated: Overpass nimmt dieselbe Abfrage nur dreimal in wenigen Minuten an. Warte oder verschiebe die Karte.
  overview.overpass.busy: 'Overpass ist ausgelastet. Meldung: {reason}'
  overview.overpass.gave-up: 'Overpass hat aufgegeben; versuche einen kleineren Ausschnitt. Meldung: {reason}'
  overview.overpass.refused: 'Overpass hat abgelehnt. Meldung: {reason}'
  todo.title: Geräte
  todo.next: Weiter
  todo.next.tip: Dieses Gerät als erledigt zählen und das nächstgelegene offene öffnen
  todo.skip: Überspringen
  todo.skip.tip: Dieses Gerät für später lassen und das nächstgelegene offene öffnen
  todo.progress: 'Erledigt: {done} · Übersprungen: {skipped} · Offen: {left}'
  todo.unskip: Übersprungene zurückholen
  todo.restart: Neu beginnen
  todo.restart.confirm: Vergessen, welche Geräte dieser Liste erledigt oder übersprungen sind? Deine Änderungen bleiben.
  todo.fit: Alle auf der Karte zeigen
  todo.more: Mehr anzeigen
  todo.none: Mit diesen Filtern ist nichts mehr zu tun.
  todo.fix: Sichere Korrekturen anwenden
  todo.fix.none: Für dieses Gerät gibt es keine sichere Korrektur.
  todo.fix.annotation: Sichere Korrekturen eines Geräts angewendet.
  todo.unselected: Drücke Weiter oder wähle ein Gerät in der Liste oder auf der Karte.
  todo.photo: Foto auf {site}
  todo.checked: 'Geprüft: {date}'
  todo.filters: Filter
  todo.filter.task: Anzeigen
  todo.filter.attention: Zu prüfende Geräte
  todo.filter.findings: Geräte mit irgendeinem Befund, auch Hinweisen
  todo.filter.fixable: Geräte mit sicherer Korrektur
  todo.filter.all: Alle Geräte
  todo.filter.kind: Art
  todo.filter.maker: Hersteller
  todo.filter.operator: Betreiber
  todo.filter.any: Alle
  todo.filter.unknown: Nicht angegeben
  todo.filter.years: Ungeprüft seit (Jahre)
  todo.filter.area: Nur im jetzt sichtbaren Gebiet
  todo.opening: Das Gerät wird vom Server geladen …
  todo.gone: Dieses Gerät ist nicht auf der Karte des Servers und wurde aus der Liste genommen.
  todo.changed: Dieses Gerät wurde geändert, seit die Liste entstand. Du siehst den aktuellen Stand.
  todo.unreachable: Das Gerät konnte nicht vom Server geladen werden. Versuche es erneut oder überspringe es.
  todo.storage.unreadable: Der gespeicherte Fortschritt war nicht lesbar, die Liste beginnt daher von vorn.
  todo.storage.full: Der Browser kann deinen Fortschritt nicht speichern; beim Neuladen geht er verloren.
  todo.comment.added: '{count} hinzugefügt'
  todo.comment.removed: '{count} entfernt'
  todo.comment.merged.one: '1 Duplikat vereinigt'
  todo.comment.merged: '{count} Duplikate vereinigt'
  todo.comment.split.one: '1 vom Träger getrennt'
  todo.comment.split: '{count} von ihren Trägern getrennt'
  todo.comment.disused: '{count} als stillgelegt markiert'
  todo.comment.revived: '{count} wieder in Betrieb'
  todo.comment.confirmed: '{count} bestätigt'
  todo.comment.moved: '{count} verschoben'
  todo.comment.retagged: '{count} mit geänderten Tags ({keys})'
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Entfernte Träger: {count}'
  todo.comment.else.changed: 'Träger mit geänderten Tags: {count}'
  todo.comment.else.moved: 'Verschobene Träger: {count}'
  todo.comment.else.reshaped: 'Umgeformte Linien und Flächen: {count}'
  todo.comment.else.deviceless: 'Relationen, die ohne Gerät bleiben: {count}'
  todo.comment.others: 'Andere bearbeitete Objekte: {count}'
  phone.more: Weitere Werkzeuge
  phone.sheet: Formular hoch- oder herunterschieben
  position.add: An meinem Standort
  position.waiting: Dein Standort wird gesucht …
  position.rough: Dein Standort ist bisher nur auf {metres} m genau. Warte auf einen besseren …
  position.anyway: Trotzdem dort hinzufügen
  position.placed: Auf {metres} m genau. Ziehe den Punkt auf das Gerät.
  position.insecure: Browser geben den Standort nur an Seiten weiter, die über HTTPS geöffnet wurden.
  position.refused: Diese Seite darf deinen Standort nicht verwenden. Erlaube es im Browser, oder setze das Gerät von Hand.
  position.missing: Das Telefon findet seinen Standort nicht. Warte, oder setze das Gerät von Hand.
  heading.use: Meine Blickrichtung verwenden
  heading.how: Halte das Telefon flach und fern von Metall, und zeige mit dem oberen Bildschirmrand dorthin, wohin das Objektiv blickt. Oder stelle dich vor das Objektiv und zeige darauf.
  heading.same-way: Das Objektiv blickt dorthin
  heading.facing: Ich schaue ins Objektiv
  heading.waiting: Warte auf den Kompass …
  heading.true-north: Auf geografisch Nord korrigiert.
  heading.accuracy: Auf geografisch Nord korrigiert. Auf {degrees}° genau.
  heading.insecure: Browser geben den Kompass nur an Seiten weiter, die über HTTPS geöffnet wurden.
  heading.refused: Diese Seite darf den Kompass nicht verwenden. Erlaube Bewegung und Ausrichtung im Browser, oder richte das Gerät von Hand aus.
  heading.missing: Es gibt keinen Kompass, oder der Browser sperrt ihn. Richte das Gerät von Hand aus.
  heading.relative: Dieses Telefon bemerkt Drehungen, weiß aber nicht, wo Norden ist. Richte das Gerät von Hand aus.
  heading.uncalibrated: Der Kompass ist nicht kalibriert. Entferne dich von Metall und bewege das Telefon in einer Acht.
  heading.tilted: Halte das Telefon flacher.
  heading.near-pole: So nah an einem Magnetpol ist ein Kompass nutzlos. Richte das Gerät von Hand aus.
  upload.try-again: Erneut versuchen
  upload.arrived: Dein letzter Upload hat den Server doch erreicht, als Änderungssatz {id}.
  upload.no-answer: Der Server hat nicht geantwortet.
  upload.refused: 'Der Server hat geantwortet: {reason}'
  upload.logged-out: Deine Anmeldung ist nicht mehr gültig.
  upload.hidden-change: Jemand anderes hat gerade eines derselben Objekte geändert, und der Server zeigt diese Änderung noch nicht. Versuche es in einer Minute erneut.
  upload.still-open: Der Änderungssatz deines letzten Uploads ließ sich nicht schließen, vielleicht weil er zu einer anderen Anmeldung gehört. Er schließt sich innerhalb einer Stunde von selbst.
  upload.frozen-backup: Der Speicher des Browsers funktioniert nicht mehr, deshalb könnten deine Änderungen jetzt doppelt gesendet werden. Lade sie mit dem Link im Speichern-Formular herunter und lade dann die Seite neu.
  upload.unsent: Deine Änderungen wurden nicht hochgeladen.
  upload.unknown: Es ist noch nicht bekannt, ob dein letzter Upload angekommen ist.
  upload.kept: Deine Änderungen bleiben in diesem Browser erhalten.
  upload.not-kept: Dieser Tab kann deine Änderungen nicht sichern. Lass ihn offen, bis sie hochgeladen sind.
  upload.later: Nicht jetzt
  upload.nothing-left: Es gab nichts mehr hochzuladen.
  upload.log-in: Erneut anmelden
  upload.only-points: Bis dahin kannst du nur Geräte und andere Punkte hinzufügen.
  upload.guarded: Das muss warten, bis bekannt ist, ob dein letzter Upload angekommen ist. Du kannst weiter Geräte und andere Punkte hinzufügen.
  upload.check: Jetzt prüfen
  upload.checking: Der Server wird nach deinem letzten Upload gefragt …
  upload.rest: Deine Änderungen seitdem sind noch nicht hochgeladen.
  upload.not-arrived: Dein letzter Upload hat den Server nicht erreicht.
  upload.annotation: Eine Änderung seit dem letzten Upload behalten.
  upload.other-tab: Ein anderer Tab dieses Editors hat Änderungen, die noch nicht hochgeladen sind.
  upload.skipped: Einige Löschungen im Änderungssatz {id} wurden nicht ausgeführt.
  upload.skipped.why: Diese Objekte waren schon gelöscht, oder ein Weg oder eine Relation verwendet sie noch.
  upload.copies: Der Browser hat einen Upload mehrmals gesendet, deshalb enthält der Änderungssatz {id} Kopien.
  upload.copies.how: Sie zu entfernen ist eine Änderung wie jede andere, und du siehst sie vorher im Speichern-Formular.
  upload.copies.remove: Kopien entfernen
  upload.copies.keep: Behalten
  upload.copies.annotation: Kopien aus einem wiederholten Upload gelöscht.
  upload.copies.unlisted: Der Server kann die Kopien noch nicht auflisten. Versuche es in einer Minute erneut.
  upload.copies.left: Einige Kopien bleiben bestehen, weil sie oder ihre Originale inzwischen bearbeitet wurden.
  upload.aside: Einige deiner Änderungen konnten nicht übernommen werden.
  upload.aside.why: Du hast sie nach dem Senden des Änderungssatzes {id} gemacht, und sie bauen vielleicht darauf auf. Sie sind nicht hochgeladen. Die Datei kann neue Objekte enthalten, die schon auf der Karte sind. Vergleiche sie deshalb mit der Karte, bevor du sie verwendest.
  upload.aside.discard: Verwerfen
  upload.conflict.changed: Du hast dieses Objekt gelöscht, aber {user} hat es inzwischen geändert.
  upload.conflict.transferred: Du hast dieses Objekt zusammengeführt oder aufgeteilt, aber {user} hat es inzwischen geändert. Behältst du deine Version, entfallen diese Änderungen am Gerät.
  upload.conflict.moved: '{user} hat es verschoben.'
  upload.conflict.bound: 'Deine Wahl gilt auch für deine Änderungen an: {names}'
  compass.hint-touch: Tippe auf dem Kompass dorthin, wohin das Objektiv blickt, oder ziehe den Griff.
  rule.direction-unclear.minus-one: '{key}={value} kann eine Richtung sein oder bedeuten, dass sie unbekannt ist.'
  rule.direction-unclear.position: '{key}={value} sieht aus wie eine geografische Breite und Länge.'
  rule.direction-unclear.language: '{key}={value} ist wohl eine Himmelsrichtung in einer anderen Sprache. Karten lesen nur englische.'
  rule.value-in-wrong-key.item: In {key}={value} gehört {item} wohl in {suggestion}.
  rule.value-unknown.number: '{key}={value} ist eine Zahl, aber dieser Schlüssel erwartet Wörter wie: {options}.'
  rule.number-format.title: Fehlerhafte Zahl
  rule.number-format.explanation: Eine Zahl hat einen Dezimalpunkt, kein Komma. Winkel stehen in Grad und Längen in Metern, deshalb brauchen beide keine Einheit.
  rule.number-format.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.number-format.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.number-format.unreadable: '{key}={value} ist keine Zahl.'
  rule.date-format.title: Fehlerhaftes Datum
  rule.date-format.explanation: Ein Datum beginnt mit dem Jahr, wie in 2025-03-12, weil die Reihenfolge von Tag und Monat je nach Land verschieden ist.
  rule.date-format.message: '{key}={value} ist kein Datum in der Form JJJJ-MM-TT.'
  rule.date-in-future.title: Datum in der Zukunft
  rule.date-in-future.explanation: Niemand kann ein Gerät an einem Tag gesehen haben, der noch kommt. Vielleicht ist das Jahr vertippt, oder Tag und Monat sind vertauscht.
  rule.date-in-future.message: '{key}={value} liegt in der Zukunft.'
  rule.url-format.title: Keine Webadresse
  rule.url-format.explanation: Karten machen aus diesem Wert einen Link. Dafür braucht es eine vollständige Adresse mit https://.
  rule.url-format.message: '{key}={value} ist keine vollständige Webadresse.'
  rule.lifecycle-conflict.title: Zugleich in und außer Betrieb
  rule.lifecycle-conflict.explanation: Karten zeigen alles, was man_made=surveillance hat. Ein abgeschaltetes oder entferntes Gerät hat diesen Schlüssel nur mit einem Präfix.
  rule.lifecycle-conflict.message: Laut {key}={value} ist dieses Gerät außer Betrieb, aber es hat auch man_made=surveillance.
  rule.type-in-text.title: Gerätetyp nur im Freitext
  rule.type-in-text.explanation: Karten lesen die Geräteart nur aus surveillance:type. Ein Kennzeichenleser, der als Kamera eingetragen ist, fehlt auf jeder Karte der Kennzeichenleser.
  rule.type-in-text.message: '{key}={value} deutet auf {suggestion} hin.'
  rule.direction-repeated.title: Wiederholte Richtung
  rule.direction-repeated.explanation: Eine Liste braucht jede Richtung nur einmal. Eine wiederholte ist oft ein Vorgabewert, der nie eingestellt wurde.
  rule.direction-repeated.message: '{key}={value} enthält dieselbe Richtung mehrmals.'
  rule.vendor-as-subject.title: Verweis auf den Hersteller statt auf das Gerät
  rule.vendor-as-subject.explanation: Die Schlüssel wikidata und wikipedia sind für eine Seite über genau dieses Objekt. Die Kennung des Herstellers gehört in manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} betrifft das Unternehmen {vendor}, nicht dieses Gerät.'
  rule.photo-format.title: Fehlerhaftes Foto-Tag
  rule.photo-format.explanation: Karten machen aus jedem Foto-Tag einen Link. In image gehört eine vollständige Webadresse, in wikimedia_commons der Name einer Seite mit Präfix, in mapillary und panoramax nur die Kennung des Bildes.
  rule.photo-format.message: '{key}={value} hat nicht die Form, die dieser Schlüssel für ein Foto verlangt.'
  rule.photo-format.likely: Mit {key}={value} ist wohl {suggestion} gemeint.
  rule.photo-source.title: Foto aus einer unzulässigen Quelle
  rule.photo-source.explanation: Die Bedingungen mancher Karten verbieten das Abschreiben, und ein Link dorthin ist kein Bild. Wurde das Gerät von dort übernommen, braucht es eine Begehung oder ein freies Foto.
  rule.photo-source.message: '{key} führt zu {source}, das nicht als Quelle für OpenStreetMap dienen darf.'
  rule.surveillance-denied.title: Gerät, das Überwachung verneint
  rule.surveillance-denied.explanation: Das Tag surveillance=no ist für einen Ort, der nicht überwacht wird. An einem Gerät sagt dieser Schlüssel, welche Art von Ort es überwacht.
  rule.surveillance-denied.message: '{key}={value} widerspricht man_made=surveillance.'
  rule.position-unset.title: Position 0, 0
  rule.position-unset.explanation: Eine App ohne Position schreibt Nullen, und das Gerät landet im Atlantik. Verschiebe es an seinen Standort.
  rule.position-unset.message: Dieses Gerät liegt bei Breite 0 und Länge 0, auf offener See.
  rule.vendor-outside-region.title: Hersteller außerhalb seiner Regionen
  rule.vendor-outside-region.explanation: Manche Apps tragen einen Hersteller als Vorgabe ein. So kamen Geräte in Länder, in denen ihr Hersteller keine hat. Nenne nur einen Hersteller, den du erkannt hast.
  rule.vendor-outside-region.message: Dass {vendor} hier tätig ist, ist nicht bekannt (Stand {date}). Stimmt der Hersteller?
  review.why: Eine Überprüfung wird empfohlen, weil ein Gerät, das du bearbeitet hast, an einem unerwarteten Ort steht.
  rule.value-capitalised.title: Wert mit Großbuchstaben
  rule.value-capitalised.explanation: Werte, die keine Namen sind, werden kleingeschrieben, damit die verschiedener Mapper übereinstimmen.
  rule.value-capitalised.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
  rule.vendor-short-name.title: Hersteller mit Kurznamen
  rule.vendor-short-name.explanation: Der Kurzname stimmt, aber der volle Name wird mit den anderen Geräten des Herstellers gezählt.
  rule.vendor-short-name.message: '{key}={value} wird üblicherweise {suggestion} geschrieben.'
