# yaml-language-server: $schema=../../schema/translation.schema.json
# Dutch. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Bewaking

fields:
  brand/wikidata:
    label: Merk Wikidata
  camera/angle:
    label: Kanteling (graden onder de horizon)
    terms: [hoek, helling]
  camera/direction:
    label: Camerarichting
    placeholder: 90 of NE of 338-23 of 90;270
    terms: [azimut, kijkrichting, oriëntatie]
  camera/features:
    options:
      nightvision: Nachtzicht
      microphone: Microfoon
      wireless: Draadloos
    label: Camerafuncties
  camera/mount:
    options:
      pole:
        title: Paal
        description: Een paal of mast zonder lamp of verkeerslicht.
      wall: Muur
      ceiling: Plafond
      street_lamp:
        description: De paal of arm van een straatlantaarn.
      traffic_signals:
        description: De paal of arm van een verkeerslicht.
      gantry:
        title: Portaal
        description: Een constructie die de weg overspant.
      building:
        title: Gebouw
        description: Een ander deel van een gebouw dan een muur, plafond of dak.
      roof: Dak
      tree: Boom
      doorbell: Deurbel
      mast:
        title: Hoge mast
        description: Hoger dan een paal, vaak van vakwerk of getuid.
      tower: Toren
      bridge: Brug
      fence: Hek
      atm: Geldautomaat
  camera/recording:
    label: Neemt op
  camera/type:
    options:
      fixed:
        description: Kijkt altijd dezelfde kant op.
      panning:
        description: Draait zichtbaar op de bevestiging.
      dome:
        description: Zit in een ronde behuizing, die de kijkrichting kan verbergen.
  direction_surveillance:
    terms: [azimut, kijkrichting, oriëntatie]
  electricity:
    terms: [elektriciteit, zonnepaneel]
    options:
      solar:
        title: Zonne-energie
        description: Werkt op een eigen zonnepaneel.
      grid:
        title: Stroomnet
        description: Aangesloten op het stroomnet.
  est_height:
    label: Geschatte hoogte (meter)
  operator/short:
    label: Afkorting van de beheerder
  operator/wikidata:
    label: Beheerder Wikidata
  owner:
    label: Eigenaar
  ref/sous-surveillance_net:
    label: Sous-Surveillance.net-ID
  source/date:
    label: Datum van de bron
  source/description:
    label: Bron van de beschrijving
  source/position:
    label: Bron van de positie
  source/url:
    label: Bron-URL
  surveillance/brand:
    label: Merk van het apparaat
  surveillance/brand/wikidata:
    label: Wikidata van het apparaatmerk
  surveillance/manufacturer:
    label: Fabrikant van het apparaat
  surveillance/mount:
    label: Bevestiging
  surveillance/operator:
    label: Beheerder van het apparaat
  surveillance/signed:
    label: Aangekondigd met een bord
  surveillance/type:
    label: Soort apparaat
    options:
      camera:
        description: Neemt beelden van een gebied op of toont ze.
      ALPR:
        description: Leest en bewaart de kentekens van passerende voertuigen. Geen snelheids- of roodlichtcamera.
      gunshot_detector:
        title: Schotdetector
        description: Een microfoon die naar schoten luistert.
      guard:
        description: Een persoon die hier de wacht houdt.
  surveillance/zone:
    options:
      traffic:
        title: Verkeer
        description: Voertuigen op een weg.
      parking: Parkeerplaats
      entrance:
        title: Ingang
        description: Een deur, een poort of een oprit.
      town:
        title: Stad
        description: Straten en pleinen in het algemeen, niet alleen het verkeer.
      building: Gebouw
      shop: Winkel
      bank: Bank
      public_transport_platform: Perron of halte
      public_transport:
        title: Openbaar vervoer
        description: Haltes, sporen of voertuigen, niet alleen een perron.
      station: Station
      park: Park
      parking_entrance: Parkeeringang
      gate: Poort
      atm: Geldautomaat
  surveillance_device:
    label: Openbaar, buiten of binnen
    options:
      public:
        title: Openbaar
        description: Bewaakt een openbare plek, zoals een straat of een plein.
      outdoor:
        title: Buiten
        description: Bewaakt privéterrein in de open lucht, zoals een erf of een eigen parkeerplaats.
      indoor:
        title: Binnen
        description: Bewaakt de binnenkant van een gebouw.
      private:
        title: Privé
        description: Bewaakt een particuliere plek, binnen of buiten.
      webcam:
        title: Webcam
        description: Toont de beelden aan iedereen op het web.
  unsigned_ref/US/eff:
    label: EFF-ID
  url:
    label: Gerelateerde webpagina

presets:
  abandoned/man_made/surveillance:
    name: Verlaten bewakingsapparaat
  disused/man_made/surveillance:
    name: Bewakingsapparaat buiten gebruik
    terms: [afgedekt, buiten dienst, inactief, uitgeschakeld]
  man_made/surveillance:
    aliases: [Bewakingsapparaat]
    terms: [beveiliging, sensor, toezicht]
  man_made/surveillance/ALPR:
    aliases: [ALPR, ANPR, Kentekencamera, Kentekenlezer]
    terms: [kentekenherkenning, nummerbord, nummerplaat]
  man_made/surveillance/camera:
    aliases: [Camera, CCTV, Beveiligingscamera, PTZ-camera]
    terms: [cameratoezicht, domecamera, ptz, videobewaking, webcam]
  man_made/surveillance/camera/doorbell:
    name: Deurbelcamera
    aliases: [Videodeurbel, Ring-deurbel]
    terms: [intercom, ring, slimme deurbel]
  man_made/surveillance/guard:
    name: Beveiliger
    aliases: [Bewaker]
    terms: [portier, schildwacht, wachter]
  man_made/surveillance/gunshot_detector:
    name: Schotdetector
    aliases: [Schotlokalisator]
    terms: [geluidssensor, microfoon, raven, schotdetectie]
  removed/man_made/surveillance:
    name: Verwijderd bewakingsapparaat
  was/man_made/surveillance:
    name: Voormalig bewakingsapparaat

