# yaml-language-server: $schema=../../schema/translation.schema.json
# Italian. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Sorveglianza

fields:
  brand/wikidata:
    label: Wikidata del marchio
  camera/angle:
    label: Inclinazione (gradi sotto l’orizzonte)
    terms: [angolo, beccheggio]
  camera/direction:
    label: Direzione della telecamera
    placeholder: 90 o NE o 338-23 o 90;270
    terms: [azimut, orientamento, puntamento]
  camera/features:
    options:
      nightvision: Visione notturna
      microphone: Microfono
      wireless: Senza fili
    label: Funzioni della telecamera
  camera/mount:
    options:
      pole:
        title: Palo
        description: Un palo che non regge né lampioni né semafori.
      wall: Parete
      ceiling: Soffitto
      street_lamp:
        description: Il palo o il braccio di un lampione.
      traffic_signals:
        description: Il palo o il braccio di un semaforo.
      gantry:
        title: Portale
        description: Una struttura che scavalca la strada.
      building:
        title: Edificio
        description: Una parte di un edificio diversa da parete, soffitto o tetto.
      roof: Tetto
      tree: Albero
      doorbell: Campanello
      mast:
        title: Traliccio
        description: Più alto di un palo, spesso reticolare o strallato.
      tower: Torre
      bridge: Ponte
      fence: Recinzione
      atm: Bancomat
  camera/recording:
    label: Registra
  camera/type:
    options:
      fixed:
        description: Guarda sempre nella stessa direzione.
      panning:
        description: Ruota visibilmente sul suo supporto.
      dome:
        description: È in un involucro rotondo, che può nascondere dove guarda.
  direction_surveillance:
    terms: [azimut, orientamento, puntamento]
  electricity:
    terms: [elettricità, pannello solare]
    options:
      solar:
        title: Solare
        description: Funziona con un proprio pannello solare.
      grid:
        title: Rete elettrica
        description: Collegato alla rete elettrica.
  est_height:
    label: Altezza stimata (metri)
  operator/short:
    label: Sigla del gestore
  operator/wikidata:
    label: Wikidata del gestore
  owner:
    label: Proprietario
  ref/sous-surveillance_net:
    label: ID Sous-Surveillance.net
  source/date:
    label: Data della fonte
  source/description:
    label: Fonte della descrizione
  source/position:
    label: Fonte della posizione
  source/url:
    label: URL della fonte
  surveillance/brand:
    label: Marca del dispositivo
  surveillance/brand/wikidata:
    label: Wikidata della marca del dispositivo
  surveillance/manufacturer:
    label: Produttore del dispositivo
  surveillance/mount:
    label: Montaggio
  surveillance/operator:
    label: Gestore del dispositivo
  surveillance/signed:
    label: Segnalata da un cartello
  surveillance/type:
    label: Tipo di dispositivo
    options:
      camera:
        description: Registra o mostra immagini di un’area.
      ALPR:
        description: Legge e registra le targhe dei veicoli in transito. Non è un autovelox né una telecamera per il rosso.
      gunshot_detector:
        title: Rilevatore di spari
        description: Un microfono che rileva gli spari.
      guard:
        description: Una persona che fa la guardia qui.
  surveillance/zone:
    options:
      traffic:
        title: Traffico
        description: Veicoli su una strada.
      parking: Parcheggio
      entrance:
        title: Ingresso
        description: Una porta, un cancello o un passo carrabile.
      town:
        title: Area urbana
        description: Strade e piazze in generale, non solo il loro traffico.
      building: Edificio
      shop: Negozio
      bank: Banca
      public_transport_platform: Banchina del trasporto pubblico
      public_transport:
        title: Trasporto pubblico
        description: Fermate, binari o veicoli, non solo una banchina.
      station: Stazione
      park: Parco
      residential: Zona residenziale
      parking_entrance: Ingresso del parcheggio
      gate: Cancello
      atm: Bancomat
  surveillance_device:
    label: Pubblico, esterno o interno
    options:
      public:
        title: Pubblico
        description: Sorveglia un luogo pubblico, come una strada o una piazza.
      outdoor:
        title: Esterno
        description: Sorveglia un’area privata all’aperto, come un cortile o un parcheggio privato.
      indoor:
        title: Interno
        description: Sorveglia l’interno di un edificio.
      private:
        title: Privata
        description: Sorveglia un luogo privato, al chiuso o all’aperto.
      webcam:
        title: Webcam
        description: Mostra le sue immagini a tutti sul web.
  unsigned_ref/US/eff:
    label: ID EFF
  url:
    label: Pagina web correlata

presets:
  abandoned/man_made/surveillance:
    name: Dispositivo di sorveglianza abbandonato
  disused/man_made/surveillance:
    name: Dispositivo di sorveglianza in disuso
    terms: [disattivato, fuori servizio, spento, telecamera coperta]
  man_made/surveillance:
    aliases: [Dispositivo di sorveglianza]
    terms: [monitoraggio, sensore, sicurezza, vigilanza]
  man_made/surveillance/ALPR:
    aliases: [ALPR, ANPR, Lettore di targhe]
    terms: [lettura targhe, riconoscimento targhe, varco elettronico]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock telecamera]
  man_made/surveillance/camera:
    aliases: [Telecamera, TVCC, Videocamera di sicurezza, Telecamera PTZ]
    terms: [cctv, ptz, telecamera dome, videosorveglianza, webcam]
  man_made/surveillance/camera/doorbell:
    name: Campanello con telecamera
    aliases: [Videocampanello, Campanello Ring]
    terms: [campanello smart, ring, videocitofono]
  man_made/surveillance/guard:
    name: Guardia di sicurezza
    aliases: [Guardia]
    terms: [custode, sentinella, vigilante]
  man_made/surveillance/gunshot_detector:
    name: Rilevatore di spari
    aliases: [Localizzatore di spari]
    terms: [microfono, raven, rilevamento spari, sensore acustico]
  removed/man_made/surveillance:
    name: Dispositivo di sorveglianza rimosso
  was/man_made/surveillance:
    name: Ex dispositivo di sorveglianza

