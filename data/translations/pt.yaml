# yaml-language-server: $schema=../../schema/translation.schema.json
# Portuguese. Model-written: it wants a native speaker's review (docs/languages.md).

categories:
  category-surveillance:
    name: Vigilância

fields:
  brand/wikidata:
    label: Wikidata da marca
  camera/angle:
    label: Inclinação (graus abaixo do horizonte)
    terms: [ângulo, declive]
  camera/direction:
    label: Direção da câmara
    placeholder: 90 ou NE ou 338-23 ou 90;270
    terms: [azimute, orientação, rumo]
  camera/features:
    options:
      nightvision: Visão noturna
      microphone: Microfone
      wireless: Sem fios
    label: Funcionalidades da câmara
  camera/mount:
    options:
      pole:
        title: Poste
        description: Um poste sem candeeiro nem semáforo.
      wall: Parede
      ceiling: Teto
      street_lamp:
        description: O poste ou o braço de um candeeiro de rua.
      traffic_signals:
        description: O poste ou o braço de um semáforo.
      gantry:
        title: Pórtico
        description: Uma estrutura que passa por cima da estrada.
      building:
        title: Edifício
        description: Uma parte de um edifício que não seja parede, teto ou telhado.
      roof: Telhado
      tree: Árvore
      doorbell: Campainha
      mast:
        title: Mastro
        description: Mais alto do que um poste, muitas vezes treliçado ou espiado.
      tower: Torre
      bridge: Ponte
      fence: Vedação
      atm: Caixa automática
  camera/recording:
    label: Grava
  camera/type:
    options:
      fixed:
        description: Aponta sempre na mesma direção.
      panning:
        description: Roda visivelmente no suporte.
      dome:
        description: Fica numa caixa redonda, que pode esconder para onde aponta.
  direction_surveillance:
    terms: [azimute, orientação, rumo]
  electricity:
    terms: [eletricidade, painel solar]
    options:
      solar:
        title: Solar
        description: Funciona com um painel solar próprio.
      grid:
        title: Rede elétrica
        description: Ligado à rede elétrica.
  est_height:
    label: Altura estimada (metros)
  manufacturer/wikidata_surveillance:
    label: Wikidata do fabricante
  operator/short:
    label: Sigla do operador
  operator/wikidata:
    label: Wikidata do operador
  owner:
    label: Proprietário
  ref/sous-surveillance_net:
    label: ID Sous-Surveillance.net
  source/date:
    label: Data da fonte
  source/description:
    label: Fonte da descrição
  source/position:
    label: Fonte da posição
  source/url:
    label: URL da fonte
  surveillance/brand:
    label: Marca do dispositivo
  surveillance/brand/wikidata:
    label: Wikidata da marca do dispositivo
  surveillance/manufacturer:
    label: Fabricante do dispositivo
  surveillance/mount:
    label: Montagem
  surveillance/operator:
    label: Operador do dispositivo
  surveillance/signed:
    label: Anunciada por uma placa
  surveillance/type:
    label: Tipo de dispositivo
    options:
      camera:
        description: Grava ou mostra imagens de uma área.
      ALPR:
        description: Lê e regista as matrículas dos veículos que passam. Não é um radar de velocidade nem de semáforo.
      gunshot_detector:
        description: Um microfone que deteta disparos.
      guard:
        description: Uma pessoa que vigia este local.
  surveillance/zone:
    options:
      traffic:
        title: Trânsito
        description: Veículos numa estrada.
      parking: Estacionamento
      entrance:
        title: Entrada
        description: Uma porta, um portão ou um acesso de veículos.
      town:
        title: Zona urbana
        description: Ruas e praças em geral, não apenas o trânsito.
      building: Edifício
      shop: Loja
      bank: Banco
      public_transport_platform: Plataforma de transportes públicos
      public_transport:
        title: Transporte público
        description: Paragens, vias ou veículos, não apenas uma plataforma.
      station: Estação
      park: Parque
      residential: Zona residencial
      parking_entrance: Entrada de estacionamento
      gate: Portão
      atm: Caixa automática
  surveillance_device:
    label: Público, exterior ou interior
    options:
      public:
        title: Pública
        description: Vigia um local público, como uma rua ou uma praça.
      outdoor:
        title: Exterior
        description: Vigia terreno privado ao ar livre, como um pátio ou um estacionamento privado.
      indoor:
        title: Interior
        description: Vigia o interior de um edifício.
      private:
        title: Privada
        description: Vigia um local privado, interior ou exterior.
      webcam:
        title: Webcam
        description: Mostra as suas imagens a todos na web.
  unsigned_ref/US/eff:
    label: ID EFF
  url:
    label: Página web relacionada

presets:
  abandoned/man_made/surveillance:
    name: Dispositivo de vigilância abandonado
  disused/man_made/surveillance:
    name: Dispositivo de vigilância desativado
    terms: [câmara tapada, desligado, em desuso, fora de serviço]
  man_made/surveillance:
    aliases: [Dispositivo de vigilância]
    terms: [monitorização, segurança, sensor]
  man_made/surveillance/ALPR:
    aliases: [ALPR, LPR, Leitor de matrículas, Leitor de placas]
    terms: [anpr, câmara de matrículas, reconhecimento de matrículas]
  man_made/surveillance/ALPR/flock_safety:
    terms: [flock câmara]
  man_made/surveillance/camera:
    aliases: [Câmara, Câmera, Câmara de segurança, Câmara PTZ]
    terms: [câmara dome, cctv, ptz, videovigilância, webcam]
  man_made/surveillance/camera/doorbell:
    name: Campainha com câmara
    aliases: [Campainha de vídeo, Campainha Ring]
    terms: [campainha inteligente, ring, videoporteiro]
  man_made/surveillance/guard:
    name: Vigilante
    aliases: [Guarda]
    terms: [segurança, sentinela]
  man_made/surveillance/gunshot_detector:
    aliases: [Localizador de disparos]
    terms: [deteção de tiros, microfone, raven, sensor acústico]
  removed/man_made/surveillance:
    name: Dispositivo de vigilância removido
  was/man_made/surveillance:
    name: Antigo dispositivo de vigilância

