# yaml-language-server: $schema=../../schema/translation.schema.json
# Spanish. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Vigilancia

fields:
  brand/wikidata:
    label: Marca en Wikidata
  camera/angle:
    label: Inclinación (grados bajo el horizonte)
    terms: [ángulo, cabeceo]
  camera/direction:
    label: Dirección de la cámara
    placeholder: 90 o NE o 338-23 o 90;270
    terms: [acimut, orientación, rumbo]
  camera/features:
    options:
      nightvision: Visión nocturna
      microphone: Micrófono
      wireless: Inalámbrica
    label: Funciones de la cámara
  camera/mount:
    options:
      pole:
        title: Poste
        description: Un poste que no lleva farola ni semáforo.
      wall: Pared
      ceiling: Techo
      street_lamp:
        description: El poste o el brazo de una farola.
      traffic_signals:
        description: El poste o el brazo de un semáforo.
      gantry:
        title: Pórtico
        description: Una estructura que cruza sobre la vía.
      building:
        title: Edificio
        description: Una parte de un edificio que no es pared, techo ni tejado.
      roof: Tejado
      tree: Árbol
      doorbell: Timbre
      mast:
        title: Mástil
        description: Más alto que un poste, a menudo de celosía o con tirantes.
      tower: Torre
      bridge: Puente
      fence: Valla
      atm: Cajero automático
  camera/recording:
    label: Graba
  camera/type:
    options:
      fixed:
        description: Siempre mira en la misma dirección.
      panning:
        description: Gira visiblemente sobre su soporte.
      dome:
        description: Va en una carcasa redonda, que puede ocultar hacia dónde mira.
  direction_surveillance:
    terms: [acimut, orientación, rumbo]
  electricity:
    terms: [electricidad, panel solar]
    options:
      solar:
        title: Solar
        description: Funciona con su propio panel solar.
      grid:
        title: Red eléctrica
        description: Conectado a la red eléctrica.
  est_height:
    label: Altura estimada (metros)
  operator/short:
    label: Abreviatura del operador
  operator/wikidata:
    label: Operador en Wikidata
  owner:
    label: Propietario
  ref/sous-surveillance_net:
    label: ID de Sous-Surveillance.net
  source/date:
    label: Fecha de la fuente
  source/description:
    label: Fuente de la descripción
  source/position:
    label: Fuente de la posición
  source/url:
    label: URL de la fuente
  surveillance/brand:
    label: Marca del dispositivo
  surveillance/brand/wikidata:
    label: Wikidata de la marca del dispositivo
  surveillance/manufacturer:
    label: Fabricante del dispositivo
  surveillance/mount:
    label: Montaje
  surveillance/operator:
    label: Operador del dispositivo
  surveillance/signed:
    label: Anunciada con un cartel
  surveillance/type:
    label: Tipo de dispositivo
    options:
      camera:
        description: Graba o muestra imágenes de una zona.
      ALPR:
        description: Lee y registra las matrículas de los vehículos que pasan. No es un radar de velocidad ni de semáforo.
      gunshot_detector:
        description: Un micrófono que detecta disparos.
      guard:
        description: Una persona que vigila aquí.
  surveillance/zone:
    options:
      traffic:
        title: Tráfico
        description: Vehículos en una vía.
      parking: Estacionamiento
      entrance:
        title: Entrada
        description: Una puerta, un portón o un acceso de vehículos.
      town:
        title: Zona urbana
        description: Calles y plazas en general, no solo su tráfico.
      building: Edificio
      shop: Tienda
      bank: Banco
      public_transport_platform: Andén de transporte público
      public_transport:
        title: Transporte público
        description: Paradas, vías o vehículos, no solo un andén.
      station: Estación
      park: Parque
      residential: Zona residencial
      parking_entrance: Entrada de aparcamiento
      gate: Portón
      atm: Cajero automático
  surveillance_device:
    label: Público, exterior o interior
    options:
      public:
        title: Pública
        description: Vigila un lugar público, como una calle o una plaza.
      outdoor:
        title: Exterior
        description: Vigila terreno privado al aire libre, como un patio o un estacionamiento privado.
      indoor:
        title: Interior
        description: Vigila el interior de un edificio.
      private:
        title: Privada
        description: Vigila un lugar privado, interior o exterior.
      webcam:
        title: Cámara web
        description: Muestra sus imágenes a todo el mundo en la web.
  unsigned_ref/US/eff:
    label: ID de EFF
  url:
    label: Página web relacionada

presets:
  abandoned/man_made/surveillance:
    name: Dispositivo de vigilancia abandonado
  disused/man_made/surveillance:
    name: Dispositivo de vigilancia en desuso
    terms: [apagado, cámara tapada, desactivado, fuera de servicio]
  man_made/surveillance:
    aliases: [Dispositivo de vigilancia]
    terms: [control, observación, seguridad, sensor, supervisión]
  man_made/surveillance/ALPR:
    aliases: [ALPR, LPR, Lector de matrículas, Lector de placas]
    terms: [anpr, lector de patentes, reconocimiento de matrículas]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock cámara]
  man_made/surveillance/camera:
    aliases: [Cámara, CCTV, Cámara de seguridad, Cámara PTZ]
    terms: [cámara domo, cámara web, monitoreo, ptz, videovigilancia]
  man_made/surveillance/camera/doorbell:
    name: Timbre con cámara
    aliases: [Videotimbre, Timbre Ring]
    terms: [ring, timbre inteligente, videoportero]
  man_made/surveillance/guard:
    name: Guardia de seguridad
    aliases: [Guardia]
    terms: [centinela, vigilante]
  man_made/surveillance/gunshot_detector:
    aliases: [Localizador de disparos]
    terms: [detección de disparos, micrófono, raven, sensor acústico]
  removed/man_made/surveillance:
    name: Dispositivo de vigilancia retirado
  was/man_made/surveillance:
    name: Antiguo dispositivo de vigilancia

