# yaml-language-server: $schema=../../schema/translation.schema.json
# French. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Surveillance

fields:
  brand/wikidata:
    label: Wikidata de la marque
  camera/angle:
    label: Inclinaison (degrés sous l’horizon)
    terms: [angle, tangage]
  camera/direction:
    label: Direction de la caméra
    placeholder: 90 ou NE ou 338-23 ou 90;270
    terms: [azimut, cap, orientation]
  camera/features:
    options:
      nightvision: Vision nocturne
      microphone: Microphone
      wireless: Sans fil
    label: Fonctions de la caméra
  camera/mount:
    options:
      pole:
        title: Poteau
        description: Un poteau ou un mât qui ne porte ni lampe ni feu.
      wall: Mur
      ceiling: Plafond
      street_lamp:
        description: Le mât ou la crosse d’un lampadaire.
      traffic_signals:
        description: Le mât ou la potence d’un feu de circulation.
      gantry:
        title: Portique
        description: Une structure qui enjambe la route.
      building:
        title: Bâtiment
        description: Une partie d’un bâtiment autre qu’un mur, un plafond ou un toit.
      roof: Toit
      tree: Arbre
      doorbell: Sonnette
      mast:
        title: Pylône
        description: Plus haut qu’un poteau, souvent en treillis ou haubané.
      tower: Tour
      bridge: Pont
      fence: Clôture
      atm: Distributeur de billets
  camera/recording:
    label: Enregistre
  camera/type:
    options:
      fixed:
        description: Regarde toujours dans la même direction.
      panning:
        description: Pivote visiblement sur son support.
      dome:
        description: Logée dans un boîtier rond, qui peut cacher où elle regarde.
  direction_surveillance:
    terms: [azimut, cap, orientation]
  electricity:
    terms: [électricité, panneau solaire]
    options:
      solar:
        title: Solaire
        description: Fonctionne avec son propre panneau solaire.
      grid:
        title: Réseau
        description: Raccordé au secteur.
  est_height:
    label: Hauteur estimée (mètres)
  operator/short:
    label: Sigle de l’opérateur
  operator/wikidata:
    label: Wikidata de l’opérateur
  owner:
    label: Propriétaire
  ref/sous-surveillance_net:
    label: Identifiant Sous-Surveillance.net
  source/date:
    label: Date de la source
  source/description:
    label: Source de la description
  source/position:
    label: Source de la position
  source/url:
    label: URL de la source
  surveillance/brand:
    label: Marque du dispositif
  surveillance/brand/wikidata:
    label: Wikidata de la marque du dispositif
  surveillance/manufacturer:
    label: Fabricant du dispositif
  surveillance/mount:
    label: Fixation
  surveillance/operator:
    label: Opérateur du dispositif
  surveillance/signed:
    label: Signalée par un panneau
  surveillance/type:
    label: Type d’appareil
    options:
      camera:
        description: Enregistre ou affiche les images d’une zone.
      ALPR:
        description: Lit et enregistre les plaques des véhicules qui passent. Ce n’est pas un radar de vitesse ou de feu rouge.
      gunshot_detector:
        description: Un microphone qui guette les coups de feu.
      guard:
        description: Une personne qui monte la garde ici.
  surveillance/zone:
    options:
      traffic:
        title: Circulation
        description: Les véhicules sur une route.
      parking: Parking
      entrance:
        title: Entrée
        description: Une porte, un portail ou une voie d’accès.
      town:
        title: Ville
        description: Les rues et les places en général, pas seulement leur circulation.
      building: Bâtiment
      shop: Magasin
      bank: Banque
      public_transport_platform: Quai de transport en commun
      public_transport:
        title: Transports en commun
        description: Arrêts, voies ou véhicules, pas seulement un quai.
      station: Gare
      park: Parc
      parking_entrance: Entrée de parking
      gate: Portail
      atm: Distributeur de billets
  surveillance_device:
    label: Public, extérieur ou intérieur
    options:
      public:
        title: Espace public
        description: Surveille un lieu public, comme une rue ou une place.
      outdoor:
        title: Extérieur
        description: Surveille un terrain privé en plein air, comme une cour ou un parking privé.
      indoor:
        title: Intérieur
        description: Surveille l’intérieur d’un bâtiment.
      private:
        title: Privée
        description: Surveille un lieu privé, à l’intérieur ou à l’extérieur.
      webcam:
        title: Webcam
        description: Diffuse ses images à tous sur le web.
  unsigned_ref/US/eff:
    label: Identifiant EFF
  url:
    label: Page web associée

presets:
  abandoned/man_made/surveillance:
    name: Dispositif de surveillance abandonné
  disused/man_made/surveillance:
    name: Dispositif de surveillance hors service
    terms: [caméra masquée, désactivé, désaffecté, éteint]
  man_made/surveillance:
    aliases: [Dispositif de surveillance]
    terms: [capteur, sécurité, contrôle]
  man_made/surveillance/ALPR:
    aliases: [ALPR, LAPI, Lecteur de plaques]
    terms: [anpr, immatriculation, plaque minéralogique, reconnaissance de plaques]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock caméra]
  man_made/surveillance/camera:
    aliases: [Caméra, Vidéosurveillance, Caméra de sécurité, Caméra PTZ]
    terms: [caméra dôme, ptz, vidéoprotection, vidéo-surveillance, webcam]
  man_made/surveillance/camera/doorbell:
    name: Caméra de sonnette
    aliases: [Sonnette vidéo, Sonnette Ring]
    terms: [interphone, ring, sonnette connectée, visiophone]
  man_made/surveillance/guard:
    name: Agent de sécurité
    aliases: [Vigile]
    terms: [gardien, sentinelle]
  man_made/surveillance/gunshot_detector:
    aliases: [Localisateur de tirs]
    terms: [capteur acoustique, détection de tirs, microphone, raven]
  removed/man_made/surveillance:
    name: Dispositif de surveillance retiré
  was/man_made/surveillance:
    name: Ancien dispositif de surveillance