makerPresets:
  ALPR: Leitor de matrículas {maker}
  camera: Câmara {maker}
  gunshot_detector: Detetor de disparos {maker}

messages:
  fix.set: Definir {tags}
  fix.remove: Remover {keys}
  fix.replace: Substituir {keys} por {tags}
  rule.man-made-missing.title: Dispositivo sem man_made=surveillance
  rule.man-made-missing.explanation: Os mapas e editores encontram os dispositivos por man_made=surveillance e ignoram os que não o têm.
  rule.man-made-missing.message: Este objeto tem as etiquetas de um dispositivo de vigilância, mas não man_made=surveillance.
  rule.man-made-missing.taken: Este objeto tem as etiquetas de um dispositivo de vigilância, mas é {key}={value}. Mapeie o dispositivo num nó próprio.
  rule.type-missing.title: Tipo de dispositivo em falta
  rule.type-missing.explanation: Sem surveillance:type não se distingue uma câmara de um leitor de matrículas ou de um guarda.
  rule.type-missing.message: Este dispositivo não tem {key}.
  rule.type-spelling.title: Tipo de dispositivo mal escrito
  rule.type-spelling.explanation: Os mapas comparam o tipo letra a letra, pelo que não veem um dispositivo escrito de outra forma.
  rule.type-spelling.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.type-spelling.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.type-list.title: Vários tipos de dispositivo
  rule.type-list.explanation: Os mapas não leem uma lista de tipos. Um leitor de matrículas é apenas ALPR, e cada dispositivo tem o seu nó.
  rule.type-list.message: '{key}={value} esconde um leitor de matrículas numa lista.'
  rule.type-in-wrong-key.title: Tipo de dispositivo na chave errada
  rule.type-in-wrong-key.explanation: O tipo de dispositivo vai em surveillance:type. A chave surveillance diz que género de local é vigiado.
  rule.type-in-wrong-key.message: '{key}={value} indica um tipo de dispositivo, que pertence a surveillance:type.'
  rule.camera-tag-without-camera.title: Etiqueta de câmara num dispositivo sem câmara
  rule.camera-tag-without-camera.explanation: Este género de dispositivo não tem lente. Ou o tipo está errado, ou a etiqueta ficou de outro modelo de etiquetas.
  rule.camera-tag-without-camera.message: '{key} descreve uma câmara, mas isto é surveillance:type={kind}.'
  rule.direction-negative.title: Direção negativa
  rule.direction-negative.explanation: Os azimutes vão de 0 a 360 no sentido horário. Abaixo de zero, a maioria dos mapas não desenha nada.
  rule.direction-negative.message: '{key}={value} tem um azimute abaixo de zero.'
  rule.direction-spelling.title: Direção escrita de forma invulgar
  rule.direction-spelling.explanation: Os mapas esperam apenas graus ou pontos cardeais ingleses em maiúsculas, separados por ponto e vírgula sem espaços.
  rule.direction-spelling.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.direction-unclear.title: Direção pouco clara
  rule.direction-unclear.explanation: 'A direção é para onde a lente aponta: graus (90), um ponto cardeal em inglês (NE), um intervalo no sentido horário (338-23), 0-360 para toda a volta, ou vários destes (90;270).'
  rule.direction-unclear.message: '{key}={value} não pode ser lido como uma direção.'
  rule.direction-unclear.full-turn: '{key}={value} pode significar um só azimute ou toda a volta.'
  rule.direction-unclear.too-large: '{key}={value} é mais do que uma volta completa. Pode ser uma lista que perdeu os separadores.'
  rule.direction-unclear.comma: '{key}={value} pode ser uma lista ou um número com vírgula decimal.'
  rule.direction-unclear.traffic: '{key}={value} indica o sentido do trânsito, não para onde a lente aponta.'
  rule.direction-unclear.relative: '{key}={value} é relativo a uma linha, pelo que os mapas de dispositivos não o conseguem ler. Precisam de um rumo.'
  rule.direction-conflict.title: Duas direções diferentes
  rule.direction-conflict.explanation: Uns mapas leem primeiro direction e outros camera:direction, pelo que orientam este dispositivo de formas diferentes.
  rule.direction-conflict.message: '{key}={value} contradiz {other}.'
  rule.direction-missing.title: Leitor de matrículas sem direção
  rule.direction-missing.explanation: Os mapas e planeadores de rotas usam a direção para saber que estrada um leitor vigia.
  rule.direction-missing.message: Este leitor de matrículas não tem direção.
  rule.direction-missing.shared: Este nó também é outra coisa, pelo que direction={direction} pode não ser do leitor. O azimute dele vai em {key}.
  rule.vendor-in-brand.title: Fabricante em brand
  rule.vendor-in-brand.explanation: A empresa que fabricou o dispositivo vai em manufacturer. A chave brand é para cadeias, como lojas e bancos.
  rule.vendor-in-brand.message: '{key}={value} parece indicar o fabricante, que pertence a manufacturer.'
  rule.vendor-as-operator.title: Fabricante como operador
  rule.vendor-as-operator.explanation: O operador é o dono das imagens, como a polícia ou uma loja. Raramente é o fabricante, embora possa ser.
  rule.vendor-as-operator.message: '{key}={value} indica um fabricante de dispositivos. Também opera este?'
  rule.vendor-in-wrong-key.title: Fabricante na chave errada
  rule.vendor-in-wrong-key.explanation: Os mapas procuram o fabricante em manufacturer e esperam outros valores nesta chave.
  rule.vendor-in-wrong-key.message: '{key}={value} parece indicar o fabricante, que pertence a manufacturer.'
  rule.vendor-spelling.title: Fabricante escrito de outra forma
  rule.vendor-spelling.explanation: Os mapas contam e filtram os dispositivos pelo nome exato do fabricante.
  rule.vendor-spelling.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.vendor-spelling.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.vendor-conflict.title: Dois fabricantes diferentes
  rule.vendor-conflict.explanation: Os mapas leem o fabricante de várias chaves, pelo que discordam sobre este dispositivo.
  rule.vendor-conflict.message: '{key}={value} contradiz {other}.'
  rule.vendor-wikidata-mismatch.title: O nome e o identificador Wikidata não coincidem
  rule.vendor-wikidata-mismatch.explanation: Um identificador mal escrito é o identificador válido de outra coisa. O erro pode estar no nome ou no identificador.
  rule.vendor-wikidata-mismatch.message: '{other} tem normalmente o identificador {suggestion}, não {value}.'
  rule.vendor-wikidata-mismatch.other-vendor: '{key}={value} é o identificador de {vendor}, mas este objeto tem {other}.'
  rule.vendor-wikidata-missing.title: Fabricante sem identificador Wikidata
  rule.vendor-wikidata-missing.explanation: O identificador designa o fabricante seja qual for a grafia, e o seu modelo de etiquetas só é reconhecido com ele.
  rule.vendor-wikidata-missing.message: '{vendor} tem o identificador Wikidata {suggestion}, que pode ir em {key}.'
  rule.vendor-name-missing.title: Identificador Wikidata sem nome do fabricante
  rule.vendor-name-missing.explanation: A maioria dos mapas só lê o nome, e um identificador sozinho é difícil de verificar.
  rule.vendor-name-missing.message: '{other} é o identificador de {vendor}, mas falta {key}.'
  rule.wikidata-format.title: Identificador Wikidata mal formado
  rule.wikidata-format.explanation: Um identificador Wikidata é um Q maiúsculo seguido de algarismos, e nada mais.
  rule.wikidata-format.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.wikidata-format.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.wikidata-format.unreadable: '{key}={value} não é um identificador Wikidata.'
  rule.model-mismatch.title: Modelo de outro tipo ou fabricante
  rule.model-mismatch.explanation: Os fabricantes vendem leitores de matrículas, câmaras e microfones parecidos. O modelo ou a outra etiqueta tem um erro.
  rule.model-mismatch.message: '{key}={value} é um modelo com {expected}, mas este objeto tem {other}.'
  rule.tags-in-value.title: Etiquetas coladas num valor
  rule.tags-in-value.explanation: Cada etiqueta precisa da sua chave e do seu valor. Coladas num só campo, nenhuma pode ser lida.
  rule.tags-in-value.message: 'O valor de {key} contém outras etiquetas: {value}'
  rule.key-spelling.title: Chave mal escrita
  rule.key-spelling.explanation: Os mapas e editores ignoram as chaves que não conhecem.
  rule.key-spelling.message: A chave {key} provavelmente significa {suggestion}.
  rule.deprecated-tag.title: Etiqueta desatualizada
  rule.deprecated-tag.explanation: A comunidade adotou outra forma de etiquetar isto.
  rule.deprecated-tag.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.deprecated-tag.other: A etiqueta {key}={value} está desatualizada.
  rule.value-spelling.title: Valor mal escrito
  rule.value-spelling.explanation: Os mapas e editores comparam os valores letra a letra.
  rule.value-spelling.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.value-spelling.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.value-separator.title: Separador errado
  rule.value-separator.explanation: Vários valores separam-se com ponto e vírgula, sem espaços.
  rule.value-separator.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.value-separator.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.value-in-wrong-key.title: Valor na chave errada
  rule.value-in-wrong-key.explanation: Este valor é conhecido, mas noutra chave, e os mapas só o procuram aí.
  rule.value-in-wrong-key.message: '{key}={value} provavelmente pertence a {suggestion}.'
  rule.value-unknown.title: Valor desconhecido
  rule.value-unknown.explanation: Esta chave tem uma lista fixa de valores, e os mapas não entendem outros.
  rule.value-unknown.message: '{key}={value} não é nenhum destes: {options}.'
  rule.value-out-of-range.title: Número fora do intervalo
  rule.value-out-of-range.explanation: O número não pode estar certo para esta chave. Por exemplo, camera:angle é a inclinação, não o azimute nem a amplitude de visão.
  rule.value-out-of-range.message: '{key}={value} não está entre {min} e {max}.'
  rule.value-discouraged.title: Valor vago ou não documentado
  rule.value-discouraged.explanation: O valor é muito usado e não é um erro, mas um documentado diz mais.
  rule.value-discouraged.message: '{key}={value} é vago. Valores mais exatos: {options}.'
  rule.value-discouraged.undocumented: '{key}={value} é comum, mas não está documentado. Valores documentados: {options}.'
  rule.placeholder-value.title: Valor de preenchimento
  rule.placeholder-value.explanation: Omita o que não sabe. Os mapas mostram um valor de preenchimento como se fosse um nome ou valor real.
  rule.placeholder-value.message: '{key}={value} apenas diz que o valor é desconhecido.'
  rule.name-is-description.title: Nome que apenas descreve o dispositivo
  rule.name-is-description.explanation: Poucos dispositivos têm nome. O tipo, o fabricante e o modelo têm chaves próprias.
  rule.name-is-description.message: '{key}={value} descreve o dispositivo em vez de o nomear.'
  rule.duplicate-device.title: Provável duplicado
  rule.duplicate-device.explanation: Dois dispositivos do mesmo tipo, a poucos metros e com a mesma orientação, são muitas vezes um só mapeado duas vezes. Se ambos existirem, dê a cada um a sua direção ou ref.
  rule.duplicate-device.message: Pode ser o mesmo dispositivo que {other}, a {metres} m.
  rule.device-on-way.title: Dispositivo numa linha ou área
  rule.device-on-way.explanation: Um dispositivo está num só ponto, e a maioria dos mapas só lê nós. Passe as etiquetas para um nó próprio e deixe a via ou a área como estava.
  rule.device-on-way.message: As etiquetas de um dispositivo estão numa linha ou área. Devem ficar num nó.
  banner.practice.title: Modo de treino
  banner.practice.text: Nada é enviado para o OpenStreetMap. As edições são guardadas em {server} e duram até esse servidor parar.
  banner.dev.title: Servidor de testes
  banner.dev.text: As edições são guardadas em {server}, não no mapa real.
  banner.live.title: Mapa real
  banner.live.text: As edições são guardadas em {server}, onde todos as veem.
  banner.custom.title: Servidor personalizado
  banner.custom.text: As edições são guardadas em {server}.
  banner.stopped: O servidor do editor parou. Inicie-o de novo para continuar.
  practice.saved: Guardado no servidor de treino. As suas edições duram até ele parar.
  save.title: Enviar as suas edições
  save.uploading: A enviar as edições para {server}…
  save.done: Edições guardadas
  save.view: Ver o conjunto de alterações
  reload.errors: O pacote tem erros. O editor mantém a última versão válida.
  reload.failed: 'Não foi possível carregar o pacote alterado: {cause}'
  checks.title: Dispositivos de vigilância
  checks.tip: Encontrar câmaras, leitores de matrículas e outros dispositivos com etiquetas erradas ou pouco claras
  checks.issue: '{feature}: {message}'
  checks.annotation: Etiquetas de um dispositivo corrigidas.
  checks.duplicate.delete: Eliminar o novo dispositivo
  checks.duplicate.tell-apart: Se ambos existirem, dê a cada um a sua direção ou posição
  compass.name: Bússola
  compass.faces: Aponta para {point}
  compass.faces-range: Aponta para {point}, com {width}° de amplitude
  compass.faces-all-round: Vê a toda a volta
  compass.not-set: Ainda sem direção
  compass.hint: Arraste na bússola para indicar para onde a lente aponta.
  compass.mixed: Estes dispositivos diferem. Ao orientá-los, todos ficam com a mesma direção.
  compass.unreadable: «{value}» não pode ser lido como uma direção. A bússola não lhe mexe até que o corrija ou apague.
  compass.bearing: Azimute
  compass.bearing-of: Azimute {number} de {count}
  compass.range-start: Início do intervalo
  compass.range-end: Fim do intervalo
  compass.degrees: '{degrees}°, {point}'
  compass.add: Adicionar um azimute
  compass.remove: Remover este azimute
  compass.narrow: Estreitar o intervalo
  compass.widen: Alargar para um intervalo
  compass.all-round: Toda a volta
  compass.drag-on-map: Arraste para orientar o dispositivo
  compass.annotation: Direção de um dispositivo alterada.
  compass.letter.N: 'N'
  compass.letter.E: E
  compass.letter.S: S
  compass.letter.W: O
  compass.point.N: norte
  compass.point.NNE: nor-nordeste
  compass.point.NE: nordeste
  compass.point.ENE: és-nordeste
  compass.point.E: este
  compass.point.ESE: és-sudeste
  compass.point.SE: sudeste
  compass.point.SSE: su-sudeste
  compass.point.S: sul
  compass.point.SSW: su-sudoeste
  compass.point.SW: sudoeste
  compass.point.WSW: oés-sudoeste
  compass.point.W: oeste
  compass.point.WNW: oés-noroeste
  compass.point.NW: noroeste
  compass.point.NNW: nor-noroeste
  device.tool: Dispositivo
  device.tool.tip: Adicionar uma câmara, um leitor de matrículas ou outro dispositivo, num nó próprio.
  device.tool.hint: Clique ou toque onde está o dispositivo. Ou leve esse local até à cruz com as setas e prima Enter.
  device.tool.hint-touch: Toque onde está o dispositivo, ou toque em «Adicionar onde estou».
  device.added: Dispositivo adicionado.
  device.another: Outro igual
  device.another.tip: Adicionar um dispositivo com o mesmo tipo, fabricante, operador e suporte
  device.still-there: Ainda existe
  device.still-there.tip: Registar que viu este dispositivo hoje
  device.still-there.done: Registado que um dispositivo ainda existe.
  device.still-there.notice: Registado como visto em {date}.
  device.gone: Já não existe
  device.gone.tip: Retirar este dispositivo do mapa. O que partilha o seu nó fica
  device.disused: Desligado
  device.disused.tip: Está lá, mas desligado ou tapado
  device.disused.done: Dispositivo marcado como desligado.
  device.in-use: De novo em uso
  device.in-use.tip: Voltou a funcionar
  device.in-use.done: Dispositivo posto de novo em uso.
  symbol.reader: Leitor de matrículas
  symbol.camera: Câmara
  symbol.gunshot: Detetor de disparos
  symbol.guard: Vigilante
  symbol.disused: Desligado
  symbol.other: Outro ou desconhecido
  guide.title: Mapear um dispositivo
  guide.place: Prima «Dispositivo» (tecla {toolKey}) e clique onde ele está.
  guide.place-touch: Toque em «Adicionar onde estou». Ou toque em «Dispositivo» e depois onde ele está.
  guide.choose: Escolha o tipo. Escolha um fabricante só se o reconhecer.
  guide.aim: Rode a bússola para onde a lente aponta. Deixe em branco o que não souber.
  guide.save: Prima «Outro igual» para o seguinte, e grave quando terminar.
  guide.time.title: Um dispositivo já mapeado
  guide.time: Selecione-o e prima «Ainda existe», «Já não existe» ou «Desligado». Se houver vários no mesmo ponto, outro clique seleciona o seguinte. A pesquisa encontra dispositivos por tipo, fabricante ou operador.
  guide.hosts.title: Candeeiros, postes e semáforos
  guide.hosts: Um dispositivo novo fica num nó próprio, mesmo num candeeiro ou poste. Um ponto branco assinala um dispositivo que partilha o nó com um suporte desses. O formulário indica então o suporte e edita só o dispositivo, Eliminar mantém o suporte e «Separá-los» dá um nó a cada um.
  guide.keyboard.title: Com o teclado
  guide.keyboard: Prima {toolKey}, mova o mapa com as setas (aos poucos com Shift) e prima Enter. Escolha o tipo, escreva a direção e prima Esc. Depois, {anotherKey} adiciona outro igual.
  host.shared: 'Este dispositivo partilha o nó com: {host}'
  host.shared.device-form: Os campos abaixo alteram só o dispositivo.
  host.shared.host-form: A bússola e os botões são do dispositivo. Os campos são do suporte.
  host.edit-host: Editar o suporte
  host.edit-device: Editar o dispositivo
  host.split: Separá-los
  host.split.tip: Dar ao dispositivo um nó próprio, ao lado do suporte
  host.split.done: Dispositivo separado do seu suporte.
  host.doubtful: '{tag} pode ser do suporte.'
  host.give: É do dispositivo
  host.give.done: Etiqueta de um nó partilhado atribuída ao dispositivo.
  host.beside: '«{host}» fica como está. O dispositivo tem um nó próprio ao lado: arraste-o para onde ele está.'
  host.beside.other: «{host}» fica como está. «{thing}» tem um nó próprio ao lado.
  host.replace: Substituir «{host}» por este dispositivo
  host.replace.done: Elemento substituído por um dispositivo.
  host.dropped: 'Esta alteração removeu: {tags}'
  host.remove.tip: Remover o dispositivo. O que partilha o seu nó fica.
  host.remove.done: Dispositivo removido.
  host.stays: O dispositivo foi removido. «{host}» fica.
  host.stays.doubtful: 'Estas etiquetas ficam no suporte: {tags}'
  host.left: 'Não movido: {host}. O dispositivo tem agora um nó próprio.'
  host.left.rejoin: Mover também esse nó
  host.move.both: Mover ambos
  host.move.only: Mover só o dispositivo
  host.move.apart: Deixar o nó do dispositivo no lugar
  host.remove.all: Eliminar o nó inteiro
  host.remove.only: Remover só o dispositivo
  host.copy.without: 'A cópia omite o que só vale para o original: {tags}'
  host.way: 'As etiquetas de um dispositivo estão nesta linha ou área: {host}'
  host.way.form: Um dispositivo fica num nó. Os campos abaixo não são os do dispositivo.
  host.way.split: Passar o dispositivo para um nó
  host.ask: Isto alteraria mais do que o dispositivo.
  host.ask.yes: Fazer mesmo assim
  host.merge.refused: Um dispositivo mantém um nó próprio. Só pode ser combinado com outro dispositivo.
  host.merge: Combiná-los no dispositivo mais antigo
  host.merge.dropping: Combiná-los no dispositivo mais antigo, sem {tags}
  host.merge.done: Dois dispositivos combinados.
  host.merge.only: Combinar só os dispositivos
  host.revive: 'De novo em uso: é o mesmo dispositivo'
  host.revive.done: Um dispositivo voltou a estar em uso, em vez de um novo.
  host.node: O nó
  host.save.title: Alterações ao que não são dispositivos
  host.save.removed: 'Removido: {host}'
  host.save.changed: 'Alterado: {host}'
  host.save.moved: 'Movido: {host}'
  host.save.reshaped: 'Forma alterada: {host}'
  host.save.members: 'Membros alterados: {host}'
  host.save.deviceless: 'Fica sem dispositivo: {host}'
  checks.speed-camera.delete: 'É o radar: eliminar o novo dispositivo'
  checks.road.split: Tirar o dispositivo da via
  rule.device-on-road.message: Este dispositivo é um nó de {other}.
  rule.device-on-road.explanation: Um dispositivo fica ao lado ou por cima de uma via e tem um nó próprio. Como parte da via, move-se sempre que alguém a redesenha.
  rule.disused-nearby.message: É o mesmo dispositivo que {other}, que está a {metres} m e desligado?
  rule.disused-nearby.explanation: Um dispositivo que volta a funcionar mantém o seu nó, e com ele o histórico. Se viu os dois, ignore isto.
  rule.device-nearby.message: É o mesmo dispositivo que {other}, que está a {metres} m e aponta na mesma direção?
  rule.device-nearby.explanation: Um dispositivo é muitas vezes mapeado a alguns metros de onde está. Se viu dois, ignore isto.
  rule.speed-camera-nearby.message: É o mesmo que {other}, a {metres} m?
  rule.speed-camera-nearby.explanation: Os radares são muitas vezes confundidos com leitores de matrículas, e vice-versa. Se viu ambos, ignore isto.
  overview.kind.reader: Leitores de matrículas
  overview.kind.camera: Câmaras
  overview.kind.gunshot: Detetores de disparos
  overview.kind.guard: Vigilantes
  overview.kind.disused: Dispositivos desativados
  overview.kind.other: Outros dispositivos
  overview.attention: A rever
  overview.count: '{what}: {count}'
  overview.loading: A carregar os dispositivos…
  overview.failed: Não foi possível carregar os dispositivos. {cause}
  overview.retry: Tentar novamente
  overview.practice: Dispositivos do mapa de treino.
  overview.snapshot: Instantâneo de {date}.
  overview.snapshot.undated: Instantâneo sem data, de um ficheiro guardado em {date}.
  overview.loaded-only: Apenas os dispositivos que o editor já carregou.
  overview.overpass: Dados do Overpass de {date}.
  overview.overpass.ask: Obter do Overpass os dispositivos desta vista
  overview.overpass.asking: A consultar o Overpass…
  overview.overpass.wait: Poderá consultar o Overpass de novo dentro de {seconds} s
  overview.overpass.server: Servidor Overpass
  overview.overpass.address: O endereço do servidor Overpass tem de começar por https://.
  overview.overpass.unreachable: O Overpass não respondeu.
  overview.overpass.unreadable: A resposta do Overpass está incompleta ou não contém dados do mapa.
  overview.overpass.repeated: O Overpass só aceita a mesma consulta três vezes em poucos minutos. Aguarde ou mova o mapa.
  overview.overpass.busy: 'O Overpass está ocupado. Resposta: {reason}'
  overview.overpass.gave-up: 'O Overpass desistiu; tente uma vista mais pequena. Resposta: {reason}'
  overview.overpass.refused: 'O Overpass recusou. Resposta: {reason}'
  todo.title: Dispositivos
  todo.next: Seguinte
  todo.next.tip: Dar este dispositivo como feito e abrir o mais próximo por fazer
  todo.skip: Saltar
  todo.skip.tip: Deixar este dispositivo para depois e abrir o mais próximo por fazer
  todo.progress: 'Feitos: {done} · Saltados: {skipped} · Por fazer: {left}'
  todo.unskip: Recuperar os saltados
  todo.restart: Recomeçar
  todo.restart.confirm: Esquecer que dispositivos desta lista estão feitos ou saltados? As suas edições mantêm-se.
  todo.fit: Mostrar todos no mapa
  todo.more: Mostrar mais
  todo.none: Não resta nada por fazer com estes filtros.
  todo.fix: Aplicar as correções seguras
  todo.fix.none: Este dispositivo não tem nenhuma correção segura.
  todo.fix.annotation: Correções seguras de um dispositivo aplicadas.
  todo.unselected: Prima Seguinte ou escolha um dispositivo na lista ou no mapa.
  todo.photo: Fotografia em {site}
  todo.checked: 'Verificado: {date}'
  todo.filters: Filtros
  todo.filter.task: Mostrar
  todo.filter.attention: Os que há a rever
  todo.filter.findings: Os que têm algum aviso, mesmo informativo
  todo.filter.fixable: Os que têm uma correção segura
  todo.filter.all: Todos os dispositivos
  todo.filter.kind: Tipo
  todo.filter.maker: Fabricante
  todo.filter.operator: Operador
  todo.filter.any: Qualquer
  todo.filter.unknown: Não indicado
  todo.filter.years: Sem verificação há (anos)
  todo.filter.area: Apenas na área agora visível
  todo.opening: A carregar o dispositivo do servidor…
  todo.gone: Esse dispositivo não está no mapa do servidor, pelo que saiu da lista.
  todo.changed: Este dispositivo mudou desde que a lista foi feita. Está a vê-lo como é agora.
  todo.unreachable: Não foi possível carregar o dispositivo do servidor. Tente novamente ou salte-o.
  todo.storage.unreadable: Não foi possível ler o progresso guardado, pelo que a lista recomeça.
  todo.storage.full: O navegador não consegue guardar o seu progresso; perde-se ao recarregar.
  todo.comment.added: '{count} adicionado(s)'
  todo.comment.removed: '{count} removido(s)'
  todo.comment.merged.one: '1 duplicado combinado'
  todo.comment.merged: '{count} duplicados combinados'
  todo.comment.split.one: '1 separado do seu suporte'
  todo.comment.split: '{count} separados dos seus suportes'
  todo.comment.disused: '{count} fora de uso'
  todo.comment.revived: '{count} de novo em uso'
  todo.comment.confirmed: '{count} confirmado(s)'
  todo.comment.moved: '{count} movido(s)'
  todo.comment.retagged: '{count} com etiquetas alteradas ({keys})'
  todo.comment.kind: '{kind}: {actions}'
  todo.comment.else.removed: 'Suportes removidos: {count}'
  todo.comment.else.changed: 'Suportes com etiquetas alteradas: {count}'
  todo.comment.else.moved: 'Suportes movidos: {count}'
  todo.comment.else.reshaped: 'Linhas e áreas com forma alterada: {count}'
  todo.comment.else.deviceless: 'Relações que ficam sem dispositivo: {count}'
  todo.comment.others: 'Outros objetos editados: {count}'
  phone.more: Mais ferramentas
  phone.sheet: Subir ou descer o formulário
  position.add: Adicionar onde estou
  position.waiting: A procurar a sua posição…
  position.rough: Por enquanto, a sua posição só tem uma precisão de {metres} m. À espera de uma melhor…
  position.anyway: Adicionar aí mesmo assim
  position.placed: Precisão de {metres} m. Arraste o ponto para o dispositivo.
  position.insecure: Os navegadores só dão a localização a páginas abertas por HTTPS.
  position.refused: Esta página não pode usar a sua localização. Permita-o no navegador ou coloque o dispositivo à mão.
  position.missing: O telefone não encontra a sua posição. Aguarde ou coloque o dispositivo à mão.
  heading.use: Usar o meu rumo
  heading.how: Segure o telefone na horizontal, longe de metal, e aponte a parte de cima do ecrã para onde a lente aponta. Ou fique de frente para a lente e aponte para ela.
  heading.same-way: A lente aponta para ali
  heading.facing: Estou de frente para a lente
  heading.waiting: À espera da bússola…
  heading.true-north: Corrigido para o norte geográfico.
  heading.accuracy: Corrigido para o norte geográfico. Precisão de {degrees}°.
  heading.insecure: Os navegadores só dão a bússola a páginas abertas por HTTPS.
  heading.refused: Esta página não pode usar a bússola. Permita o movimento e a orientação no navegador ou oriente à mão.
  heading.missing: Não há bússola, ou o navegador bloqueia-a. Oriente à mão.
  heading.relative: Este telefone sente que roda, mas não sabe onde fica o norte. Oriente à mão.
  heading.uncalibrated: A bússola não está calibrada. Afaste-se de metal e mova o telefone em forma de oito.
  heading.tilted: Segure o telefone mais na horizontal.
  heading.near-pole: Uma bússola não serve tão perto de um polo magnético. Oriente à mão.
  upload.try-again: Tentar de novo
  upload.arrived: O seu último envio chegou ao servidor, como conjunto de alterações {id}.
  upload.no-answer: O servidor não respondeu.
  upload.refused: 'O servidor respondeu: {reason}'
  upload.logged-out: A sua sessão já não é válida.
  upload.hidden-change: Outra pessoa acabou de alterar um dos mesmos objetos, e o servidor ainda não mostra essa alteração. Tente de novo daqui a um minuto.
  upload.still-open: Não foi possível fechar o conjunto de alterações do seu último envio, talvez por pertencer a outra conta. Fecha-se sozinho dentro de uma hora.
  upload.frozen-backup: O armazenamento do navegador deixou de funcionar, pelo que as suas edições poderiam ser enviadas duas vezes. Descarregue-as com a ligação no ecrã de gravação e depois recarregue a página.
  upload.unsent: As suas edições não foram enviadas.
  upload.unknown: Ainda não se sabe se o seu último envio chegou.
  upload.kept: As suas edições ficam guardadas neste navegador.
  upload.not-kept: Este separador não consegue guardar uma cópia das suas edições. Mantenha-o aberto até serem enviadas.
  upload.later: Agora não
  upload.nothing-left: Não restava nada para enviar.
  upload.log-in: Iniciar sessão de novo
  upload.only-points: Até lá, só pode adicionar dispositivos e outros pontos.
  upload.guarded: Isso tem de esperar até se saber se o seu último envio chegou. Pode continuar a adicionar dispositivos e outros pontos.
  upload.check: Verificar agora
  upload.checking: A perguntar ao servidor pelo seu último envio…
  upload.rest: As edições que fez desde então ainda não foram enviadas.
  upload.not-arrived: O seu último envio não chegou ao servidor.
  upload.annotation: Mantida uma edição feita desde o último envio.
  upload.other-tab: Outro separador deste editor tem edições que ainda não foram enviadas.
  upload.skipped: Algumas eliminações do conjunto de alterações {id} não foram feitas.
  upload.skipped.why: Esses objetos já estavam eliminados, ou uma linha ou relação ainda os usa.
  upload.copies: O navegador fez um envio mais de uma vez, pelo que o conjunto de alterações {id} contém cópias.
  upload.copies.how: Eliminá-las é uma edição como qualquer outra, e vê-a primeiro no ecrã de gravação.
  upload.copies.remove: Eliminar as cópias
  upload.copies.keep: Mantê-las
  upload.copies.annotation: Eliminadas as cópias de um envio repetido.
  upload.copies.unlisted: O servidor ainda não consegue listar as cópias. Tente de novo daqui a um minuto.
  upload.copies.left: Algumas cópias ficaram, porque elas ou os seus originais foram editados entretanto.
  upload.aside: Não foi possível transferir algumas das suas edições.
  upload.aside.why: Fê-las depois de o conjunto de alterações {id} ter sido enviado, e podem depender dele. Não foram enviadas. O ficheiro pode conter objetos novos que já estão no mapa, por isso compare-o com o mapa antes de o usar.
  upload.aside.discard: Descartá-las
  upload.conflict.changed: Eliminou este elemento, mas {user} alterou-o entretanto.
  upload.conflict.transferred: Juntou ou separou este elemento, mas {user} alterou-o entretanto. Se mantiver a sua versão, perdem-se essas alterações ao dispositivo.
  upload.conflict.moved: '{user} moveu-o.'
  upload.conflict.bound: 'As suas edições destes elementos seguem a mesma escolha: {names}'
  compass.hint-touch: Toque na bússola para onde a lente aponta ou arraste a pega.
  rule.direction-unclear.minus-one: '{key}={value} pode ser um rumo, ou significar que é desconhecido.'
  rule.direction-unclear.position: '{key}={value} parece uma latitude e uma longitude.'
  rule.direction-unclear.language: '{key}={value} parece um ponto cardeal noutra língua. Os mapas só leem os ingleses.'
  rule.value-in-wrong-key.item: Em {key}={value}, {item} provavelmente pertence a {suggestion}.
  rule.value-unknown.number: '{key}={value} é um número, mas esta chave leva palavras como: {options}.'
  rule.number-format.title: Número mal escrito
  rule.number-format.explanation: Um número tem ponto decimal, não vírgula. Os ângulos são em graus e os comprimentos em metros, pelo que não precisam de unidade.
  rule.number-format.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.number-format.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.number-format.unreadable: '{key}={value} não é um número.'
  rule.date-format.title: Data mal escrita
  rule.date-format.explanation: As datas começam pelo ano, como em 2025-03-12, porque a ordem do dia e do mês varia de país para país.
  rule.date-format.message: '{key}={value} não é uma data no formato AAAA-MM-DD.'
  rule.date-in-future.title: Data no futuro
  rule.date-in-future.explanation: Ninguém pode ter visto um dispositivo num dia que ainda não chegou. O ano pode estar errado, ou o dia e o mês trocados.
  rule.date-in-future.message: '{key}={value} está no futuro.'
  rule.url-format.title: Não é um endereço web
  rule.url-format.explanation: Os mapas fazem deste valor uma ligação, que precisa de um endereço completo com https://.
  rule.url-format.message: '{key}={value} não é um endereço web completo.'
  rule.lifecycle-conflict.title: Em uso e fora de uso ao mesmo tempo
  rule.lifecycle-conflict.explanation: Os mapas mostram tudo o que tem man_made=surveillance. Um dispositivo desligado ou retirado só tem essa chave com um prefixo.
  rule.lifecycle-conflict.message: '{key}={value} indica que este dispositivo está fora de uso, mas ele também tem man_made=surveillance.'
  rule.type-in-text.title: Tipo de dispositivo só em texto livre
  rule.type-in-text.explanation: Os mapas só leem o tipo de dispositivo em surveillance:type. Um leitor de matrículas etiquetado como câmara não aparece em nenhum mapa de leitores.
  rule.type-in-text.message: '{key}={value} sugere que se trata de {suggestion}.'
  rule.direction-repeated.title: Direção repetida
  rule.direction-repeated.explanation: Uma lista só precisa de cada direção uma vez. Uma repetida é muitas vezes um valor predefinido que nunca foi ajustado.
  rule.direction-repeated.message: '{key}={value} tem a mesma direção mais de uma vez.'
  rule.vendor-as-subject.title: Ligação ao fabricante em vez do dispositivo
  rule.vendor-as-subject.explanation: As chaves wikidata e wikipedia são para uma página sobre este mesmo objeto. O identificador do fabricante vai em manufacturer:wikidata.
  rule.vendor-as-subject.message: '{key}={value} refere-se à empresa {vendor}, e não a este dispositivo.'
  rule.photo-format.title: Etiqueta de foto mal escrita
  rule.photo-format.explanation: Os mapas fazem uma ligação de cada etiqueta de foto. A chave image leva um endereço web completo, wikimedia_commons o nome de uma página com o seu prefixo, e mapillary e panoramax só o identificador da imagem.
  rule.photo-format.message: '{key}={value} não tem a forma que esta chave pede para uma foto.'
  rule.photo-format.likely: '{key}={value} provavelmente significa {suggestion}.'
  rule.photo-source.title: Foto de uma fonte que não pode ser usada
  rule.photo-source.explanation: Os termos de alguns mapas proíbem copiar deles, e uma ligação para um deles não é uma imagem. Se o dispositivo foi mapeado a partir daí, é preciso vê-lo no local ou numa foto livre.
  rule.photo-source.message: '{key} leva a {source}, que não pode ser usado como fonte para o OpenStreetMap.'
  rule.surveillance-denied.title: Dispositivo que nega a vigilância
  rule.surveillance-denied.explanation: A etiqueta surveillance=no é para um local que não é vigiado. Num dispositivo, essa chave diz que tipo de local ele vigia.
  rule.surveillance-denied.message: '{key}={value} contradiz man_made=surveillance.'
  rule.position-unset.title: Posição 0, 0
  rule.position-unset.explanation: Uma aplicação sem posição escreve zeros, o que põe o dispositivo no Atlântico. Mova-o para onde está.
  rule.position-unset.message: Este dispositivo está na latitude 0 e longitude 0, em mar aberto.
  rule.vendor-outside-region.title: Fabricante fora das suas regiões
  rule.vendor-outside-region.explanation: Algumas aplicações preenchem um fabricante por omissão, o que já pôs dispositivos em países onde o fabricante não tem nenhum. Indique apenas um fabricante que tenha reconhecido.
  rule.vendor-outside-region.message: Não consta que {vendor} opere aqui, à data de {date}. O fabricante está correto?
  review.why: Sugere-se uma revisão, porque um dispositivo que editou está num local inesperado.
  rule.value-capitalised.title: Valor com maiúscula
  rule.value-capitalised.explanation: Os valores que não são nomes escrevem-se em minúsculas, para que os de diferentes mapeadores coincidam.
  rule.value-capitalised.message: '{key}={value} escreve-se normalmente {suggestion}.'
  rule.vendor-short-name.title: Fabricante pelo nome curto
  rule.vendor-short-name.explanation: O nome curto está certo, mas o completo é contado com os outros dispositivos do fabricante.
  rule.vendor-short-name.message: '{key}={value} escreve-se normalmente {suggestion}.'