makerPresets:
  ALPR: Lettore di targhe {maker}
  camera: Telecamera {maker}
  gunshot_detector: Rilevatore di spari {maker}

messages:
  fix.set: Imposta {tags}
  fix.remove: Rimuovi {keys}
  fix.replace: Sostituisci {keys} con {tags}
  rule.man-made-missing.title: Dispositivo senza man_made=surveillance
  rule.man-made-missing.explanation: Mappe ed editor trovano i dispositivi tramite man_made=surveillance e ignorano quelli che ne sono privi.
  rule.man-made-missing.message: Questo oggetto ha i tag di un dispositivo di sorveglianza, ma non man_made=surveillance.
  rule.man-made-missing.taken: Questo oggetto ha i tag di un dispositivo di sorveglianza, ma è {key}={value}. Mappa il dispositivo su un nodo a sé.
  rule.type-missing.title: Tipo di dispositivo mancante
  rule.type-missing.explanation: Senza surveillance:type non si distingue una telecamera da un lettore di targhe o da una guardia.
  rule.type-missing.message: Questo dispositivo non ha {key}.
  rule.type-spelling.title: Tipo di dispositivo scritto male
  rule.type-spelling.explanation: 'Le mappe confrontano il tipo lettera per lettera: scritto in altro modo, il dispositivo è per loro invisibile.'
  rule.type-spelling.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.type-spelling.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.type-list.title: Più tipi di dispositivo
  rule.type-list.explanation: Le mappe non leggono un elenco di tipi. Un lettore di targhe è solo ALPR, e ogni dispositivo ha il proprio nodo.
  rule.type-list.message: '{key}={value} nasconde un lettore di targhe in un elenco.'
  rule.type-in-wrong-key.title: Tipo di dispositivo nella chiave sbagliata
  rule.type-in-wrong-key.explanation: Il tipo di dispositivo va in surveillance:type. La chiave surveillance dice che genere di luogo è sorvegliato.
  rule.type-in-wrong-key.message: '{key}={value} indica un tipo di dispositivo, che va in surveillance:type.'
  rule.camera-tag-without-camera.title: Tag da telecamera su un dispositivo senza telecamera
  rule.camera-tag-without-camera.explanation: Questo genere di dispositivo non ha un obiettivo. O il tipo è sbagliato, o il tag è rimasto da un altro preset.
  rule.camera-tag-without-camera.message: '{key} descrive una telecamera, ma questo è surveillance:type={kind}.'
  rule.direction-negative.title: Direzione negativa
  rule.direction-negative.explanation: Le direzioni vanno da 0 a 360 in senso orario. Sotto lo zero, la maggior parte delle mappe non disegna nulla.
  rule.direction-negative.message: '{key}={value} contiene una direzione sotto lo zero.'
  rule.direction-spelling.title: Direzione scritta in modo insolito
  rule.direction-spelling.explanation: Le mappe si aspettano solo gradi o punti cardinali inglesi in maiuscolo, separati da un punto e virgola senza spazi.
  rule.direction-spelling.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.direction-unclear.title: Direzione non chiara
  rule.direction-unclear.explanation: 'La direzione è quella in cui guarda l’obiettivo: gradi (90), un punto cardinale in inglese (NE), un intervallo in senso orario (338-23), 0-360 per tutto intorno, o più di questi (90;270).'
  rule.direction-unclear.message: '{key}={value} non è leggibile come direzione.'
  rule.direction-unclear.full-turn: '{key}={value} può indicare una sola direzione oppure tutto intorno.'
  rule.direction-unclear.too-large: '{key}={value} supera un giro completo. Potrebbe essere un elenco che ha perso i separatori.'
  rule.direction-unclear.comma: '{key}={value} può essere un elenco o un numero con la virgola.'
  rule.direction-unclear.traffic: '{key}={value} indica il senso del traffico, non dove guarda l’obiettivo.'
  rule.direction-unclear.relative: '{key}={value} è relativo a un percorso, quindi le mappe dei dispositivi non possono leggerlo. Serve una direzione della bussola.'
  rule.direction-conflict.title: Due direzioni diverse
  rule.direction-conflict.explanation: Alcune mappe leggono prima direction e altre camera:direction, quindi orientano questo dispositivo in modi diversi.
  rule.direction-conflict.message: '{key}={value} contraddice {other}.'
  rule.direction-missing.title: Lettore di targhe senza direzione
  rule.direction-missing.explanation: Mappe e navigatori usano la direzione per capire quale strada sorveglia un lettore.
  rule.direction-missing.message: Questo lettore di targhe non ha una direzione.
  rule.direction-missing.shared: Questo nodo è anche altro, quindi direction={direction} potrebbe non essere del lettore. La sua direzione va in {key}.
  rule.vendor-in-brand.title: Costruttore in brand
  rule.vendor-in-brand.explanation: L’azienda che ha costruito il dispositivo va in manufacturer. La chiave brand è per le catene, come negozi e banche.
  rule.vendor-in-brand.message: '{key}={value} sembra indicare il costruttore, che va in manufacturer.'
  rule.vendor-as-operator.title: Costruttore come gestore
  rule.vendor-as-operator.explanation: Il gestore è chi possiede le immagini, come la polizia o un negozio. Di rado è il costruttore, ma può succedere.
  rule.vendor-as-operator.message: '{key}={value} indica un costruttore di dispositivi. Gestisce anche questo?'
  rule.vendor-in-wrong-key.title: Costruttore nella chiave sbagliata
  rule.vendor-in-wrong-key.explanation: Le mappe cercano il costruttore in manufacturer e in questa chiave si aspettano altri valori.
  rule.vendor-in-wrong-key.message: '{key}={value} sembra indicare il costruttore, che va in manufacturer.'
  rule.vendor-spelling.title: Costruttore scritto in altro modo
  rule.vendor-spelling.explanation: Le mappe contano e filtrano i dispositivi in base al nome esatto del costruttore.
  rule.vendor-spelling.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.vendor-spelling.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.vendor-conflict.title: Due costruttori diversi
  rule.vendor-conflict.explanation: Le mappe leggono il costruttore da più chiavi, quindi su questo dispositivo si contraddicono.
  rule.vendor-conflict.message: '{key}={value} contraddice {other}.'
  rule.vendor-wikidata-mismatch.title: Nome e ID Wikidata non corrispondono
  rule.vendor-wikidata-mismatch.explanation: Un ID digitato male è l’ID valido di qualcos’altro. L’errore può essere nel nome o nell’ID.
  rule.vendor-wikidata-mismatch.message: '{other} di solito ha l’ID {suggestion}, non {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} è l’ID di {vendor}, ma questo oggetto ha {other}.'
  rule.vendor-wikidata-missing.title: Costruttore senza ID Wikidata
  rule.vendor-wikidata-missing.explanation: L’ID identifica il costruttore comunque sia scritto, e il suo preset corrisponde solo se è presente.
  rule.vendor-wikidata-missing.message: '{vendor} ha l’ID Wikidata {suggestion}, che può andare in {key}.'
  rule.vendor-name-missing.title: ID Wikidata senza nome del costruttore
  rule.vendor-name-missing.explanation: La maggior parte delle mappe legge solo il nome, e un ID da solo è difficile da verificare.
  rule.vendor-name-missing.message: '{other} è l’ID di {vendor}, ma manca {key}.'
  rule.wikidata-format.title: ID Wikidata non valido
  rule.wikidata-format.explanation: Un ID Wikidata è una Q maiuscola seguita da cifre, e nient’altro.
  rule.wikidata-format.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.wikidata-format.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.wikidata-format.unreadable: '{key}={value} non è un ID Wikidata.'
  rule.model-mismatch.title: Modello di un altro tipo o costruttore
  rule.model-mismatch.explanation: I costruttori vendono lettori di targhe, telecamere e microfoni che si somigliano. Il modello o l’altro tag è sbagliato.
  rule.model-mismatch.message: '{key}={value} è un modello con {expected}, ma questo oggetto ha {other}.'
  rule.tags-in-value.title: Tag incollati in un valore
  rule.tags-in-value.explanation: Ogni tag ha bisogno di una chiave e di un valore propri. Incollati in un solo campo, nessuno è leggibile.
  rule.tags-in-value.message: 'Il valore di {key} contiene altri tag: {value}'
  rule.key-spelling.title: Chiave scritta male
  rule.key-spelling.explanation: Mappe ed editor ignorano le chiavi che non conoscono.
  rule.key-spelling.message: La chiave {key} probabilmente sta per {suggestion}.
  rule.deprecated-tag.title: Tag obsoleto
  rule.deprecated-tag.explanation: La comunità ha adottato un altro modo di indicarlo.
  rule.deprecated-tag.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.deprecated-tag.other: '{key}={value} è obsoleto.'
  rule.value-spelling.title: Valore scritto male
  rule.value-spelling.explanation: Mappe ed editor confrontano i valori lettera per lettera.
  rule.value-spelling.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.value-spelling.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.value-separator.title: Separatore sbagliato
  rule.value-separator.explanation: Più valori si separano con un punto e virgola, senza spazi.
  rule.value-separator.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.value-separator.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.value-in-wrong-key.title: Valore nella chiave sbagliata
  rule.value-in-wrong-key.explanation: Questo valore è noto, ma in un’altra chiave, e le mappe lo cercano solo lì.
  rule.value-in-wrong-key.message: '{key}={value} probabilmente va in {suggestion}.'
  rule.value-unknown.title: Valore sconosciuto
  rule.value-unknown.explanation: Questa chiave ha un elenco fisso di valori, e le mappe non ne capiscono altri.
  rule.value-unknown.message: '{key}={value} non è nessuno di questi: {options}.'
  rule.value-out-of-range.title: Numero fuori intervallo
  rule.value-out-of-range.explanation: Il numero non può essere giusto per questa chiave. Per esempio, camera:angle è l’inclinazione, non la direzione né l’ampiezza del campo visivo.
  rule.value-out-of-range.message: '{key}={value} non è compreso tra {min} e {max}.'
  rule.value-discouraged.title: Valore vago o non documentato
  rule.value-discouraged.explanation: Il valore è diffuso e non è un errore, ma uno documentato dice di più.
  rule.value-discouraged.message: '{key}={value} è vago. Valori più precisi: {options}.'
  rule.value-discouraged.undocumented: '{key}={value} è comune ma non documentato. Valori documentati: {options}.'
  rule.placeholder-value.title: Valore segnaposto
  rule.placeholder-value.explanation: Ometti ciò che non sai. Le mappe mostrano un segnaposto come se fosse un nome o un valore vero.
  rule.placeholder-value.message: '{key}={value} dice solo che il valore non è noto.'
  rule.name-is-description.title: Nome che si limita a descrivere il dispositivo
  rule.name-is-description.explanation: Pochi dispositivi hanno un nome. Tipo, costruttore e modello hanno chiavi proprie.
  rule.name-is-description.message: '{key}={value} descrive il dispositivo invece di dargli un nome.'
  rule.duplicate-device.title: Probabile duplicato
  rule.duplicate-device.explanation: Due dispositivi dello stesso tipo, a pochi metri e orientati allo stesso modo, sono spesso uno solo mappato due volte. Se esistono entrambi, dai a ciascuno la sua direzione o il suo ref.
  rule.duplicate-device.message: Potrebbe essere lo stesso dispositivo di {other}, a {metres} m.
  rule.device-on-way.title: Dispositivo su una linea o un’area
  rule.device-on-way.explanation: Un dispositivo sta in un solo punto, e quasi tutte le mappe leggono solo i nodi. Sposta i suoi tag su un nodo a sé e lascia la strada o l’area com’era.
  rule.device-on-way.message: I tag di un dispositivo sono su una linea o un’area. Vanno su un nodo.
  banner.practice.title: Modalità di prova
  banner.practice.text: Nulla viene inviato a OpenStreetMap. Le modifiche sono salvate su {server} e restano finché quel server non si ferma.
  banner.dev.title: Server di test
  banner.dev.text: Le modifiche sono salvate su {server}, non sulla mappa reale.
  banner.live.title: Mappa reale
  banner.live.text: Le modifiche sono salvate su {server}, dove tutti le vedono.
  banner.custom.title: Server personalizzato
  banner.custom.text: Le modifiche sono salvate su {server}.
  banner.stopped: Il server dell’editor si è fermato. Riavvialo per continuare.
  practice.saved: Salvato sul server di prova. Le tue modifiche restano finché non si ferma.
  save.title: Carica le tue modifiche
  save.uploading: Caricamento delle modifiche su {server}…
  save.done: Modifiche salvate
  save.view: Vedi il gruppo di modifiche
  reload.errors: Il pacchetto contiene errori. L’editor mantiene l’ultima versione valida.
  reload.failed: 'Impossibile caricare il pacchetto modificato: {cause}'
  checks.title: Dispositivi di sorveglianza
  checks.tip: Trova telecamere, lettori di targhe e altri dispositivi con tag sbagliati o poco chiari
  checks.issue: '{feature}: {message}'
  checks.annotation: Corretti i tag di un dispositivo.
  checks.duplicate.delete: Elimina il nuovo dispositivo
  checks.duplicate.tell-apart: Se esistono entrambi, dai a ciascuno la sua direzione o posizione
  compass.name: Bussola
  compass.faces: Guarda a {point}
  compass.faces-range: Guarda a {point}, con {width}° di ampiezza
  compass.faces-all-round: Vede tutto intorno
  compass.not-set: Ancora nessuna direzione
  compass.hint: Trascina sulla bussola per indicare dove guarda l’obiettivo.
  compass.mixed: Questi dispositivi sono diversi. Orientandoli, avranno tutti la stessa direzione.
  compass.unreadable: «{value}» non è leggibile come direzione. La bussola non lo tocca finché non lo correggi o lo cancelli.
  compass.bearing: Direzione
  compass.bearing-of: Direzione {number} di {count}
  compass.range-start: Inizio dell’intervallo
  compass.range-end: Fine dell’intervallo
  compass.degrees: '{degrees}°, {point}'
  compass.add: Aggiungi una direzione
  compass.remove: Rimuovi questa direzione
  compass.narrow: Restringi l’intervallo
  compass.widen: Allarga in un intervallo
  compass.all-round: Tutto intorno
  compass.drag-on-map: Trascina per orientare il dispositivo
  compass.annotation: Modificata la direzione di un dispositivo.
  compass.letter.N: 'N'
  compass.letter.E: E
  compass.letter.S: S
  compass.letter.W: O
  compass.point.N: nord
  compass.point.NNE: nord-nord-est
  compass.point.NE: nord-est
  compass.point.ENE: est-nord-est
  compass.point.E: est
  compass.point.ESE: est-sud-est
  compass.point.SE: sud-est
  compass.point.SSE: sud-sud-est
  compass.point.S: sud
  compass.point.SSW: sud-sud-ovest
  compass.point.SW: sud-ovest
  compass.point.WSW: ovest-sud-ovest
  compass.point.W: ovest
  compass.point.WNW: ovest-nord-ovest
  compass.point.NW: nord-ovest
  compass.point.NNW: nord-nord-ovest
  device.tool: Dispositivo
  device.tool.tip: Aggiungi una telecamera, un lettore di targhe o un altro dispositivo, su un nodo a sé.
  device.tool.hint: Fai clic o tocca dove si trova il dispositivo. Oppure porta quel punto sotto la croce con le frecce e premi Invio.
  device.tool.hint-touch: Tocca dove si trova il dispositivo, oppure tocca «Aggiungi dove sono».
  device.added: Aggiunto un dispositivo.
  device.another: Un altro uguale
  device.another.tip: Aggiungi un dispositivo con lo stesso tipo, produttore, gestore e montaggio
  device.still-there: C’è ancora
  device.still-there.tip: Annota che oggi hai visto questo dispositivo
  device.still-there.done: Annotato che un dispositivo c’è ancora.
  device.still-there.notice: Annotato come visto il {date}.
  device.gone: Non c’è più
  device.gone.tip: Togli questo dispositivo dalla mappa. Ciò che condivide il suo nodo resta
  device.disused: Spento
  device.disused.tip: C’è, ma è spento o coperto
  device.disused.done: Segnato un dispositivo come spento.
  device.in-use: Di nuovo in uso
  device.in-use.tip: Funziona di nuovo
  device.in-use.done: Rimesso in uso un dispositivo.
  symbol.reader: Lettore di targhe
  symbol.camera: Telecamera
  symbol.gunshot: Rilevatore di spari
  symbol.guard: Guardia
  symbol.disused: Spento
  symbol.other: Altro o sconosciuto
  guide.title: Mappare un dispositivo
  guide.place: Premi «Dispositivo» (tasto {toolKey}), poi fai clic dove si trova.
  guide.place-touch: Tocca «Aggiungi dove sono». Oppure tocca «Dispositivo» e poi dove si trova.
  guide.choose: Scegli il tipo. Scegli un produttore solo se lo riconosci.
  guide.aim: Gira la bussola verso dove guarda l’obiettivo. Lascia vuoto ciò che non sai.
  guide.save: Premi «Un altro uguale» per il prossimo, e «Salva» quando hai finito.
  guide.time.title: Un dispositivo già mappato
  guide.time: Selezionalo e premi «C’è ancora», «Non c’è più» o «Spento». Se più dispositivi sono nello stesso punto, un altro clic seleziona il successivo. La ricerca li trova per tipo, produttore o gestore.
  guide.hosts.title: Lampioni, pali e semafori
  guide.hosts: Un nuovo dispositivo ha un nodo a sé, anche su un lampione o un palo. Un punto bianco indica un dispositivo che condivide il nodo con un supporto del genere. Il modulo allora nomina il supporto e modifica solo il dispositivo, Elimina conserva il supporto e «Separali» dà un nodo a ciascuno.
  guide.keyboard.title: Da tastiera
  guide.keyboard: Premi {toolKey}, sposta la mappa con le frecce (di poco con Maiusc) e premi Invio. Scegli il tipo, scrivi la direzione e premi Esc. Poi {anotherKey} ne aggiunge un altro uguale.
  host.shared: 'Questo dispositivo condivide il nodo con: {host}'
  host.shared.device-form: I campi qui sotto modificano solo il dispositivo.
  host.shared.host-form: La bussola e i pulsanti sono del dispositivo. I campi sono del supporto.
  host.edit-host: Modifica il supporto
  host.edit-device: Modifica il dispositivo
  host.split: Separali
  host.split.tip: Dai al dispositivo un nodo a sé, accanto al supporto
  host.split.done: Separato un dispositivo dal suo supporto.
  host.doubtful: '{tag} potrebbe essere del supporto.'
  host.give: È del dispositivo
  host.give.done: Assegnato al dispositivo un tag di un nodo condiviso.
  host.beside: '«{host}» resta com’è. Il dispositivo ha un nodo a sé lì accanto: trascinalo dove si trova.'
  host.beside.other: «{host}» resta com’è. «{thing}» ha un nodo a sé lì accanto.
  host.replace: Sostituisci «{host}» con questo dispositivo
  host.replace.done: Sostituito un elemento con un dispositivo.
  host.dropped: 'Questa modifica ha tolto: {tags}'
  host.remove.tip: Togli il dispositivo. Ciò che condivide il suo nodo resta.
  host.remove.done: Tolto un dispositivo.
  host.stays: Il dispositivo è stato tolto. «{host}» resta.
  host.stays.doubtful: 'Questi tag restano al supporto: {tags}'
  host.left: 'Non spostato: {host}. Ora il dispositivo ha un nodo a sé.'
  host.left.rejoin: Sposta anche quel nodo
  host.move.both: Sposta entrambi
  host.move.only: Sposta solo il dispositivo
  host.move.apart: Lascia al suo posto il nodo del dispositivo
  host.remove.all: Elimina tutto il nodo
  host.remove.only: Togli solo il dispositivo
  host.copy.without: 'La copia omette ciò che vale solo per l’originale: {tags}'
  host.way: 'I tag di un dispositivo sono su questa linea o area: {host}'
  host.way.form: Un dispositivo va su un nodo. I campi qui sotto non sono i suoi.
  host.way.split: Sposta il dispositivo su un nodo
  host.ask: Questo cambierebbe più del solo dispositivo.
  host.ask.yes: Fallo comunque
  host.merge.refused: Un dispositivo resta su un nodo a sé. Si può unire solo a un altro dispositivo.
  host.merge: Uniscili nel dispositivo meno recente
  host.merge.dropping: Uniscili nel dispositivo meno recente, senza {tags}
  host.merge.done: Uniti due dispositivi.
  host.merge.only: Unisci solo i dispositivi
  host.revive: 'Di nuovo in uso: è lo stesso dispositivo'
  host.revive.done: Rimesso in uso un dispositivo, al posto di uno nuovo.
  host.node: Il nodo
  host.save.title: Modifiche a ciò che non è un dispositivo
  host.save.removed: 'Tolto: {host}'
  host.save.changed: 'Modificato: {host}'
  host.save.moved: 'Spostato: {host}'
  host.save.reshaped: 'Forma cambiata: {host}'
  host.save.members: 'Membri cambiati: {host}'
  host.save.deviceless: 'Resta senza dispositivo: {host}'
  checks.speed-camera.delete: 'È l’autovelox: elimina il nuovo dispositivo'
  checks.road.split: Stacca il dispositivo dalla strada
  rule.device-on-road.message: Questo dispositivo è un nodo di {other}.
  rule.device-on-road.explanation: Un dispositivo sta accanto o sopra una strada e ha un nodo a sé. Come parte della strada si sposta ogni volta che qualcuno la ridisegna.
  rule.disused-nearby.message: È lo stesso dispositivo di {other}, che è a {metres} m ed è spento?
  rule.disused-nearby.explanation: Un dispositivo che torna a funzionare mantiene il suo nodo, e con esso la cronologia. Se li hai visti entrambi, ignora questo avviso.
  rule.device-nearby.message: È lo stesso dispositivo di {other}, che dista {metres} m e guarda nella stessa direzione?
  rule.device-nearby.explanation: Un dispositivo è spesso mappato a qualche metro da dove si trova. Se ne hai visti due, ignora questo avviso.
  rule.speed-camera-nearby.message: È la stessa cosa di {other}, a {metres} m?
  rule.speed-camera-nearby.explanation: Gli autovelox sono spesso scambiati per lettori di targhe, e viceversa. Se li hai visti entrambi, ignora questo avviso.
  overview.kind.reader: Lettori di targhe
  overview.kind.camera: Telecamere
  overview.kind.gunshot: Rilevatori di spari
  overview.kind.guard: Guardie
  overview.kind.disused: Dispositivi in disuso
  overview.kind.other: Altri dispositivi
  overview.attention: Da rivedere
  overview.count: '{what}: {count}'
  overview.loading: Caricamento dei dispositivi…
  overview.failed: Impossibile caricare i dispositivi. {cause}
  overview.retry: Riprova
  overview.practice: Dispositivi della mappa di prova.
  overview.snapshot: Istantanea del {date}.
  overview.snapshot.undated: Istantanea senza data, da un file salvato il {date}.
  overview.loaded-only: Solo i dispositivi che l’editor ha caricato finora.
  overview.overpass: Dati di Overpass del {date}.
  overview.overpass.ask: Chiedi a Overpass i dispositivi di questa vista
  overview.overpass.asking: Richiesta a Overpass…
  overview.overpass.wait: Overpass si potrà interrogare di nuovo tra {seconds} s
  overview.overpass.server: Server Overpass
  overview.overpass.address: L’indirizzo del server Overpass deve iniziare con https://.
  overview.overpass.unreachable: Overpass non ha risposto.
  overview.overpass.unreadable: La risposta di Overpass è incompleta o non contiene dati della mappa.
  overview.overpass.repeated: Overpass accetta la stessa richiesta solo tre volte in pochi minuti. Attendi o sposta la mappa.
  overview.overpass.busy: 'Overpass è occupato. Risposta: {reason}'
  overview.overpass.gave-up: 'Overpass ha rinunciato; prova con una vista più piccola. Risposta: {reason}'
  overview.overpass.refused: 'Overpass ha rifiutato. Risposta: {reason}'
  todo.title: Dispositivi
  todo.next: Successivo
  todo.next.tip: Conta questo dispositivo come fatto e apri il più vicino da fare
  todo.skip: Salta
  todo.skip.tip: Lascia questo dispositivo per dopo e apri il più vicino da fare
  todo.progress: 'Fatti: {done} · Saltati: {skipped} · Da fare: {left}'
  todo.unskip: Recupera i saltati
  todo.restart: Ricomincia
  todo.restart.confirm: Dimenticare quali dispositivi di questo elenco sono fatti o saltati? Le tue modifiche restano.
  todo.fit: Mostra tutti sulla mappa
  todo.more: Mostra altri
  todo.none: Con questi filtri non resta nulla da fare.
  todo.fix: Applica le correzioni sicure
  todo.fix.none: Nessuna correzione sicura per questo dispositivo.
  todo.fix.annotation: Applicate le correzioni sicure di un dispositivo.
  todo.unselected: Premi Successivo o scegli un dispositivo nell’elenco o sulla mappa.
  todo.photo: Foto su {site}
  todo.checked: 'Verificato: {date}'
  todo.filters: Filtri
  todo.filter.task: Mostra
  todo.filter.attention: Quelli da rivedere
  todo.filter.findings: Quelli con una segnalazione, anche solo informativa
  todo.filter.fixable: Quelli con una correzione sicura
  todo.filter.all: Tutti i dispositivi
  todo.filter.kind: Tipo
  todo.filter.maker: Produttore
  todo.filter.operator: Operatore
  todo.filter.any: Qualsiasi
  todo.filter.unknown: Non indicato
  todo.filter.years: Non verificato da (anni)
  todo.filter.area: Solo nell’area visibile ora
  todo.opening: Caricamento del dispositivo dal server…
  todo.gone: Quel dispositivo non è sulla mappa del server, quindi è uscito dall’elenco.
  todo.changed: Questo dispositivo è cambiato da quando è stato creato l’elenco. Lo vedi com’è ora.
  todo.unreachable: Impossibile caricare il dispositivo dal server. Riprova o saltalo.
  todo.storage.unreadable: Impossibile leggere i progressi salvati, quindi l’elenco riparte da capo.
  todo.storage.full: Il browser non può salvare i tuoi progressi; ricaricando andranno persi.
  todo.comment.added: aggiunte {count}
  todo.comment.removed: rimozioni {count}
  todo.comment.merged.one: '1 duplicato unito'
  todo.comment.merged: '{count} duplicati uniti'
  todo.comment.split.one: '1 separazione dal supporto'
  todo.comment.split: '{count} separazioni dai supporti'
  todo.comment.disused: '{count} in disuso'
  todo.comment.revived: '{count} di nuovo in uso'
  todo.comment.confirmed: conferme {count}
  todo.comment.moved: spostamenti {count}
  todo.comment.retagged: '{count} con tag modificati ({keys})'
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Supporti tolti: {count}'
  todo.comment.else.changed: 'Supporti con tag modificati: {count}'
  todo.comment.else.moved: 'Supporti spostati: {count}'
  todo.comment.else.reshaped: 'Linee e aree con forma cambiata: {count}'
  todo.comment.else.deviceless: 'Relazioni rimaste senza dispositivo: {count}'
  todo.comment.others: 'Altri oggetti modificati: {count}'
  phone.more: Altri strumenti
  phone.sheet: Alza o abbassa il modulo
  position.add: Aggiungi dove sono
  position.waiting: Ricerca della tua posizione…
  position.rough: Finora la tua posizione ha una precisione di soli {metres} m. In attesa di una migliore…
  position.anyway: Aggiungi lì comunque
  position.placed: Precisione di {metres} m. Trascina il punto sul dispositivo.
  position.insecure: I browser danno la posizione solo alle pagine aperte tramite HTTPS.
  position.refused: Questa pagina non può usare la tua posizione. Consentilo nel browser o posiziona il dispositivo a mano.
  position.missing: Il telefono non trova la sua posizione. Attendi o posiziona il dispositivo a mano.
  heading.use: Usa la mia direzione
  heading.how: Tieni il telefono in piano, lontano dal metallo, e punta la parte alta dello schermo dove guarda l’obiettivo. Oppure mettiti di fronte all’obiettivo e punta verso di esso.
  heading.same-way: L’obiettivo guarda di là
  heading.facing: Ho l’obiettivo di fronte
  heading.waiting: In attesa della bussola…
  heading.true-north: Corretto al nord geografico.
  heading.accuracy: Corretto al nord geografico. Precisione di {degrees}°.
  heading.insecure: I browser danno la bussola solo alle pagine aperte tramite HTTPS.
  heading.refused: Questa pagina non può usare la bussola. Consenti movimento e orientamento nel browser o orienta a mano.
  heading.missing: Non c’è una bussola, o il browser la blocca. Orienta a mano.
  heading.relative: Questo telefono sente di ruotare, ma non sa dov’è il nord. Orienta a mano.
  heading.uncalibrated: La bussola non è calibrata. Allontanati dal metallo e muovi il telefono disegnando un otto.
  heading.tilted: Tieni il telefono più in piano.
  heading.near-pole: Così vicino a un polo magnetico la bussola non serve. Orienta a mano.
  upload.try-again: Riprova
  upload.arrived: Il tuo ultimo caricamento è arrivato al server, come gruppo di modifiche {id}.
  upload.no-answer: Il server non ha risposto.
  upload.refused: 'Il server ha risposto: {reason}'
  upload.logged-out: Il tuo accesso non è più valido.
  upload.hidden-change: Un’altra persona ha appena modificato uno degli stessi oggetti, e il server non mostra ancora quella modifica. Riprova tra un minuto.
  upload.still-open: Non è stato possibile chiudere il gruppo di modifiche del tuo ultimo caricamento, forse perché appartiene a un altro account. Si chiude da solo entro un’ora.
  upload.frozen-backup: La memoria del browser ha smesso di funzionare, quindi le tue modifiche potrebbero essere inviate due volte. Scaricale con il link nella schermata di salvataggio, poi ricarica la pagina.
  upload.unsent: Le tue modifiche non sono state caricate.
  upload.unknown: Non si sa ancora se il tuo ultimo caricamento è arrivato.
  upload.kept: Le tue modifiche restano in questo browser.
  upload.not-kept: Questa scheda non può tenere una copia delle tue modifiche. Lasciala aperta finché non sono caricate.
  upload.later: Non ora
  upload.nothing-left: Non restava nulla da caricare.
  upload.log-in: Accedi di nuovo
  upload.only-points: Fino ad allora puoi solo aggiungere dispositivi e altri punti.
  upload.guarded: Prima bisogna sapere se il tuo ultimo caricamento è arrivato. Puoi continuare ad aggiungere dispositivi e altri punti.
  upload.check: Controlla ora
  upload.checking: Verifica del tuo ultimo caricamento sul server…
  upload.rest: Le modifiche che hai fatto da allora non sono ancora caricate.
  upload.not-arrived: Il tuo ultimo caricamento non è arrivato al server.
  upload.annotation: Mantenuta una modifica fatta dopo l’ultimo caricamento.
  upload.other-tab: Un’altra scheda di questo editor ha modifiche non ancora caricate.
  upload.skipped: Alcune eliminazioni del gruppo di modifiche {id} non sono state eseguite.
  upload.skipped.why: Quegli oggetti erano già eliminati, oppure un percorso o una relazione li usa ancora.
  upload.copies: Il browser ha inviato un caricamento più di una volta, quindi il gruppo di modifiche {id} contiene delle copie.
  upload.copies.how: Eliminarle è una modifica come le altre, e la vedi prima nella schermata di salvataggio.
  upload.copies.remove: Elimina le copie
  upload.copies.keep: Tienile
  upload.copies.annotation: Eliminate le copie di un caricamento ripetuto.
  upload.copies.unlisted: Il server non può ancora elencare le copie. Riprova tra un minuto.
  upload.copies.left: Alcune copie sono rimaste, perché nel frattempo sono state modificate loro o i loro originali.
  upload.aside: Non è stato possibile riprendere alcune delle tue modifiche.
  upload.aside.why: Le hai fatte dopo l’invio del gruppo di modifiche {id} e potrebbero dipenderne. Non sono caricate. Il file può contenere oggetti nuovi che sono già sulla mappa, quindi confrontalo con la mappa prima di usarlo.
  upload.aside.discard: Scartale
  upload.conflict.changed: Hai eliminato questo elemento, ma nel frattempo {user} lo ha modificato.
  upload.conflict.transferred: Hai unito o separato questo elemento, ma nel frattempo {user} lo ha modificato. Se tieni la tua versione, le sue modifiche al dispositivo vanno perse.
  upload.conflict.moved: '{user} lo ha spostato.'
  upload.conflict.bound: 'Le tue modifiche a questi elementi seguono la stessa scelta: {names}'
  compass.hint-touch: Tocca la bussola dove guarda l’obiettivo o trascina la maniglia.
  rule.direction-unclear.minus-one: '{key}={value} può essere una direzione, oppure indicare che non è nota.'
  rule.direction-unclear.position: '{key}={value} sembra una latitudine e una longitudine.'
  rule.direction-unclear.language: '{key}={value} sembra un punto cardinale in un’altra lingua. Le mappe leggono solo quelli inglesi.'
  rule.value-in-wrong-key.item: In {key}={value}, {item} probabilmente va in {suggestion}.
  rule.value-unknown.number: '{key}={value} è un numero, ma questa chiave richiede parole come: {options}.'
  rule.number-format.title: Numero scritto male
  rule.number-format.explanation: Un numero ha il punto decimale, non la virgola. Gli angoli sono in gradi e le lunghezze in metri, quindi l’unità non serve.
  rule.number-format.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.number-format.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.number-format.unreadable: '{key}={value} non è un numero.'
  rule.date-format.title: Data scritta male
  rule.date-format.explanation: Le date iniziano con l’anno, come in 2025-03-12, perché l’ordine di giorno e mese cambia da paese a paese.
  rule.date-format.message: '{key}={value} non è una data nella forma AAAA-MM-GG.'
  rule.date-in-future.title: Data nel futuro
  rule.date-in-future.explanation: Nessuno può aver visto un dispositivo in un giorno che deve ancora venire. Forse l’anno è sbagliato, o giorno e mese sono invertiti.
  rule.date-in-future.message: '{key}={value} è nel futuro.'
  rule.url-format.title: Non è un indirizzo web
  rule.url-format.explanation: Le mappe trasformano questo valore in un link, che richiede un indirizzo completo di https://.
  rule.url-format.message: '{key}={value} non è un indirizzo web completo.'
  rule.lifecycle-conflict.title: Sia in uso sia fuori uso
  rule.lifecycle-conflict.explanation: Le mappe mostrano tutto ciò che ha man_made=surveillance. Un dispositivo spento o rimosso ha quella chiave solo con un prefisso.
  rule.lifecycle-conflict.message: '{key}={value} indica che questo dispositivo è fuori uso, ma ha anche man_made=surveillance.'
  rule.type-in-text.title: Tipo di dispositivo solo nel testo libero
  rule.type-in-text.explanation: Le mappe leggono il tipo di dispositivo solo da surveillance:type. Un lettore di targhe indicato come telecamera non compare in nessuna mappa dei lettori.
  rule.type-in-text.message: '{key}={value} fa pensare che si tratti di {suggestion}.'
  rule.direction-repeated.title: Direzione ripetuta
  rule.direction-repeated.explanation: In un elenco ogni direzione serve una volta sola. Una ripetuta è spesso un valore predefinito mai regolato.
  rule.direction-repeated.message: '{key}={value} contiene più volte la stessa direzione.'
  rule.vendor-as-subject.title: Link al produttore anziché al dispositivo
  rule.vendor-as-subject.explanation: Le chiavi wikidata e wikipedia servono per una pagina su questo preciso oggetto. L’identificativo del produttore va in manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} riguarda l’azienda {vendor}, non questo dispositivo.'
  rule.photo-format.title: Tag della foto scritto male
  rule.photo-format.explanation: Le mappe trasformano ogni tag di foto in un link. La chiave image vuole un indirizzo web completo, wikimedia_commons il nome di una pagina con il suo prefisso, mapillary e panoramax solo l’identificativo dell’immagine.
  rule.photo-format.message: '{key}={value} non ha la forma che questa chiave richiede per una foto.'
  rule.photo-format.likely: '{key}={value} probabilmente sta per {suggestion}.'
  rule.photo-source.title: Foto da una fonte non consentita
  rule.photo-source.explanation: Le condizioni di alcune mappe vietano di copiarle, e un link a una di esse non è un’immagine. Se il dispositivo è stato mappato da lì, serve un sopralluogo o una foto libera.
  rule.photo-source.message: '{key} porta a {source}, che non si può usare come fonte per OpenStreetMap.'
  rule.surveillance-denied.title: Dispositivo che nega la sorveglianza
  rule.surveillance-denied.explanation: Il tag surveillance=no è per un luogo non sorvegliato. Su un dispositivo, quella chiave dice che tipo di luogo sorveglia.
  rule.surveillance-denied.message: '{key}={value} contraddice man_made=surveillance.'
  rule.position-unset.title: Posizione 0, 0
  rule.position-unset.explanation: Un’app senza posizione scrive degli zeri, e il dispositivo finisce nell’Atlantico. Spostalo dove si trova.
  rule.position-unset.message: Questo dispositivo è a latitudine 0 e longitudine 0, in mare aperto.
  rule.vendor-outside-region.title: Costruttore fuori dalle sue regioni
  rule.vendor-outside-region.explanation: Alcune app inseriscono un costruttore predefinito, e così dei dispositivi sono finiti in paesi dove il loro costruttore non ne ha. Indica solo un costruttore che hai riconosciuto.
  rule.vendor-outside-region.message: Non risulta che {vendor} operi qui (dato del {date}). Il costruttore è corretto?
  review.why: Si consiglia una revisione, perché un dispositivo che hai modificato si trova in un luogo inatteso.
  rule.value-capitalised.title: Valore con la maiuscola
  rule.value-capitalised.explanation: I valori che non sono nomi propri si scrivono in minuscolo, così quelli di mappatori diversi coincidono.
  rule.value-capitalised.message: '{key}={value} di solito si scrive {suggestion}.'
  rule.vendor-short-name.title: Costruttore con il nome breve
  rule.vendor-short-name.explanation: Il nome breve è corretto, ma quello completo viene contato con gli altri dispositivi del costruttore.
  rule.vendor-short-name.message: '{key}={value} di solito si scrive {suggestion}.'