makerPresets:
  ALPR: Lecteur de plaques {maker}
  camera: Caméra {maker}
  gunshot_detector: Détecteur de coup de feu {maker}

messages:
  fix.set: Définir {tags}
  fix.remove: Supprimer {keys}
  fix.replace: Remplacer {keys} par {tags}
  rule.man-made-missing.title: Appareil sans man_made=surveillance
  rule.man-made-missing.explanation: Les cartes et les éditeurs trouvent les appareils grâce à man_made=surveillance et ignorent ceux qui ne l’ont pas.
  rule.man-made-missing.message: Cet objet a les attributs d’un appareil de surveillance, mais pas man_made=surveillance.
  rule.man-made-missing.taken: Cet objet a les attributs d’un appareil de surveillance, mais c’est un {key}={value}. Placez l’appareil sur un nœud distinct.
  rule.type-missing.title: Type d’appareil manquant
  rule.type-missing.explanation: Sans surveillance:type, impossible de distinguer une caméra d’un lecteur de plaques ou d’un vigile.
  rule.type-missing.message: Cet appareil n’a pas de {key}.
  rule.type-spelling.title: Type d’appareil mal orthographié
  rule.type-spelling.explanation: 'Les cartes comparent le type lettre par lettre : écrit autrement, l’appareil leur est invisible.'
  rule.type-spelling.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.type-spelling.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.type-list.title: Plusieurs types d’appareil
  rule.type-list.explanation: Les cartes ne lisent pas une liste de types. Un lecteur de plaques est seulement ALPR, et chaque appareil a son propre nœud.
  rule.type-list.message: '{key}={value} cache un lecteur de plaques dans une liste.'
  rule.type-in-wrong-key.title: Type d’appareil dans la mauvaise clé
  rule.type-in-wrong-key.explanation: Le type d’appareil va dans surveillance:type. La clé surveillance indique quel genre de lieu est surveillé.
  rule.type-in-wrong-key.message: '{key}={value} désigne un type d’appareil, qui va dans surveillance:type.'
  rule.camera-tag-without-camera.title: Attribut de caméra sur un appareil sans caméra
  rule.camera-tag-without-camera.explanation: Ce genre de dispositif n’a pas d’objectif. Soit le type est faux, soit l’attribut vient d’un autre préréglage.
  rule.camera-tag-without-camera.message: '{key} décrit une caméra, mais il s’agit de surveillance:type={kind}.'
  rule.direction-negative.title: Direction négative
  rule.direction-negative.explanation: Les azimuts vont de 0 à 360 dans le sens horaire. En dessous de zéro, la plupart des cartes ne dessinent rien.
  rule.direction-negative.message: '{key}={value} contient un azimut inférieur à zéro.'
  rule.direction-spelling.title: Direction écrite de façon inhabituelle
  rule.direction-spelling.explanation: Les cartes attendent des degrés seuls ou des points cardinaux anglais en majuscules, séparés par un point-virgule sans espace.
  rule.direction-spelling.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.direction-unclear.title: Direction ambiguë
  rule.direction-unclear.explanation: 'La direction est celle vers laquelle pointe l’objectif : des degrés (90), un point cardinal anglais (NE), une plage dans le sens horaire (338-23), 0-360 pour tout autour, ou plusieurs de ces valeurs (90;270).'
  rule.direction-unclear.message: '{key}={value} n’est pas lisible comme une direction.'
  rule.direction-unclear.full-turn: '{key}={value} peut désigner un seul azimut, ou tout autour.'
  rule.direction-unclear.too-large: '{key}={value} dépasse un tour complet. C’est peut-être une liste qui a perdu ses séparateurs.'
  rule.direction-unclear.comma: '{key}={value} peut être une liste ou un nombre à virgule.'
  rule.direction-unclear.traffic: '{key}={value} indique le sens de la circulation, pas celui de l’objectif.'
  rule.direction-unclear.relative: '{key}={value} est relatif à un chemin : les cartes d’appareils ne peuvent pas le lire. Il leur faut un azimut.'
  rule.direction-conflict.title: Deux directions différentes
  rule.direction-conflict.explanation: 'Certaines cartes lisent d’abord direction, d’autres camera:direction : elles orientent donc cet appareil différemment.'
  rule.direction-conflict.message: '{key}={value} contredit {other}.'
  rule.direction-missing.title: Lecteur de plaques sans direction
  rule.direction-missing.explanation: Les cartes et les calculateurs d’itinéraire déduisent de la direction quelle route un lecteur surveille.
  rule.direction-missing.message: Ce lecteur de plaques n’a pas de direction.
  rule.direction-missing.shared: 'Ce nœud est aussi autre chose : direction={direction} n’est peut-être pas celle du lecteur. La sienne va dans {key}.'
  rule.vendor-in-brand.title: Fabricant dans brand
  rule.vendor-in-brand.explanation: L’entreprise qui a fabriqué l’appareil va dans manufacturer. La clé brand sert aux enseignes, comme les magasins et les banques.
  rule.vendor-in-brand.message: '{key}={value} semble désigner le fabricant, qui va dans manufacturer.'
  rule.vendor-as-operator.title: Fabricant comme opérateur
  rule.vendor-as-operator.explanation: L’opérateur est celui à qui appartiennent les images, par exemple la police ou un magasin. C’est rarement le fabricant, mais cela arrive.
  rule.vendor-as-operator.message: '{key}={value} désigne un fabricant d’appareils. Exploite-t-il aussi celui-ci ?'
  rule.vendor-in-wrong-key.title: Fabricant dans la mauvaise clé
  rule.vendor-in-wrong-key.explanation: Les cartes cherchent le fabricant dans manufacturer et attendent d’autres valeurs dans cette clé.
  rule.vendor-in-wrong-key.message: '{key}={value} semble désigner le fabricant, qui va dans manufacturer.'
  rule.vendor-spelling.title: Fabricant écrit autrement
  rule.vendor-spelling.explanation: Les cartes comptent et filtrent les appareils d’après le nom exact de leur fabricant.
  rule.vendor-spelling.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.vendor-spelling.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.vendor-conflict.title: Deux fabricants différents
  rule.vendor-conflict.explanation: Les cartes lisent le fabricant dans plusieurs clés et se contredisent donc sur cet appareil.
  rule.vendor-conflict.message: '{key}={value} contredit {other}.'
  rule.vendor-wikidata-mismatch.title: Le nom et l’identifiant Wikidata divergent
  rule.vendor-wikidata-mismatch.explanation: Un identifiant mal saisi est l’identifiant valide d’autre chose. L’erreur peut venir du nom comme de l’identifiant.
  rule.vendor-wikidata-mismatch.message: '{other} a d’ordinaire l’identifiant {suggestion}, et non {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} est l’identifiant de {vendor}, mais cet objet a {other}.'
  rule.vendor-wikidata-missing.title: Fabricant sans identifiant Wikidata
  rule.vendor-wikidata-missing.explanation: L’identifiant désigne le fabricant quelle que soit l’orthographe, et son préréglage n’est reconnu qu’avec lui.
  rule.vendor-wikidata-missing.message: '{vendor} a l’identifiant Wikidata {suggestion}, qui peut aller dans {key}.'
  rule.vendor-name-missing.title: Identifiant Wikidata sans nom de fabricant
  rule.vendor-name-missing.explanation: La plupart des cartes ne lisent que le nom, et un identifiant seul est difficile à vérifier.
  rule.vendor-name-missing.message: '{other} est l’identifiant de {vendor}, mais il manque {key}.'
  rule.wikidata-format.title: Identifiant Wikidata mal formé
  rule.wikidata-format.explanation: Un identifiant Wikidata est un Q majuscule suivi de chiffres, et rien d’autre.
  rule.wikidata-format.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.wikidata-format.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.wikidata-format.unreadable: '{key}={value} n’est pas un identifiant Wikidata.'
  rule.model-mismatch.title: Modèle d’un autre type ou d’un autre fabricant
  rule.model-mismatch.explanation: Les fabricants vendent des lecteurs de plaques, des caméras et des micros qui se ressemblent. Le modèle ou l’autre attribut est faux.
  rule.model-mismatch.message: '{key}={value} est un modèle avec {expected}, mais cet objet a {other}.'
  rule.tags-in-value.title: Attributs collés dans une valeur
  rule.tags-in-value.explanation: Chaque attribut a besoin de sa clé et de sa valeur. Collés dans un seul champ, aucun n’est lisible.
  rule.tags-in-value.message: 'La valeur de {key} contient d’autres attributs : {value}'
  rule.key-spelling.title: Clé mal orthographiée
  rule.key-spelling.explanation: Les cartes et les éditeurs ignorent une clé qu’ils ne connaissent pas.
  rule.key-spelling.message: La clé {key} signifie sans doute {suggestion}.
  rule.deprecated-tag.title: Attribut obsolète
  rule.deprecated-tag.explanation: Les contributeurs ont adopté une autre façon de l’indiquer.
  rule.deprecated-tag.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.deprecated-tag.other: '{key}={value} est obsolète.'
  rule.value-spelling.title: Valeur mal orthographiée
  rule.value-spelling.explanation: Les cartes et les éditeurs comparent les valeurs lettre par lettre.
  rule.value-spelling.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.value-spelling.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.value-separator.title: Mauvais séparateur
  rule.value-separator.explanation: Plusieurs valeurs se séparent par un point-virgule, sans espace.
  rule.value-separator.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.value-separator.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.value-in-wrong-key.title: Valeur dans la mauvaise clé
  rule.value-in-wrong-key.explanation: Cette valeur est connue, mais sous une autre clé, et les cartes ne la cherchent que là.
  rule.value-in-wrong-key.message: '{key}={value} va sans doute dans {suggestion}.'
  rule.value-unknown.title: Valeur inconnue
  rule.value-unknown.explanation: Cette clé a une liste fixe de valeurs, et les cartes n’en comprennent pas d’autres.
  rule.value-unknown.message: '{key}={value} ne fait pas partie de : {options}.'
  rule.value-out-of-range.title: Nombre hors limites
  rule.value-out-of-range.explanation: Ce nombre ne peut pas convenir à cette clé. Par exemple, camera:angle est l’inclinaison, pas l’azimut ni la largeur du champ.
  rule.value-out-of-range.message: '{key}={value} n’est pas compris entre {min} et {max}.'
  rule.value-discouraged.title: Valeur vague ou non documentée
  rule.value-discouraged.explanation: Cette valeur est répandue et n’est pas une erreur, mais une valeur documentée en dit plus.
  rule.value-discouraged.message: '{key}={value} est vague. Valeurs plus précises : {options}.'
  rule.value-discouraged.undocumented: '{key}={value} est courant mais non documenté. Valeurs documentées : {options}.'
  rule.placeholder-value.title: Valeur de remplissage
  rule.placeholder-value.explanation: Omettez ce que vous ne savez pas. Les cartes affichent une valeur de remplissage comme un vrai nom ou une vraie valeur.
  rule.placeholder-value.message: '{key}={value} dit seulement que la valeur est inconnue.'
  rule.name-is-description.title: Nom qui ne fait que décrire l’appareil
  rule.name-is-description.explanation: Peu d’appareils ont un nom. Leur type, leur fabricant et leur modèle ont leurs propres clés.
  rule.name-is-description.message: '{key}={value} décrit l’appareil au lieu de le nommer.'
  rule.duplicate-device.title: Doublon probable
  rule.duplicate-device.explanation: Deux appareils du même type, à quelques mètres et orientés pareil, sont souvent un seul appareil saisi deux fois. Si les deux existent, donnez à chacun sa direction ou sa ref.
  rule.duplicate-device.message: C’est peut-être le même appareil que {other}, à {metres} m.
  rule.device-on-way.title: Appareil sur une ligne ou une surface
  rule.device-on-way.explanation: Un appareil se trouve en un seul point, et la plupart des cartes ne lisent que les nœuds. Mettez ses attributs sur un nœud à lui, et laissez la route ou la surface telle quelle.
  rule.device-on-way.message: Les attributs d’un appareil sont sur une ligne ou une surface. Ils vont sur un nœud.
  banner.practice.title: Mode entraînement
  banner.practice.text: Rien n’est envoyé à OpenStreetMap. Les modifications sont enregistrées sur {server} et durent jusqu’à l’arrêt de ce serveur.
  banner.dev.title: Serveur de test
  banner.dev.text: Les modifications sont enregistrées sur {server}, pas sur la vraie carte.
  banner.live.title: Carte réelle
  banner.live.text: Les modifications sont enregistrées sur {server}, où tout le monde les voit.
  banner.custom.title: Serveur personnalisé
  banner.custom.text: Les modifications sont enregistrées sur {server}.
  banner.stopped: Le serveur de l’éditeur s’est arrêté. Relancez-le pour continuer.
  practice.saved: Enregistré sur le serveur d’entraînement. Vos modifications durent jusqu’à son arrêt.
  save.title: Envoyer vos modifications
  save.uploading: Envoi des modifications vers {server}…
  save.done: Modifications enregistrées
  save.view: Voir le groupe de modifications
  reload.errors: Le pack contient des erreurs. L’éditeur garde la dernière version valide.
  reload.failed: 'Le pack modifié n’a pas pu être chargé : {cause}'
  checks.title: Appareils de surveillance
  checks.tip: Trouver les caméras, lecteurs de plaques et autres appareils aux attributs faux ou ambigus
  checks.issue: '{feature} : {message}'
  checks.annotation: Attributs d’un appareil corrigés.
  checks.duplicate.delete: Supprimer le nouvel appareil
  checks.duplicate.tell-apart: Si les deux existent, donnez à chacun sa direction ou sa position
  compass.name: Boussole
  compass.faces: Orientation {point}
  compass.faces-range: Orientation {point}, champ de {width}°
  compass.faces-all-round: Voit tout autour
  compass.not-set: Pas encore de direction
  compass.hint: Faites glisser sur la boussole pour indiquer où pointe l’objectif.
  compass.mixed: Ces appareils diffèrent. Les orienter leur donne à tous la même direction.
  compass.unreadable: « {value} » n’est pas lisible comme une direction. La boussole n’y touche pas tant que vous ne l’avez pas corrigé ou effacé.
  compass.bearing: Azimut
  compass.bearing-of: Azimut {number} sur {count}
  compass.range-start: Début de la plage
  compass.range-end: Fin de la plage
  compass.degrees: '{degrees}°, {point}'
  compass.add: Ajouter un azimut
  compass.remove: Supprimer cet azimut
  compass.narrow: Réduire la plage
  compass.widen: Élargir en une plage
  compass.all-round: Tout autour
  compass.drag-on-map: Faire glisser pour orienter l’appareil
  compass.annotation: Direction d’un appareil modifiée.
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
  compass.point.SSW: sud-sud-ouest
  compass.point.SW: sud-ouest
  compass.point.WSW: ouest-sud-ouest
  compass.point.W: ouest
  compass.point.WNW: ouest-nord-ouest
  compass.point.NW: nord-ouest
  compass.point.NNW: nord-nord-ouest
  device.tool: Appareil
  device.tool.tip: Ajouter une caméra, un lecteur de plaques ou un autre appareil, sur un nœud distinct.
  device.tool.hint: Cliquez ou touchez là où se trouve l’appareil. Ou amenez cet endroit sous la croix avec les flèches, puis appuyez sur Entrée.
  device.tool.hint-touch: Touchez là où se trouve l’appareil, ou touchez « Ajouter à ma position ».
  device.added: Appareil ajouté.
  device.another: Un autre comme celui-ci
  device.another.tip: Ajouter un appareil de mêmes type, fabricant, exploitant et support
  device.still-there: Toujours là
  device.still-there.tip: Noter que vous avez vu cet appareil aujourd’hui
  device.still-there.done: Présence d’un appareil confirmée.
  device.still-there.notice: Noté comme vu le {date}.
  device.gone: Disparu
  device.gone.tip: Retirer cet appareil de la carte. Ce qui partage son nœud reste
  device.disused: Hors service
  device.disused.tip: Il est là, mais éteint ou couvert
  device.disused.done: Appareil marqué comme hors service.
  device.in-use: Remis en service
  device.in-use.tip: Il fonctionne de nouveau
  device.in-use.done: Appareil remis en service.
  symbol.reader: Lecteur de plaques
  symbol.camera: Caméra
  symbol.gunshot: Détecteur de tirs
  symbol.guard: Agent de sécurité
  symbol.disused: Hors service
  symbol.other: Autre ou inconnu
  guide.title: Cartographier un appareil
  guide.place: Appuyez sur « Appareil » (touche {toolKey}), puis cliquez là où il se trouve.
  guide.place-touch: Touchez « Ajouter à ma position ». Ou touchez « Appareil », puis là où il se trouve.
  guide.choose: Choisissez son type. Ne choisissez un fabricant que si vous le reconnaissez.
  guide.aim: Tournez la boussole dans le sens où regarde l’objectif. Laissez vide ce que vous ignorez.
  guide.save: Appuyez sur « Un autre comme celui-ci » pour le suivant, et enregistrez à la fin.
  guide.time.title: Un appareil déjà cartographié
  guide.time: Sélectionnez-le, puis appuyez sur « Toujours là », « Disparu » ou « Hors service ». Si des appareils se superposent, un nouveau clic sélectionne le suivant. La recherche les trouve par type, fabricant ou exploitant.
  guide.hosts.title: Lampadaires, poteaux et feux
  guide.hosts: Un nouvel appareil a son propre nœud, même sur un lampadaire ou un poteau. Un point blanc signale un appareil qui partage son nœud avec un tel hôte. Le formulaire nomme alors l’hôte et ne modifie que l’appareil, Supprimer conserve l’hôte, et « Les séparer » donne un nœud à chacun.
  guide.keyboard.title: Au clavier
  guide.keyboard: Appuyez sur {toolKey}, déplacez la carte avec les flèches (finement avec Maj), puis appuyez sur Entrée. Choisissez le type, saisissez la direction et appuyez sur Échap. Ensuite, {anotherKey} en ajoute un semblable.
  host.shared: 'Cet appareil partage son nœud avec : {host}'
  host.shared.device-form: Les champs ci-dessous ne modifient que l’appareil.
  host.shared.host-form: La boussole et les boutons concernent l’appareil. Les champs sont ceux de l’hôte.
  host.edit-host: Modifier l’hôte
  host.edit-device: Modifier l’appareil
  host.split: Les séparer
  host.split.tip: Donner à l’appareil son propre nœud, à côté de l’hôte
  host.split.done: Appareil séparé de son hôte.
  host.doubtful: '{tag} concerne peut-être l’hôte.'
  host.give: C’est à l’appareil
  host.give.done: Attribut d’un nœud partagé attribué à l’appareil.
  host.beside: '« {host} » reste tel quel. L’appareil a son propre nœud à côté : faites-le glisser à sa place.'
  host.beside.other: « {host} » reste tel quel. « {thing} » a son propre nœud à côté.
  host.replace: Remplacer « {host} » par cet appareil
  host.replace.done: Objet remplacé par un appareil.
  host.dropped: 'Ce changement a supprimé : {tags}'
  host.remove.tip: Retirer l’appareil. Ce qui partage son nœud reste.
  host.remove.done: Appareil retiré.
  host.stays: L’appareil a été retiré. « {host} » reste.
  host.stays.doubtful: 'Ces attributs restent à l’hôte : {tags}'
  host.left: 'Non déplacé : {host}. L’appareil a maintenant son propre nœud.'
  host.left.rejoin: Déplacer aussi ce nœud
  host.move.both: Déplacer les deux
  host.move.only: Déplacer seulement l’appareil
  host.move.apart: Laisser le nœud de l’appareil en place
  host.remove.all: Supprimer tout le nœud
  host.remove.only: Retirer seulement l’appareil
  host.copy.without: 'La copie omet ce qui ne vaut que pour l’original : {tags}'
  host.way: 'Les attributs d’un appareil sont sur cette ligne ou surface : {host}'
  host.way.form: Un appareil va sur un nœud. Les champs ci-dessous ne sont pas les siens.
  host.way.split: Mettre l’appareil sur un nœud
  host.ask: Cela modifierait plus que l’appareil.
  host.ask.yes: Le faire quand même
  host.merge.refused: Un appareil garde son propre nœud. Il ne peut fusionner qu’avec un autre appareil.
  host.merge: Les fusionner dans l’appareil le plus ancien
  host.merge.dropping: Les fusionner dans l’appareil le plus ancien, sans {tags}
  host.merge.done: Deux appareils fusionnés.
  host.merge.only: Fusionner seulement les appareils
  host.revive: 'Remis en service : c’est le même appareil'
  host.revive.done: Un appareil remis en service, à la place d’un nouveau.
  host.node: Le nœud
  host.save.title: Modifications d’autre chose que des appareils
  host.save.removed: 'Supprimé : {host}'
  host.save.changed: 'Modifié : {host}'
  host.save.moved: 'Déplacé : {host}'
  host.save.reshaped: 'Forme modifiée : {host}'
  host.save.members: 'Membres modifiés : {host}'
  host.save.deviceless: 'Reste sans appareil : {host}'
  checks.speed-camera.delete: 'C’est le radar : supprimer le nouvel appareil'
  checks.road.split: Détacher l’appareil de la route
  rule.device-on-road.message: Cet appareil est un nœud de {other}.
  rule.device-on-road.explanation: Un appareil se trouve à côté ou au-dessus d’une route, et a son propre nœud. S’il fait partie de la route, il bouge dès que quelqu’un la redessine.
  rule.disused-nearby.message: Est-ce le même appareil que {other}, qui est à {metres} m et hors service ?
  rule.disused-nearby.explanation: Un appareil qui fonctionne de nouveau garde son nœud, et donc son historique. Si vous avez vu les deux, ignorez ceci.
  rule.device-nearby.message: Est-ce le même appareil que {other}, à {metres} m et orienté de la même façon ?
  rule.device-nearby.explanation: Un appareil est souvent cartographié à quelques mètres de sa place. Si vous en avez vu deux, ignorez ceci.
  rule.speed-camera-nearby.message: Est-ce la même chose que {other}, à {metres} m ?
  rule.speed-camera-nearby.explanation: Les radars sont souvent pris pour des lecteurs de plaques, et inversement. Si vous avez vu les deux, ignorez ceci.
  overview.kind.reader: Lecteurs de plaques
  overview.kind.camera: Caméras
  overview.kind.gunshot: Détecteurs de coups de feu
  overview.kind.guard: Agents de sécurité
  overview.kind.disused: Appareils hors service
  overview.kind.other: Autres appareils
  overview.attention: À revoir
  overview.count: '{what} : {count}'
  overview.loading: Chargement des appareils…
  overview.failed: Impossible de charger les appareils. {cause}
  overview.retry: Réessayer
  overview.practice: Appareils de la carte d’entraînement.
  overview.snapshot: Instantané du {date}.
  overview.snapshot.undated: Instantané non daté, issu d’un fichier enregistré le {date}.
  overview.loaded-only: Seulement les appareils déjà chargés par l’éditeur.
  overview.overpass: Données Overpass du {date}.
  overview.overpass.ask: Demander à Overpass les appareils de cette vue
  overview.overpass.asking: Interrogation d’Overpass…
  overview.overpass.wait: Overpass pourra être réinterrogé dans {seconds} s
  overview.overpass.server: Serveur Overpass
  overview.overpass.address: L’adresse du serveur Overpass doit commencer par https://.
  overview.overpass.unreachable: Overpass n’a pas répondu.
  overview.overpass.unreadable: La réponse d’Overpass est tronquée ou ne contient pas de données cartographiques.
  overview.overpass.repeated: Overpass n’accepte la même requête que trois fois en quelques minutes. Patientez ou déplacez la carte.
  overview.overpass.busy: 'Overpass est occupé. Réponse : {reason}'
  overview.overpass.gave-up: 'Overpass a abandonné ; essayez une vue plus petite. Réponse : {reason}'
  overview.overpass.refused: 'Overpass a refusé. Réponse : {reason}'
  todo.title: Appareils
  todo.next: Suivant
  todo.next.tip: Compter cet appareil comme fait et ouvrir le plus proche à faire
  todo.skip: Passer
  todo.skip.tip: Laisser cet appareil pour plus tard et ouvrir le plus proche à faire
  todo.progress: 'Faits : {done} · Passés : {skipped} · À faire : {left}'
  todo.unskip: Reprendre ceux passés
  todo.restart: Recommencer
  todo.restart.confirm: Oublier quels appareils de cette liste sont faits ou passés ? Vos modifications sont conservées.
  todo.fit: Tout afficher sur la carte
  todo.more: Afficher plus
  todo.none: Il ne reste rien à faire avec ces filtres.
  todo.fix: Appliquer les corrections sûres
  todo.fix.none: Aucune correction sûre pour cet appareil.
  todo.fix.annotation: Corrections sûres d’un appareil appliquées.
  todo.unselected: Appuyez sur Suivant, ou choisissez un appareil dans la liste ou sur la carte.
  todo.photo: Photo sur {site}
  todo.checked: 'Vérifié : {date}'
  todo.filters: Filtres
  todo.filter.task: Afficher
  todo.filter.attention: Ceux à revoir
  todo.filter.findings: Ceux qui ont un signalement, même informatif
  todo.filter.fixable: Ceux qui ont une correction sûre
  todo.filter.all: Tous les appareils
  todo.filter.kind: Type
  todo.filter.maker: Fabricant
  todo.filter.operator: Opérateur
  todo.filter.any: Tous
  todo.filter.unknown: Non indiqué
  todo.filter.years: Non vérifié depuis (ans)
  todo.filter.area: Seulement dans la zone visible maintenant
  todo.opening: Chargement de l’appareil depuis le serveur…
  todo.gone: Cet appareil n’est pas sur la carte du serveur ; il a donc quitté la liste.
  todo.changed: Cet appareil a changé depuis la création de la liste. Vous voyez son état actuel.
  todo.unreachable: Impossible de charger l’appareil depuis le serveur. Réessayez ou passez-le.
  todo.storage.unreadable: La progression enregistrée est illisible ; la liste repart donc de zéro.
  todo.storage.full: Le navigateur ne peut pas enregistrer votre progression ; elle sera perdue au rechargement.
  todo.comment.added: '{count} ajout(s)'
  todo.comment.removed: '{count} suppression(s)'
  todo.comment.merged.one: '1 doublon fusionné'
  todo.comment.merged: '{count} doublons fusionnés'
  todo.comment.split.one: '1 séparation de son hôte'
  todo.comment.split: '{count} séparations de leurs hôtes'
  todo.comment.disused: '{count} hors service'
  todo.comment.revived: '{count} de nouveau en service'
  todo.comment.confirmed: '{count} confirmation(s)'
  todo.comment.moved: '{count} déplacement(s)'
  todo.comment.retagged: '{count} avec attributs modifiés ({keys})'
  todo.comment.kind: '{kind} : {actions}'
  todo.comment.else.removed: 'Hôtes supprimés : {count}'
  todo.comment.else.changed: 'Hôtes aux attributs modifiés : {count}'
  todo.comment.else.moved: 'Hôtes déplacés : {count}'
  todo.comment.else.reshaped: 'Lignes et surfaces déformées : {count}'
  todo.comment.else.deviceless: 'Relations restées sans appareil : {count}'
  todo.comment.others: 'Autres objets modifiés : {count}'
  phone.more: Plus d’outils
  phone.sheet: Monter ou descendre le formulaire
  position.add: Ajouter à ma position
  position.waiting: Recherche de votre position…
  position.rough: Votre position n’est pour l’instant précise qu’à {metres} m. En attente d’une meilleure…
  position.anyway: Ajouter là quand même
  position.placed: Précision de {metres} m. Faites glisser le point sur l’appareil.
  position.insecure: Les navigateurs ne donnent la position qu’aux pages ouvertes en HTTPS.
  position.refused: Cette page n’a pas accès à votre position. Autorisez-la dans le navigateur, ou placez l’appareil à la main.
  position.missing: Le téléphone ne trouve pas sa position. Patientez, ou placez l’appareil à la main.
  heading.use: Utiliser mon cap
  heading.how: Tenez le téléphone à plat, loin du métal, et dirigez le haut de l’écran là où pointe l’objectif. Ou placez-vous face à l’objectif et visez-le.
  heading.same-way: L’objectif pointe par là
  heading.facing: Je suis face à l’objectif
  heading.waiting: En attente de la boussole…
  heading.true-north: Ramené au nord géographique.
  heading.accuracy: Ramené au nord géographique. Précision de {degrees}°.
  heading.insecure: Les navigateurs ne donnent la boussole qu’aux pages ouvertes en HTTPS.
  heading.refused: Cette page n’a pas accès à la boussole. Autorisez le mouvement et l’orientation dans le navigateur, ou orientez à la main.
  heading.missing: Il n’y a pas de boussole, ou le navigateur la bloque. Orientez à la main.
  heading.relative: Ce téléphone sent qu’il tourne, mais ne sait pas où est le nord. Orientez à la main.
  heading.uncalibrated: La boussole n’est pas étalonnée. Éloignez-vous du métal et décrivez un huit avec le téléphone.
  heading.tilted: Tenez le téléphone plus à plat.
  heading.near-pole: Une boussole ne sert à rien si près d’un pôle magnétique. Orientez à la main.
  upload.try-again: Réessayer
  upload.arrived: Votre dernier envoi est bien arrivé au serveur, dans le groupe de modifications {id}.
  upload.no-answer: Le serveur n’a pas répondu.
  upload.refused: 'Le serveur a répondu : {reason}'
  upload.logged-out: Votre connexion n’est plus valable.
  upload.hidden-change: Une autre personne vient de modifier l’un des mêmes objets, et le serveur ne montre pas encore cette modification. Réessayez dans une minute.
  upload.still-open: Le groupe de modifications de votre dernier envoi n’a pas pu être fermé, peut-être parce qu’il appartient à un autre compte. Il se ferme tout seul en moins d’une heure.
  upload.frozen-backup: 'Le stockage du navigateur ne fonctionne plus : vos modifications pourraient être envoyées deux fois. Téléchargez-les avec le lien de l’écran de sauvegarde, puis rechargez la page.'
  upload.unsent: Vos modifications n’ont pas été envoyées.
  upload.unknown: On ne sait pas encore si votre dernier envoi est arrivé.
  upload.kept: Vos modifications sont conservées dans ce navigateur.
  upload.not-kept: Cet onglet ne peut pas garder de copie de vos modifications. Laissez-le ouvert jusqu’à leur envoi.
  upload.later: Pas maintenant
  upload.nothing-left: Il ne restait rien à envoyer.
  upload.log-in: Se reconnecter
  upload.only-points: D’ici là, vous pouvez seulement ajouter des appareils et d’autres points.
  upload.guarded: Il faut d’abord savoir si votre dernier envoi est arrivé. Vous pouvez continuer à ajouter des appareils et d’autres points.
  upload.check: Vérifier maintenant
  upload.checking: Vérification de votre dernier envoi auprès du serveur…
  upload.rest: Les modifications faites depuis ne sont pas encore envoyées.
  upload.not-arrived: Votre dernier envoi n’est pas arrivé au serveur.
  upload.annotation: Modification faite depuis le dernier envoi conservée.
  upload.other-tab: Un autre onglet de cet éditeur a des modifications qui ne sont pas encore envoyées.
  upload.skipped: Certaines suppressions du groupe de modifications {id} n’ont pas été faites.
  upload.skipped.why: Ces objets étaient déjà supprimés, ou un chemin ou une relation les utilise encore.
  upload.copies: 'Le navigateur a fait un envoi plusieurs fois : le groupe de modifications {id} contient donc des copies.'
  upload.copies.how: Les supprimer est une modification comme une autre, que vous verrez d’abord sur l’écran de sauvegarde.
  upload.copies.remove: Supprimer les copies
  upload.copies.keep: Les garder
  upload.copies.annotation: Copies dues à un envoi répété supprimées.
  upload.copies.unlisted: Le serveur ne peut pas encore lister les copies. Réessayez dans une minute.
  upload.copies.left: Certaines copies ont été laissées, car elles ou leurs originaux ont été modifiés depuis.
  upload.aside: Certaines de vos modifications n’ont pas pu être reprises.
  upload.aside.why: 'Vous les avez faites après l’envoi du groupe de modifications {id}, et elles en dépendent peut-être. Elles ne sont pas envoyées. Le fichier peut contenir de nouveaux objets qui sont déjà sur la carte : comparez-le à la carte avant de l’utiliser.'
  upload.aside.discard: Les abandonner
  upload.conflict.changed: Vous avez supprimé cet élément, mais {user} l’a modifié depuis.
  upload.conflict.transferred: Vous avez fusionné ou séparé cet élément, mais {user} l’a modifié depuis. Garder votre version abandonne ses modifications de l’appareil.
  upload.conflict.moved: '{user} l’a déplacé.'
  upload.conflict.bound: 'Vos modifications de ces éléments suivent le même choix : {names}'
  compass.hint-touch: Touchez la boussole là où pointe l’objectif, ou faites glisser sa poignée.
  rule.direction-unclear.minus-one: '{key}={value} peut être un azimut, ou signifier qu’il est inconnu.'
  rule.direction-unclear.position: '{key}={value} ressemble à une latitude et une longitude.'
  rule.direction-unclear.language: '{key}={value} semble être un point cardinal dans une autre langue. Les cartes ne lisent que ceux en anglais.'
  rule.value-in-wrong-key.item: Dans {key}={value}, {item} va sans doute dans {suggestion}.
  rule.value-unknown.number: '{key}={value} est un nombre, mais cette clé attend des mots tels que : {options}.'
  rule.number-format.title: Nombre mal écrit
  rule.number-format.explanation: 'Un nombre s’écrit avec un point décimal, pas une virgule. Les angles sont en degrés et les longueurs en mètres : l’unité est donc inutile.'
  rule.number-format.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.number-format.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.number-format.unreadable: '{key}={value} n’est pas un nombre.'
  rule.date-format.title: Date mal écrite
  rule.date-format.explanation: Les dates commencent par l’année, comme 2025-03-12, car l’ordre du jour et du mois varie selon les pays.
  rule.date-format.message: '{key}={value} n’est pas une date de la forme AAAA-MM-JJ.'
  rule.date-in-future.title: Date dans le futur
  rule.date-in-future.explanation: Personne n’a pu voir un appareil un jour qui n’est pas encore arrivé. L’année est peut-être mal saisie, ou le jour et le mois inversés.
  rule.date-in-future.message: '{key}={value} est dans le futur.'
  rule.url-format.title: Pas une adresse web
  rule.url-format.explanation: Les cartes font de cette valeur un lien, qui demande une adresse complète avec son https://.
  rule.url-format.message: '{key}={value} n’est pas une adresse web complète.'
  rule.lifecycle-conflict.title: À la fois en service et hors service
  rule.lifecycle-conflict.explanation: Les cartes affichent tout ce qui porte man_made=surveillance. Un appareil éteint ou retiré n’a cette clé qu’avec un préfixe.
  rule.lifecycle-conflict.message: '{key}={value} indique que cet appareil est hors service, mais il a aussi man_made=surveillance.'
  rule.type-in-text.title: Type d’appareil seulement en texte libre
  rule.type-in-text.explanation: Les cartes ne lisent le type d’appareil que dans surveillance:type. Un lecteur de plaques noté comme caméra ne figure sur aucune carte des lecteurs.
  rule.type-in-text.message: '{key}={value} laisse penser qu’il s’agit de {suggestion}.'
  rule.direction-repeated.title: Direction répétée
  rule.direction-repeated.explanation: Dans une liste, chaque direction ne figure qu’une fois. Une direction répétée est souvent une valeur par défaut jamais réglée.
  rule.direction-repeated.message: '{key}={value} contient plusieurs fois la même direction.'
  rule.vendor-as-subject.title: Lien vers le fabricant au lieu de l’appareil
  rule.vendor-as-subject.explanation: Les clés wikidata et wikipedia servent à une page sur cet objet même. L’identifiant du fabricant va dans manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} concerne l’entreprise {vendor}, pas cet appareil.'
  rule.photo-format.title: Attribut de photo mal écrit
  rule.photo-format.explanation: Les cartes font un lien de chaque attribut de photo. La clé image prend une adresse web complète, wikimedia_commons le nom d’une page avec son préfixe, et mapillary et panoramax seulement l’identifiant de l’image.
  rule.photo-format.message: '{key}={value} n’a pas la forme que cette clé demande pour une photo.'
  rule.photo-format.likely: '{key}={value} signifie sans doute {suggestion}.'
  rule.photo-source.title: Photo d’une source interdite
  rule.photo-source.explanation: Les conditions de certaines cartes interdisent de les copier, et un lien vers l’une d’elles n’est pas une image. Si l’appareil vient de là, il faut un relevé sur place ou une photo libre.
  rule.photo-source.message: '{key} mène à {source}, qui ne peut pas servir de source pour OpenStreetMap.'
  rule.surveillance-denied.title: Appareil qui nie la surveillance
  rule.surveillance-denied.explanation: L’attribut surveillance=no sert à un lieu qui n’est pas surveillé. Sur un appareil, cette clé dit quel genre de lieu il surveille.
  rule.surveillance-denied.message: '{key}={value} contredit man_made=surveillance.'
  rule.position-unset.title: Position 0, 0
  rule.position-unset.explanation: Une application sans position écrit des zéros, ce qui place l’appareil dans l’Atlantique. Déplacez-le là où il se trouve.
  rule.position-unset.message: Cet appareil est à la latitude 0 et à la longitude 0, en pleine mer.
  rule.vendor-outside-region.title: Fabricant hors de ses régions
  rule.vendor-outside-region.explanation: Certaines applications remplissent un fabricant par défaut, ce qui a placé des appareils dans des pays où leur fabricant n’en a aucun. N’indiquez qu’un fabricant que vous avez reconnu.
  rule.vendor-outside-region.message: Aucune activité de {vendor} n’est connue ici, en date de {date}. Le fabricant est-il le bon ?
  review.why: Une relecture est conseillée, car un appareil que vous avez modifié se trouve à un endroit inattendu.
  rule.value-capitalised.title: Valeur avec une majuscule
  rule.value-capitalised.explanation: Les valeurs qui ne sont pas des noms propres s’écrivent en minuscules, pour que celles de différents contributeurs concordent.
  rule.value-capitalised.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
  rule.vendor-short-name.title: Fabricant sous son nom court
  rule.vendor-short-name.explanation: Le nom court est juste, mais le nom complet est compté avec les autres appareils du fabricant.
  rule.vendor-short-name.message: '{key}={value} s’écrit d’ordinaire {suggestion}.'