makerPresets:
  ALPR: Lector de matrículas {maker}
  camera: Cámara {maker}
  gunshot_detector: Detector de disparos {maker}

messages:
  fix.set: Establecer {tags}
  fix.remove: Eliminar {keys}
  fix.replace: Reemplazar {keys} por {tags}
  rule.man-made-missing.title: Dispositivo sin man_made=surveillance
  rule.man-made-missing.explanation: Los mapas y editores encuentran los dispositivos por man_made=surveillance y pasan por alto los que no lo tienen.
  rule.man-made-missing.message: Este objeto tiene las etiquetas de un dispositivo de vigilancia, pero no man_made=surveillance.
  rule.man-made-missing.taken: Este objeto tiene las etiquetas de un dispositivo de vigilancia, pero es {key}={value}. Mapea el dispositivo en un nodo propio.
  rule.type-missing.title: Falta el tipo de dispositivo
  rule.type-missing.explanation: Sin surveillance:type no se puede distinguir una cámara de un lector de matrículas o un guardia.
  rule.type-missing.message: Este dispositivo no tiene {key}.
  rule.type-spelling.title: Tipo de dispositivo mal escrito
  rule.type-spelling.explanation: Los mapas comparan el tipo letra por letra, así que escrito de otra forma el dispositivo les resulta invisible.
  rule.type-spelling.message: '{key}={value} suele escribirse {suggestion}.'
  rule.type-spelling.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.type-list.title: Varios tipos de dispositivo
  rule.type-list.explanation: Los mapas no leen una lista de tipos. Un lector de matrículas es solo ALPR, y cada dispositivo lleva su propio nodo.
  rule.type-list.message: '{key}={value} oculta un lector de matrículas en una lista.'
  rule.type-in-wrong-key.title: Tipo de dispositivo en la clave equivocada
  rule.type-in-wrong-key.explanation: El tipo de dispositivo va en surveillance:type. La clave surveillance dice qué clase de lugar se vigila.
  rule.type-in-wrong-key.message: '{key}={value} nombra un tipo de dispositivo, que va en surveillance:type.'
  rule.camera-tag-without-camera.title: Etiqueta de cámara en un dispositivo sin cámara
  rule.camera-tag-without-camera.explanation: Esta clase de dispositivo no tiene objetivo. O el tipo es erróneo, o la etiqueta quedó de otro predefinido.
  rule.camera-tag-without-camera.message: '{key} describe una cámara, pero esto es surveillance:type={kind}.'
  rule.direction-negative.title: Dirección negativa
  rule.direction-negative.explanation: Los rumbos van de 0 a 360 en sentido horario. Por debajo de cero, la mayoría de los mapas no dibuja nada.
  rule.direction-negative.message: '{key}={value} tiene un rumbo menor que cero.'
  rule.direction-spelling.title: Dirección escrita de forma inusual
  rule.direction-spelling.explanation: Los mapas esperan solo grados o puntos cardinales ingleses en mayúsculas, separados por punto y coma sin espacios.
  rule.direction-spelling.message: '{key}={value} suele escribirse {suggestion}.'
  rule.direction-unclear.title: Dirección poco clara
  rule.direction-unclear.explanation: 'La dirección es hacia donde mira el objetivo: grados (90), un punto cardinal en inglés (NE), un intervalo en sentido horario (338-23), 0-360 para todo alrededor, o varios de ellos (90;270).'
  rule.direction-unclear.message: '{key}={value} no se puede leer como una dirección.'
  rule.direction-unclear.full-turn: '{key}={value} puede significar un solo rumbo o todo alrededor.'
  rule.direction-unclear.too-large: '{key}={value} es más de una vuelta completa. Puede ser una lista que perdió sus separadores.'
  rule.direction-unclear.comma: '{key}={value} puede ser una lista o un número con coma decimal.'
  rule.direction-unclear.traffic: '{key}={value} indica el sentido del tráfico, no hacia dónde mira el objetivo.'
  rule.direction-unclear.relative: '{key}={value} es relativo a una vía, así que los mapas de dispositivos no pueden leerlo. Necesitan un rumbo.'
  rule.direction-conflict.title: Dos direcciones distintas
  rule.direction-conflict.explanation: Unos mapas leen primero direction y otros camera:direction, así que orientan este dispositivo de forma distinta.
  rule.direction-conflict.message: '{key}={value} contradice a {other}.'
  rule.direction-missing.title: Lector de matrículas sin dirección
  rule.direction-missing.explanation: Los mapas y planificadores de rutas usan la dirección para saber qué vía vigila un lector.
  rule.direction-missing.message: Este lector de matrículas no tiene dirección.
  rule.direction-missing.shared: Este nodo también es otra cosa, así que direction={direction} puede no ser del lector. Su rumbo va en {key}.
  rule.vendor-in-brand.title: Fabricante en brand
  rule.vendor-in-brand.explanation: La empresa que fabricó el dispositivo va en manufacturer. La clave brand es para cadenas, como tiendas y bancos.
  rule.vendor-in-brand.message: '{key}={value} parece nombrar al fabricante, que va en manufacturer.'
  rule.vendor-as-operator.title: Fabricante como operador
  rule.vendor-as-operator.explanation: El operador es el dueño de las imágenes, como la policía o una tienda. Rara vez es el fabricante, aunque puede serlo.
  rule.vendor-as-operator.message: '{key}={value} nombra a un fabricante de dispositivos. ¿También opera este?'
  rule.vendor-in-wrong-key.title: Fabricante en la clave equivocada
  rule.vendor-in-wrong-key.explanation: Los mapas buscan al fabricante en manufacturer y esperan otros valores en esta clave.
  rule.vendor-in-wrong-key.message: '{key}={value} parece nombrar al fabricante, que va en manufacturer.'
  rule.vendor-spelling.title: Fabricante escrito de otra forma
  rule.vendor-spelling.explanation: Los mapas cuentan y filtran los dispositivos por el nombre exacto de su fabricante.
  rule.vendor-spelling.message: '{key}={value} suele escribirse {suggestion}.'
  rule.vendor-spelling.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.vendor-conflict.title: Dos fabricantes distintos
  rule.vendor-conflict.explanation: Los mapas leen el fabricante de varias claves, así que discrepan sobre este dispositivo.
  rule.vendor-conflict.message: '{key}={value} contradice a {other}.'
  rule.vendor-wikidata-mismatch.title: El nombre y el identificador de Wikidata no coinciden
  rule.vendor-wikidata-mismatch.explanation: Un identificador mal escrito es el identificador válido de otra cosa. El error puede estar en el nombre o en el identificador.
  rule.vendor-wikidata-mismatch.message: '{other} suele tener el identificador {suggestion}, no {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} es el identificador de {vendor}, pero este objeto tiene {other}.'
  rule.vendor-wikidata-missing.title: Fabricante sin identificador de Wikidata
  rule.vendor-wikidata-missing.explanation: El identificador señala al fabricante se escriba como se escriba, y su predefinido solo coincide si está presente.
  rule.vendor-wikidata-missing.message: '{vendor} tiene el identificador de Wikidata {suggestion}, que puede ir en {key}.'
  rule.vendor-name-missing.title: Identificador de Wikidata sin nombre del fabricante
  rule.vendor-name-missing.explanation: La mayoría de los mapas solo lee el nombre, y un identificador suelto es difícil de comprobar.
  rule.vendor-name-missing.message: '{other} es el identificador de {vendor}, pero falta {key}.'
  rule.wikidata-format.title: Identificador de Wikidata mal formado
  rule.wikidata-format.explanation: Un identificador de Wikidata es una Q mayúscula seguida de cifras, y nada más.
  rule.wikidata-format.message: '{key}={value} suele escribirse {suggestion}.'
  rule.wikidata-format.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.wikidata-format.unreadable: '{key}={value} no es un identificador de Wikidata.'
  rule.model-mismatch.title: Modelo de otro tipo u otro fabricante
  rule.model-mismatch.explanation: Los fabricantes venden lectores de matrículas, cámaras y micrófonos que se parecen. El modelo o la otra etiqueta es un error.
  rule.model-mismatch.message: '{key}={value} es un modelo con {expected}, pero este objeto tiene {other}.'
  rule.tags-in-value.title: Etiquetas pegadas en un valor
  rule.tags-in-value.explanation: Cada etiqueta necesita su propia clave y su valor. Pegadas en un solo campo, ninguna se puede leer.
  rule.tags-in-value.message: 'El valor de {key} contiene otras etiquetas: {value}'
  rule.key-spelling.title: Clave mal escrita
  rule.key-spelling.explanation: Los mapas y editores ignoran las claves que no conocen.
  rule.key-spelling.message: La clave {key} probablemente significa {suggestion}.
  rule.deprecated-tag.title: Etiqueta obsoleta
  rule.deprecated-tag.explanation: La comunidad ha adoptado otra forma de etiquetarlo.
  rule.deprecated-tag.message: '{key}={value} suele escribirse {suggestion}.'
  rule.deprecated-tag.other: La etiqueta {key}={value} está obsoleta.
  rule.value-spelling.title: Valor mal escrito
  rule.value-spelling.explanation: Los mapas y editores comparan los valores letra por letra.
  rule.value-spelling.message: '{key}={value} suele escribirse {suggestion}.'
  rule.value-spelling.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.value-separator.title: Separador incorrecto
  rule.value-separator.explanation: Varios valores se separan con punto y coma, sin espacios.
  rule.value-separator.message: '{key}={value} suele escribirse {suggestion}.'
  rule.value-separator.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.value-in-wrong-key.title: Valor en la clave equivocada
  rule.value-in-wrong-key.explanation: Este valor es conocido, pero en otra clave, y los mapas solo lo buscan allí.
  rule.value-in-wrong-key.message: '{key}={value} probablemente va en {suggestion}.'
  rule.value-unknown.title: Valor desconocido
  rule.value-unknown.explanation: Esta clave tiene una lista fija de valores, y los mapas no entienden otros.
  rule.value-unknown.message: '{key}={value} no es ninguno de estos: {options}.'
  rule.value-out-of-range.title: Número fuera de rango
  rule.value-out-of-range.explanation: El número no puede ser correcto para esta clave. Por ejemplo, camera:angle es la inclinación, no el rumbo ni la amplitud de visión.
  rule.value-out-of-range.message: '{key}={value} no está entre {min} y {max}.'
  rule.value-discouraged.title: Valor impreciso o no documentado
  rule.value-discouraged.explanation: El valor es muy usado y no es un error, pero uno documentado dice más.
  rule.value-discouraged.message: '{key}={value} es impreciso. Valores más exactos: {options}.'
  rule.value-discouraged.undocumented: '{key}={value} es común, pero no está documentado. Valores documentados: {options}.'
  rule.placeholder-value.title: Valor de relleno
  rule.placeholder-value.explanation: Omite lo que no sepas. Los mapas muestran un valor de relleno como si fuera un nombre o valor real.
  rule.placeholder-value.message: '{key}={value} solo dice que el valor se desconoce.'
  rule.name-is-description.title: Nombre que solo describe el dispositivo
  rule.name-is-description.explanation: Pocos dispositivos tienen nombre. Su tipo, fabricante y modelo tienen sus propias claves.
  rule.name-is-description.message: '{key}={value} describe el dispositivo en vez de nombrarlo.'
  rule.duplicate-device.title: Probable duplicado
  rule.duplicate-device.explanation: Dos dispositivos del mismo tipo, a pocos metros y orientados igual, suelen ser uno mapeado dos veces. Si existen ambos, da a cada uno su dirección o su ref.
  rule.duplicate-device.message: Puede ser el mismo dispositivo que {other}, a {metres} m.
  rule.device-on-way.title: Dispositivo en una línea o un área
  rule.device-on-way.explanation: Un dispositivo está en un solo punto, y la mayoría de los mapas solo leen nodos. Pasa sus etiquetas a un nodo propio y deja la vía o el área como estaba.
  rule.device-on-way.message: Las etiquetas de un dispositivo están en una línea o un área. Deben ir en un nodo.
  banner.practice.title: Modo de práctica
  banner.practice.text: No se envía nada a OpenStreetMap. Las ediciones se guardan en {server} y duran hasta que ese servidor se detenga.
  banner.dev.title: Servidor de pruebas
  banner.dev.text: Las ediciones se guardan en {server}, no en el mapa real.
  banner.live.title: Mapa real
  banner.live.text: Las ediciones se guardan en {server}, donde todo el mundo las ve.
  banner.custom.title: Servidor personalizado
  banner.custom.text: Las ediciones se guardan en {server}.
  banner.stopped: El servidor del editor se ha detenido. Inícialo de nuevo para continuar.
  practice.saved: Guardado en el servidor de práctica. Tus ediciones duran hasta que se detenga.
  save.title: Subir tus ediciones
  save.uploading: Subiendo las ediciones a {server}…
  save.done: Ediciones guardadas
  save.view: Ver el conjunto de cambios
  reload.errors: El paquete tiene errores. El editor conserva la última versión válida.
  reload.failed: 'No se pudo cargar el paquete modificado: {cause}'
  checks.title: Dispositivos de vigilancia
  checks.tip: Encontrar cámaras, lectores de matrículas y otros dispositivos con etiquetas erróneas o poco claras
  checks.issue: '{feature}: {message}'
  checks.annotation: Se corrigieron las etiquetas de un dispositivo.
  checks.duplicate.delete: Eliminar el dispositivo nuevo
  checks.duplicate.tell-apart: Si existen ambos, da a cada uno su propia dirección o posición
  compass.name: Brújula
  compass.faces: Mira al {point}
  compass.faces-range: Mira al {point}, con {width}° de amplitud
  compass.faces-all-round: Ve todo alrededor
  compass.not-set: Aún sin dirección
  compass.hint: Arrastra en la brújula para indicar hacia dónde mira el objetivo.
  compass.mixed: Estos dispositivos difieren. Al orientarlos, todos tendrán la misma dirección.
  compass.unreadable: «{value}» no se puede leer como una dirección. La brújula no lo toca hasta que lo corrijas o lo borres.
  compass.bearing: Rumbo
  compass.bearing-of: Rumbo {number} de {count}
  compass.range-start: Inicio del intervalo
  compass.range-end: Fin del intervalo
  compass.degrees: '{degrees}°, {point}'
  compass.add: Añadir un rumbo
  compass.remove: Quitar este rumbo
  compass.narrow: Estrechar el intervalo
  compass.widen: Ampliar a un intervalo
  compass.all-round: Todo alrededor
  compass.drag-on-map: Arrastra para orientar el dispositivo
  compass.annotation: Se cambió la dirección de un dispositivo.
  compass.letter.N: 'N'
  compass.letter.E: E
  compass.letter.S: S
  compass.letter.W: O
  compass.point.N: norte
  compass.point.NNE: nornoreste
  compass.point.NE: noreste
  compass.point.ENE: estenoreste
  compass.point.E: este
  compass.point.ESE: estesureste
  compass.point.SE: sureste
  compass.point.SSE: sursureste
  compass.point.S: sur
  compass.point.SSW: sursuroeste
  compass.point.SW: suroeste
  compass.point.WSW: oestesuroeste
  compass.point.W: oeste
  compass.point.WNW: oestenoroeste
  compass.point.NW: noroeste
  compass.point.NNW: nornoroeste
  device.tool: Dispositivo
  device.tool.tip: Añadir una cámara, un lector de matrículas u otro dispositivo, en un nodo propio.
  device.tool.hint: Haz clic o toca donde está el dispositivo. O lleva ese lugar bajo la cruz con las flechas y pulsa Intro.
  device.tool.hint-touch: Toca donde está el dispositivo, o toca «Añadir en mi posición».
  device.added: Se añadió un dispositivo.
  device.another: Otro igual
  device.another.tip: Añadir un dispositivo del mismo tipo, fabricante, operador y montaje
  device.still-there: Sigue ahí
  device.still-there.tip: Anotar que hoy has visto este dispositivo
  device.still-there.done: Se anotó que un dispositivo sigue ahí.
  device.still-there.notice: Anotado como visto el {date}.
  device.gone: Ya no está
  device.gone.tip: Quitar este dispositivo del mapa. Lo que comparta su nodo se queda
  device.disused: Apagado
  device.disused.tip: Está ahí, pero apagado o tapado
  device.disused.done: Se marcó un dispositivo como apagado.
  device.in-use: De nuevo en uso
  device.in-use.tip: Vuelve a funcionar
  device.in-use.done: Se volvió a poner en uso un dispositivo.
  symbol.reader: Lector de matrículas
  symbol.camera: Cámara
  symbol.gunshot: Detector de disparos
  symbol.guard: Guardia
  symbol.disused: Apagado
  symbol.other: Otro o desconocido
  guide.title: Mapear un dispositivo
  guide.place: Pulsa «Dispositivo» (tecla {toolKey}) y haz clic donde está el dispositivo.
  guide.place-touch: Toca «Añadir en mi posición». O toca «Dispositivo» y luego donde está.
  guide.choose: Elige su tipo. Elige un fabricante solo si lo reconoces.
  guide.aim: Gira la brújula hacia donde mira el objetivo. Deja vacío lo que no sepas.
  guide.save: Pulsa «Otro igual» para el siguiente, y «Guardar» al terminar.
  guide.time.title: Un dispositivo ya mapeado
  guide.time: Selecciónalo y pulsa «Sigue ahí», «Ya no está» o «Apagado». Si hay varios en un mismo punto, otro clic selecciona el siguiente. El buscador encuentra dispositivos por tipo, fabricante u operador.
  guide.hosts.title: Farolas, postes y semáforos
  guide.hosts: Un dispositivo nuevo tiene su propio nodo, también en una farola o un poste. Un punto blanco señala un dispositivo que comparte nodo con un soporte así. El formulario nombra entonces el soporte y edita solo el dispositivo, Eliminar conserva el soporte y «Separarlos» da un nodo a cada uno.
  guide.keyboard.title: Con el teclado
  guide.keyboard: Pulsa {toolKey}, mueve el mapa con las flechas (con Mayús, poco a poco) y pulsa Intro. Elige el tipo, escribe la dirección y pulsa Esc. Después, {anotherKey} añade otro igual.
  host.shared: 'Este dispositivo comparte su nodo con: {host}'
  host.shared.device-form: Los campos de abajo cambian solo el dispositivo.
  host.shared.host-form: La brújula y los botones son del dispositivo. Los campos son del soporte.
  host.edit-host: Editar el soporte
  host.edit-device: Editar el dispositivo
  host.split: Separarlos
  host.split.tip: Dar al dispositivo un nodo propio, junto al soporte
  host.split.done: Se separó un dispositivo de su soporte.
  host.doubtful: '{tag} puede ser del soporte.'
  host.give: Es del dispositivo
  host.give.done: Se asignó al dispositivo una etiqueta de un nodo compartido.
  host.beside: '«{host}» queda como está. El dispositivo tiene su propio nodo al lado: arrástralo hasta donde está.'
  host.beside.other: «{host}» queda como está. «{thing}» tiene su propio nodo al lado.
  host.replace: Sustituir «{host}» por este dispositivo
  host.replace.done: Se sustituyó un elemento por un dispositivo.
  host.dropped: 'Este cambio ha quitado: {tags}'
  host.remove.tip: Quitar el dispositivo. Lo que comparta su nodo se queda.
  host.remove.done: Se quitó un dispositivo.
  host.stays: Se quitó el dispositivo. «{host}» se queda.
  host.stays.doubtful: 'Estas etiquetas se quedan en el soporte: {tags}'
  host.left: 'No se ha movido: {host}. El dispositivo tiene ahora su propio nodo.'
  host.left.rejoin: Mover también ese nodo
  host.move.both: Mover ambos
  host.move.only: Mover solo el dispositivo
  host.move.apart: Dejar el nodo del dispositivo en su sitio
  host.remove.all: Eliminar todo el nodo
  host.remove.only: Quitar solo el dispositivo
  host.copy.without: 'La copia omite lo que solo vale para el original: {tags}'
  host.way: 'Las etiquetas de un dispositivo están en esta línea o área: {host}'
  host.way.form: Un dispositivo va en un nodo. Los campos de abajo no son los del dispositivo.
  host.way.split: Pasar el dispositivo a un nodo
  host.ask: Esto cambiaría algo más que el dispositivo.
  host.ask.yes: Hacerlo de todos modos
  host.merge.refused: Un dispositivo conserva su propio nodo. Solo se puede combinar con otro dispositivo.
  host.merge: Combinarlos en el dispositivo más antiguo
  host.merge.dropping: Combinarlos en el dispositivo más antiguo, sin {tags}
  host.merge.done: Se combinaron dos dispositivos.
  host.merge.only: Combinar solo los dispositivos
  host.revive: 'De nuevo en uso: es el mismo dispositivo'
  host.revive.done: Un dispositivo vuelve a estar en uso, en lugar de uno nuevo.
  host.node: El nodo
  host.save.title: Cambios en lo que no son dispositivos
  host.save.removed: 'Quitado: {host}'
  host.save.changed: 'Cambiado: {host}'
  host.save.moved: 'Movido: {host}'
  host.save.reshaped: 'Forma cambiada: {host}'
  host.save.members: 'Miembros cambiados: {host}'
  host.save.deviceless: 'Queda sin dispositivo: {host}'
  checks.speed-camera.delete: 'Es el radar: eliminar el dispositivo nuevo'
  checks.road.split: Sacar el dispositivo de la vía
  rule.device-on-road.message: Este dispositivo es un nodo de {other}.
  rule.device-on-road.explanation: Un dispositivo está junto a una vía o sobre ella, y tiene su propio nodo. Como parte de la vía se mueve cada vez que alguien la redibuja.
  rule.disused-nearby.message: ¿Es el mismo dispositivo que {other}, que está a {metres} m y apagado?
  rule.disused-nearby.explanation: Un dispositivo que vuelve a funcionar conserva su nodo, y con él su historial. Si viste ambos, ignora esto.
  rule.device-nearby.message: ¿Es el mismo dispositivo que {other}, que está a {metres} m y mira en la misma dirección?
  rule.device-nearby.explanation: Un dispositivo se mapea a menudo a unos metros de donde está. Si has visto dos, ignora esto.
  rule.speed-camera-nearby.message: ¿Es lo mismo que {other}, a {metres} m?
  rule.speed-camera-nearby.explanation: Los radares se confunden a menudo con lectores de matrículas, y al revés. Si has visto ambos, ignora esto.
  overview.kind.reader: Lectores de matrículas
  overview.kind.camera: Cámaras
  overview.kind.gunshot: Detectores de disparos
  overview.kind.guard: Guardias
  overview.kind.disused: Dispositivos en desuso
  overview.kind.other: Otros dispositivos
  overview.attention: Por revisar
  overview.count: '{what}: {count}'
  overview.loading: Cargando los dispositivos…
  overview.failed: No se pudieron cargar los dispositivos. {cause}
  overview.retry: Reintentar
  overview.practice: Dispositivos del mapa de práctica.
  overview.snapshot: Instantánea del {date}.
  overview.snapshot.undated: Instantánea sin fecha, de un archivo guardado el {date}.
  overview.loaded-only: Solo los dispositivos que el editor ha cargado hasta ahora.
  overview.overpass: Datos de Overpass del {date}.
  overview.overpass.ask: Obtener de Overpass los dispositivos de esta vista
  overview.overpass.asking: Consultando Overpass…
  overview.overpass.wait: Se podrá consultar Overpass de nuevo en {seconds} s
  overview.overpass.server: Servidor de Overpass
  overview.overpass.address: La dirección del servidor de Overpass debe empezar por https://.
  overview.overpass.unreachable: Overpass no respondió.
  overview.overpass.unreadable: La respuesta de Overpass está incompleta o no contiene datos del mapa.
  overview.overpass.repeated: Overpass solo acepta la misma consulta tres veces en pocos minutos. Espera o mueve el mapa.
  overview.overpass.busy: 'Overpass está ocupado. Respuesta: {reason}'
  overview.overpass.gave-up: 'Overpass desistió; prueba con una vista más pequeña. Respuesta: {reason}'
  overview.overpass.refused: 'Overpass rechazó la consulta. Respuesta: {reason}'
  todo.title: Dispositivos
  todo.next: Siguiente
  todo.next.tip: Dar este dispositivo por hecho y abrir el pendiente más cercano
  todo.skip: Omitir
  todo.skip.tip: Dejar este dispositivo para después y abrir el pendiente más cercano
  todo.progress: 'Hechos: {done} · Omitidos: {skipped} · Pendientes: {left}'
  todo.unskip: Recuperar los omitidos
  todo.restart: Empezar de nuevo
  todo.restart.confirm: ¿Olvidar qué dispositivos de esta lista están hechos u omitidos? Tus ediciones se conservan.
  todo.fit: Mostrar todos en el mapa
  todo.more: Mostrar más
  todo.none: No queda nada pendiente con estos filtros.
  todo.fix: Aplicar las correcciones seguras
  todo.fix.none: Este dispositivo no tiene ninguna corrección segura.
  todo.fix.annotation: Se aplicaron las correcciones seguras de un dispositivo.
  todo.unselected: Pulsa Siguiente o elige un dispositivo en la lista o en el mapa.
  todo.photo: Foto en {site}
  todo.checked: 'Comprobado: {date}'
  todo.filters: Filtros
  todo.filter.task: Mostrar
  todo.filter.attention: Los que hay que revisar
  todo.filter.findings: Los que tienen algún aviso, también informativo
  todo.filter.fixable: Los que tienen una corrección segura
  todo.filter.all: Todos los dispositivos
  todo.filter.kind: Tipo
  todo.filter.maker: Fabricante
  todo.filter.operator: Operador
  todo.filter.any: Cualquiera
  todo.filter.unknown: Sin indicar
  todo.filter.years: Sin comprobar desde hace (años)
  todo.filter.area: Solo en la zona visible ahora
  todo.opening: Cargando el dispositivo del servidor…
  todo.gone: Ese dispositivo no está en el mapa del servidor, así que ha salido de la lista.
  todo.changed: Este dispositivo ha cambiado desde que se hizo la lista. Lo ves como está ahora.
  todo.unreachable: No se pudo cargar el dispositivo del servidor. Inténtalo de nuevo u omítelo.
  todo.storage.unreadable: No se pudo leer el progreso guardado, así que la lista empieza de cero.
  todo.storage.full: El navegador no puede guardar tu progreso; se perderá al recargar.
  todo.comment.added: '{count} añadido(s)'
  todo.comment.removed: '{count} eliminado(s)'
  todo.comment.merged.one: '1 duplicado combinado'
  todo.comment.merged: '{count} duplicados combinados'
  todo.comment.split.one: '1 separado de su soporte'
  todo.comment.split: '{count} separados de sus soportes'
  todo.comment.disused: '{count} en desuso'
  todo.comment.revived: '{count} de nuevo en uso'
  todo.comment.confirmed: '{count} confirmado(s)'
  todo.comment.moved: '{count} movido(s)'
  todo.comment.retagged: '{count} con etiquetas cambiadas ({keys})'
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Soportes quitados: {count}'
  todo.comment.else.changed: 'Soportes con etiquetas cambiadas: {count}'
  todo.comment.else.moved: 'Soportes movidos: {count}'
  todo.comment.else.reshaped: 'Líneas y áreas con forma cambiada: {count}'
  todo.comment.else.deviceless: 'Relaciones que quedan sin dispositivo: {count}'
  todo.comment.others: 'Otros objetos editados: {count}'
  phone.more: Más herramientas
  phone.sheet: Subir o bajar el formulario
  position.add: Añadir en mi posición
  position.waiting: Buscando tu posición…
  position.rough: Por ahora tu posición solo tiene una precisión de {metres} m. Esperando una mejor…
  position.anyway: Añadir ahí de todos modos
  position.placed: Precisión de {metres} m. Arrastra el punto hasta el dispositivo.
  position.insecure: Los navegadores solo dan la ubicación a las páginas abiertas por HTTPS.
  position.refused: Esta página no puede usar tu ubicación. Permítelo en el navegador o coloca el dispositivo a mano.
  position.missing: El teléfono no encuentra su posición. Espera o coloca el dispositivo a mano.
  heading.use: Usar mi rumbo
  heading.how: Sostén el teléfono en horizontal, lejos de metales, y apunta la parte superior de la pantalla hacia donde mira el objetivo. O ponte frente al objetivo y apunta hacia él.
  heading.same-way: El objetivo mira hacia allí
  heading.facing: Estoy frente al objetivo
  heading.waiting: Esperando a la brújula…
  heading.true-north: Corregido al norte geográfico.
  heading.accuracy: Corregido al norte geográfico. Precisión de {degrees}°.
  heading.insecure: Los navegadores solo dan la brújula a las páginas abiertas por HTTPS.
  heading.refused: Esta página no puede usar la brújula. Permite el movimiento y la orientación en el navegador u orienta a mano.
  heading.missing: No hay brújula o el navegador la bloquea. Orienta a mano.
  heading.relative: Este teléfono nota que gira, pero no sabe dónde está el norte. Orienta a mano.
  heading.uncalibrated: La brújula no está calibrada. Aléjate de los metales y mueve el teléfono en forma de ocho.
  heading.tilted: Pon el teléfono más horizontal.
  heading.near-pole: Una brújula no sirve tan cerca de un polo magnético. Orienta a mano.
  upload.try-again: Reintentar
  upload.arrived: Tu última subida sí llegó al servidor, como conjunto de cambios {id}.
  upload.no-answer: El servidor no respondió.
  upload.refused: 'El servidor respondió: {reason}'
  upload.logged-out: Tu sesión ya no es válida.
  upload.hidden-change: Otra persona acaba de cambiar uno de los mismos objetos, y el servidor aún no muestra ese cambio. Vuelve a intentarlo en un minuto.
  upload.still-open: El conjunto de cambios de tu última subida no se pudo cerrar, quizá porque pertenece a otra cuenta. Se cierra solo en menos de una hora.
  upload.frozen-backup: El almacenamiento del navegador ha dejado de funcionar, así que tus ediciones podrían enviarse dos veces. Descárgalas con el enlace de la pantalla de guardado y luego recarga la página.
  upload.unsent: Tus ediciones no se han subido.
  upload.unknown: Aún no se sabe si tu última subida llegó.
  upload.kept: Tus ediciones se conservan en este navegador.
  upload.not-kept: Esta pestaña no puede guardar una copia de tus ediciones. Déjala abierta hasta que se suban.
  upload.later: Ahora no
  upload.nothing-left: No quedaba nada que subir.
  upload.log-in: Volver a iniciar sesión
  upload.only-points: Hasta entonces, solo puedes añadir dispositivos y otros puntos.
  upload.guarded: Eso debe esperar hasta saber si tu última subida llegó. Puedes seguir añadiendo dispositivos y otros puntos.
  upload.check: Comprobar ahora
  upload.checking: Preguntando al servidor por tu última subida…
  upload.rest: Las ediciones que hiciste desde entonces aún no se han subido.
  upload.not-arrived: Tu última subida no llegó al servidor.
  upload.annotation: Se conservó una edición hecha desde la última subida.
  upload.other-tab: Otra pestaña de este editor tiene ediciones que aún no se han subido.
  upload.skipped: Algunas eliminaciones del conjunto de cambios {id} no se hicieron.
  upload.skipped.why: Esos objetos ya estaban eliminados, o una vía o una relación todavía los usa.
  upload.copies: El navegador envió una subida más de una vez, así que el conjunto de cambios {id} contiene copias.
  upload.copies.how: Eliminarlas es una edición como cualquier otra, y la verás antes en la pantalla de guardado.
  upload.copies.remove: Eliminar las copias
  upload.copies.keep: Conservarlas
  upload.copies.annotation: Se eliminaron las copias de una subida repetida.
  upload.copies.unlisted: El servidor aún no puede listar las copias. Vuelve a intentarlo en un minuto.
  upload.copies.left: Algunas copias se dejaron, porque ellas o sus originales se han editado desde entonces.
  upload.aside: Algunas de tus ediciones no se pudieron trasladar.
  upload.aside.why: Las hiciste después de enviar el conjunto de cambios {id} y quizá dependan de él. No se han subido. El archivo puede contener objetos nuevos que ya están en el mapa, así que compáralo con el mapa antes de usarlo.
  upload.aside.discard: Descartarlas
  upload.conflict.changed: Eliminaste este elemento, pero {user} lo ha cambiado desde entonces.
  upload.conflict.transferred: Combinaste o separaste este elemento, pero {user} lo ha cambiado desde entonces. Si conservas tu versión, se pierden sus cambios en el dispositivo.
  upload.conflict.moved: '{user} lo ha movido.'
  upload.conflict.bound: 'Tus ediciones de estos elementos siguen la misma elección: {names}'
  compass.hint-touch: Toca la brújula hacia donde mira el objetivo o arrastra su tirador.
  rule.direction-unclear.minus-one: '{key}={value} puede ser un rumbo o significar que se desconoce.'
  rule.direction-unclear.position: '{key}={value} parece una latitud y una longitud.'
  rule.direction-unclear.language: '{key}={value} parece un punto cardinal en otro idioma. Los mapas solo leen los ingleses.'
  rule.value-in-wrong-key.item: En {key}={value}, {item} probablemente va en {suggestion}.
  rule.value-unknown.number: '{key}={value} es un número, pero esta clave lleva palabras como: {options}.'
  rule.number-format.title: Número mal escrito
  rule.number-format.explanation: Un número lleva punto decimal, no coma. Los ángulos van en grados y las longitudes en metros, así que no necesitan unidad.
  rule.number-format.message: '{key}={value} suele escribirse {suggestion}.'
  rule.number-format.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.number-format.unreadable: '{key}={value} no es un número.'
  rule.date-format.title: Fecha mal escrita
  rule.date-format.explanation: Las fechas empiezan por el año, como en 2025-03-12, porque el orden del día y el mes varía según el país.
  rule.date-format.message: '{key}={value} no es una fecha con el formato AAAA-MM-DD.'
  rule.date-in-future.title: Fecha futura
  rule.date-in-future.explanation: Nadie puede haber visto un dispositivo en un día que aún no ha llegado. Puede que el año esté mal escrito o que el día y el mes estén intercambiados.
  rule.date-in-future.message: '{key}={value} está en el futuro.'
  rule.url-format.title: No es una dirección web
  rule.url-format.explanation: Los mapas convierten este valor en un enlace, que necesita una dirección completa con su https://.
  rule.url-format.message: '{key}={value} no es una dirección web completa.'
  rule.lifecycle-conflict.title: En uso y fuera de uso a la vez
  rule.lifecycle-conflict.explanation: Los mapas muestran todo lo que tiene man_made=surveillance. Un dispositivo apagado o retirado solo lleva esa clave con un prefijo.
  rule.lifecycle-conflict.message: '{key}={value} indica que este dispositivo está fuera de uso, pero también tiene man_made=surveillance.'
  rule.type-in-text.title: Tipo de dispositivo solo en texto libre
  rule.type-in-text.explanation: Los mapas solo leen la clase de dispositivo en surveillance:type. Un lector de matrículas etiquetado como cámara no sale en ningún mapa de lectores.
  rule.type-in-text.message: '{key}={value} sugiere que se trata de {suggestion}.'
  rule.direction-repeated.title: Rumbo repetido
  rule.direction-repeated.explanation: Una lista necesita cada rumbo una sola vez. Uno repetido suele ser un valor predeterminado que nunca se ajustó.
  rule.direction-repeated.message: '{key}={value} tiene el mismo rumbo más de una vez.'
  rule.vendor-as-subject.title: Enlace al fabricante en lugar del dispositivo
  rule.vendor-as-subject.explanation: Las claves wikidata y wikipedia son para una página sobre este mismo objeto. El identificador del fabricante va en manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} se refiere a la empresa {vendor}, no a este dispositivo.'
  rule.photo-format.title: Etiqueta de foto mal escrita
  rule.photo-format.explanation: Los mapas convierten cada etiqueta de foto en un enlace. La clave image lleva una dirección web completa, wikimedia_commons el nombre de una página con su prefijo, y mapillary y panoramax solo el identificador de la imagen.
  rule.photo-format.message: '{key}={value} no tiene la forma que esta clave pide para una foto.'
  rule.photo-format.likely: '{key}={value} probablemente significa {suggestion}.'
  rule.photo-source.title: Foto de una fuente que no se puede usar
  rule.photo-source.explanation: Las condiciones de algunos mapas prohíben copiar de ellos, y un enlace a uno no es una imagen. Si el dispositivo se mapeó desde allí, hace falta verlo sobre el terreno o en una foto libre.
  rule.photo-source.message: '{key} lleva a {source}, que no se puede usar como fuente para OpenStreetMap.'
  rule.surveillance-denied.title: Dispositivo que niega la vigilancia
  rule.surveillance-denied.explanation: La etiqueta surveillance=no es para un lugar sin vigilancia. En un dispositivo, esa clave dice qué clase de lugar vigila.
  rule.surveillance-denied.message: '{key}={value} contradice man_made=surveillance.'
  rule.position-unset.title: Posición 0, 0
  rule.position-unset.explanation: Una aplicación sin posición escribe ceros, lo que deja el dispositivo en el Atlántico. Muévelo a donde está.
  rule.position-unset.message: Este dispositivo está en latitud 0 y longitud 0, en alta mar.
  rule.vendor-outside-region.title: Fabricante fuera de sus regiones
  rule.vendor-outside-region.explanation: Algunas aplicaciones rellenan un fabricante por defecto, lo que ha puesto dispositivos en países donde su fabricante no tiene ninguno. Indica solo un fabricante que hayas reconocido.
  rule.vendor-outside-region.message: No consta que {vendor} opere aquí, a fecha de {date}. ¿Es correcto el fabricante?
  review.why: Se sugiere una revisión porque un dispositivo que has editado está en un lugar inesperado.
  rule.value-capitalised.title: Valor con mayúscula
  rule.value-capitalised.explanation: Los valores que no son nombres van en minúsculas, para que coincidan los de distintos mapeadores.
  rule.value-capitalised.message: '{key}={value} suele escribirse {suggestion}.'
  rule.vendor-short-name.title: Fabricante con su nombre corto
  rule.vendor-short-name.explanation: El nombre corto es correcto, pero el completo se cuenta junto con los demás dispositivos del fabricante.
  rule.vendor-short-name.message: '{key}={value} suele escribirse {suggestion}.'