makerPresets:
  ALPR: '{maker} kentekencamera'
  camera: '{maker} camera'
  gunshot_detector: '{maker}-schotdetector'

messages:
  fix.set: '{tags} instellen'
  fix.remove: '{keys} verwijderen'
  fix.replace: '{keys} vervangen door {tags}'
  rule.man-made-missing.title: Apparaat zonder man_made=surveillance
  rule.man-made-missing.explanation: Kaarten en editors vinden bewakingsapparaten via man_made=surveillance en missen de rest.
  rule.man-made-missing.message: Dit object heeft de tags van een bewakingsapparaat, maar geen man_made=surveillance.
  rule.man-made-missing.taken: Dit object heeft de tags van een bewakingsapparaat, maar is {key}={value}. Geef het apparaat een eigen knooppunt.
  rule.type-missing.title: Apparaattype ontbreekt
  rule.type-missing.explanation: Zonder surveillance:type is een camera niet te onderscheiden van een kentekencamera of een bewaker.
  rule.type-missing.message: Dit apparaat heeft geen {key}.
  rule.type-spelling.title: Verkeerd gespeld apparaattype
  rule.type-spelling.explanation: Kaarten vergelijken het type letter voor letter, dus in een andere spelling zien ze het apparaat niet.
  rule.type-spelling.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.type-spelling.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.type-list.title: Meerdere apparaattypen
  rule.type-list.explanation: Kaarten lezen geen lijst met typen. Een kentekencamera is alleen ALPR, en losse apparaten krijgen elk een knooppunt.
  rule.type-list.message: '{key}={value} verbergt een kentekenlezer in een lijst.'
  rule.type-in-wrong-key.title: Apparaattype in de verkeerde sleutel
  rule.type-in-wrong-key.explanation: Het soort apparaat hoort in surveillance:type. De sleutel surveillance zegt wat voor plek wordt bewaakt.
  rule.type-in-wrong-key.message: '{key}={value} noemt een soort apparaat, en dat hoort in surveillance:type.'
  rule.camera-tag-without-camera.title: Cameratag op een apparaat zonder camera
  rule.camera-tag-without-camera.explanation: Dit soort apparaat heeft geen lens. Het type is fout, of de tag is overgebleven van een andere voorinstelling.
  rule.camera-tag-without-camera.message: '{key} beschrijft een camera, maar dit is surveillance:type={kind}.'
  rule.direction-negative.title: Negatieve richting
  rule.direction-negative.explanation: Richtingen lopen met de klok mee van 0 tot 360. Onder nul tekenen de meeste kaarten niets.
  rule.direction-negative.message: '{key}={value} bevat een richting onder nul.'
  rule.direction-spelling.title: Richting in ongebruikelijke spelling
  rule.direction-spelling.explanation: Kaarten verwachten alleen graden of Engelse windstreken in hoofdletters, gescheiden door een puntkomma zonder spatie.
  rule.direction-spelling.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.direction-unclear.title: Onduidelijke richting
  rule.direction-unclear.explanation: 'De richting is waar de lens naartoe kijkt: graden (90), een Engelse windstreek (NE), een bereik met de klok mee (338-23), 0-360 voor rondom, of meerdere hiervan (90;270).'
  rule.direction-unclear.message: '{key}={value} is niet te lezen als richting.'
  rule.direction-unclear.full-turn: '{key}={value} kan één richting betekenen, of rondom.'
  rule.direction-unclear.too-large: '{key}={value} is meer dan een volle cirkel. Misschien is het een lijst zonder scheidingstekens.'
  rule.direction-unclear.comma: '{key}={value} kan een lijst zijn, of een getal met een decimale komma.'
  rule.direction-unclear.traffic: '{key}={value} zegt hoe het verkeer rijdt, niet waar de lens naartoe kijkt.'
  rule.direction-unclear.relative: '{key}={value} is relatief ten opzichte van een lijn, dus apparaatkaarten kunnen het niet lezen. Ze hebben een kompasrichting nodig.'
  rule.direction-conflict.title: Twee verschillende richtingen
  rule.direction-conflict.explanation: Sommige kaarten lezen eerst direction en andere camera:direction, dus ze tonen dit apparaat in verschillende richtingen.
  rule.direction-conflict.message: '{key}={value} is in strijd met {other}.'
  rule.direction-missing.title: Kentekencamera zonder richting
  rule.direction-missing.explanation: Kaarten en routeplanners leiden uit de richting af welke weg een kentekencamera bewaakt.
  rule.direction-missing.message: Deze kentekencamera heeft geen richting.
  rule.direction-missing.shared: Dit knooppunt is ook iets anders, dus direction={direction} hoort misschien niet bij de kentekencamera. De eigen richting hoort in {key}.
  rule.vendor-in-brand.title: Fabrikant in brand
  rule.vendor-in-brand.explanation: Het bedrijf dat een apparaat maakte, hoort in manufacturer. De sleutel brand is voor ketens, zoals winkels en banken.
  rule.vendor-in-brand.message: '{key}={value} lijkt de fabrikant te noemen, en die hoort in manufacturer.'
  rule.vendor-as-operator.title: Fabrikant als beheerder
  rule.vendor-as-operator.explanation: De beheerder is de eigenaar van de beelden, zoals de politie of een winkel. Dat is zelden de fabrikant, maar het kan.
  rule.vendor-as-operator.message: '{key}={value} noemt een fabrikant van apparaten. Beheert die dit apparaat ook?'
  rule.vendor-in-wrong-key.title: Fabrikant in de verkeerde sleutel
  rule.vendor-in-wrong-key.explanation: Kaarten zoeken de fabrikant in manufacturer en verwachten in deze sleutel andere waarden.
  rule.vendor-in-wrong-key.message: '{key}={value} lijkt de fabrikant te noemen, en die hoort in manufacturer.'
  rule.vendor-spelling.title: Fabrikant in een andere spelling
  rule.vendor-spelling.explanation: Kaarten tellen en filteren apparaten op de exacte naam van de fabrikant.
  rule.vendor-spelling.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.vendor-spelling.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.vendor-conflict.title: Twee verschillende fabrikanten
  rule.vendor-conflict.explanation: Kaarten lezen de fabrikant uit verschillende sleutels en spreken elkaar dus tegen over dit apparaat.
  rule.vendor-conflict.message: '{key}={value} is in strijd met {other}.'
  rule.vendor-wikidata-mismatch.title: Naam en Wikidata-ID passen niet bij elkaar
  rule.vendor-wikidata-mismatch.explanation: Een verkeerd getypt ID is het geldige ID van iets anders. Zowel de naam als het ID kan fout zijn.
  rule.vendor-wikidata-mismatch.message: '{other} heeft meestal het ID {suggestion}, niet {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} is het ID van {vendor}, maar hier staat {other}.'
  rule.vendor-wikidata-missing.title: Fabrikant zonder Wikidata-ID
  rule.vendor-wikidata-missing.explanation: Het ID duidt de fabrikant aan in elke spelling, en diens eigen voorinstelling past alleen met het ID.
  rule.vendor-wikidata-missing.message: '{vendor} heeft het Wikidata-ID {suggestion}, dat in {key} kan staan.'
  rule.vendor-name-missing.title: Wikidata-ID zonder naam van de fabrikant
  rule.vendor-name-missing.explanation: De meeste kaarten lezen alleen de naam, en een los ID is lastig te controleren.
  rule.vendor-name-missing.message: '{other} is het ID van {vendor}, maar {key} ontbreekt.'
  rule.wikidata-format.title: Ongeldig Wikidata-ID
  rule.wikidata-format.explanation: Een Wikidata-ID is een hoofdletter Q met cijfers erachter, en verder niets.
  rule.wikidata-format.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.wikidata-format.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.wikidata-format.unreadable: '{key}={value} is geen Wikidata-ID.'
  rule.model-mismatch.title: Model van een ander soort of een andere fabrikant
  rule.model-mismatch.explanation: Fabrikanten verkopen kentekencamera’s, camera’s en microfoons die op elkaar lijken. Het model of de andere tag is fout.
  rule.model-mismatch.message: '{key}={value} is een model met {expected}, maar hier staat {other}.'
  rule.tags-in-value.title: Tags in een waarde geplakt
  rule.tags-in-value.explanation: Elke tag heeft een eigen sleutel en waarde nodig. In één veld geplakt is er geen enkele leesbaar.
  rule.tags-in-value.message: 'De waarde van {key} bevat andere tags: {value}'
  rule.key-spelling.title: Verkeerd gespelde sleutel
  rule.key-spelling.explanation: Kaarten en editors negeren een sleutel die ze niet kennen.
  rule.key-spelling.message: Met de sleutel {key} wordt waarschijnlijk {suggestion} bedoeld.
  rule.deprecated-tag.title: Verouderde tag
  rule.deprecated-tag.explanation: Mappers hebben gekozen voor een andere manier om dit te taggen.
  rule.deprecated-tag.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.deprecated-tag.other: '{key}={value} is verouderd.'
  rule.value-spelling.title: Verkeerd gespelde waarde
  rule.value-spelling.explanation: Kaarten en editors vergelijken waarden letter voor letter.
  rule.value-spelling.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.value-spelling.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.value-separator.title: Verkeerd scheidingsteken
  rule.value-separator.explanation: Meerdere waarden worden gescheiden door een puntkomma, zonder spatie.
  rule.value-separator.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.value-separator.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.value-in-wrong-key.title: Waarde in de verkeerde sleutel
  rule.value-in-wrong-key.explanation: Deze waarde is bekend, maar bij een andere sleutel, en kaarten zoeken haar alleen daar.
  rule.value-in-wrong-key.message: '{key}={value} hoort waarschijnlijk in {suggestion}.'
  rule.value-unknown.title: Onbekende waarde
  rule.value-unknown.explanation: Deze sleutel heeft een vaste lijst met waarden, en kaarten begrijpen geen andere.
  rule.value-unknown.message: '{key}={value} is geen van deze waarden: {options}.'
  rule.value-out-of-range.title: Getal buiten bereik
  rule.value-out-of-range.explanation: Het getal kan niet kloppen voor deze sleutel. Zo is camera:angle de kanteling, niet de richting of de beeldhoek.
  rule.value-out-of-range.message: '{key}={value} ligt niet tussen {min} en {max}.'
  rule.value-discouraged.title: Vage of ongedocumenteerde waarde
  rule.value-discouraged.explanation: De waarde wordt veel gebruikt en is niet fout, maar een gedocumenteerde zegt meer.
  rule.value-discouraged.message: '{key}={value} is vaag. Preciezere waarden zijn: {options}.'
  rule.value-discouraged.undocumented: '{key}={value} is gangbaar maar niet gedocumenteerd. Gedocumenteerde waarden zijn: {options}.'
  rule.placeholder-value.title: Opvulwaarde
  rule.placeholder-value.explanation: Laat weg wat je niet weet. Kaarten tonen een opvulwaarde alsof het een echte naam of waarde is.
  rule.placeholder-value.message: '{key}={value} zegt alleen dat de waarde onbekend is.'
  rule.name-is-description.title: Naam die het apparaat alleen beschrijft
  rule.name-is-description.explanation: Weinig apparaten hebben een naam. Soort, fabrikant en model hebben eigen sleutels.
  rule.name-is-description.message: '{key}={value} beschrijft het apparaat in plaats van het een naam te geven.'
  rule.duplicate-device.title: Waarschijnlijk dubbel
  rule.duplicate-device.explanation: Twee apparaten van één soort, een paar meter uit elkaar en gelijk gericht, zijn vaak één apparaat dat dubbel is ingetekend. Bestaan ze allebei, geef dan elk een eigen richting of ref.
  rule.duplicate-device.message: Dit is misschien hetzelfde apparaat als {other}, op {metres} m afstand.
  rule.device-on-way.title: Apparaat op een lijn of vlak
  rule.device-on-way.explanation: Een apparaat staat op één plek, en de meeste kaarten lezen alleen knooppunten. Zet zijn tags op een eigen knooppunt en laat de weg of het vlak zoals het was.
  rule.device-on-way.message: De tags van een apparaat staan op een lijn of vlak. Ze horen op een knooppunt.
  banner.practice.title: Oefenmodus
  banner.practice.text: Er gaat niets naar OpenStreetMap. Bewerkingen worden opgeslagen op {server} en blijven tot die server stopt.
  banner.dev.title: Testserver
  banner.dev.text: Bewerkingen worden opgeslagen op {server}, niet op de echte kaart.
  banner.live.title: Echte kaart
  banner.live.text: Bewerkingen worden opgeslagen op {server}, waar iedereen ze ziet.
  banner.custom.title: Eigen server
  banner.custom.text: Bewerkingen worden opgeslagen op {server}.
  banner.stopped: De server van de editor is gestopt. Start hem opnieuw om verder te gaan.
  practice.saved: Opgeslagen op de oefenserver. Je bewerkingen blijven tot die stopt.
  save.title: Je bewerkingen uploaden
  save.uploading: Bewerkingen uploaden naar {server}…
  save.done: Bewerkingen opgeslagen
  save.view: Wijzigingenset bekijken
  reload.errors: Het pakket bevat fouten. De editor houdt de laatste goede versie.
  reload.failed: 'Het gewijzigde pakket kon niet worden geladen: {cause}'
  checks.title: Bewakingsapparaten
  checks.tip: Camera’s, kentekencamera’s en andere apparaten met foute of onduidelijke tags vinden
  checks.issue: '{feature}: {message}'
  checks.annotation: Tags van een apparaat verbeterd.
  checks.duplicate.delete: Het nieuwe apparaat verwijderen
  checks.duplicate.tell-apart: Bestaan ze allebei, geef dan elk een eigen richting of positie
  compass.name: Kompas
  compass.faces: Kijkt naar het {point}
  compass.faces-range: Kijkt naar het {point}, {width}° breed
  compass.faces-all-round: Kijkt rondom
  compass.not-set: Nog geen richting
  compass.hint: Sleep op het kompas om aan te geven waar de lens naartoe kijkt.
  compass.mixed: Deze apparaten verschillen. Richten geeft ze allemaal dezelfde richting.
  compass.unreadable: ‘{value}’ is niet te lezen als richting. Het kompas laat het staan tot je het verbetert of wist.
  compass.bearing: Richting
  compass.bearing-of: Richting {number} van {count}
  compass.range-start: Begin van het bereik
  compass.range-end: Einde van het bereik
  compass.degrees: '{degrees}°, {point}'
  compass.add: Richting toevoegen
  compass.remove: Deze richting verwijderen
  compass.narrow: Bereik versmallen
  compass.widen: Verbreden tot een bereik
  compass.all-round: Rondom
  compass.drag-on-map: Sleep om het apparaat te richten
  compass.annotation: Richting van een apparaat gewijzigd.
  compass.letter.N: 'N'
  compass.letter.E: O
  compass.letter.S: Z
  compass.letter.W: W
  compass.point.N: noorden
  compass.point.NNE: noordnoordoosten
  compass.point.NE: noordoosten
  compass.point.ENE: oostnoordoosten
  compass.point.E: oosten
  compass.point.ESE: oostzuidoosten
  compass.point.SE: zuidoosten
  compass.point.SSE: zuidzuidoosten
  compass.point.S: zuiden
  compass.point.SSW: zuidzuidwesten
  compass.point.SW: zuidwesten
  compass.point.WSW: westzuidwesten
  compass.point.W: westen
  compass.point.WNW: westnoordwesten
  compass.point.NW: noordwesten
  compass.point.NNW: noordnoordwesten
  device.tool: Apparaat
  device.tool.tip: Een camera, kentekencamera of ander apparaat toevoegen, op een eigen knooppunt.
  device.tool.hint: Klik of tik waar het apparaat staat. Of breng die plek met de pijltoetsen onder het kruis en druk op Enter.
  device.tool.hint-touch: Tik waar het apparaat staat, of tik op ‘Op mijn locatie’.
  device.added: Apparaat toegevoegd.
  device.another: Nog zo een
  device.another.tip: Een apparaat met dezelfde soort, fabrikant, beheerder en bevestiging toevoegen
  device.still-there: Staat er nog
  device.still-there.tip: Vastleggen dat je dit apparaat vandaag hebt gezien
  device.still-there.done: Vastgelegd dat een apparaat er nog staat.
  device.still-there.notice: Vastgelegd als gezien op {date}.
  device.gone: Weg
  device.gone.tip: Dit apparaat van de kaart halen. Wat zijn knooppunt deelt, blijft
  device.disused: Uitgeschakeld
  device.disused.tip: Het staat er, maar is uitgeschakeld of afgedekt
  device.disused.done: Apparaat gemarkeerd als uitgeschakeld.
  device.in-use: Weer in gebruik
  device.in-use.tip: Het werkt weer
  device.in-use.done: Apparaat weer in gebruik gezet.
  symbol.reader: Kentekencamera
  symbol.camera: Camera
  symbol.gunshot: Schotdetector
  symbol.guard: Beveiliger
  symbol.disused: Uitgeschakeld
  symbol.other: Anders of onbekend
  guide.title: Een apparaat in kaart brengen
  guide.place: Druk op ‘Apparaat’ (toets {toolKey}) en klik waar het apparaat staat.
  guide.place-touch: Tik op ‘Op mijn locatie’. Of tik op ‘Apparaat’ en dan waar het staat.
  guide.choose: Kies de soort. Kies alleen een fabrikant als je die herkent.
  guide.aim: Draai het kompas in de kijkrichting van de lens. Laat leeg wat je niet weet.
  guide.save: Druk op ‘Nog zo een’ voor het volgende, en op ‘Opslaan’ als je klaar bent.
  guide.time.title: Een apparaat dat al op de kaart staat
  guide.time: Selecteer het en druk op ‘Staat er nog’, ‘Weg’ of ‘Uitgeschakeld’. Liggen apparaten op één plek, klik dan nog eens voor het volgende. Het zoekvak vindt apparaten op soort, fabrikant of beheerder.
  guide.hosts.title: Lantaarns, palen en verkeerslichten
  guide.hosts: Een nieuw apparaat krijgt een eigen knooppunt, ook op een lantaarn of paal. Een witte stip toont een apparaat dat zijn knooppunt met zo’n drager deelt. Het formulier noemt dan de drager en wijzigt alleen het apparaat, Verwijderen laat de drager staan, en ‘Splitsen’ geeft elk een knooppunt.
  guide.keyboard.title: Met het toetsenbord
  guide.keyboard: Druk op {toolKey}, verschuif de kaart met de pijltoetsen (fijn met Shift) en druk op Enter. Kies de soort, typ de richting en druk op Esc. Daarna voegt {anotherKey} er nog zo een toe.
  host.shared: 'Dit apparaat deelt zijn knooppunt met: {host}'
  host.shared.device-form: De velden hieronder wijzigen alleen het apparaat.
  host.shared.host-form: Het kompas en de knoppen zijn van het apparaat. De velden zijn van de drager.
  host.edit-host: Drager bewerken
  host.edit-device: Apparaat bewerken
  host.split: Splitsen
  host.split.tip: Het apparaat een eigen knooppunt naast de drager geven
  host.split.done: Apparaat van zijn drager gesplitst.
  host.doubtful: '{tag} kan van de drager zijn.'
  host.give: Hoort bij het apparaat
  host.give.done: Tag van een gedeeld knooppunt aan het apparaat gegeven.
  host.beside: '‘{host}’ blijft zoals het is. Het apparaat heeft ernaast een eigen knooppunt: sleep dat naar waar het staat.'
  host.beside.other: ‘{host}’ blijft zoals het is. ‘{thing}’ heeft ernaast een eigen knooppunt.
  host.replace: ‘{host}’ vervangen door dit apparaat
  host.replace.done: Object vervangen door een apparaat.
  host.dropped: 'Door deze wijziging vervallen: {tags}'
  host.remove.tip: Het apparaat verwijderen. Wat zijn knooppunt deelt, blijft.
  host.remove.done: Apparaat verwijderd.
  host.stays: Het apparaat is verwijderd. ‘{host}’ blijft.
  host.stays.doubtful: 'Deze tags blijven bij de drager: {tags}'
  host.left: 'Niet verplaatst: {host}. Het apparaat heeft nu een eigen knooppunt.'
  host.left.rejoin: Dat knooppunt ook verplaatsen
  host.move.both: Beide verplaatsen
  host.move.only: Alleen het apparaat verplaatsen
  host.move.apart: Het knooppunt van het apparaat laten staan
  host.remove.all: Het hele knooppunt verwijderen
  host.remove.only: Alleen het apparaat verwijderen
  host.copy.without: 'De kopie mist wat alleen voor het origineel geldt: {tags}'
  host.way: 'De tags van een apparaat staan op deze lijn of dit vlak: {host}'
  host.way.form: Een apparaat hoort op een knooppunt. De velden hieronder zijn niet van het apparaat.
  host.way.split: Het apparaat naar een knooppunt verplaatsen
  host.ask: Dit zou meer wijzigen dan het apparaat.
  host.ask.yes: Toch doen
  host.merge.refused: Een apparaat houdt een eigen knooppunt. Het kan alleen met een ander apparaat worden samengevoegd.
  host.merge: Samenvoegen met het oudere apparaat
  host.merge.dropping: Samenvoegen met het oudere apparaat, zonder {tags}
  host.merge.done: Twee apparaten samengevoegd.
  host.merge.only: Alleen de apparaten samenvoegen
  host.revive: 'Weer in gebruik: het is hetzelfde apparaat'
  host.revive.done: Een apparaat weer in gebruik genomen, in plaats van een nieuw.
  host.node: Het knooppunt
  host.save.title: Wijzigingen aan andere dingen dan apparaten
  host.save.removed: 'Verwijderd: {host}'
  host.save.changed: 'Gewijzigd: {host}'
  host.save.moved: 'Verplaatst: {host}'
  host.save.reshaped: 'Vorm gewijzigd: {host}'
  host.save.members: 'Leden gewijzigd: {host}'
  host.save.deviceless: 'Blijft zonder apparaat: {host}'
  checks.speed-camera.delete: 'Het is de flitser: het nieuwe apparaat verwijderen'
  checks.road.split: Het apparaat van de weg halen
  rule.device-on-road.message: Dit apparaat is een knooppunt van {other}.
  rule.device-on-road.explanation: Een apparaat staat naast of boven een weg en heeft een eigen knooppunt. Als deel van de weg schuift het mee wanneer iemand die opnieuw tekent.
  rule.disused-nearby.message: Is dit hetzelfde apparaat als {other}, dat {metres} m verderop staat en uitgeschakeld is?
  rule.disused-nearby.explanation: Een apparaat dat weer werkt, houdt zijn knooppunt en daarmee zijn geschiedenis. Heb je beide gezien, negeer dit dan.
  rule.device-nearby.message: Is dit hetzelfde apparaat als {other}, dat {metres} m verderop staat en dezelfde kant op kijkt?
  rule.device-nearby.explanation: Een apparaat staat vaak een paar meter naast zijn plek op de kaart. Heb je er twee gezien, negeer dit dan.
  rule.speed-camera-nearby.message: Is dit hetzelfde als {other}, {metres} m verderop?
  rule.speed-camera-nearby.explanation: Flitsers worden vaak voor kentekencamera’s aangezien, en andersom. Heb je beide gezien, negeer dit dan.
  overview.kind.reader: Kentekencamera’s
  overview.kind.camera: Camera’s
  overview.kind.gunshot: Schotdetectoren
  overview.kind.guard: Beveiligers
  overview.kind.disused: Apparaten buiten gebruik
  overview.kind.other: Andere apparaten
  overview.attention: Na te kijken
  overview.count: '{what}: {count}'
  overview.loading: Apparaten laden…
  overview.failed: De apparaten konden niet worden geladen. {cause}
  overview.retry: Opnieuw proberen
  overview.practice: Apparaten van de oefenkaart.
  overview.snapshot: Momentopname van {date}.
  overview.snapshot.undated: Momentopname zonder datum, uit een bestand opgeslagen op {date}.
  overview.loaded-only: Alleen de apparaten die de editor tot nu toe heeft geladen.
  overview.overpass: Overpass-gegevens van {date}.
  overview.overpass.ask: Apparaten in beeld ophalen bij Overpass
  overview.overpass.asking: Overpass wordt bevraagd…
  overview.overpass.wait: Overpass mag over {seconds} s weer worden bevraagd
  overview.overpass.server: Overpass-server
  overview.overpass.address: Het adres van de Overpass-server moet met https:// beginnen.
  overview.overpass.unreachable: Overpass gaf geen antwoord.
  overview.overpass.unreadable: Het antwoord van Overpass is onvolledig of bevat geen kaartgegevens.
  overview.overpass.repeated: Overpass neemt dezelfde vraag maar drie keer in een paar minuten aan. Wacht of verschuif de kaart.
  overview.overpass.busy: 'Overpass is bezet. Melding: {reason}'
  overview.overpass.gave-up: 'Overpass gaf het op; probeer een kleiner gebied. Melding: {reason}'
  overview.overpass.refused: 'Overpass weigerde. Melding: {reason}'
  todo.title: Apparaten
  todo.next: Volgende
  todo.next.tip: Dit apparaat als klaar tellen en het dichtstbijzijnde openstaande openen
  todo.skip: Overslaan
  todo.skip.tip: Dit apparaat voor later bewaren en het dichtstbijzijnde openstaande openen
  todo.progress: 'Klaar: {done} · Overgeslagen: {skipped} · Te doen: {left}'
  todo.unskip: Overgeslagen terughalen
  todo.restart: Opnieuw beginnen
  todo.restart.confirm: Vergeten welke apparaten in deze lijst klaar of overgeslagen zijn? Je bewerkingen blijven.
  todo.fit: Alles op de kaart tonen
  todo.more: Meer tonen
  todo.none: Met deze filters is er niets meer te doen.
  todo.fix: Veilige verbeteringen toepassen
  todo.fix.none: Voor dit apparaat is er geen veilige verbetering.
  todo.fix.annotation: Veilige verbeteringen van een apparaat toegepast.
  todo.unselected: Druk op Volgende of kies een apparaat in de lijst of op de kaart.
  todo.photo: Foto op {site}
  todo.checked: 'Gecontroleerd: {date}'
  todo.filters: Filters
  todo.filter.task: Tonen
  todo.filter.attention: Na te kijken apparaten
  todo.filter.findings: Apparaten met een melding, ook ter info
  todo.filter.fixable: Apparaten met een veilige verbetering
  todo.filter.all: Alle apparaten
  todo.filter.kind: Soort
  todo.filter.maker: Fabrikant
  todo.filter.operator: Beheerder
  todo.filter.any: Alle
  todo.filter.unknown: Niet opgegeven
  todo.filter.years: Niet gecontroleerd in (jaren)
  todo.filter.area: Alleen in het gebied dat nu in beeld is
  todo.opening: Apparaat laden van de server…
  todo.gone: Dat apparaat staat niet op de kaart van de server en is uit de lijst gehaald.
  todo.changed: Dit apparaat is gewijzigd sinds de lijst is gemaakt. Je ziet het zoals het nu is.
  todo.unreachable: Het apparaat kon niet van de server worden geladen. Probeer het opnieuw of sla het over.
  todo.storage.unreadable: De opgeslagen voortgang was onleesbaar, dus de lijst begint opnieuw.
  todo.storage.full: De browser kan je voortgang niet opslaan; bij herladen gaat die verloren.
  todo.comment.added: '{count} toegevoegd'
  todo.comment.removed: '{count} verwijderd'
  todo.comment.merged.one: '1 duplicaat samengevoegd'
  todo.comment.merged: '{count} duplicaten samengevoegd'
  todo.comment.split.one: '1 van zijn drager gesplitst'
  todo.comment.split: '{count} van hun dragers gesplitst'
  todo.comment.disused: '{count} als buiten gebruik gemarkeerd'
  todo.comment.revived: '{count} weer in gebruik'
  todo.comment.confirmed: '{count} bevestigd'
  todo.comment.moved: '{count} verplaatst'
  todo.comment.retagged: '{count} met gewijzigde tags ({keys})'
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Verwijderde dragers: {count}'
  todo.comment.else.changed: 'Dragers met gewijzigde tags: {count}'
  todo.comment.else.moved: 'Verplaatste dragers: {count}'
  todo.comment.else.reshaped: 'Lijnen en vlakken met gewijzigde vorm: {count}'
  todo.comment.else.deviceless: 'Relaties die zonder apparaat blijven: {count}'
  todo.comment.others: 'Andere bewerkte objecten: {count}'
  phone.more: Meer gereedschap
  phone.sheet: Het formulier omhoog of omlaag schuiven
  position.add: Op mijn locatie
  position.waiting: Je locatie wordt gezocht…
  position.rough: Je locatie is tot nu toe maar op {metres} m nauwkeurig. Wachten op een betere…
  position.anyway: Toch daar toevoegen
  position.placed: Op {metres} m nauwkeurig. Sleep het punt naar het apparaat.
  position.insecure: Browsers geven de locatie alleen aan pagina’s die via HTTPS zijn geopend.
  position.refused: Deze pagina mag je locatie niet gebruiken. Sta het toe in de browser, of plaats het apparaat met de hand.
  position.missing: De telefoon kan zijn locatie niet vinden. Wacht, of plaats het apparaat met de hand.
  heading.use: Mijn kijkrichting gebruiken
  heading.how: Houd de telefoon plat, weg van metaal, en wijs met de bovenkant van het scherm waar de lens naartoe kijkt. Of ga tegenover de lens staan en wijs ernaar.
  heading.same-way: De lens kijkt die kant op
  heading.facing: Ik sta tegenover de lens
  heading.waiting: Wachten op het kompas…
  heading.true-north: Gecorrigeerd naar het ware noorden.
  heading.accuracy: Gecorrigeerd naar het ware noorden. Op {degrees}° nauwkeurig.
  heading.insecure: Browsers geven het kompas alleen aan pagina’s die via HTTPS zijn geopend.
  heading.refused: Deze pagina mag het kompas niet gebruiken. Sta beweging en richting toe in de browser, of richt met de hand.
  heading.missing: Er is geen kompas, of de browser blokkeert het. Richt met de hand.
  heading.relative: Deze telefoon merkt dat hij draait, maar weet niet waar het noorden is. Richt met de hand.
  heading.uncalibrated: Het kompas is niet gekalibreerd. Ga weg van metaal en beweeg de telefoon in een acht.
  heading.tilted: Houd de telefoon platter.
  heading.near-pole: Zo dicht bij een magnetische pool heb je niets aan een kompas. Richt met de hand.
  upload.try-again: Opnieuw proberen
  upload.arrived: Je laatste upload heeft de server toch bereikt, als wijzigingenset {id}.
  upload.no-answer: De server heeft niet geantwoord.
  upload.refused: 'De server antwoordde: {reason}'
  upload.logged-out: Je aanmelding is niet meer geldig.
  upload.hidden-change: Iemand anders heeft zojuist een van dezelfde objecten gewijzigd, en de server toont die wijziging nog niet. Probeer het over een minuut opnieuw.
  upload.still-open: De wijzigingenset van je laatste upload kon niet worden gesloten, misschien omdat die bij een ander account hoort. Hij sluit binnen een uur vanzelf.
  upload.frozen-backup: De opslag van de browser werkt niet meer, dus je bewerkingen zouden nu twee keer verstuurd kunnen worden. Download ze met de link op het opslagscherm en herlaad daarna de pagina.
  upload.unsent: Je bewerkingen zijn niet geüpload.
  upload.unknown: Het is nog niet bekend of je laatste upload is aangekomen.
  upload.kept: Je bewerkingen blijven in deze browser bewaard.
  upload.not-kept: Dit tabblad kan geen reservekopie van je bewerkingen bewaren. Houd het open tot ze geüpload zijn.
  upload.later: Niet nu
  upload.nothing-left: Er was niets meer te uploaden.
  upload.log-in: Opnieuw aanmelden
  upload.only-points: Tot dan kun je alleen apparaten en andere punten toevoegen.
  upload.guarded: Dat moet wachten tot bekend is of je laatste upload is aangekomen. Je kunt apparaten en andere punten blijven toevoegen.
  upload.check: Nu controleren
  upload.checking: De server wordt naar je laatste upload gevraagd…
  upload.rest: De bewerkingen die je sindsdien hebt gedaan, zijn nog niet geüpload.
  upload.not-arrived: Je laatste upload heeft de server niet bereikt.
  upload.annotation: Een bewerking sinds de laatste upload behouden.
  upload.other-tab: Een ander tabblad van deze editor heeft bewerkingen die nog niet geüpload zijn.
  upload.skipped: Sommige verwijderingen in wijzigingenset {id} zijn niet uitgevoerd.
  upload.skipped.why: Die objecten waren al verwijderd, of een weg of relatie gebruikt ze nog.
  upload.copies: De browser heeft een upload meer dan eens verstuurd, dus wijzigingenset {id} bevat kopieën.
  upload.copies.how: Ze verwijderen is een bewerking als elke andere, en je ziet die eerst op het opslagscherm.
  upload.copies.remove: Kopieën verwijderen
  upload.copies.keep: Behouden
  upload.copies.annotation: De kopieën van een herhaalde upload verwijderd.
  upload.copies.unlisted: De server kan de kopieën nog niet opsommen. Probeer het over een minuut opnieuw.
  upload.copies.left: Sommige kopieën zijn blijven staan, omdat zij of hun originelen intussen zijn bewerkt.
  upload.aside: Sommige van je bewerkingen konden niet worden overgenomen.
  upload.aside.why: Je deed ze nadat wijzigingenset {id} was verstuurd, en ze bouwen er misschien op voort. Ze zijn niet geüpload. Het bestand kan nieuwe objecten bevatten die al op de kaart staan, dus vergelijk het met de kaart voordat je het gebruikt.
  upload.aside.discard: Weggooien
  upload.conflict.changed: Je hebt dit object verwijderd, maar {user} heeft het intussen gewijzigd.
  upload.conflict.transferred: Je hebt dit object samengevoegd of gesplitst, maar {user} heeft het intussen gewijzigd. Als je jouw versie behoudt, vervallen die wijzigingen aan het apparaat.
  upload.conflict.moved: '{user} heeft het verplaatst.'
  upload.conflict.bound: 'Je keuze geldt ook voor je bewerkingen van: {names}'
  compass.hint-touch: Tik op het kompas waar de lens naartoe kijkt, of sleep de greep.
  rule.direction-unclear.minus-one: '{key}={value} kan een richting zijn, of betekenen dat die onbekend is.'
  rule.direction-unclear.position: '{key}={value} lijkt op een breedte- en een lengtegraad.'
  rule.direction-unclear.language: '{key}={value} lijkt een windrichting in een andere taal. Kaarten lezen alleen Engelse.'
  rule.value-in-wrong-key.item: In {key}={value} hoort {item} waarschijnlijk in {suggestion}.
  rule.value-unknown.number: '{key}={value} is een getal, maar deze sleutel verwacht woorden zoals: {options}.'
  rule.number-format.title: Verkeerd geschreven getal
  rule.number-format.explanation: Een getal heeft een decimale punt, geen komma. Hoeken zijn in graden en lengtes in meters, dus een eenheid is niet nodig.
  rule.number-format.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.number-format.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.number-format.unreadable: '{key}={value} is geen getal.'
  rule.date-format.title: Verkeerd geschreven datum
  rule.date-format.explanation: Een datum begint met het jaar, zoals in 2025-03-12, omdat de volgorde van dag en maand per land verschilt.
  rule.date-format.message: '{key}={value} is geen datum in de vorm JJJJ-MM-DD.'
  rule.date-in-future.title: Datum in de toekomst
  rule.date-in-future.explanation: Niemand kan een apparaat gezien hebben op een dag die nog moet komen. Misschien is het jaar verkeerd getypt, of zijn dag en maand verwisseld.
  rule.date-in-future.message: '{key}={value} ligt in de toekomst.'
  rule.url-format.title: Geen webadres
  rule.url-format.explanation: Kaarten maken van deze waarde een link, en daarvoor is een volledig adres met https:// nodig.
  rule.url-format.message: '{key}={value} is geen volledig webadres.'
  rule.lifecycle-conflict.title: Zowel in als buiten gebruik
  rule.lifecycle-conflict.explanation: Kaarten tonen alles wat man_made=surveillance heeft. Een apparaat dat uit staat of weg is, heeft die sleutel alleen met een voorvoegsel.
  rule.lifecycle-conflict.message: Volgens {key}={value} is dit apparaat buiten gebruik, maar het heeft ook man_made=surveillance.
  rule.type-in-text.title: Apparaattype alleen in vrije tekst
  rule.type-in-text.explanation: Kaarten lezen het soort apparaat alleen uit surveillance:type. Een kentekenlezer die als camera is getagd, staat op geen enkele kaart van kentekenlezers.
  rule.type-in-text.message: '{key}={value} wijst op {suggestion}.'
  rule.direction-repeated.title: Herhaalde richting
  rule.direction-repeated.explanation: Een lijst heeft elke richting maar één keer nodig. Een herhaalde is vaak een standaardwaarde die nooit is ingesteld.
  rule.direction-repeated.message: '{key}={value} bevat dezelfde richting meer dan eens.'
  rule.vendor-as-subject.title: Link naar de fabrikant in plaats van het apparaat
  rule.vendor-as-subject.explanation: De sleutels wikidata en wikipedia zijn voor een pagina over dit object zelf. Het id van de fabrikant hoort in manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} gaat over het bedrijf {vendor}, niet over dit apparaat.'
  rule.photo-format.title: Verkeerd geschreven fototag
  rule.photo-format.explanation: Kaarten maken van elke fototag een link. In image hoort een volledig webadres, in wikimedia_commons de naam van een pagina met voorvoegsel, en in mapillary en panoramax alleen het id van de foto.
  rule.photo-format.message: '{key}={value} heeft niet de vorm die deze sleutel voor een foto vraagt.'
  rule.photo-format.likely: Met {key}={value} wordt waarschijnlijk {suggestion} bedoeld.
  rule.photo-source.title: Foto uit een bron die niet gebruikt mag worden
  rule.photo-source.explanation: De voorwaarden van sommige kaarten verbieden overnemen, en een link ernaartoe is geen afbeelding. Als het apparaat daarvan is overgenomen, is een bezoek ter plaatse of een vrije foto nodig.
  rule.photo-source.message: '{key} leidt naar {source}, dat niet als bron voor OpenStreetMap gebruikt mag worden.'
  rule.surveillance-denied.title: Apparaat dat bewaking ontkent
  rule.surveillance-denied.explanation: De tag surveillance=no is voor een plek die niet wordt bewaakt. Op een apparaat zegt die sleutel wat voor plek het bewaakt.
  rule.surveillance-denied.message: '{key}={value} is in strijd met man_made=surveillance.'
  rule.position-unset.title: Positie 0, 0
  rule.position-unset.explanation: Een app zonder positie schrijft nullen, waardoor het apparaat in de Atlantische Oceaan belandt. Verplaats het naar waar het staat.
  rule.position-unset.message: Dit apparaat ligt op breedtegraad 0 en lengtegraad 0, op open zee.
  rule.vendor-outside-region.title: Fabrikant buiten zijn regio’s
  rule.vendor-outside-region.explanation: Sommige apps vullen standaard een fabrikant in. Zo zijn apparaten beland in landen waar hun fabrikant er geen heeft. Noem alleen een fabrikant die je hebt herkend.
  rule.vendor-outside-region.message: Voor zover bekend is {vendor} hier niet actief (stand van {date}). Klopt de fabrikant?
  review.why: Een controle wordt aangeraden, omdat een apparaat dat je hebt bewerkt op een onverwachte plek staat.
  rule.value-capitalised.title: Waarde met een hoofdletter
  rule.value-capitalised.explanation: Waarden die geen naam zijn, staan in kleine letters, zodat die van verschillende mappers overeenkomen.
  rule.value-capitalised.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
  rule.vendor-short-name.title: Fabrikant met zijn korte naam
  rule.vendor-short-name.explanation: De korte naam klopt, maar de volledige naam wordt meegeteld met de andere apparaten van de fabrikant.
  rule.vendor-short-name.message: '{key}={value} wordt meestal geschreven als {suggestion}.'
